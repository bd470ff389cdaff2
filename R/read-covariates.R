# Covariates as coordinates: factors, the metric, and the signs that a column is no covariate.

takes_factors <- function(how) {
  are_named <- !is.null(how$coords) && !is.null(how$metric)
  !isTRUE(how$longlat) && (isTRUE(how$has_covariates) || are_named)
}

# Text and factors become a column for each level, so that two levels are 1 apart, as TRUE and FALSE
# are. The levels are sorted, as the order of the rows must not bear on any rounding.
with_indicators <- function(columns) {
  expanded <- lapply(seq_along(columns), function(j) {
    x <- columns[[j]]
    if (is.logical(x)) x <- unclass(x) + 0
    if (!is.character(x) && !is.factor(x) || !is.null(dim(x))) {
      return(rlang::set_names(list(x), names(columns)[j]))
    }
    x <- labels_at(label_column(x), seq_along(x))
    levels <- sort(unique(x), method = "radix")
    check_levels(x, levels, column_label(columns, j))
    code <- match(x, levels)
    indicators <- if (length(levels) > 2) {
      lapply(seq_along(levels), function(level) sqrt(0.5) * (code == level))
    } else {
      list(code - 1)
    }
    rlang::set_names(indicators, names(columns)[j])
  })
  unlist(expanded, recursive = FALSE)
}

check_levels <- function(x, levels, label) {
  text <- is_no_number(levels)
  if (sum(!text) > 2 * max(1, sum(text)) && any(text)) {
    abort_whp(
      "%s of `x` holds numbers, but also the text %s in row %s. Correct that, and convert it.",
      label, quoted(levels[text][1]), big(match(levels[text][1], x))
    )
  }
  if (length(levels) > min(most_levels, max(3, length(x) / 2))) {
    abort_whp(
      "%s of `x` has %s, which are too many for a covariate. %s", label,
      counted(length(levels), "label"), "Leave it out of `coords`, or match it exactly with `by`."
    )
  }
  texts <- list(merge_text(levels, TRUE, native_settings(1))$values)
  check_spellings(texts, "x", NULL, native_settings(1))
}

check_covariates <- function(near, how, is_matrix, side = NULL) {
  points <- near$points
  if (is.null(how$coords)) check_no_covariate_is_left(points, is_matrix, list(side, how$by))
  if (!how$has_covariates || length(points$columns) < 2 || points$longlat) {
    return(invisible())
  }
  sampled <- lapply(near$core$columns, `[`, sample_rows(near$n))
  is_id <- has_word(rlang::names2(points$columns), "id") | are_like_ids(sampled, Inf)
  if (is.null(how$coords) && any(is_id)) {
    doubt(
      "columns", "%s of `x` counts as a covariate, but looks like an id. Give `coords`.",
      column_label(points$columns, which(is_id)[1])
    )
  }
  if (length(how$metric) != 1) check_spreads(vapply(sampled, stats::sd, 0), points$columns)
}

# For covariates that were given no metric.
check_spreads <- function(spreads, columns) {
  spreads[spreads == 0] <- NA
  if (isTRUE(max(0, spreads, na.rm = TRUE) > most_spread_ratio * min(Inf, spreads, na.rm = TRUE))) {
    doubt(
      "columns", "%s of `x` varies so much more than %s that this hardly counts. %s",
      column_label(columns, which.max(spreads)),
      sub("^C", "c", column_label(columns, which.min(spreads))),
      "Give `metric = \"scaled\"` or `\"mahalanobis\"`, or confirm `\"euclidean\"`."
    )
  }
}

metrics <- c("euclidean", "scaled", "mahalanobis")

# Coordinates whose Euclidean distance is the `metric`. They are made column by column, since a
# product of matrices may round equal rows differently.
in_metric <- function(near, metric) {
  columns <- near$core$columns
  metric <- check_choice(metric, metrics, "metric")
  if (metric == "euclidean") {
    return(columns)
  }
  if (near$points$longlat) abort_whp("Longitudes and latitudes take no other `metric`.")
  kind <- 1L + (near$is_first %||% logical(near$n))
  residuals <- lapply(columns, function(x) x - c(mean(x[kind == 1]), mean(x[kind == 2]))[kind])
  degrees <- max(1, near$n - length(unique(kind)))
  spreads <- vapply(residuals, function(x) sqrt(sum(x^2) / degrees), 0)
  varies <- which(spreads > 0)
  if (length(varies) == 0) {
    return(list(numeric(near$n)))
  }
  scaled <- lapply(varies, function(j) (columns[[j]] - mean(columns[[j]])) / spreads[j])
  if (metric == "scaled") {
    return(scaled)
  }
  correlations <- crossprod(do.call(cbind, Map(`/`, residuals[varies], spreads[varies]))) / degrees
  axes <- eigen(correlations, symmetric = TRUE)
  lapply(which(axes$values > least_variance * axes$values[1]), function(k) {
    Reduce(`+`, Map(`*`, scaled, axes$vectors[, k] / sqrt(axes$values[k])))
  })
}

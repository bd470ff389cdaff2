# whp_near_pairs(): the pairs of whp_near_graph() as a frame, with their distances.

#' List the pairs of points or units that are close
#'
#' @description
#' Use this to list the pairs that could be matched, such as treated people and controls whose
#' propensity scores lie within a caliper. [whp_match()] then chooses among them.
#'
#' ```r
#' score <- c(0.30, 0.32, 0.35, 0.80)
#' whp_near_pairs(score, within = 0.1, between = c(TRUE, FALSE, FALSE, TRUE))
#' #>   from to distance
#' #> 1    1  2     0.02
#' #> 2    1  3     0.05
#' ```
#'
#' It reads points and measures distances as [whp_near_graph()] does. So the pairs are those of
#' `dist(x) <= within`, and rounding decides one at just that distance: `0.4 - 0.3` is above `0.1`.
#' `within = Inf` gives all pairs, and `by` keeps those that agree exactly on some columns.
#'
#' @section Covariates:
#' There can be any number of coordinates, if they are named in `coords`, or are a matrix with no
#' columns named as axes, such as `x` and `y`. Distance is Euclidean, so put them on one scale
#' first: `scale(x)`, or for the Mahalanobis distance, `x %*% solve(chol(cov(x)))`.
#'
#' With up to three, the work is proportional to the number of points and of pairs found. With more,
#' it is that of the pairs which are close in the three most spread ones. More than
#' `getOption("whp.max_edges", 5e8)` pairs are refused.
#'
#' @param coords The names or positions of the columns that hold the coordinates, with the longitude
#'   first. By default they are chosen as in [whp_near_graph()].
#' @param between `TRUE` or `FALSE` (or 1 or 0) for each point, such as whether it is treated; or
#'   the name of such a column. Only pairs with one of each are listed, and no others are compared.
#' @param by Groups, such as sex or clinic: only points of one group are paired. The names of
#'   columns, or a vector with a key for each point, or a list of such vectors. The default for a
#'   grouped frame is its groups.
#' @inheritParams whp_near_graph
#' @return A data frame with a row for each pair, in order:
#'   * `from`, `to`: the positions of its two rows in `x`. With `between`, that is `TRUE` at `from`.
#'     Otherwise `from` is the earlier.
#'   * `distance`: in the unit that a plain number has as `within`.
#' @seealso `vignette("pairs")`.
#' @export
#' @examples
#' # Give each manual car an automatic one of about its weight.
#' pairs <- whp_near_pairs(mtcars, within = 0.2, coords = "wt", between = "am")
#' chosen <- pairs[whp_match(pairs, cost = "distance"), ]
#' data.frame(manual = rownames(mtcars)[chosen$from], automatic = rownames(mtcars)[chosen$to])
#'
#' # All pairs of states, by four covariates.
#' head(whp_near_pairs(scale(USArrests), within = Inf))
whp_near_pairs <- function(x, within, ..., between = NULL, coords = NULL, by = NULL,
                           longlat = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(x), "x")
  check_given(missing(within), "within")
  settings <- native_settings(threads)
  if (rlang::is_string(between) && (is_frame(x) || is.matrix(x))) {
    at <- find_columns(between, colnames(x), "between")
    between <- if (is.matrix(x)) unname(x[, at]) else .subset2(x, at)
    if (is.null(coords) && !is_geometry(x)) x <- without_column(x, at)
  }
  near <- near_points(x, within, coords, by, longlat, settings, most_covariates(x, coords))
  if (is.null(coords)) check_no_covariate_is_left(near$points, is.matrix(x), list(between, by))
  check_keys_are_known(near$by)
  core <- near$core
  rows <- NULL
  if (!is.null(between)) {
    is_first <- check_between(between, near$n)
    check_names_agree(between, near$points$row_names, "between")
    check_sides(is_first, near)
    rows <- order(!is_first, method = "radix")
    core$coordinates <- as.vector(matrix(core$coordinates, near$n)[rows, ])
    core[c("groups", "first_side")] <- list(core$groups[rows], sum(is_first))
  }
  pairs <- cpp_near_pairs(core, group_options(), settings)
  if (is.null(pairs)) abort_too_many_pairs("Lower `within`, give `by`")
  if (!is.null(rows)) pairs[1:2] <- list(rows[pairs$from], rows[pairs$to])
  if (near$unit != 1) pairs$distance <- pairs$distance * near$unit
  vctrs::new_data_frame(pairs)
}

# A frame with many columns has others than covariates, so those must be named.
most_covariates <- function(x, coords) if (is.matrix(x) || !is.null(coords)) Inf else 3

# A group of a grouped frame stays, and acts as `by`.
without_column <- function(x, at) {
  if (is.matrix(x)) {
    return(x[, -at, drop = FALSE])
  }
  if (!at %in% key_column_positions(x, NULL)) x[[at]] <- NULL
  x
}

check_between <- function(between, n) {
  if (!is_cell_column(between) || length(unclass(between)) != n) {
    wanted <- sprintf("TRUE or FALSE for each of the %s, as `==` gives", counted(n, "point"))
    abort_wrong(between, "between", wanted)
  }
  between <- as.vector(unclass(between))
  check_elements(between %in% 0:1, between, "between", "TRUE or FALSE, or 1 or 0")
  between == 1
}

check_sides <- function(is_first, near) {
  check_side_is_no_axis(is_first, near$points)
  check_sides_meet(is_first, near$by$group)
}

check_side_is_no_axis <- function(is_first, points) {
  values <- c(match(FALSE, is_first), match(TRUE, is_first))
  tells_side <- function(column, x = unclass(column)) {
    isTRUE(x[values[1]] != x[values[2]]) && all(x == x[values][1 + is_first])
  }
  j <- if (length(points$columns) > 1 && length(is_first) > 2) Position(tells_side, points$columns)
  if (isTRUE(j > 0)) {
    doubt(
      "columns", "%s of `x` counts as a coordinate, but is the same as `between`. %s",
      column_label(points$columns, j), "That keeps each pair apart. Give `coords` without it."
    )
  }
}

# Units whose key is unknown are not known to agree.
check_keys_are_known <- function(by) {
  is_blank <- function(key) anyNA(key) || (is.character(key) || is.factor(key)) && "" %in% key
  j <- Position(is_blank, unclass(by$keys))
  if (!is.na(j)) {
    doubt(
      "labels", "In `by`, %s has missing values, and those count as equal. %s",
      quoted(names(by$keys)[j]), "Drop such rows or, to pair them, give them a label of their own."
    )
  }
}

# A frame is often still grouped by the treatment.
check_sides_meet <- function(is_first, group) {
  if (length(is_first) > 1 && length(unique(is_first)) == 1) {
    doubt("form", "`between` is %s for every point, so there is no pair.", is_first[1])
  } else if (length(group) > 1 && !any(group[is_first] %in% group[!is_first])) {
    doubt(
      "form", "No group has points of both kinds of `between`, so there is no pair. %s",
      "Drop `by`, or ungroup `x`."
    )
  }
}

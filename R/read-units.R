# Reading units for whp_near_pairs() and whp_match_units(): points that may be of two kinds, with
# covariates, calipers and a metric.

# As near_points(), and with whether each unit `is_first` of two kinds. `how` also has the call's
# `calipers` and `metric`, and the `side` of each unit, which is its argument `side_arg`.
read_units <- function(x, within, how, settings) {
  if (is_geometry(x)) x <- as_sf(x, "x")
  limited <- caliper_columns(x, how$calipers)
  side <- how$side
  if (rlang::is_string(side) && any(is_frame(x), is.matrix(x))) {
    at <- find_columns(side, colnames(x), how$side_arg)
    side <- if (is.matrix(x)) unname(x[, at]) else .subset2(x, at)
    if (is.null(how$coords) && !is_geometry(x)) x <- without_column(x, at)
  }
  if (lacks_axes(x, how)) {
    keys <- key_column_positions(x, how$by)
    if (length(keys) > 0) how$by <- .subset(x, keys)
    x <- numeric(if (is.null(x)) length(side) else NROW(x))
    how$coords <- NULL
  }
  near <- near_points(x, within, how, settings, most_covariates(x, how))
  if (!is.null(side)) near$is_first <- check_sides(side, near, how$side_arg)
  check_covariates(near, how, is.matrix(x), side)
  check_keys_are_known(near$by)
  near$core$columns <- c(in_metric(near, how$metric), limited)
  near$core$axes <- length(near$core$columns) - length(limited)
  near$core["calipers"] <- list(if (length(limited) > 0) as.double(how$calipers))
  near
}

# Units without coordinates are all at one point, and only `by` and `calipers` keep them apart.
lacks_axes <- function(x, how) {
  if (!how$may_lack_axes || !is.null(how$coords)) {
    return(how$may_lack_axes && length(how$coords) == 0)
  }
  if (is.null(x) && is.null(how$by)) abort_whp("`x` can be NULL only with `by`.")
  is.null(x) || is_frame(x) && length(unique(key_column_positions(x, how$by))) == length(x)
}

# A frame with many columns has others than covariates, so those must be named. One that was made
# for matching, and lacks the treatment, has just those.
most_covariates <- function(x, how) {
  is_chosen <- isTRUE(how$has_covariates) && !rlang::is_string(how$side)
  if (is.matrix(x) || !is.null(how$coords) || is_chosen) Inf else 3
}

# A group of a grouped frame stays, and acts as `by`.
without_column <- function(x, at) {
  if (is.matrix(x)) {
    return(x[, -at, drop = FALSE])
  }
  if (!at %in% key_column_positions(x, NULL)) x[[at]] <- NULL
  x
}

check_sides <- function(side, near, arg) {
  if (!is_cell_column(side) || length(unclass(side)) != near$n) {
    wanted <- sprintf("TRUE or FALSE for each of the %s, as `==` gives", counted(near$n, "point"))
    abort_wrong(side, arg, wanted)
  }
  check_names_agree(side, near$points$row_names, arg)
  side <- as.vector(unclass(side))
  if (!is.logical(side) || anyNA(side)) {
    check_elements(side %in% 0:1, side, arg, "TRUE or FALSE, or 1 or 0")
    side <- side == 1
  }
  check_side_is_no_axis(side, near$points, arg)
  check_sides_meet(side, near$by$group, arg)
  side
}

check_side_is_no_axis <- function(is_first, points, arg) {
  each <- c(which.min(is_first), which.max(is_first))
  tells_side <- function(column, x = unclass(column)) {
    agrees <- function(at) all(x[at] == x[each][1 + is_first[at]])
    isTRUE(x[each[1]] != x[each[2]]) && agrees(sample_rows(length(x))) && agrees(TRUE)
  }
  j <- if (length(points$columns) > 1 && length(is_first) > 2) Position(tells_side, points$columns)
  if (isTRUE(j > 0)) {
    doubt(
      "columns", "%s of `x` counts as a coordinate, but is the same as `%s`. %s",
      column_label(points$columns, j), arg, "That keeps each pair apart. Give `coords` without it."
    )
  }
}

# A frame is often still grouped by the treatment.
check_sides_meet <- function(is_first, group, arg) {
  has_some <- function(at) tabulate(group[at], max(group)) > 0
  if (length(is_first) > 1 && (all(is_first) || !any(is_first))) {
    doubt("form", "`%s` is %s for every point, so there is no pair.", arg, is_first[1])
  } else if (length(group) > 1 && !any(has_some(is_first) & has_some(!is_first))) {
    doubt(
      "form", "No group has points of both kinds of `%s`, so there is no pair. %s", arg,
      "Drop `by`, or ungroup `x`."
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

# The columns that `calipers` names, as numbers.
caliper_columns <- function(x, calipers) {
  if (length(calipers) == 0) {
    return(list())
  }
  if (!is_number(calipers) || !rlang::is_named(calipers)) {
    abort_wrong(calipers, "calipers", "numbers that are named by columns, as `c(age = 5)` is")
  }
  check_elements(!is.na(calipers) & calipers >= 0, calipers, "calipers", "numbers from 0 up")
  lapply(find_columns(names(calipers), colnames(x), "calipers"), function(j) {
    column <- if (is.matrix(x)) x[, j] else as_plain_time(checked_column(x, j, nrow(x)))
    name <- quoted(colnames(x)[j])
    if (!is_coordinate(column) && !is_boxed(column)) {
      abort_whp("`calipers` names %s, which holds no numbers. To match it exactly, use `by`.", name)
    }
    column <- as.double(unclass(column))
    row <- which(!is.finite(column))[1]
    if (!is.na(row)) abort_whp("Column %s is missing or infinite in row %s.", name, big(row))
    column
  })
}

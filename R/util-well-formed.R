# Checks on vectors and frames before they reach C code. vctrs trusts an object's class and recurses
# without a limit, so a ragged frame or a very deep list would crash it.

is_frame <- function(x) {
  is.data.frame(x) && typeof(x) == "list"
}

column_label <- function(x, j) {
  paste("Column", if (is.null(names(x))) j else quoted(names(x)[j]))
}

checked_column <- function(x, j, n) {
  column <- .subset2(x, j)
  size <- checked_size(column, column_label(x, j))
  if (size != n) {
    abort_whp("%s has %s rows, but its frame has %s.", column_label(x, j), big(size), big(n))
  }
  column
}

# The number of rows of a vector, which must be sound all the way down.
checked_size <- function(x, what) {
  if (is.atomic(x) && !is.object(x) && !is.null(x)) {
    return(NROW(x))
  }
  load_methods(x)
  check_nested(x, what)
  with_whp_error(
    vctrs::vec_size(x %||% stop("It is NULL.")),
    "%s must be a vector or a data frame, not %s.", what, describe(x)
  )
}

check_nested <- function(x, what) {
  level <- list(x)
  for (depth in 0:max_nesting) {
    for (object in level[vapply(level, is.object, TRUE)]) {
      if (!fits_class(object)) abort_whp("%s has a malformed <%s>.", what, class(object)[1])
    }
    level <- flatten(level[vapply(level, typeof, "") == "list"])
    if (length(level) == 0) {
      return(invisible())
    }
  }
  abort_whp("%s is nested over %d levels deep.", what, max_nesting, class = "limit")
}

fits_class <- function(x) {
  if (is.data.frame(x)) {
    is_frame(x) && all(vapply(unclass(x), outer_rows, 0) == .row_names_info(x, 2L))
  } else if (inherits(x, "POSIXlt")) {
    is.list(x) && length(unclass(x)) >= 9
  } else if (inherits(x, "integer64")) {
    is.double(x)
  } else if (inherits(x, "sfc")) {
    is.list(x) && inherits(attr(x, "crs"), "crs")
  } else if (inherits(x, c("Date", "POSIXct", "difftime"))) {
    typeof(x) %in% c("double", "integer", "logical")
  } else {
    !is.factor(x) || is.character(levels(x))
  }
}

# Without looking inside a nested frame, which the next level checks. -1 for what is no column.
outer_rows <- function(x) {
  if (is.data.frame(x)) {
    .row_names_info(x, 2L)
  } else if (is.null(x) || !(is.atomic(x) || is.list(x))) {
    -1
  } else {
    tryCatch(NROW(x), error = function(error) -1)
  }
}

# An object read from a file can arrive before the package that has its methods.
load_methods <- function(x) {
  if (inherits(x, c("sf", "sfc"))) need_package("sf", "geometries")
  if (inherits(x, "integer64")) requireNamespace("bit64", quietly = TRUE)
}

need_package <- function(package, purpose) {
  if (!requireNamespace(package, quietly = TRUE)) {
    abort_whp("The package %s is needed for %s.", package, purpose)
  }
}

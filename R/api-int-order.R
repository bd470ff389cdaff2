# whp_int_order(): checks that the keys are integers, and has the core sort them.

#' Order integers in linear work
#'
#' Returns what [order()] returns: a stable permutation, with `NA` last.
#'
#' The paper method is the paper's corollary, which semisorts the keys and then moves each group
#' to its place; keys of a range beyond their number take a pass per digit. The tuned method skips
#' the semisort, since an integer is its own bucket, and is deterministic.
#'
#' @param x An integer or logical vector, a factor, or doubles that are whole and within the range
#'   of integers.
#' @param method `"tuned"` or `"paper"`.
#' @inheritParams whp_graph
#' @return An integer vector.
#' @export
#' @examples
#' x <- c(3L, NA, -1L, 3L, 2L)
#' x[whp_int_order(x)]
whp_int_order <- function(x, ..., method = c("tuned", "paper"), threads = NULL) {
  check_dots(...)
  check_given(missing(x), "x")
  settings <- native_settings(threads)
  options <- group_options(is_paper(method))
  cpp_int_order(integer_keys(x), options, settings)
}

integer_keys <- function(x) {
  plain <- !is.object(x) || inherits(x, c("factor", "Date", "table", "AsIs"))
  if (!plain || !typeof(x) %in% c("logical", "integer", "double") || inherits(x, "integer64")) {
    abort_wrong(x, "x", "an integer vector")
  }
  check_size(length(x), "x", "elements")
  if (!is.double(x)) {
    return(x)
  }
  x <- unclass(x)
  check_elements(
    x == trunc(x) & abs(x) <= .Machine$integer.max, x, "x",
    "whole numbers within the range of integers"
  )
  as.integer(x)
}

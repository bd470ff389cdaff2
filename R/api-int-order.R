# whp_int_order(): checks that the keys are integers, and has the core sort them.

#' Order integers quickly
#'
#' @description
#' Use this in place of [order()] for a long vector of integers, such as ids, years or the codes of
#' a factor. The answer is the same: the positions that put `x` in increasing order, with ties in
#' their original order and `NA` last.
#'
#' ```r
#' year <- c(2021L, NA, 2019L, 2021L)
#' whp_int_order(year)
#' #> [1] 3 1 4 2
#' ```
#'
#' @section Methods:
#' Both methods take work proportional to the length of `x`. `"paper"` follows Hutton and Melrod: it
#' brings equal values together, as [whp_semisort()] does, and then moves each group to its place.
#' If the range of the values is greater than their number, it takes one pass for each digit.
#' `"tuned"` skips the grouping, since an integer's value already says where it belongs, and uses no
#' randomness.
#'
#' @param x An integer or logical vector, a factor, or doubles that are whole and within the range
#'   of integers.
#' @param method `"tuned"`, or `"paper"` to study the published algorithm. The result is the same.
#' @inheritParams whp_graph
#' @return An integer vector of positions in `x`.
#' @seealso [whp_group_order()], if equal values need only be together.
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

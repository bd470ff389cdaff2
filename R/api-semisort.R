# whp_semisort(), whp_group_order() and whp_group_id(). key-columns.R prepares the keys, the core
# groups them, and rows-reorder.R moves the rows.

#' Group equal keys
#'
#' `whp_semisort()` reorders a vector or a data frame so that equal keys are contiguous, without the
#' cost of sorting them. `whp_group_order()` returns that permutation, and `whp_group_id()` numbers
#' the groups.
#'
#' There is one answer, whatever the method or the threads: groups come in order of first
#' appearance, and rows keep their order within a group. Randomness affects only the cost, which is
#' linear with high probability, and never touches R's generator.
#'
#' @section Keys:
#' A key can be any vector that vctrs knows, including factors, dates and times, integer64, lists,
#' matrices and nested data frames. Equality is exact, and is that of [vctrs::vec_group_id()]: `0`
#' equals `-0`, `NA` equals `NA` but not `NaN`, and a text is the same in any encoding. Strings
#' marked as bytes, or not valid in their encoding, equal only the same bytes with the same mark.
#' List columns are numbered by vctrs on one thread.
#'
#' @param x A vector or a data frame. A matrix counts as its rows.
#' @param by For a data frame, the names of the key columns. The default is all of them, and
#'   `character()` makes one group. A grouped frame's groups are not the default, and draw a
#'   warning.
#' @param method `"tuned"`, or `"paper"` for Algorithm 1 of Hutton and Melrod as published. See
#'   `vignette("guarantees")`.
#' @inheritParams whp_graph
#' @return
#' * `whp_semisort()`: `x[order]` or `x[order, ]`, with the class that `[` keeps. The groups of
#'   dplyr and collapse follow their rows, and a data.table loses the key and indices that no longer
#'   hold. Other classes are refused if they keep their own order, as zoo does, or an attribute with
#'   an entry per row that their `[` does not move.
#' * `whp_group_order()`: that `order`, an integer vector.
#' * `whp_group_id()`: an integer vector with each element's or row's group, from 1.
#' @seealso [whp_split()] for a list of the groups, [whp_int_order()] to sort integers,
#'   `vignette("grouping")`, [whp-package] for limits.
#' @export
#' @examples
#' x <- c("b", "a", "b", NA, "a")
#' whp_semisort(x)
#' whp_group_order(x)
#' whp_group_id(x)
#'
#' head(whp_semisort(mtcars, c("cyl", "gear")))
whp_semisort <- function(x, by = NULL, ..., method = c("tuned", "paper"), threads = NULL) {
  check_dots(...)
  check_given(missing(x), "x")
  settings <- native_settings(threads)
  order <- group_rows(cpp_group_order, x, by, method, settings)
  with_whp_error(slice_rows(x, order, settings), "The rows of `x` cannot be reordered.")
}

#' @rdname whp_semisort
#' @export
whp_group_order <- function(x, by = NULL, ..., method = c("tuned", "paper"), threads = NULL) {
  check_dots(...)
  check_given(missing(x), "x")
  settings <- native_settings(threads)
  group_rows(cpp_group_order, x, by, method, settings)
}

#' @rdname whp_semisort
#' @export
whp_group_id <- function(x, by = NULL, ..., method = c("tuned", "paper"), threads = NULL) {
  check_dots(...)
  check_given(missing(x), "x")
  settings <- native_settings(threads)
  group_rows(cpp_group_id, x, by, method, settings)
}

# `native` may return NULL for rows that are in order already.
group_rows <- function(native, x, by, method, settings) {
  options <- group_options(is_paper(method))
  n <- count_rows(x)
  native(choose_keys(x, by, n), n, options, settings) %||% seq_len(n)
}

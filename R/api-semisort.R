# whp_semisort(), whp_group_order() and whp_group_id(). key-columns.R prepares the keys, the core
# groups them, and rows-reorder.R moves the rows.

#' Bring equal values or rows together
#'
#' @description
#' Use `whp_semisort()` to put each customer's rows next to each other, when the order of the
#' customers does not matter. This is a *semisort*, and it costs less than a sort. The values that
#' you group by are the *keys*. `whp_group_order()` returns just the new order of the rows, and
#' `whp_group_id()` gives each row the number of its group.
#'
#' ```r
#' fruit <- c("pear", "fig", "pear", "kiwi", "fig")
#' whp_semisort(fruit)
#' #> [1] "pear" "pear" "fig"  "fig"  "kiwi"
#' whp_group_order(fruit)
#' #> [1] 1 3 2 5 4
#' whp_group_id(fruit)
#' #> [1] 1 2 1 3 2
#' ```
#'
#' Groups come in order of first appearance, and rows keep their order within a group.
#'
#' @section Keys:
#' A key can be any vector that the vctrs package knows, including factors, dates and times,
#' integer64, lists, matrices and nested data frames. Keys must be exactly equal to share a group,
#' by the rules of [vctrs::vec_group_id()]:
#'
#' * `0` equals `-0`.
#' * `NA` equals `NA`, but not `NaN`.
#' * The same text is equal in any encoding. But a string that is marked as bytes, or is not valid
#'   in its encoding, equals only the same bytes with the same mark.
#'
#' List columns are grouped by vctrs, on one thread.
#'
#' @section Classes of frames:
#' `whp_semisort()` returns the class that `[` would. A frame grouped by dplyr or collapse keeps the
#' right rows in each group. A data.table loses any key or index that no longer holds. Other classes
#' are refused if they insist on their own order, as zoo does, or if they have an attribute with an
#' entry for each row that their `[` does not reorder.
#'
#' @section Randomness:
#' The result is the same for every method and number of threads. The algorithm makes random
#' choices, but they affect only its cost, which is proportional to the number of rows with high
#' probability. R's random numbers are left alone.
#'
#' @param x A vector or a data frame. A matrix is grouped by its rows.
#' @param by For a data frame, the names of the columns to group by. The default is all columns, and
#'   `character()` makes one group. That is the default for a grouped frame too: its groups are not
#'   used, and you get a warning.
#' @param method `"tuned"`, or `"paper"` to study Algorithm 1 of Hutton and Melrod as published. See
#'   `vignette("guarantees")`.
#' @inheritParams whp_graph
#' @return
#' * `whp_semisort()`: `x` in the new order, that is, `x[order]` or `x[order, ]`.
#' * `whp_group_order()`: that `order`, an integer vector.
#' * `whp_group_id()`: an integer vector with the group of each element or row, counted from 1.
#' @seealso [whp_split()] for a list of the groups, [whp_int_order()] to sort integers,
#'   `vignette("grouping")`, [whp-package] for limits.
#' @export
#' @examples
#' # Missing values make a group too.
#' x <- c("b", "a", "b", NA, "a")
#' whp_semisort(x)
#' whp_group_order(x)
#' whp_group_id(x)
#'
#' # Cars with the same cylinders and gears come together.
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

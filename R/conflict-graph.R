#' Build the graph of items that share a group
#'
#' Two exams conflict if a student takes both; two columns of a Jacobian conflict if they share a
#' row. A coloring of this graph puts conflicting items in different classes.
#'
#' The work is the sum of the squared group sizes. A result of more than
#' `getOption("whp.max_edges", 5e8)` edges is refused before it is built, with an error that names
#' the largest group. An edge takes 8 bytes, and twice that while the graph is built.
#'
#' A zero that a sparse matrix stores is no membership. If it marks a place in a pattern, count it
#' by passing `as(x, "nMatrix")`.
#'
#' @param x One of:
#'   * a long data frame, with a row per membership;
#'   * a matrix (base or from Matrix) whose columns are the items and whose rows are the groups, in
#'     which any cell but a zero is a membership;
#'   * a data frame like that matrix, of 0 and 1 or of logicals, whose first column may name the
#'     groups;
#'   * a list with a vector of items for each group.
#' @param item,group For a long data frame, the names or positions of its columns of labels, by
#'   default the first two. Several columns can make a label, as in [whp_graph()]. Rows blank in
#'   both are skipped; one blank label is an error.
#' @inheritParams whp_graph
#' @return A [whp_graph()] with a vertex per item, in order of first appearance or of the columns.
#' @export
#' @examples
#' enrolled <- data.frame(
#'   student = c(1, 1, 2, 2, 3),
#'   exam = c("math", "art", "math", "law", "art")
#' )
#' clashes <- whp_conflict_graph(enrolled, item = "exam", group = "student")
#' whp_color(clashes, seed = 1)
#'
#' whp_conflict_graph(list(c("math", "art"), c("math", "law"), "art"))
whp_conflict_graph <- function(x, ..., item = NULL, group = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(x), "x")
  settings <- native_settings(threads)
  limit <- check_whole(getOption("whp.max_edges", 5e8), "whp.max_edges", 0, 2^51)
  members <- memberships(x, item, group, settings)
  found <- cpp_conflict_graph(members$read, members$items, limit, settings)
  if (!is.null(found$group)) {
    abort_whp(
      paste(
        "The conflict graph would have over %s edges. The largest group is %s, with %s items.",
        "Drop such groups, or raise `options(whp.max_edges)`."
      ),
      big(limit), members$group_label(found$group), big(found$size),
      class = "limit"
    )
  }
  new_graph(found, if (members$items > 0) members$item_names)
}

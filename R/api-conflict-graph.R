# whp_conflict_graph(): joins the items that share a group. read-groups.R reads who is in which.

#' Build the graph of items that share a group
#'
#' Two exams conflict if a student takes both; two columns of a Jacobian conflict if they share a
#' row. A coloring of this graph puts conflicting items in different classes.
#'
#' The pairs of items are listed as edges, in work that is at most the sum of the squared group
#' sizes. A result of more than `getOption("whp.max_edges", 5e8)` edges is refused before it is
#' built, with an error that names the largest group. An edge takes 8 bytes, and twice that while
#' the graph is built.
#'
#' A zero that a sparse matrix stores is no membership. If it marks a place in a pattern, count it
#' by passing `as(x, "nMatrix")`.
#'
#' @section Large groups:
#' If the groups of over 256 items have more than about two million pairs, the graph stores the
#' groups instead, in 8 bytes a membership, and is colored as [whp_color()] describes. Its `format`
#' is 2, `items` is the number of vertices, and `memberships` has the three arrays of [whp_graph()]
#' for the graph that joins the items, which come first, to their groups.
#'
#' The pairs of such a graph are listed anew, within the same limit, for `distance = 2`,
#' `star = TRUE`, [whp_partition()], and each use of its `$offsets` or `$neighbors`.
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
  members <- memberships(x, item, group, settings)
  found <- find_conflicts(members$input, may_store = TRUE, members$group_label, settings)
  new_graph(found, settings, found$core$arrays)
}

max_edges <- function() check_whole(getOption("whp.max_edges", 5e8), "whp.max_edges", 0, 2^51)

# From an input of memberships to one of the pairs that share a group. With `may_store`, it keeps
# the memberships if their pairs would take far more room.
find_conflicts <- function(input, may_store, group_label, settings) {
  limit <- max_edges()
  found <- cpp_conflict_graph(input$core, may_store, limit, settings)
  if (!is.null(found[["group"]])) {
    abort_whp(
      paste(
        "The conflict graph would have over %s edges. The largest group is %s, with %s items.",
        "Drop such groups, or raise `options(whp.max_edges)`."
      ),
      big(limit), group_label(found$group), big(found$size),
      class = "limit"
    )
  }
  graph_input(input$n, input$names,
    arrays = found$edges %||% found$groups, items = if (is.null(found$edges)) input$n,
    settings = settings
  )
}

# The input of a graph that stores groups, with their pairs in place of them.
list_groups <- function(input) {
  find_conflicts(input, FALSE, function(group) paste("number", big(group)), input$settings)
}

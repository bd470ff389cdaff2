# whp_conflict_graph(): joins the items that share a group. read-groups.R reads who is in which.

#' Build the graph of items that share a group
#'
#' @description
#' Use this when your data says who takes which exam, and you need to know which exams clash. Two
#' *items* (exams) conflict if some *group* (a student) has both. In the same way, two columns of a
#' Jacobian conflict if they have an entry in the same row.
#'
#' ```r
#' enrolled <- data.frame(student = c(1, 1, 2, 2), exam = c("math", "art", "math", "law"))
#' clashes <- whp_conflict_graph(enrolled, item = "exam", group = "student")
#' whp_color(clashes, seed = 1)
#' #> math  art  law
#' #>    1    2    2
#' ```
#'
#' The result is a *graph*, with a *vertex* for each item and an *edge* for each conflicting pair.
#' Pass it to [whp_color()] to put conflicting items in different classes.
#'
#' @section Time and memory:
#' Listing the pairs takes work of at most the sum of the squared group sizes. An edge takes 8
#' bytes, and twice that while the graph is built. The graph also keeps the memberships, in 8 bytes
#' each, from which [whp_schedule()] counts the groups that a pair shares.
#'
#' A graph of more than
#' `getOption("whp.max_edges", 5e8)` edges is refused before it is built, with an error that names
#' the largest group.
#'
#' @section Large groups:
#' If the groups of over 256 items have more than about two million pairs, the graph stores the
#' groups and not the pairs, in 8 bytes a membership. [whp_distance2] says how it is colored.
#'
#' Some uses still need the pairs, and list them each time, within the same limit on edges:
#' `distance = 2`, `star = TRUE`, [whp_partition()], and reading `$offsets` or `$neighbors`.
#'
#' [whp_stored_graph] describes the parts of such a graph.
#'
#' @param x Which items are in which groups. One of:
#'   * a long data frame, with a row for each membership, such as a student and an exam;
#'   * a matrix (base or from Matrix) with a column for each item and a row for each group, in which
#'     any cell but a zero is a membership;
#'   * a data frame laid out like that matrix, of 0 and 1 or of logicals, whose first column may
#'     name the groups;
#'   * a list with a vector of items for each group.
#'
#'   A zero that a sparse matrix stores explicitly is not a membership. To count it as one, pass
#'   `as(x, "nMatrix")`.
#' @param item,group For a long data frame, the names or positions of the columns that hold the
#'   items and the groups; by default the first and the second. Several columns can make one label,
#'   as in [whp_graph()]. A row that is blank in both is skipped; blank in just one is an error.
#'   Such a label stands for all its columns together. For games that clash if they share either
#'   team, stack the two columns of teams into one, as in the examples.
#' @param vertices For a long data frame or a list, all the items in the order that you want,
#'   including those that are in no group; as in [whp_graph()]. Give it to put a result beside a
#'   table of the items.
#' @param subset For a long data frame, `TRUE` for each row that is a membership and `FALSE` for the
#'   others, which still add their items. For a matrix, a logical matrix of the same shape. A single
#'   `TRUE` confirms that all count.
#' @param by For a long data frame, what makes a separate problem of some rows, such as the term or
#'   the campus: the names of columns, or a vector with a key for each row, or a list of such
#'   vectors. See [whp_by].
#' @inheritParams whp_graph
#' @return A [whp_graph()] with a vertex for each item, in the order of `vertices`, or else of first
#'   appearance or of the columns. Numbered items are no exception.
#' @seealso [whp_warnings], and `vignette("coloring")`, which makes an exam timetable.
#' @export
#' @examples
#' enrolled <- data.frame(
#'   student = c(1, 1, 2, 2, 3),
#'   exam = c("math", "art", "math", "law", "art")
#' )
#' clashes <- whp_conflict_graph(enrolled, item = "exam", group = "student")
#' whp_color(clashes, seed = 1)
#'
#' # With `vertices`, a result has the order of your table of exams.
#' exams <- data.frame(exam = c("art", "law", "math", "music"))
#' clashes <- whp_conflict_graph(enrolled, item = "exam", group = "student", vertices = exams$exam)
#' exams$slot <- whp_color(clashes, seed = 1)
#' whp_check(clashes, exams$slot)
#'
#' # The first graph, from a list of each student's exams.
#' whp_conflict_graph(list(c("math", "art"), c("math", "law"), "art"))
#'
#' # Games clash if they share a team, at home or not.
#' games <- data.frame(game = 1:3, home = c("ox", "elk", "owl"), away = c("elk", "fox", "hen"))
#' teams <- data.frame(game = games$game, team = c(games$home, games$away))
#' whp_color(whp_conflict_graph(teams, item = "game", group = "team"), seed = 1)
whp_conflict_graph <- function(x, ..., item = NULL, group = NULL, vertices = NULL, subset = NULL,
                               by = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(x), "x")
  settings <- native_settings(threads)
  members <- memberships(x, item, group, vertices, subset, by, settings)
  found <- find_conflicts(members$input, may_store = TRUE, members$group_label, settings)
  if (!is_any_matrix(x) && is.null(subset) && length(found$core$arrays$neighbors) == 0) {
    doubt_lone_items(own_labels(found), found$reading$columns)
  }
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
  input$reading$memberships <- found$memberships %||% input$reading[["memberships"]]
  graph_input(input$n, input$names,
    arrays = found$edges %||% found$groups, items = if (is.null(found$edges)) input$n,
    settings = settings, reading = input$reading, by = input$by
  )
}

# The input of a graph that stores groups, with their pairs in place of them.
list_groups <- function(input) {
  find_conflicts(input, FALSE, function(group) paste("number", big(group)), input$settings)
}

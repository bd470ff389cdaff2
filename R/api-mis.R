# whp_mis(): checks the options, and hands the graph to the core.

#' Find a maximal independent set: keep things that do not conflict
#'
#' @description
#' Use this to keep as many people as you can with no two related, or to thin out points or
#' variables that are too alike. You supply the pairs that conflict, and get `TRUE` for each thing
#' to keep.
#'
#' ```r
#' related <- data.frame(id1 = c("ann", "bob"), id2 = c("bob", "cy"))
#' whp_mis(related, seed = 1)
#' #>   ann   bob    cy
#' #>  TRUE FALSE  TRUE
#' ```
#'
#' The things and their conflicts make a *graph*. Each thing is a *vertex*, and each conflicting
#' pair is an *edge*, whose two vertices are *neighbors*. The *degree* of a vertex is its number of
#' neighbors. The kept vertices are an *independent set*: no two are neighbors. The set is
#' *maximal*: every dropped vertex has a kept neighbor, so none can be added.
#'
#' A maximal set is not always a largest one. whp searches for a largest, and [whp_check()] says how
#' far off the result can be.
#'
#' The `seed` only breaks ties. Neighbors that have the same other neighbors and the same weight,
#' such as two relatives or points at one place, are equally likely to be kept. Other ties can go by
#' the order of the vertices, and many vertices are never kept, whatever the seed. So this is no
#' random design: to draw a set with known chances, use [whp_random_mis()].
#'
#' @section Going further:
#' * [whp_effort]: when the set is sure to be a largest one, and getting the same result again.
#' * [whp_distance2]: the cost of keeping neighbors of neighbors apart.
#' * [whp_routes]: which algorithm runs when.
#'
#' @param fixed `TRUE` for vertices that must be kept and `FALSE` for those that must be dropped: a
#'   named vector for some vertices, or a vector for all of them with `NA` for the undecided ones.
#'   The set is then maximal among the vertices not ruled out.
#' @param weights How much each vertex is worth: finite numbers from 0 up, in the order of the
#'   vertices or named. whp then seeks a large total weight, not a large count. Weights may differ
#'   by any factor, as the inverses of p-values do.
#' @param priority A number for each vertex, in the order of the vertices or named. whp then keeps
#'   the vertex of highest priority, drops its neighbors, and repeats with the rest; ties go to the
#'   earlier vertex. For p-values, pass `-p`. This rule leaves nothing to search or to chance, so
#'   `weights`, `effort`, `pieces` and `method = "paper"` are refused.
#' @param method `"tuned"`, or `"paper"` to study the algorithm exactly as published. That one
#'   ignores `weights` unless `effort` is 1 or more.
#' @inheritParams whp_color
#' @return A logical vector that is `TRUE` for each kept vertex, named if the vertices are.
#' @seealso [whp_check()] to verify a set, [whp_representative()] to match dropped vertices to kept
#'   ones, `vignette("independent-sets")`.
#' @export
#' @examples
#' related <- data.frame(id1 = c("ann", "bob"), id2 = c("bob", "cy"))
#' keep <- whp_mis(related)
#' names(which(keep))
#'
#' # To mark the rows of a table of people, make them the vertices.
#' nodes <- data.frame(id = c("cy", "di", "ann", "bob"))
#' nodes$keep <- whp_mis(whp_graph(related, vertices = nodes$id))
#'
#' # Bob must stay.
#' whp_mis(related, fixed = c(bob = TRUE))
#'
#' # Bob is worth more than either relative, but less than both together.
#' whp_mis(related, weights = c(ann = 2, bob = 3, cy = 2))
#'
#' # As priorities, the same numbers keep Bob, who ranks first.
#' whp_mis(related, priority = c(ann = 2, bob = 3, cy = 2))
whp_mis <- function(graph, ..., effort = NULL, fixed = NULL, weights = NULL, priority = NULL,
                    distance = 1, method = c("tuned", "paper"), pieces = NULL, seed = NULL,
                    threads = NULL) {
  check_dots(...)
  check_given(missing(graph), "graph")
  force(graph)
  settings <- native_settings(threads)
  if (!is.null(priority)) {
    paper <- if (is_paper(method)) method
    other <- given_names(weights = weights, effort = effort, pieces = pieces, method = paper)[1]
    if (!is.na(other)) {
      abort_whp("`priority` fixes the set, and so does not go with `%s`. Drop one of them.", other)
    }
    seed <- seed %||% 0
  }
  options <- framework_options(method, pieces, seed, effort, distance)
  input <- as_graph_input(graph, "graph", settings, listed = options$distance == 2)
  request <- checked_set_request(input, fixed, weights, priority)
  answer <- cpp_mis(input$core, options, request, settings)
  check_no_clash(answer, input, options$distance, "puts two vertices in the set")
  name_by_vertex(answer$result, input)
}

checked_set_request <- function(input, fixed, weights, priority) {
  set_request(
    presets = if (!is.null(fixed)) check_members(fixed, input, "fixed"),
    weights = if (!is.null(weights)) check_weights(weights, input),
    order = if (!is.null(priority)) priority_order(priority, input)
  )
}

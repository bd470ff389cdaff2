# whp_clique(). The search is in src/coloring/bounds/largest_clique.h.

#' Find a largest clique: things that all conflict with each other
#'
#' @description
#' Use this to find the exams that force a timetable to be long, or the largest group of people who
#' all know each other. A *clique* is a choice of things (*vertices*) of which every two are a pair
#' (an *edge*). No coloring has fewer colors than a clique has vertices.
#'
#' ```r
#' friends <- data.frame(from = c("ann", "ann", "bob", "cy"), to = c("bob", "cy", "cy", "di"))
#' which(whp_clique(friends))
#' #> ann bob  cy
#' #>   1   2   3
#' ```
#'
#' @section Effort:
#' Effort 0 only grows cliques greedily. From effort 1, a search tries all that could be larger. It
#' finishes quickly on sparse graphs, such as social networks. On a dense graph of many hundreds of
#' vertices it may run out of steps: after about half a second at effort 1, and ten times as long at
#' each further level. You then get the largest clique that it found. The search runs on one thread.
#'
#' @param effort How hard to search, from 0 to 3; see "Effort".
#' @inheritParams whp_color
#' @return A logical vector with `TRUE` for the vertices of the clique, named if the vertices are.
#'   Its attribute `optimal` says whether a complete search, which leaves no certificate to check,
#'   found none larger. A graph made with the `by` of [whp_graph()] gets a clique in each group.
#' @seealso [whp_check()], whose bound on the colors starts from this search, and [whp_mis()] for
#'   things of which no two conflict.
#' @export
#' @examples
#' club <- igraph::make_graph("Zachary")
#' clique <- whp_clique(club, seed = 1)
#' which(clique)
#' attr(clique, "optimal")
whp_clique <- function(graph, ..., effort = 1, seed = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(graph), "graph")
  force(graph) # It may draw random numbers, which come before the seed's.
  settings <- native_settings(threads)
  options <- framework_options("tuned", NULL, seed, effort)
  input <- as_graph_input(graph, "graph", settings)
  answer <- cpp_clique(input$core, options, settings)
  member <- replace(logical(input$n), answer$members, TRUE)
  structure(name_by_vertex(member, input), optimal = answer$is_largest == 1)
}

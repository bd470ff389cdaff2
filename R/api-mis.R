# whp_mis(): checks the options, and hands the graph to the core.

#' Find a maximal independent set
#'
#' Picks vertices so that no two are adjacent and no other can be added. From `effort = 1` it seeks
#' the largest such set, which is NP-hard; [whp_check()] says whether it provably has. The result
#' depends only on the order of the vertices, the set of edges (or of groups, if the graph stores
#' those), the options, the seed and the version of whp.
#'
#' @section Largest sets:
#' Exact reductions shrink the graph, small components of what remains are solved exactly, and the
#' others are searched until they meet a bound. With or without weights and presets, the default
#' gives a largest set on chordal graphs, such as forests and interval graphs, and as a rule on
#' graphs whose components have up to 30 vertices. Effort 2 also does on bipartite graphs. At the
#' default, a graph of over a million edges is reduced only if it has many vertices of degree 2 or
#' less, or small components. Where weights differ by a factor of over 10^11, rounding can cost the
#' set some of its lightest vertices.
#'
#' @inheritSection whp_color Effort
#' @inheritSection whp_color What runs at effort 0
#' @inheritSection whp_color Distance 2 and large groups
#' @param fixed `TRUE` for vertices that must be in and `FALSE` for those that must be out: a vector
#'   with one value per vertex and `NA` for the free ones, or a named vector for some. The set is
#'   maximal among the vertices not ruled out.
#' @param weights A finite number from 0 up for each vertex, in order or by name. The search then
#'   seeks a large total weight, not a large count. Weights may differ by any factor, as 1/p does.
#' @param priority A number for each vertex, in order or by name. The set is then the one that comes
#'   of keeping the vertex of highest priority, dropping its neighbors, and so on; ties go to the
#'   earlier vertex. For p-values, pass `-p`. There is nothing to search or draw, so `weights`,
#'   `effort`, `pieces` and `method = "paper"` are refused. See [whp_representative()].
#' @param method `"tuned"`, or `"paper"` for the published algorithm with its literal constants,
#'   which heeds `weights` only from `effort = 1`. See `vignette("guarantees")`.
#' @inheritParams whp_color
#' @return A logical vector with a value per vertex, named if the vertices are.
#' @seealso [whp_check()] to verify a set, `vignette("independent-sets")`.
#' @export
#' @examples
#' related <- data.frame(id1 = c("a", "b"), id2 = c("b", "c"))
#' whp_mis(related)
#' whp_mis(related, fixed = c(b = TRUE))
#' whp_mis(related, weights = c(a = 1, b = 5, c = 1))
#' whp_mis(related, priority = c(a = 1, b = 3, c = 2))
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

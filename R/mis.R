#' Find a maximal independent set
#'
#' Picks vertices so that no two are adjacent and no other can be added. From `effort = 1` the set
#' is large, and without `weights` it is a largest one on forests; in general that is NP-hard. The
#' result depends only on the order of the vertices, the set of edges, the options, the seed and
#' the version of whp.
#'
#' @inheritSection whp_color Effort
#' @inheritSection whp_color Distance 2
#' @param fixed `TRUE` for vertices that must be in and `FALSE` for those that must be out: a vector
#'   with one value per vertex and `NA` for the free ones, or a named vector for some. The set is
#'   maximal among the vertices not ruled out.
#' @param weights A finite number from 0 up for each vertex, in order or by name. The search then
#'   seeks a large total weight, not a large count. Weights may differ by any factor, as 1/p does.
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
whp_mis <- function(graph, ..., effort = NULL, fixed = NULL, weights = NULL, distance = 1,
                    method = c("tuned", "paper"), pieces = NULL, seed = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(graph), "graph")
  force(graph)
  settings <- native_settings(threads)
  options <- framework_options(method, pieces, seed, effort, distance)
  input <- as_graph_input(graph, "graph", settings)
  if (!is.null(fixed)) options$presets <- check_members(fixed, input, "fixed")
  if (!is.null(weights)) options$weights <- check_weights(weights, input)

  answer <- cpp_mis(input, options, settings)
  check_no_clash(answer, input, options$distance, "puts two vertices in the set")
  name_by_vertex(answer$result, input)
}

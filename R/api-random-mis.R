# whp_random_mis(): checks the options, and has the core draw the sets.

#' Draw units at random, no two of them neighbors
#'
#' @description
#' Use this to pick the people to treat in an experiment on a network, or the plots to survey, so
#' that no two are neighbors. The draws follow a known law, so many of them give each unit's chance
#' of being picked.
#'
#' ```r
#' club <- igraph::make_graph("Zachary")
#' draws <- whp_random_mis(club, times = 10000, seed = 1)
#' picked <- draws[, 1]
#' chance <- rowMeans(draws)
#' ```
#'
#' @section The law:
#' Visit the vertices in the order that `sample(n, prob = prob)` would give, and keep each one that
#' has no kept neighbor. Vertices that are `fixed` come before all others. The result is a maximal
#' independent set, as from [whp_mis()], but not a large one by design.
#'
#' The law is exact, though the orders are not those that [sample()] gives for the same seed. Draws
#' are independent of each other. Draw `i` depends only on the graph, the options, the seed and `i`,
#' so raising `times` adds columns and changes none.
#'
#' `prob` is the chance of coming early, not that of being kept. Without it, a vertex with `d`
#' neighbors is kept in at least one draw in `d + 1`. Maximal sets are not all equally likely, and
#' their size varies from draw to draw.
#'
#' `fixed` makes another design. It does not give those draws of the plain one in which the vertices
#' happen to be kept: for such a conditional law, draw without it and select the columns.
#'
#' @section Time and memory:
#' A draw takes steps in proportion to the vertices and edges, also at `distance = 2`. Many draws
#' run side by side on the threads, and a few draws of a large graph each use all of them. Every
#' draw is checked.
#'
#' The result takes 4 bytes for each vertex and draw. On Linux, which tells how much memory is free,
#' a result that does not fit gets an error of class `whp_error_memory` before any draw is made.
#' Elsewhere you get that error only if the system refuses the memory.
#'
#' @param times The number of draws.
#' @param prob A positive number for each vertex, in the order of the vertices or named; see "The
#'   law". Only their ratios matter. `NULL` makes them equal.
#' @param fixed `TRUE` for vertices that are in every draw and `FALSE` for those that are in none: a
#'   named vector for some vertices, or a vector for all of them with `NA` for the undecided ones.
#' @inheritParams whp_color
#' @return A logical matrix with a row for each vertex and a column for each draw, even if there is
#'   just one. The rows are named if the vertices are.
#' @seealso [whp_cluster()] to randomize by clusters, and `vignette("experiments")`.
#' @export
#' @examples
#' # Of three people in a row, the middle one is kept only if she comes first.
#' row <- data.frame(from = c("ann", "bea"), to = c("bea", "cy"))
#' rowMeans(whp_random_mis(row, times = 10000, seed = 1))
#'
#' # With twice the chance of the others, she comes first half the time.
#' prob <- c(ann = 1, bea = 2, cy = 1)
#' rowMeans(whp_random_mis(row, times = 10000, prob = prob, seed = 1))
#'
#' # A sample of earthquakes that are over 100 km apart.
#' near <- whp_near_graph(quakes, 100e3, longlat = TRUE)
#' head(quakes[whp_random_mis(near, seed = 1)[, 1], ])
whp_random_mis <- function(graph, ..., times = 1, prob = NULL, fixed = NULL, distance = 1,
                           seed = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(graph), "graph")
  force(graph) # It may draw random numbers, which come before the seed's.
  settings <- native_settings(threads, "Drawing")
  distance <- check_whole(distance, "distance", 1, 2)
  input <- as_graph_input(graph, "graph", settings, listed = distance == 2)
  request <- draw_request(times, prob, seed, input)
  presets <- if (!is.null(fixed)) check_members(fixed, input, "fixed")
  sets <- with_room_for(
    input$n, request$times, cpp_random_sets(input$core, request, presets, distance, settings)
  )
  if (is.list(sets)) check_no_clash(sets, input, distance, "puts two vertices in the set")
  sets
}

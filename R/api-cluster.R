# whp_cluster(): checks the options, and has the core draw the clusters.

#' Cut a network into random clusters
#'
#' @description
#' Use this to randomize an experiment by clusters, so that most units get the same treatment as
#' their neighbors. It draws some *centers* that lie apart, and each vertex joins a nearest one.
#'
#' ```r
#' grid <- igraph::make_lattice(c(20, 20))
#' center <- whp_cluster(grid, seed = 1)
#' coin <- runif(400) < 0.5
#' treated <- coin[center]
#' ```
#'
#' The default is the 3-net clustering of Ugander, Karrer, Backstrom and Kleinberg, *Graph cluster
#' randomization: network exposure to multiple universes* (2013).
#'
#' @section The law:
#' Visit the vertices in the order that `sample(n, prob = prob)` would give, and make each a center
#' unless one is within `radius` edges of it. For a radius of 1 or 2, the centers are the set that
#' [whp_random_mis()] draws with that `distance` and the same seed.
#'
#' The centers are then put in a new order, with all orders equally likely. Each vertex joins the
#' first of its nearest centers, so it has the same chance for each of those. Every cluster is
#' connected, and lies within `radius` edges of its center.
#'
#' Draws are independent of each other, and raising `times` adds columns and changes none.
#'
#' @section Time and memory:
#' A draw reads each vertex's neighbors at most `radius + 3` times, however many they are. It runs
#' on one thread, and many draws run side by side. Every draw is checked. Memory is as for
#' [whp_random_mis()].
#'
#' @param radius The most edges from a vertex to its center, from 1 up. Centers are farther apart
#'   than this.
#' @param times The number of draws, or `NULL` for one draw as a vector.
#' @inheritParams whp_random_mis
#' @return For each vertex, the position of its center, so that a center has its own. That is an
#'   integer vector or, with `times`, a matrix with a column for each draw. It is named if the
#'   vertices are.
#' @seealso [plot.whp_graph()] to see the clusters, and `vignette("experiments")`.
#' @export
#' @examples
#' grid <- whp_graph(igraph::make_lattice(c(20, 20)))
#' center <- whp_cluster(grid, radius = 4, seed = 1)
#' plot(grid, center, coords = expand.grid(1:20, 1:20))
#'
#' # From a table of ties. `vertices` keeps the people in order, and those without a tie.
#' people <- data.frame(id = c("ann", "bob", "cy", "di"))
#' ties <- data.frame(from = c("cy", "bob"), to = c("bob", "ann"))
#' people$center <- whp_cluster(whp_graph(ties, vertices = people$id), seed = 1)
#' people$treated <- (runif(4) < 0.5)[people$center]
#'
#' # How often do the first two vertices share a cluster?
#' draws <- whp_cluster(grid, radius = 4, times = 1000, seed = 1)
#' mean(draws[1, ] == draws[2, ])
whp_cluster <- function(graph, ..., radius = 2, times = NULL, prob = NULL, seed = NULL,
                        threads = NULL) {
  check_dots(...)
  check_given(missing(graph), "graph")
  force(graph) # It may draw random numbers, which come before the seed's.
  settings <- native_settings(threads, "Drawing")
  radius <- check_whole(radius, "radius", 1, .Machine$integer.max)
  input <- as_graph_input(graph, "graph", settings)
  request <- draw_request(times %||% 1, prob, seed, input)
  centers <- with_room_for(
    input$n, request$times, cpp_clusters(input$core, request, radius, settings)
  )
  if (is.null(times)) name_by_vertex(as.vector(centers), input) else centers
}

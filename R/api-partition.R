# whp_partition(), with its printing and its plot.

#' See how the paper's algorithm splits a graph
#'
#' @description
#' Use this to study or teach the algorithm behind [whp_color()] and [whp_mis()]; you do not need it
#' to use them. It computes the *culled balanced partition* of Hutton and Melrod, which splits the
#' things in a graph (its *vertices*) into pieces that each hold few of the conflicting pairs (its
#' *edges*).
#'
#' ```r
#' ring <- igraph::make_ring(1e5)
#' table(whp_partition(ring, pieces = 4, seed = 1)$piece)
#' ```
#'
#' It is not a clustering. The pieces are random, so most edges run between two pieces.
#'
#' @section How the pieces are made:
#' Say that there are n vertices, m edges and k pieces. The *degree* of a vertex is its number of
#' edges. First the vertices of high degree are set aside, or *culled*, in phases. Then each other
#' vertex joins a piece at random. With high probability, every piece has O(m / k^2) edges inside
#' it, that is, at most a constant times m / k^2.
#'
#' Culling ends when the largest degree is at most m / (3 k^2 ln n), or m / (k^4 log2 n) for
#' `method = "paper"`. With the default k, the paper's threshold is so low that culling removes
#' every edge, unless the graph is very large and of low degree, like a ring of 2^24 vertices. To
#' see that method at work on other graphs, use `pieces = 2` or `3`.
#'
#' On large graphs, the tuned method of [whp_color()] and [whp_mis()] computes this partition only
#' if a quicker first pass leaves many edges; see [whp_routes].
#'
#' @param pieces The number of pieces, k. The default is log2 n rounded up, and at least 2. The
#'   tuned method also caps it at the square root of n / (200 ln n). With 1, nothing is culled.
#' @param method `"tuned"`, or `"paper"` to cull by the published threshold.
#' @inheritParams whp_color
#' @return A list of class `whp_partition`, which you can print and plot:
#'   * `piece`: each vertex's piece, or 0 if it was culled;
#'   * `edges`: the number of edges inside each piece;
#'   * `culled_edges`: the number of edges between two culled vertices;
#'   * `cut`: the number of all other edges;
#'   * `phases`: the number of culling phases.
#' @seealso `vignette("guarantees")`.
#' @export
#' @examples
#' # A random network in which a few vertices have very many edges.
#' set.seed(1)
#' partition <- whp_partition(igraph::sample_pa(50000, m = 4))
#' partition
#' plot(partition)
whp_partition <- function(graph, ..., pieces = NULL, method = c("tuned", "paper"), seed = NULL,
                          threads = NULL) {
  check_dots(...)
  check_given(missing(graph), "graph")
  force(graph)
  settings <- native_settings(threads)
  options <- framework_options(method, pieces, seed)
  input <- as_graph_input(graph, "graph", settings, listed = TRUE)
  answer <- cpp_partition(input$core, options, settings)
  structure(
    list(
      piece = name_by_vertex(answer$piece, input),
      edges = answer$inner[-1],
      culled_edges = answer$inner[1],
      cut = answer$edges - sum(answer$inner),
      phases = as.integer(answer$phases)
    ),
    class = "whp_partition"
  )
}

expected_edges <- function(partition) {
  (sum(partition$edges) + partition$culled_edges + partition$cut) / length(partition$edges)^2
}

#' @export
print.whp_partition <- function(x, ...) {
  cat(
    sprintf(
      "<whp_partition> %s in %s\n",
      counted(length(x$piece), "vertex", "vertices"), counted(length(x$edges), "piece")
    ),
    sprintf(
      "Culled: %s in %s\n",
      counted(sum(x$piece == 0), "vertex", "vertices"), counted(x$phases, "phase")
    ),
    sprintf(
      "Edges in a piece: %s to %s (m / k^2 is %s)\n",
      big(min(x$edges)), big(max(x$edges)), big(round(expected_edges(x), 1))
    ),
    sprintf("Cut edges: %s\n", big(x$cut)),
    sep = ""
  )
  invisible(x)
}

#' @export
plot.whp_partition <- function(x, ...) {
  draw_bars(
    list(
      height = c(x$culled_edges, x$edges), names.arg = c("culled", seq_along(x$edges)),
      col = c("grey70", rep(bar_color, length(x$edges))),
      ylim = c(0, 1.1 * max(1, x$edges, x$culled_edges, expected_edges(x))),
      xlab = "Piece (dashed: m / k^2)", ylab = "Inner edges"
    ),
    ...
  )
  graphics::abline(h = expected_edges(x), lty = 2)
  invisible(x)
}

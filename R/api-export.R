# From a whp_graph to the forms that other packages take.

#' Get the pairs of a graph, as a frame or an igraph object
#'
#' @description
#' Use these to look at the pairs that whp found, to save them, or to draw the graph.
#'
#' ```r
#' as.data.frame(whp_near_graph(c(a = 0, b = 4, c = 8, d = 20), within = 5))
#' #>   from to
#' #> 1    a  b
#' #> 2    b  c
#' ```
#'
#' @param x A [whp_graph()].
#' @param row.names,optional,... Not used.
#' @return
#' * `as.data.frame()`: each edge once, as `from` and `to`, in the order of the vertices. They are
#'   names if the vertices have any, and otherwise positions. A vertex without edges is in no row.
#'   With the `by` of [whp_graph()] or [whp_conflict_graph()], its columns come first, and `from`
#'   and `to` are labels within the group.
#' * `igraph::as.igraph()`: an undirected graph with all the vertices, in order and with their
#'   names.
#' @export
#' @examples
#' alike <- whp_cor_graph(mtcars, 0.85)
#' as.data.frame(alike)
#' igraph::components(igraph::as.igraph(alike))$membership
as.data.frame.whp_graph <- function(x, row.names = NULL, optional = FALSE, ...) { # nolint
  edges <- edges_of(x)
  input <- edges$input
  by <- if (is_grouped(input)) input$by
  labels <- if (is.null(by)) input$names else vertex_values(input)
  ends <- edges[c("from", "to")]
  if (!is.null(labels)) ends <- lapply(ends, function(end) labels[end])
  beside_keys(by, by$group[edges$from], ends)
}

#' @rdname as.data.frame.whp_graph
#' @exportS3Method igraph::as.igraph
as.igraph.whp_graph <- function(x, ...) { # nolint: object_name_linter.
  edges <- edges_of(x)
  graph <- plain_igraph(edges)
  names <- edges$input$names
  if (is.null(names)) graph else igraph::set_vertex_attr(graph, "name", value = names)
}

plain_igraph <- function(edges) {
  igraph::make_graph(as.double(rbind(edges$from, edges$to)), edges$input$n, directed = FALSE)
}

edges_of <- function(x) {
  settings <- native_settings(NULL)
  edges_in(as_graph_input(x, "x", settings, listed = TRUE))
}

# Each edge from its earlier end, as positions, with the graph's `input`.
edges_in <- function(input) {
  arrays <- cpp_graph(input$core, input$settings)
  from <- rep.int(seq_len(input$n), diff(arrays$offsets))
  once <- from <= arrays$neighbors
  list(input = input, from = from[once], to = arrays$neighbors[once] + 1L)
}

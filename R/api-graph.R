# whp_graph() and its printing. The readers are in read*.R.

#' Build a graph from a table of pairs, a map or a matrix
#'
#' @description
#' A *graph* records which things conflict: which people are related, or which counties share a
#' border. Each thing is a *vertex*, and each conflicting pair is an *edge*, whose two vertices are
#' *neighbors*. The *degree* of a vertex is its number of neighbors.
#'
#' ```r
#' related <- data.frame(id1 = c("ann", "bob"), id2 = c("bob", "cy"))
#' whp_graph(related)
#' #> <whp_graph> 3 vertices, 2 edges, largest degree 2
#' #> Vertices: ann, bob, cy
#' ```
#'
#' [whp_color()], [whp_mis()] and [whp_check()] take your data as it is. Call `whp_graph()` first to
#' choose the columns or rows of a table, to add things that are in no pair, or to use one graph
#' many times: converting it once saves that work in each call.
#'
#' @section Edge tables:
#' An *edge table* has a row for each pair, as a rule in its first two columns. The values there are
#' *labels* that name the vertices. Even numbers are labels, not positions, and results are named by
#' label.
#'
#' To put a result beside a table of the vertices, give that table's ids as `vertices`: `mutate()`
#' and `$<-` go by position, not by name.
#'
#' @section Going further:
#' * [whp_forms]: each form of data, and how labels are matched and ordered.
#' * [whp_by]: a graph for each school, year or other group.
#' * [whp_warnings]: the signs that your data was misread.
#' * [whp_stored_graph]: the parts of the result, for your own code.
#'
#' @param x Your data: a data frame of pairs, a table in a database, a map, an igraph or other
#'   network object, a square matrix, or a list of neighbors.
#' @param ... Must be empty. The arguments after it must be given by their full names.
#' @param from,to For an edge table, the names or positions of the two columns that hold the pairs.
#'   Each can also be several columns that make a label together.
#' @param vertices For an edge table, the labels of all vertices in the order that you want,
#'   including those that are in no pair: a vector, or a frame or lazy table with the labels in its
#'   first column or columns. With `by`, a frame of the keys and the labels.
#' @param subset For an edge table, `TRUE` for each row that counts as an edge and `FALSE` for the
#'   others. A `FALSE` row still adds its vertices, and may have a blank label. For a lazy table,
#'   use [dplyr::filter()] instead. For a network object, the same for each edge; for a square
#'   matrix, a logical matrix of its shape. A single `TRUE` confirms that all count.
#' @param by For an edge table, groups of rows that are each a graph of their own: the names of
#'   columns, or a vector with a key for each row, or a list of such vectors.
#' @param threads The number of threads to use. `NULL` follows [RcppParallel::setThreadOptions()],
#'   or else uses all available cores. The result is the same for any number.
#' @return A `whp_graph`, to pass to any function that takes a graph. It is a plain list, so it is
#'   safe to save or to send to other processes.
#' @seealso [whp_conflict_graph()] for items that share groups, [whp_near_graph()] for points,
#'   [whp_cor_graph()] for variables, [whp_vertices()] and [as.data.frame.whp_graph()] to get the
#'   vertices and pairs back, [summary.whp_graph()], [plot.whp_graph()], and [whp-package] for
#'   limits.
#' @export
#' @examples
#' # Di is in no pair, so only `vertices` can bring her in.
#' pairs <- data.frame(a = c("ann", "bob", "bob"), b = c("bob", "cy", "ann"))
#' graph <- whp_graph(pairs, vertices = c("ann", "bob", "cy", "di"))
#' graph
#' whp_color(graph, seed = 1)
#'
#' # With `vertices`, a result has the order of your table of people.
#' nodes <- data.frame(id = c("di", "cy", "bob", "ann"))
#' nodes$color <- whp_color(whp_graph(pairs, vertices = nodes$id), seed = 1)
#' whp_check(pairs, nodes$color, vertices = nodes$id)
#'
#' # Only close relatives conflict. Person c has none, and stays in the graph.
#' kin <- data.frame(
#'   FID1 = 1, IID1 = c("a", "a"), FID2 = 1, IID2 = c("b", "c"), PI_HAT = c(0.5, 0)
#' )
#' whp_mis(whp_graph(kin, subset = kin$PI_HAT > 0.2), seed = 1)
#'
#' # Each year has a network of its own.
#' ties <- data.frame(year = c(2024, 2024, 2025), from = "ann", to = c("bob", "cy", "bob"))
#' years <- whp_graph(ties, by = "year")
#' cbind(whp_vertices(years), color = whp_color(years, seed = 1))
whp_graph <- function(x, ..., from = NULL, to = NULL, vertices = NULL, subset = NULL, by = NULL,
                      threads = NULL) {
  check_dots(...)
  check_given(missing(x), "x")
  settings <- native_settings(threads)
  input <- as_graph_input(x, "x", settings, FALSE, from, to, vertices, subset, by)
  # Arrays that a reader has just built are sound. Those of a whp_graph go through the core's check.
  new_graph(input, settings, if (!is_stored_graph(x)) input$core$arrays)
}

#' @export
print.whp_graph <- function(x, ...) {
  input <- stored_input(x)
  degrees <- diff(input$core$arrays$offsets)
  rest <- if (is.null(input$core$items)) {
    edges <- length(input$core$arrays$neighbors) / 2
    paste0(counted(edges, "edge"), ", largest degree ", big(max(0, degrees)))
  } else {
    sizes <- degrees[seq_along(degrees) > input$n]
    paste0(counted(length(sizes), "group"), ", largest of ", big(max(0, sizes)))
  }
  cat(sprintf("<whp_graph> %s, %s\n", counted(input$n, "vertex", "vertices"), rest))
  if (!is.null(input$names)) cat("Vertices: ", first_few(input$names), "\n", sep = "")
  writeLines(reading_lines(input))
  invisible(x)
}

first_few <- function(items, total = length(items)) {
  shown <- items[seq_len(min(6, length(items)))]
  paste(c(shown, if (total > length(shown)) "..."), collapse = ", ")
}

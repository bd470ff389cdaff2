# whp_graph() and its printing. The readers are in read*.R.

#' Build a graph once for many calls
#'
#' Every graph function takes any of the forms below. `whp_graph()` does the conversion once, which
#' saves half or more of the time of a call. Direction and repeated edges do not matter, and loops
#' are ignored.
#'
#' @section Forms:
#' * **An igraph** or tidygraph object, or a statnet `network` or `networkLite`.
#' * **A map**: sf polygons or lines, of which those that touch or overlap are adjacent, as
#'   [sf::st_intersects()] finds them. An sf frame that starts with `from` and `to` is an edge
#'   table.
#' * **An edge table**: a data frame, or a matrix with two columns. See below.
#' * **A lazy table** of dbplyr, as an edge table. Its rows are streamed in batches, of which R
#'   keeps only the distinct labels. They come in the database's order, so to fix that of the
#'   vertices, give `vertices`. For a graph that does not fit in memory, see [whp_color_db()].
#' * **A square matrix**, base or from Matrix, numeric or logical. Any cell but a zero is an edge,
#'   in either triangle; `NA` is an error off the diagonal. Row names, or else column names, name
#'   the vertices. Columns are matched to rows by name, and draw a warning if they have other names
#'   than a reader would invent. A numeric 2 x 2 matrix could be either form: pass
#'   `as.data.frame(x)` for edges, or `x != 0` for adjacency.
#' * **A comparison of distances**, such as `dist(x) < 2`. R drops the labels from it; to keep them,
#'   pass `as.matrix(dist(x)) < 2`.
#' * **An adjacency list**, whose element `i` has the positions or the names of the neighbors of
#'   vertex `i`. This covers spdep's `nb` and `listw`, sf's `sgbp`, and dbscan's `frNN` and `kNN`.
#'
#' Each is read where it lies, so R allocates nothing that grows with the edges. The exceptions are
#' statnet's objects, triplet matrices with values of both signs, and lazy vectors such as `1:n`,
#' which R has to expand. An igraph object is fetched in batches, with a minor garbage collection
#' after every few.
#'
#' @section Edge tables:
#' Endpoints are labels, not positions, even when they are numbers. Vertices come in order of first
#' appearance down `from` and then down `to`, as in [igraph::graph_from_data_frame()], and results
#' are named by label. For ids that count from 1, `vertices = seq_len(n)` keeps their order.
#'
#' Labels match by value across types and encodings: `100000` matches `"100000"`, and `7` matches
#' `"007"` if that is its only spelling. Read ids above 2^53 as text or integer64, since doubles
#' round them. Times match by instant. Text is not trimmed, and labels that differ only by spaces,
#' invisible characters or (if utf8 is installed) Unicode form draw a warning. A row with both
#' endpoints blank (`NA`, empty or only spaces) is skipped; one blank endpoint is an error. A label
#' of several columns is named by their values, with a space between.
#'
#' @section Which columns:
#' A kinship table in the layout of PLINK or KING (`FID1`, `IID1`, `FID2`, `IID2`; or with `ID1` and
#' `ID2`, or one `FID`) has people as its vertices. The family is part of the label only if some id
#' occurs in two families.
#'
#' In any other table the endpoints are the first two columns. Unless you give `from` or `to`, a
#' sample of the table is searched for signs that they are not, and you get a warning or an error:
#' * other columns are named as a pair, or share labels where these do not;
#' * one of the two is empty, is constant, counts the rows, or holds fractions;
#' * a label is a placeholder, a total or a word among numbers, or is another in different case;
#' * the table is a matrix, or lists the zeros of a `table()`;
#' * the file was read with the wrong separator, a title for its header, its header as a row, or a
#'   row as its header.
#'
#' @param x A graph in one of the forms below.
#' @param ... Must be empty.
#' @param from,to For an edge table, the names or positions of the endpoint columns: one each, or
#'   several that make a label together.
#' @param vertices For an edge table, the labels of all vertices in the order wanted, isolated ones
#'   included: a vector, or a frame or lazy table with them in its first column or columns.
#' @param subset For an edge table, `TRUE` or `FALSE` for each row. A `FALSE` row gives its vertices
#'   but no edge, and may have a blank endpoint. A lazy table takes [dplyr::filter()] instead.
#' @param threads The number of threads. `NULL` follows [RcppParallel::setThreadOptions()]. The
#'   result is the same for any number.
#' @return A `whp_graph`: a plain list that is safe to save or to send to other processes.
#'   * `format`: the version of this layout, 1. [whp_conflict_graph()] can also give format 2.
#'   * `names`: the vertex names, or `NULL`.
#'   * `offsets`, `neighbors`: vertex `v` has the neighbors at positions `offsets[v] + 1` to
#'     `offsets[v + 1]`, increasing and counted from 0. Offsets are doubles, so they can pass 2^31.
#'   * `checksum`: lets each call confirm in one fast pass that the arrays are unchanged. An edited
#'     graph is verified in full, and is an error unless it is sound.
#' @seealso [whp_conflict_graph()] for items that share groups, [whp_near_graph()] for points,
#'   [whp_cor_graph()] for variables, and [whp-package] for limits.
#' @export
#' @examples
#' edges <- data.frame(a = c("ann", "bob", "bob"), b = c("bob", "cy", "ann"))
#' graph <- whp_graph(edges, vertices = c("ann", "bob", "cy", "di"))
#' graph
#' whp_color(graph, seed = 1)
#'
#' # People without a close relative stay in the graph.
#' kin <- data.frame(FID1 = 1, IID1 = c("a", "a"), FID2 = 1, IID2 = c("b", "c"), PI_HAT = c(0.5, 0))
#' whp_mis(whp_graph(kin, subset = kin$PI_HAT > 0.2), seed = 1)
whp_graph <- function(x, ..., from = NULL, to = NULL, vertices = NULL, subset = NULL,
                      threads = NULL) {
  check_dots(...)
  check_given(missing(x), "x")
  settings <- native_settings(threads)
  input <- as_graph_input(x, "x", settings, FALSE, from, to, vertices, subset)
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
  invisible(x)
}

first_few <- function(items, total = length(items)) {
  shown <- items[seq_len(min(6, length(items)))]
  paste(c(shown, if (total > length(shown)) "..."), collapse = ", ")
}

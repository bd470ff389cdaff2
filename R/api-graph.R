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
#' @section Forms:
#' In every form, the order within a pair does not matter, and neither do repeated pairs. An edge
#' from a vertex to itself is ignored.
#'
#' * **An edge table**: a data frame, or a matrix of two columns, with a row for each pair. See the
#'   next two sections.
#' * **A table in a database**, as a lazy table of dbplyr. It is read as an edge table, in batches,
#'   of which R keeps only the distinct labels. The database also counts the rows, so that none can
#'   be lost, and it decides which labels are equal. It chooses the order of the rows, so give
#'   `vertices` to fix the order of the vertices. [whp_color_db()] lists the engines, and is for
#'   graphs that do not fit in memory.
#' * **A map**: polygons or lines of sf, terra or sp. Shapes that touch, overlap or have a gap too
#'   small to see are neighbors; [whp_map_graph()] has the details and options. But an sf frame
#'   whose first columns are `from` and `to` is read as an edge table.
#' * **A network object**: igraph, tidygraph, or statnet's `network` or `networkLite`.
#' * **A square matrix** (an *adjacency matrix*), base or from Matrix, numeric or logical. Any cell
#'   but a zero, above or below the diagonal, makes its row and column neighbors. `NA` is an error
#'   off the diagonal. The row names, or else the column names, name the vertices. Columns are
#'   matched to rows by name. If their names differ, you get a warning, unless they look like names
#'   made up on import. A numeric 2 x 2 matrix could also be an edge table, so pass
#'   `as.data.frame(x)` for edges, or `x != 0` for adjacency.
#' * **A comparison of distances**, such as `dist(x) < 2`. R drops the labels from it; to keep them,
#'   pass `as.matrix(dist(x)) < 2`.
#' * **A list of neighbors** (an *adjacency list*), whose element `i` has the positions or the names
#'   of the neighbors of vertex `i`. This covers spdep's `nb` and `listw`, sf's `sgbp`, and dbscan's
#'   `frNN` and `kNN`. If the positions have the elements' names, as in [igraph::as_adj_list()], the
#'   names count, so the list may be reordered.
#'
#' @section Edge tables:
#' The values in the two columns are *labels* that name the vertices. Even numbers are labels, not
#' positions, and results are named by label. The vertices are ordered by first appearance, down
#' `from` and then down `to`, as in [igraph::graph_from_data_frame()]. If your ids run from 1 to
#' `n`, `vertices = seq_len(n)` keeps them in that order. To put a result beside a table of the
#' vertices, give that table's ids as `vertices`: `mutate()` and `$<-` go by position, not by name.
#'
#' * Labels match by value, whatever their type or encoding: `100000` matches `"100000"`, and `7`
#'   matches `"007"` if the text spells that number in no other way. Times match if they are the
#'   same instant.
#' * Read ids above 2^53 (about 9 x 10^15) as text or integer64, since doubles round them.
#' * Text is not trimmed. You get a warning if labels differ only by spaces, by invisible characters
#'   or (if the utf8 package is installed) by Unicode form.
#' * A row in which both labels are blank (`NA`, empty or only spaces) is skipped. Just one blank
#'   label is an error.
#' * If several columns make a label, the vertex is named by their values, with a space between.
#'
#' @section Which columns:
#' A kinship table from PLINK or KING is recognized by its columns (`FID1`, `IID1`, `FID2`, `IID2`;
#' or with `ID1` and `ID2`, or a single `FID`), and its vertices are the people. The family id is
#' part of the label only if some person's id occurs in two families.
#'
#' In any other table, the pairs are in the first two columns. You get a warning if that, or
#' anything else about the table, seems to be a mistake; [whp_warnings] lists the signs. Printing
#' the graph shows which columns were read, and how many rows gave no edge.
#'
#' @section Groups:
#' With `by`, one table holds a graph for each school, year or other group of its rows. A label in
#' two groups is two vertices, each named by its keys and its label, as `"north ann"`.
#' [whp_vertices()] lists them. `NA` is a key like any other. The groups of a frame from
#' [dplyr::group_by()] do not count: pass `by = dplyr::group_vars(x)`.
#'
#' Each group is solved as if alone, and the groups run in parallel. So the colors of each start at
#' 1, and `effort`, `max_colors`, `balance` and `capacity` apply within it. [whp_check()] gives a
#' verdict for each. A frame of `vertex` and `color`, as `forbidden` or a result to check, needs the
#' columns of the keys too. `weights` and the like can be a [table()] of the keys and the labels.
#' Random draws have in each group the law that they have alone, but not the same values for a seed.
#'
#' @section Memory:
#' The input is read in place, so R allocates nothing that grows with the edges while reading it.
#' The exceptions are statnet's objects, sparse matrices in triplet form with values of both signs,
#' compact vectors such as `1:n`, which R has to expand, and `by`, whose keys are copied.
#'
#' @section igraph objects:
#' Exporting the edges would take igraph longer than all the rest of a call, so whp reads the
#' endpoints where the object stores them. igraph does not document that layout. whp therefore does
#' this only if [igraph::graph_version()] is one that it was tested with (that of igraph 1.3 or of
#' 2.3), the parts have the expected form, and a sample of them agrees with [igraph::ends()].
#' Otherwise, and below 32,768 edges, it calls [igraph::as_edgelist()], which gives the same result.
#'
#' igraph 2 makes these vectors when they are first read, and then keeps them with the object. So
#' the first call on an object is slower than later ones, and adds 16 bytes an edge to its memory.
#'
#' @section Inside a whp_graph:
#' You need this only to read the graph from your own code. The list has:
#'
#' * `format`: the version of this layout. It is 1; or 2 for the large groups of
#'   [whp_conflict_graph()]; or 3 for either with a `reading` or a `by`.
#' * `names`: the vertex names, or `NULL`.
#' * `offsets`, `neighbors`: the neighbors of vertex `v` are at positions `offsets[v] + 1` to
#'   `offsets[v + 1]` of `neighbors`, in increasing order and numbered from 0. Offsets are doubles,
#'   so they can pass 2^31.
#' * `checksum`: lets each call confirm in one fast pass that those arrays are unchanged. An edited
#'   graph is verified in full, and is an error if it is no longer valid.
#' * `reading`: a record of the source: the `columns`, the numbers of `rows`, the `row_names`, the
#'   `labels` in their own type, and the `places` of points or shapes. So to compare two graphs from
#'   different sources, compare their `names`, `offsets` and `neighbors`.
#' * `by`: the `keys` of each group, the `group` of each vertex, and whether each is solved `alone`.
#'
#' @param x Your data, in one of the forms below.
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
#'   columns, or a vector with a key for each row, or a list of such vectors. See "Groups".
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

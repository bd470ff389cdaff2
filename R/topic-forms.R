# ?whp_forms: the forms of data that count as a graph. The readers are in read*.R.

#' Forms of data that whp reads as a graph
#'
#' @description
#' Wherever a function takes a graph, you can pass the data that you have: a table of pairs, a map,
#' a network object, a square matrix or a list of neighbors. This page says how each is read. To
#' choose columns or rows, or to add vertices, call [whp_graph()] first.
#'
#' [whp_match()] and [whp_color_edges()] have a result for each row, so they keep the repeats of a
#' table or an igraph object; see [whp_matching].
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
#'   `vertices` to fix the order of the vertices. [whp_databases] lists the engines.
#'   [whp_color_db()] is for graphs that do not fit in memory.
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
#' @section Labels in an edge table:
#' The vertices are ordered by first appearance, down `from` and then down `to`, as in
#' [igraph::graph_from_data_frame()]. If your ids run from 1 to `n`, `vertices = seq_len(n)` keeps
#' them in that order.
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
#' Otherwise, and below 16,384 edges, it calls [igraph::as_edgelist()], which gives the same result.
#'
#' igraph 2 makes these vectors when they are first read, and then keeps them with the object. So
#' the first call on an object is slower than later ones, and adds 16 bytes an edge to its memory.
#'
#' @name whp_forms
#' @examples
#' # One graph in three forms.
#' whp_graph(data.frame(from = c("a", "b"), to = c("b", "c")))
#' whp_graph(list(a = "b", b = c("a", "c"), c = "b"))
#' whp_graph(as.matrix(dist(c(a = 0, b = 1, c = 2))) < 1.5)
NULL

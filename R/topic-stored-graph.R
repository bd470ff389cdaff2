# ?whp_stored_graph: the layout of a whp_graph. read-stored.R reads it.

#' Inside a whp_graph
#'
#' @description
#' You need this page only to read a [whp_graph()] from your own code. To get its vertices or its
#' pairs, [whp_vertices()] and [as.data.frame.whp_graph()] are simpler.
#'
#' @section Elements of the list:
#' * `format`: the version of this layout. It is 1; or 2 for the large groups of
#'   [whp_conflict_graph()]; or 3 for either with a `reading` or a `by`.
#' * `names`: the vertex names, or `NULL`.
#' * `offsets`, `neighbors`: the neighbors of vertex `v` are at positions `offsets[v] + 1` to
#'   `offsets[v + 1]` of `neighbors`, in increasing order and numbered from 0. Offsets are doubles,
#'   so they can pass 2^31.
#' * `checksum`: lets each call confirm in one fast pass that those arrays are unchanged. An edited
#'   graph is verified in full, and is an error if it is no longer valid.
#' * `reading`: a record of the source: the `columns`, the numbers of `rows`, the `row_names`, the
#'   `labels` in their own type, the `places` of points or shapes, and a conflict graph's
#'   `memberships` as below. So to compare two graphs from different sources,
#'   compare their `names`, `offsets` and `neighbors`.
#' * `by`: the `keys` of each group, the `group` of each vertex, and whether each is solved `alone`.
#'
#' @section Large groups:
#' If [whp_conflict_graph()] stored groups and not pairs, `format` is at least 2 and `items` is the
#' number of vertices. `memberships` has `offsets`, `neighbors` and `checksum` for a second graph,
#' which joins each item to its groups and numbers the items first.
#'
#' @name whp_stored_graph
#' @examples
#' # The neighbors of the second vertex.
#' graph <- whp_graph(data.frame(from = c("ann", "bob"), to = c("bob", "cy")))
#' at <- seq(graph$offsets[2] + 1, graph$offsets[3])
#' graph$names[graph$neighbors[at] + 1]
NULL

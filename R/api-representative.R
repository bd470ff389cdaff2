# whp_representative(): checks the options, and hands the graph to the core.

#' Find the member that stands for each vertex
#'
#' After [whp_mis()] has kept some vertices, this says which of them accounts for each of the rest:
#' the lead variant of a clump, or the genome that represents a cluster.
#'
#' @param set `TRUE` or `FALSE` for each vertex, in order or by name, as from [whp_mis()].
#' @param priority A number for each vertex, in order or by name. Of several adjacent members, the
#'   one of highest priority is chosen. Ties, and `NULL`, give the earliest.
#' @param distance 1, or 2 to count members that share a neighbor with the vertex as adjacent.
#' @inheritParams whp_color
#' @return An integer vector, named if the vertices are, with the number of a vertex for each: its
#'   own if it is a member, or else that of an adjacent member, or `NA` if there is none.
#' @export
#' @examples
#' linked <- data.frame(from = c("rs1", "rs1", "rs3"), to = c("rs2", "rs3", "rs4"))
#' p <- c(rs1 = 1e-12, rs2 = 1e-8, rs3 = 1e-9, rs4 = 1e-3)
#' lead <- whp_mis(linked, priority = -p)
#' split(names(lead), names(lead)[whp_representative(linked, lead, priority = -p)])
whp_representative <- function(graph, set, ..., priority = NULL, distance = 1, threads = NULL) {
  check_dots(...)
  check_given(missing(graph), "graph")
  check_given(missing(set), "set")
  settings <- native_settings(threads)
  distance <- check_whole(distance, "distance", 1, 2)
  input <- as_graph_input(graph, "graph", settings, listed = distance == 2)
  member <- check_members(set, input, "set")
  check_complete(member, input, "set")
  order <- if (is.null(priority)) seq_len(input$n) else priority_order(priority, input)
  name_by_vertex(cpp_representative(input$core, member, order, distance, settings), input)
}

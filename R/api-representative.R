# whp_representative(): checks the options, and hands the graph to the core.

#' Match each dropped item to a kept one
#'
#' @description
#' After [whp_mis()] has kept some things and dropped the rest, this says which kept one stands for
#' each: the lead variant of a clump, or the genome that represents a cluster. Each thing (a
#' *vertex*) is matched to a kept *neighbor*, that is, one that it is paired with in `graph`.
#'
#' ```r
#' related <- data.frame(id1 = c("ann", "bob"), id2 = c("bob", "cy"))
#' keep <- c(ann = TRUE, bob = FALSE, cy = TRUE)
#' names(keep)[whp_representative(related, keep)]
#' #> [1] "ann" "ann" "cy"
#' ```
#'
#' @param set `TRUE` for each kept vertex and `FALSE` for the others, in the order of the vertices
#'   or named, as from [whp_mis()].
#' @param priority A number for each vertex, in the order of the vertices or named. Of several kept
#'   neighbors, the one of highest priority is chosen. In a tie, or with `NULL`, it is the earliest.
#' @param distance 1, or 2 to also choose among kept vertices that have a neighbor in common with
#'   the dropped one.
#' @inheritParams whp_color
#' @return An integer vector with the position of each vertex's representative, named if the
#'   vertices are. A kept vertex represents itself. A dropped one with no kept neighbor gets `NA`.
#' @export
#' @examples
#' # Keep the variants of least p-value, and list the clump that each one leads.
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
  member <- check_members(sequence_as_set(set, input, "set"), input, "set")
  check_complete(member, input, "set")
  order <- if (is.null(priority)) seq_len(input$n) else priority_order(priority, input)
  name_by_vertex(cpp_representative(input$core, member, order, distance, settings), input)
}

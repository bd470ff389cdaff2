# The aim of a schedule, for whp_schedule() and whp_check(): its `penalty`, `cost`, `start` and
# `move`.

# The `penalty` as the core takes it, and whether it `is_matrix`. Gaps that no two slots have are
# cut.
check_penalty <- function(penalty, slots) {
  has_other_shape <- length(dim(penalty)) > 2 || inherits(penalty, "dist")
  if (!is_number(penalty) || length(penalty) == 0 || has_other_shape) {
    abort_wrong(penalty, "penalty", "a number for each gap from 0, or a matrix by slots")
  }
  values <- as.double(unclass(penalty))
  check_elements(!is.na(values) & values >= 0, values, "penalty", "numbers from 0 up, or Inf")
  if (!is.matrix(penalty)) {
    return(list(penalty = utils::head(values, slots), is_matrix = FALSE))
  }
  if (any(dim(penalty) != slots)) {
    wanted <- paste("a matrix with a row and a column for each of", counted(slots, "slot"))
    abort_wrong(penalty, "penalty", wanted)
  }
  at <- which(values != t(unclass(penalty)), arr.ind = TRUE)
  if (length(at) > 0) {
    abort_whp(
      "`penalty` must be symmetric, but cell [%1$d, %2$d] is not [%2$d, %1$d].", at[1, 1], at[1, 2]
    )
  }
  list(penalty = values, is_matrix = TRUE)
}

# The smallest gap that the penalty allows. For a matrix it is 1 if the whole diagonal forbids, and
# otherwise 0.
least_gap <- function(aim) {
  if (aim$is_matrix) {
    return(as.integer(all(diag(matrix(aim$penalty, aim$slots)) == Inf)))
  }
  match(FALSE, c(aim$penalty == Inf, FALSE)) - 1L
}

# A graph input with built `arrays`, and the `costs` of its arcs or NULL for 1 each. `table` has the
# arguments of whp_graph() that the call gave. Without a finite penalty, no default cost matters.
costed_input <- function(graph, cost, has_penalty, table, settings) {
  if (isFALSE(cost)) cost <- 1
  if (varies_by_pair(cost)) {
    return(input_with_values(graph, cost, table, settings))
  }
  if (!is.null(cost)) {
    check_number(cost, "cost", "a finite number from 0 up", 0, .Machine$double.xmax)
  }
  if (is.null(cost) && has_penalty) check_no_unused_cells(graph)
  stored <- as_graph_input(
    graph, "graph", settings, FALSE, table$from, table$to, table$vertices, by = table$by
  )
  input <- if (is.null(stored$core$items)) stored else list_groups(stored)
  if (is.null(input$core$arrays)) input <- built_input(input)
  input$costs <- if (!is.null(cost)) {
    rep(as.double(cost), length(input$core$arrays$neighbors))
  } else if (has_penalty) {
    default_costs(graph, stored, input)
  }
  input
}

# One cost of 0 counts too, since it leaves no edge.
varies_by_pair <- function(cost) !is.null(cost) && (!is_number(cost) || !isFALSE(cost %in% 0))

# Repeats add up, and a pair that costs nothing is no edge.
input_with_values <- function(graph, cost, table, settings) {
  if (!is.null(table$vertices)) {
    abort_whp("`vertices` does not go with `cost`: add them to `graph` as loops.")
  }
  edges <- as_edge_input(graph, edge_reading(table$from, table$to, table$by, FALSE, cost), settings)
  if (is_number(cost) && length(cost) == 1) cost <- rep(cost, edges$m)
  values <- check_edge_aim(cost, edges, "cost")
  check_elements(values >= 0, values, "cost", "numbers from 0 up")
  built <- cpp_costed_graph(edges$core, values, settings)
  input <- graph_input(edges$n, edges$names,
    arrays = built$arrays, integers = edges$integers, settings = settings, reading = edges$reading,
    by = edges$by
  )
  c(input, built["costs"])
}

# The groups that each arc's ends share, or NULL for a cost of 1 each. `input` is the `stored` one
# with its pairs listed.
default_costs <- function(graph, stored, input) {
  arrays <- if (is.null(stored$core$items)) stored$reading[["memberships"]] else stored$core$arrays
  if (is.null(arrays)) {
    check_no_unused_costs(graph, input, stored$reading)
    return(NULL)
  }
  members <- graph_input(input$n, NULL, arrays = stored_arrays(arrays), items = input$n)
  cpp_shared_groups(input$core, members$core, input$settings)
}

equal_costs_cure <- "For a cost of 1 each, give `cost = 1`."

check_no_unused_costs <- function(graph, input, reading) {
  has_items <- "item" %in% names(reading$columns) || identical(names(reading), "labels")
  if (is_stored_graph(graph) && has_items) {
    doubt(
      "rows", "`graph` seems to be a conflict graph from an earlier version of whp, which %s %s",
      "does not know how many groups each pair shares. Build it again to count those.",
      equal_costs_cure
    )
  }
  values <- if (is_igraph(graph)) {
    values_table(igraph_values(graph))
  } else if (is_frame(graph) && is_from_table(input)) {
    c(new_table(graph, "graph"), list(chosen = lapply(reading$columns[1:2], match, names(graph))))
  }
  if (!is.null(values)) {
    cure <- paste("If that matters, name it as `cost`.", equal_costs_cure)
    check_no_unused_values(values, "Each pair costs 1", cure)
  }
}

check_no_unused_cells <- function(graph) {
  is_square <- is_any_matrix(graph) && nrow(graph) == ncol(graph)
  cells <- if (is_square && inherits(graph, "dMatrix")) graph@x else if (is_square) graph
  if (is_number(cells) && !all(unclass(cells) %in% c(0, 1, NA))) {
    doubt(
      "rows", "Each cell of `graph` but a zero costs 1, whatever it holds. %s %s",
      "If the cells are the costs, give `cost = TRUE`.", equal_costs_cure
    )
  }
}

# The record of ScheduleAim in C++. `penalty` is from check_penalty().
schedule_aim <- function(input, slots, penalty, start, move) {
  cure <- "a finite number from 0 up; to keep a vertex in its slot, use `fixed`"
  move <- check_number(move, "move", cure, 0, .Machine$double.xmax)
  all_costs <- sum(input$costs %||% length(input$core$arrays$neighbors))
  most <- max(0, penalty$penalty[penalty$penalty < Inf]) * all_costs
  if (!is.finite(most + move * input$n)) {
    abort_whp("The costs times the penalties are too large for a number. To forbid, use Inf.")
  }
  c(penalty, list(
    slots = slots, costs = input$costs, move = move,
    start = if (!is.null(start)) check_start(start, input, slots)
  ))
}

# A slot for each vertex, or 0 for a new one. The names of old ones are passed over.
check_start <- function(start, input, slots) {
  start <- check_color_numbers(start, "start")
  names <- value_names_of(start)
  is_old <- if (!is.null(names) && !is.null(input$names)) is.na(find_vertices(names, input))
  if (any(is_old) && all(is_old)) {
    abort_whp(
      "No name of `start` is that of a vertex. %s",
      stranger_cure(NA[is_old], names[1], input, "start")
    )
  }
  for (name in utils::head(names[is_old], shown_groups)) {
    cure <- variant_cure(name, input$names, input$settings)
    if (!is.null(cure)) {
      doubt("names", "In `start`, %s is passed over, as it is no vertex. %s", quoted(name), cure)
    }
  }
  if (any(is_old)) start <- rlang::set_names(as.vector(start), names)[!is_old]
  start <- zero_for_na(check_colors(start, input, "start"))
  if (max(0L, start) > slots) {
    abort_whp(
      "`start` has vertex %s in slot %s, but there are only %s. Make it NA to place it anew.",
      vertex_label(input, which.max(start)), big(max(start)), counted(slots, "slot")
    )
  }
  start
}

has_finite_penalty <- function(penalty) any(penalty$penalty > 0 & penalty$penalty < Inf)

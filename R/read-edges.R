# Reading a graph edge by edge, for results that have a value for each. A table keeps its rows and
# an igraph object its edges, with their repeats and loops. A matrix may keep its cells; see
# read-pair-matrix.R. Any other form has the edges of as.data.frame(whp_graph(x)).

# A graph input that has its `m` edges as `rows` in the core, with these further fields.
# * `unit`: the user's word for an edge.
# * `values(name, arg)`: the column or attribute of this name, or NULL if the form has none.
# * `row_names`: of a frame, or NULL.
#
# Readers add the `table` that they read, and for two `kinds` of things the labels of each.
by_edge <- function(input, rows, m, unit = "edge", values = NULL, row_names = NULL) {
  input$core[c("pending", "arrays", "exported", "rows")] <- list(NULL, NULL, NULL, rows)
  c(input, list(m = m, unit = unit, values = values, row_names = row_names))
}

is_by_edge <- function(input) !is.null(input$core$rows)

# How a call wants its edges read: its arguments of these names, and the `aim` that it has for them.
# That is "values" for `cost` or `weights`, "cells" if that is TRUE, "none" if it is FALSE, and
# otherwise NULL. Any aim settles that each row counts. `kinds_arg` is what asks for two kinds.
edge_reading <- function(from, to, by, bipartite, cost = NULL, weights = NULL, capacity = NULL) {
  values <- (if (!isFALSE(cost)) cost) %||% weights %||% cost
  aim <- if (isTRUE(values)) "cells" else if (isFALSE(values)) "none" else "values"
  if (!is.null(bipartite)) check_flag(bipartite, "bipartite")
  if (!is.null(capacity) && isFALSE(bipartite)) {
    abort_whp("`capacity` is for two kinds of things, and does not go with `bipartite = FALSE`.")
  }
  list(
    from = from, to = to, by = by, aim = if (!is.null(values)) aim,
    bipartite = bipartite %||% if (!is.null(capacity)) TRUE,
    kinds_arg = if (isTRUE(bipartite)) "bipartite = TRUE" else if (!is.null(capacity)) "capacity"
  )
}

# The core holds the edges until the caller ends.
as_edge_input <- function(x, how, settings) {
  input <- if (has_pairs_in_cells(x, how)) {
    cell_edges(x, how, settings)
  } else if (has_own_rows(x, how)) {
    table_edges(x, how, settings)
  } else if (isTRUE(how$bipartite)) {
    abort_whp(
      "`%s` applies to a table or a matrix in memory, but `graph` is %s. %s", how$kinds_arg,
      describe(x), "Pass its pairs as a data frame, with a column for each kind of thing."
    )
  } else if (is_igraph(x)) {
    with_whp_error(igraph_edges(x, how, settings), "`graph` is not a sound igraph object.")
  } else {
    other_edges(x, how, settings)
  }
  at_exit(parent.frame(), cpp_release, input$core$rows)
  if (identical(how$kinds_arg, "capacity")) check_kinds_are_apart(input)
  input
}

# Whether `x` is to be read as a table in memory, as anything is of which a column is chosen.
has_own_rows <- function(x, how) {
  if (!is.null(how$by)) check_takes_by(x, "graph", how$from)
  if (!is.null(how$from %||% how$to %||% how$by)) {
    return(!is_lazy(x))
  }
  is_frame(x) && !is_map(x) || is.matrix(x) && is_edge_matrix(x, "graph")
}

table_edges <- function(x, how, settings) {
  table <- table_of_pairs(x, "graph", how$from, how$to, how$by, settings = settings, list(
    given = c("subset", given_names(bipartite = how$bipartite)), cures = row_cures,
    has_two_kinds = isTRUE(how$bipartite)
  ))
  check_rows_are_pairs(table, how)
  read <- read_rows(table, NULL, NULL, settings, keeps_rows = TRUE)
  input <- read$input
  rows <- input$core$pending
  if (!is.null(read$others)) {
    by <- input$by
    by$group <- c(by$group, read$others$by$group)
    names <- c(input$names, read$others$names)
    input <- graph_input(length(names), names, settings = settings, by = by)
    second <- if (is.null(by)) read$others$names else label_text(read$others$values)
    input$kinds <- list(own_labels(read$input), second)
  }
  column <- function(name, arg) {
    at <- find_columns(name, colnames(x), arg)
    if (table$is_matrix) x[, at] else .subset2(x, at)
  }
  row_names <- if (table$is_matrix) rownames(x) else attr(x, "row.names")
  input <- by_edge(input, rows, table$rows, "row", column, row_names)
  if (is.null(how$by)) check_groups_share_none(x, unlist(table$chosen), input)
  c(input, list(table = table, may_have_two_kinds = is.null(how$bipartite)))
}

igraph_edges <- function(x, how, settings) {
  check_igraph_parts(x)
  m <- check_size(igraph::ecount(x), "graph", "edges")
  n <- check_size(igraph::vcount(x), "graph", "vertices")
  values <- igraph_values(x)
  if (is.null(how$aim)) check_no_zero_rows(values, names(values))
  input <- labelled_input(n, igraph_names(x), settings = settings)
  attribute <- function(name, arg) values[[find_attribute(name, names(values), arg)]]
  input <- by_edge(input, igraph_rows(x, n, settings), m, values = attribute)
  c(input, list(table = values_table(values)))
}

other_edges <- function(x, how, settings) {
  check_cells_are_flags(x, how)
  quiet <- if (is.null(how$aim)) character() else "whp_warning_rows"
  graph <- suppressWarnings(
    as_graph_input(x, "graph", settings, listed = TRUE, how$from, how$to),
    classes = quiet
  )
  if (is_from_table(graph) && !isTRUE(graph$reading[["in_order"]])) {
    doubt(
      "form", "Values and results for `graph` follow `as.data.frame(whp_graph(graph))`, %s %s",
      "which is not the order of the rows that it was read from. Pass that frame or, to keep the",
      "rows, the table itself: with `by` for groups, and after `dplyr::collect()` if it is lazy."
    )
  }
  edges <- edges_in(graph)
  # A list of pairs, as from combn(), would be misread as lists of neighbors.
  if (!is.object(x) && is_list_of_pairs(x) && any(tabulate(unlist(edges[-1]), graph$n) != 2)) {
    doubt(
      "form", "Element i of `graph` counts as the neighbors of vertex i. %s %s", pair_list_cure,
      "If not, pass `whp_graph(graph)`."
    )
  }
  c(listed_edges(edges, x), list(table = if (is_network(x)) values_table(network_attributes(x))))
}

# The list of an object's edge attributes as a table, or NULL if it has none.
values_table <- function(values) {
  if (length(values) > 0) new_table(values, "graph", length(values[[1]]))
}

find_attribute <- function(name, attributes, arg) {
  if (!name %in% attributes) {
    abort_whp("`%s` names the edge attribute %s, which is absent.", arg, quoted(name))
  }
  name
}

# `edges` is from edges_in(), of a graph that was read from `x`.
listed_edges <- function(edges, x = NULL) {
  input <- edges$input
  m <- check_size(length(edges$from), "graph", "edges")
  ends <- lapply(edges[c("from", "to")], label_column)
  read <- cpp_read_table(ends$from, ends$to, NULL, vertex_rule(input$n), TRUE, input$settings)
  by_edge(input, read$pending, m,
    values = if (is_network(x)) function(name, arg) network_values(x, edges, name, arg)
  )
}

network_values <- function(x, edges, name, arg) {
  find_attribute(name, network::list.edge.attributes(x), arg)
  given <- as.matrix(x, matrix.type = "edgelist", attrname = name)
  ends <- matrix(as.double(given[, 1:2]), ncol = 2)
  rows <- vctrs::vec_unique(vctrs::data_frame(
    from = pmin(ends[, 1], ends[, 2]), to = pmax(ends[, 1], ends[, 2]), value = given[, 3]
  ))
  if (sum(rows$from != rows$to) > length(edges$from)) {
    abort_whp("`%s` differs between edges of one pair. Pass `as.data.frame(graph)`.", arg)
  }
  rows$value[vctrs::vec_match(vctrs::data_frame(from = edges$from, to = edges$to), rows[1:2])]
}

# The `from` and `to` of some rows as positions, with NA for a blank row.
edge_ends <- function(input, rows = seq_len(input$m)) {
  cpp_edge_ends(input$core, as.integer(rows), input$settings)
}

is_no_pair <- function(input, rows) {
  ends <- edge_ends(input, rows)
  is.na(ends$from) | ends$from == ends$to
}

# Reading a graph edge by edge, for results that have a value for each. A table keeps its rows and
# an igraph object its edges, with their repeats and loops. Any other form has the edges of
# as.data.frame(whp_graph(x)).

# A graph input that has its `m` edges as `rows` in the core, with these further fields.
# * `unit`: the user's word for an edge.
# * `values(name, arg)`: the column or attribute of this name, or NULL if the form has none.
# * `row_names`: of a frame, or NULL.
by_edge <- function(input, rows, m, unit = "edge", values = NULL, row_names = NULL) {
  input$core[c("pending", "arrays", "exported", "rows")] <- list(NULL, NULL, NULL, rows)
  c(input, list(m = m, unit = unit, values = values, row_names = row_names))
}

is_by_edge <- function(input) !is.null(input$core$rows)

# If the call `has_values` for the edges, it settles that each of them counts. The core holds the
# edges until the caller ends.
as_edge_input <- function(x, settings, from = NULL, to = NULL, has_values = FALSE) {
  input <- if (has_own_rows(x, from %||% to)) {
    table_edges(x, from, to, has_values, settings)
  } else if (is_igraph(x)) {
    with_whp_error(igraph_edges(x, has_values, settings), "`graph` is not a sound igraph object.")
  } else {
    check_cells_are_flags(x, has_values)
    quiet <- if (has_values) "whp_warning_rows" else character()
    graph <- suppressWarnings(as_graph_input(x, "graph", settings, TRUE, from, to), classes = quiet)
    listed_edges(edges_in(graph), x)
  }
  at_exit(parent.frame(), cpp_release, input$core$rows)
  input
}

# Whether `x` is to be read as a table in memory, as anything is of which a `column` is chosen.
has_own_rows <- function(x, column) {
  if (!is.null(column)) {
    return(!is_lazy(x))
  }
  is_frame(x) && !is_map(x) || is.matrix(x) && is_edge_matrix(x, "graph")
}

table_edges <- function(x, from, to, has_values, settings) {
  facts <- list(given = "subset", cures = row_cures)
  table <- table_of_pairs(x, "graph", from, to, NULL, facts, settings)
  check_rows_are_pairs(table)
  if (!has_values) check_no_zero_rows(table$x, table$names, unlist(table$chosen))
  input <- read_rows(table, NULL, NULL, settings, keeps_rows = TRUE)$input
  column <- function(name, arg) {
    at <- find_columns(name, table$names, arg)
    if (table$is_matrix) x[, at] else .subset2(x, at)
  }
  row_names <- if (table$is_matrix) rownames(x) else attr(x, "row.names")
  input <- by_edge(input, input$core$pending, table$rows, "row", column, row_names)
  check_groups_share_none(x, unlist(table$chosen), input)
  input
}

igraph_edges <- function(x, has_values, settings) {
  check_igraph_parts(x)
  m <- check_size(igraph::ecount(x), "graph", "edges")
  n <- check_size(igraph::vcount(x), "graph", "vertices")
  values <- igraph_values(x)
  if (!has_values) check_no_zero_rows(values, names(values))
  by_edge(labelled_input(n, igraph_names(x), settings = settings), igraph_rows(x, n, settings), m,
    values = function(name, arg) values[[find_attribute(name, names(values), arg)]]
  )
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

# Reading a graph edge by edge, for results that have a value for each. A table keeps its rows and
# an igraph object its edges, with their repeats and loops. Any other form has the edges of
# as.data.frame(whp_graph(x)).

# * `m`, `unit`: the number of edges, and the user's word for one.
# * `core`: what the compiled code takes: `n`, and the ends `from` and `to` as positions. A blank
#   row has NA for both.
# * `names`: a string for each vertex, or NULL.
# * `values(name, arg)`: the column or attribute of this name, or NULL if the form has none.
# * `row_names`: of a frame, or NULL.
# * `by`: NULL, or a record as in option-by.R, with the `group` of each edge.
edge_input <- function(n, from, to, names, unit = "edge", values = NULL, row_names = NULL,
                       by = NULL) {
  list(
    m = length(from), unit = unit, core = list(n = n, from = from, to = to), names = names,
    values = values, row_names = row_names, by = by
  )
}

# If the call `has_values` for the edges, it settles that each of them counts.
as_edge_input <- function(x, settings, from = NULL, to = NULL, has_values = FALSE) {
  if (has_own_rows(x, from %||% to)) {
    table_edges(x, from, to, has_values, settings)
  } else if (is_igraph(x)) {
    with_whp_error(igraph_edges(x, has_values, settings), "`graph` is not a sound igraph object.")
  } else {
    check_cells_are_flags(x, has_values)
    quiet <- if (has_values) "whp_warning_rows" else character()
    suppressWarnings(listed_edges(x, settings, from, to), classes = quiet)
  }
}

# Whether `x` is to be read as a table in memory, as anything is of which a `column` is chosen.
has_own_rows <- function(x, column) {
  if (!is.null(column)) {
    return(!is_lazy(x))
  }
  is_frame(x) && !is_map(x) || is.matrix(x) && is_edge_matrix(x, "graph")
}

table_edges <- function(x, from, to, has_values, settings) {
  table <- c(as_table(x, "graph"), list(given = "subset", is_by_row = TRUE))
  table <- with_endpoints(table, from, to, settings)
  seen <- sample_table(table)
  check_table(table, "edges", seen)
  check_rows_are_pairs(table, seen)
  if (!has_values) check_no_zero_rows(table$x, table$names, unlist(table$chosen))
  labels <- table_labels(table, seen, NULL, settings)
  ends <- lapply(labels$columns, label_numbers, settings)
  row <- if (anyNA(ends[[1]]) || anyNA(ends[[2]])) which(is.na(ends[[1]]) != is.na(ends[[2]]))
  if (length(row) > 0) {
    abort_whp(
      "Row %s of `graph` has a missing endpoint. Drop such rows. %s", big(row[1]),
      "If \"NA\" is a label, read the file with `na.strings = \"\"`."
    )
  }
  check_groups_share_none(x, unlist(table$chosen), ends, labels$names)
  column <- function(name, arg) {
    at <- find_columns(name, table$names, arg)
    if (table$is_matrix) x[, at] else .subset2(x, at)
  }
  row_names <- if (table$is_matrix) rownames(x) else attr(x, "row.names")
  edge_input(length(labels$names), ends[[1]], ends[[2]], labels$names, "row", column, row_names)
}

igraph_edges <- function(x, has_values, settings) {
  check_igraph_parts(x)
  check_size(igraph::ecount(x), "graph", "edges")
  n <- check_size(igraph::vcount(x), "graph", "vertices")
  ends <- igraph_ends(x, n, settings)
  values <- igraph_values(x)
  if (!has_values) check_no_zero_rows(values, names(values))
  names <- igraph_names(x)
  edge_input(n, ends$from, ends$to, if (!is.null(names)) label_text(names),
    values = function(name, arg) values[[find_attribute(name, names(values), arg)]]
  )
}

find_attribute <- function(name, attributes, arg) {
  if (!name %in% attributes) {
    abort_whp("`%s` names the edge attribute %s, which is absent.", arg, quoted(name))
  }
  name
}

listed_edges <- function(x, settings, from = NULL, to = NULL) {
  edges <- edges_in(as_graph_input(x, "graph", settings, listed = TRUE, from, to))
  input <- edges$input
  check_size(length(edges$from), "graph", "edges")
  edge_input(input$n, edges$from, edges$to, input$names,
    values = if (is_network(x)) function(name, arg) network_values(x, edges, name, arg),
    by = if (is_grouped(input)) list(keys = input$by$keys, group = input$by$group[edges$from])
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

# An input with the `rows` that it came from, for each group of `by`; or for all edges as one.
edges_by_group <- function(edges) {
  if (is.null(edges$by)) {
    return(list(c(edges, list(rows = seq_len(edges$m)))))
  }
  lapply(per_group(seq_len(edges$m), edges), function(rows) {
    ends <- lapply(edges$core[c("from", "to")], `[`, rows)
    vertices <- sort(unique(unlist(ends, use.names = FALSE)))
    ends <- lapply(ends, match, vertices)
    c(edge_input(length(vertices), ends$from, ends$to, edges$names[vertices]), list(rows = rows))
  })
}

is_no_pair <- function(edges) is.na(edges$core$from) | edges$core$from == edges$core$to

# Reading a graph: from whatever the user passed to one kind of value, a graph input. Each form has
# a file read-*.R. R loads this file after those, as `graph_forms` needs.

# A graph that has been read.
# * `n`: the number of vertices.
# * `names`: a string for each, or NULL.
# * `integers`: the names as integers if that is what they are, since those are matched faster.
# * `settings`: those of the running call, for matching names. as_graph_input() sets them.
# * `reading`: NULL, or a record of what was read; see read-record.R.
# * `by`: NULL, or the groups of the vertices; see option-by.R.
# * `core`: what the compiled code takes, with one of `pending`, `arrays`, `exported` and `rows`.
#   * `pending`: a handle to edges that the core holds. The first call that gets it uses it up.
#   * `arrays`: the `offsets`, `neighbors` and `checksum` of a built graph.
#   * `exported`: `n`, and the `ends` of the edges as a matrix of doubles, from 1.
#   * `rows`: a handle to the edges in their order, for a result for each; see read-edges.R.
#   * `items`: NULL, unless the edges are memberships of this many vertices in groups.
#   * `group`: NULL, or each vertex's group of `by`, if those are solved apart.
graph_input <- function(n, names, pending = NULL, arrays = NULL, items = NULL, integers = NULL,
                        settings = NULL, reading = NULL, exported = NULL, by = NULL) {
  if (!is.null(names) && length(names) != n) stop("It does not have one name for each vertex.")
  list(
    n = n, names = if (n > 0) names, integers = integers, settings = settings, reading = reading,
    by = by, core = list(
      pending = pending, arrays = arrays, exported = exported, rows = NULL, items = items,
      group = if (!is.null(by) && by$alone) by$group
    )
  )
}

# The same input, with `arrays` in place of edges that are pending.
built_input <- function(input) {
  arrays <- cpp_graph(input$core, input$settings)
  input$core[c("pending", "exported", "arrays")] <- list(NULL, NULL, arrays)
  input
}

# `ends` has all first endpoints and then all second ones, as positions from 1.
read_ends <- function(ends, n, settings) {
  fetch <- function(...) {
    on.exit(ends <<- NULL)
    ends
  }
  cpp_read_batches(n, length(ends) / 2, fetch, settings)
}

# The graph of the rows of the matrix `ends` that `subset` chooses.
some_edges_input <- function(n, labels, ends, subset, settings) {
  subset <- check_subset(subset, nrow(ends), "edge")
  reading <- list(rows = c(read = nrow(ends), outside = sum(!(subset %||% TRUE)), blank = 0))
  if (!is.null(subset)) ends <- ends[subset, , drop = FALSE]
  labelled_input(n, labels, read_ends(ends, n, settings)$pending, reading = reading)
}

# A graph input whose vertices have `labels` of any type, or NULL.
labelled_input <- function(n, labels, ..., reading = NULL) {
  if (is.atomic(labels) && !is.character(labels) && length(labels) > 0) reading$labels <- labels
  graph_input(n, if (!is.null(labels)) label_text(labels), ..., reading = reading)
}

# The first form whose `test(x)` holds has its `read(x, arg, settings)` make a graph input. A
# `foreign` object is read by the functions of that package, whose errors mean that it is unsound.
# A form with a test of `subset` has a reader that takes such a one too.
graph_forms <- list(
  stored = list(test = is_stored_graph, read = stored_input),
  igraph = list(test = is_igraph, read = igraph_input, foreign = "igraph", subset = is.logical),
  network = list(test = is_network, read = network_input, foreign = "network", subset = is.logical),
  map = list(test = is_map, read = map_input),
  frame = list(test = is.data.frame, read = edge_table_input),
  lazy = list(test = is_lazy, read = edge_table_input),
  matrix = list(test = is_any_matrix, read = matrix_input, subset = is_cell_subset),
  neighbors = list(test = is_adjacency_list, read = list_input),
  triangle = list(test = is_triangle, read = triangle_input)
)

read_graph <- function(x, arg, settings, subset = NULL) {
  for (form in graph_forms) {
    if (!form$test(x)) next
    read <- if (is.null(subset)) form$read else subset_reader(form, subset)
    if (is.null(form$foreign)) return(read(x, arg, settings))
    fault <- "`%s` is not a sound %s object."
    return(with_whp_error(read(x, arg, settings), fault, arg, form$foreign))
  }
  if (inherits(x, "dist")) {
    abort_whp("`%1$s` holds distances: say which are near enough, as in `%1$s < 2`.", arg)
  }
  abort_wrong(x, arg, "a graph (igraph, edge table, square matrix or adjacency list)")
}

subset_reader <- function(form, subset) {
  read <- if (!is.null(form$subset) && form$subset(subset)) form$read else edge_table_input
  function(x, arg, settings) read(x, arg, settings, subset = subset)
}

# With `listed`, a graph that stores groups has their pairs listed as edges. The arguments after it
# are those of whp_graph().
as_graph_input <- function(x, arg, settings, listed = FALSE, from = NULL, to = NULL,
                           vertices = NULL, subset = NULL, by = NULL) {
  input <- if (is.null(from) && is.null(to) && is.null(vertices) && is.null(by)) {
    read_graph(x, arg, settings, subset)
  } else {
    edge_table_input(x, arg, settings, from, to, vertices, subset, by)
  }
  input$settings <- settings
  if (listed && !is.null(input$core$items)) list_groups(input) else input
}

# Graphs from igraph objects.
#
# Exporting the edges takes igraph several times as long as whp takes to color them. So whp reads
# the endpoints where the object stores them. igraph does not document that layout, which makes this
# a shortcut that has to prove itself on each call. Whenever it cannot, the edges are exported.

# The values of igraph::graph_version() whose layout was tested: that of igraph 1, and of igraph 2.
# igraph promises a new value with each new layout.
tested_layouts <- c("0.8.0", "4")

is_igraph <- function(x) inherits(x, "igraph")

# igraph 1 crashes on an object that has its class and lacks its parts.
check_igraph_parts <- function(x) {
  if (typeof(x) != "list" || length(unclass(x)) < 9) stop("It lacks the parts of one.")
}

igraph_input <- function(x, arg, settings, subset = NULL) {
  check_igraph_parts(x)
  n <- check_size(igraph::vcount(x), arg, "vertices")
  if (!is.null(subset)) {
    ends <- igraph::as_edgelist(x, names = FALSE)
    return(some_edges_input(n, igraph_names(x), ends, subset, settings))
  }
  if (length(.subset2(x, 3)) >= tuned("least_edges_in_place")) {
    input <- input_in_place(x, n, arg, settings)
    if (!is.null(input)) return(input)
  }
  exported <- list(n = n, ends = igraph::as_edgelist(x, names = FALSE))
  if (!is.double(exported$ends)) exported$ends <- as.double(exported$ends)
  input <- labelled_input(n, igraph_names(x), settings = settings, exported = exported)
  values <- igraph_values(x)
  if (is.null(values)) input else check_edge_values(input, values, arg)
}

igraph_names <- function(x) {
  if (any(igraph::vertex_attr_names(x) == "name")) igraph::vertex_attr(x)[["name"]]
}

igraph_values <- function(x) if (length(igraph::edge_attr_names(x)) > 0) igraph::edge_attr(x)

# From the object's own vectors of endpoints, which count from 0; or NULL unless they are as
# expected. C++ checks that each value is a vertex. Asking igraph takes about as long as that, so R
# does it meanwhile.
input_in_place <- function(x, n, arg, settings) {
  from <- .subset2(x, 3)
  to <- .subset2(x, 4)
  if (!are_plain_ends(from, to)) return(NULL)
  told <- NULL
  ask_igraph <- function(...) {
    if (is_vouched(x, n, from, to)) {
      told <<- list(names = igraph_names(x), values = igraph_values(x))
    }
  }
  pending <- cpp_read_in_place(n, from, to, ask_igraph, settings)$pending
  if (is.null(told) || is.null(pending)) return(NULL)
  check_edge_values(labelled_input(n, told$names, pending, settings = settings), told$values, arg)
}

# The edges as rows, by the same shortcut if it holds.
igraph_rows <- function(x, n, settings) {
  from <- .subset2(x, 3)
  to <- .subset2(x, 4)
  is_large <- length(from) >= tuned("least_edges_in_place")
  if (is_large && are_plain_ends(from, to) && is_vouched(x, n, from, to)) {
    rows <- cpp_read_rows(n, from, to, 0, settings)$pending
    if (!is.null(rows)) return(rows)
  }
  ends <- igraph::as_edgelist(x, names = FALSE)
  cpp_read_rows(n, as.double(ends[, 1]), as.double(ends[, 2]), 1, settings)$pending %||%
    stop("An edge ends at a vertex that it does not have.")
}

are_plain_ends <- function(from, to) {
  is_plain <- function(part) is.double(part) && is.null(attributes(part))
  is_plain(from) && is_plain(to) && length(from) == length(to)
}

is_vouched <- function(...) tryCatch(igraph_agrees(...), error = function(error) FALSE)

igraph_agrees <- function(x, n, from, to) {
  m <- length(from)
  if (igraph::ecount(x) != m || !any(as.character(igraph::graph_version(x)) == tested_layouts)) {
    return(FALSE)
  }
  edges <- round(seq.int(1, m, length.out = sampled_edges))
  told <- if (n < tuned("many_vertices")) {
    igraph::ends(x, edges, names = FALSE) - 1
  } else {
    igraph::with_igraph_opt(list(return.vs.es = FALSE), igraph::ends(x, edges, names = FALSE)) - 1
  }
  # An undirected edge may be stored either way round.
  is_same <- function(first, second) told[, 1] == first[edges] & told[, 2] == second[edges]
  isTRUE(all(is_same(from, to) | is_same(to, from)))
}

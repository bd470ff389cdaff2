# Graphs from igraph objects.
#
# Exporting the edges takes igraph several times as long as whp takes to color them. So whp reads
# the endpoints where the object stores them. igraph does not document that layout, which makes this
# a shortcut that has to prove itself on each call. Whenever it cannot, the edges are exported.

# The values of igraph::graph_version() whose layout was tested: that of igraph 1, and of igraph 2.
# igraph promises a new value with each new layout.
tested_layouts <- c("0.8.0", "4")

is_igraph <- function(x) inherits(x, "igraph")

igraph_input <- function(x, arg, settings, subset = NULL) {
  # igraph 1 crashes on an object that has its class and lacks its parts.
  if (typeof(x) != "list" || length(unclass(x)) < 9) stop("It lacks the parts of one.")
  n <- check_size(igraph::vcount(x), arg, "vertices")
  names <- igraph::vertex_attr(x)[["name"]]
  if (!is.null(names)) names <- label_text(names)
  if (!is.null(subset)) {
    return(some_edges_input(n, names, igraph::as_edgelist(x, names = FALSE), subset, settings))
  }
  stored <- tryCatch(stored_ends(x), error = function(error) NULL)
  pending <- if (!is.null(stored)) cpp_read_in_place(n, stored$from, stored$to, settings)$pending
  pending <- pending %||% read_ends(igraph::as_edgelist(x, names = FALSE), n, settings)$pending
  check_edge_values(graph_input(n, names, pending, settings = settings), igraph::edge_attr(x), arg)
}

# The object's own vectors of endpoints, which count from 0; or NULL unless they are as expected.
# C++ goes on to check that each value is a vertex.
stored_ends <- function(x) {
  m <- igraph::ecount(x)
  if (m < tuned("least_edges_in_place")) return(NULL)
  if (!as.character(igraph::graph_version(x)) %in% tested_layouts) return(NULL)
  from <- .subset2(x, 3)
  to <- .subset2(x, 4)
  is_plain <- function(part) is.double(part) && length(part) == m && is.null(attributes(part))
  if (!is_plain(from) || !is_plain(to)) return(NULL)

  # An undirected edge may be stored either way round.
  edges <- round(seq.int(1, m, length.out = sampled_edges))
  told <- igraph::ends(x, edges, names = FALSE) - 1
  is_same <- function(first, second) told[, 1] == first[edges] & told[, 2] == second[edges]
  if (isTRUE(all(is_same(from, to) | is_same(to, from)))) list(from = from, to = to)
}

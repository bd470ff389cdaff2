# Graphs from the objects of statnet, through their documented functions.

is_network <- function(x) inherits(x, "network")

network_input <- function(x, arg, settings, subset = NULL) {
  need_package(if (inherits(x, "networkLite")) "networkLite" else "network", "such objects")
  if (network::is.hyper(x)) abort_whp("`%s` is a hypergraph: use `whp_conflict_graph()`.", arg)
  if (network::network.naedgecount(x) > 0) abort_whp("`%s` has edges marked as missing.", arg)
  n <- check_size(network::network.size(x), arg, "vertices")
  names <- network::network.vertex.names(x)
  numbered <- is.numeric(names) && isTRUE(all(names == seq_len(n)))
  names <- if (!numbered) names
  ends <- as.matrix(x, matrix.type = "edgelist")
  if (!is.null(subset)) {
    return(some_edges_input(n, names, ends, subset, settings))
  }
  input <- labelled_input(n, names, read_ends(ends, n, settings)$pending, settings = settings)
  check_edge_values(input, network_attributes(x), arg)
}

network_attributes <- function(x) {
  names <- rlang::set_names(setdiff(network::list.edge.attributes(x), "na"))
  lapply(names, function(name) network::get.edge.attribute(x, name))
}

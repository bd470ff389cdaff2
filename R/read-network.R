# Graphs from the objects of statnet, through their documented functions.

is_network <- function(x) inherits(x, "network")

network_input <- function(x, arg, settings) {
  need_package(if (inherits(x, "networkLite")) "networkLite" else "network", "such objects")
  if (network::is.hyper(x)) abort_whp("`%s` is a hypergraph: use `whp_conflict_graph()`.", arg)
  if (network::network.naedgecount(x) > 0) abort_whp("`%s` has edges marked as missing.", arg)
  n <- check_size(network::network.size(x), arg, "vertices")
  names <- network::network.vertex.names(x)
  numbered <- is.numeric(names) && isTRUE(all(names == seq_len(n)))
  read <- read_ends(as.matrix(x, matrix.type = "edgelist"), n, settings)
  graph_input(n, if (!numbered) label_text(names), read$pending)
}

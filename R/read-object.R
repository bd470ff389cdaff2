# Graphs from the objects of igraph and statnet, through their documented functions alone.

is_igraph <- function(x) inherits(x, "igraph")

igraph_input <- function(x, arg, settings) {
  # igraph 1 crashes on an object that has its class and lacks its parts.
  if (typeof(x) != "list" || length(unclass(x)) < 9) stop("It lacks the parts of one.")
  n <- check_size(igraph::vcount(x), arg, "vertices")
  m <- igraph::ecount(x)
  names <- igraph::vertex_attr(x, "name")
  read <- if (m <= tuned("edges_per_fetch")) {
    read_ends(igraph::as_edgelist(x, names = FALSE), n, settings)
  } else {
    fetch <- edge_fetcher(x, m)
    # Otherwise igraph would wrap the ends of each batch in a sequence with their names.
    igraph::with_igraph_opt(list(return.vs.es = FALSE), cpp_read_batches(n, m, fetch, settings))
  }
  graph_input(n, if (!is.null(names)) label_text(names), read$pending)
}

edge_fetcher <- function(x, m) {
  done <- 0
  between <- max(tuned("edges_per_collection"), m / tuned("most_collections"))
  collect <- garbage_collector(between / tuned("edges_per_fetch"))
  function(...) {
    collect(last = done == m)
    if (done == m) {
      return(NULL)
    }
    first <- done + 1
    done <<- min(m, done + tuned("edges_per_fetch"))
    igraph::ends(x, first:done, names = FALSE)
  }
}

# Fetching an edge leaves about 120 bytes of garbage, which R would let pile up. The function that
# this returns is called once per fetch, and runs a minor collection at `every` few calls.
#
# A collection visits all of R's strings, and so can be slow. If it takes over half as long as the
# fetching, collections come a third as often, and the `last` call hands the larger heap back to the
# system before the graph needs the room. If they are still too slow, they stop.
garbage_collector <- function(every) {
  now <- function() proc.time()[["elapsed"]]
  since <- now()
  calls <- 0
  pace <- 1
  took <- 0
  function(last) {
    calls <<- calls + 1
    if (calls <= pace * every && !(last && pace == 3)) {
      return(invisible())
    }
    start <- now()
    gc(verbose = FALSE, full = FALSE)
    if (last && pace == 3) cpp_trim_heap()
    # Only two slow collections in a row count, since now and then R makes one a full collection.
    before <- took
    took <<- now() - start
    if (min(before, took) > 0.02 + pace * (start - since) / 2) pace <<- if (pace == 1) 3 else Inf
    calls <<- 1
    since <<- now()
  }
}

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

# `ends` has all first endpoints and then all second ones, as positions from 1.
read_ends <- function(ends, n, settings) {
  fetch <- function(...) {
    on.exit(ends <<- NULL)
    ends
  }
  cpp_read_batches(n, length(ends) / 2, fetch, settings)
}

# Judges of results, in plain R. Each returns a function for race().

# Accepts a proper coloring, or a maximal independent set.
graph_judge <- function(graph) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  from <- as.integer(ends[, 1])
  to <- as.integer(ends[, 2])
  n <- igraph::vcount(graph)
  rm(ends)
  function(result, name) {
    result <- unname(result)
    if (length(result) != n || anyNA(result)) {
      return(FALSE)
    }
    if (!is.logical(result)) {
      return(all(result[from] != result[to]))
    }
    covered <- replace(result, c(to[result[from]], from[result[to]]), TRUE)
    all(covered) && !any(result[from] & result[to])
  }
}

# Graphs from different sources differ in their record of what was read.
have_same_edges <- function(a, b) {
  identical(a$offsets, b$offsets) && identical(a$neighbors, b$neighbors)
}

expected_ids <- function(keys) {
  as.vector(vctrs::vec_group_id(keys))
}

# Accepts a permutation that makes the groups contiguous. From whp it must be the one answer.
# grouping() rounds doubles and so mixes some groups; it is timed all the same.
order_judge <- function(keys) {
  ids <- expected_ids(keys)
  exact <- order(ids)
  function(result, name) {
    if (startsWith(name, "whp")) {
      return(identical(result, exact))
    }
    result <- as.integer(unclass(result))
    contiguous <- sum(diff(ids[result]) != 0) == max(ids) - 1
    all(tabulate(result, length(ids)) == 1) && (contiguous || name == "grouping" && is.double(keys))
  }
}

equal_judge <- function(expected) {
  function(result, name) identical(as.vector(unclass(result)), expected)
}

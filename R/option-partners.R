# The `capacity` of a matching: the most partners of each thing. `edges` is from as_edge_input(),
# and has the labels of its two `kinds`.

# A whole number for each vertex.
check_partners <- function(capacity, edges) {
  sides <- partner_sides(capacity, edges$table$names[unlist(edges$table$chosen)])
  kind <- rep(1:2, lengths(edges$kinds))
  whole <- split(as.character(edges$names), factor(kind, 1:2))
  unlist(Map(partners_of, sides, edges$kinds, whole, list(edges)))
}

# What is given for `from` and for `to`, which may also go by the names of their `columns`.
partner_sides <- function(capacity, columns) {
  if (is_number(capacity) && length(capacity) == 1 && is.null(names(capacity))) {
    return(list(capacity, capacity))
  }
  names <- if (is_number(capacity) || rlang::is_bare_list(capacity)) names(capacity)
  side <- match(names, c("from", "to", if (length(columns) == 2) columns))
  side <- 2 - side %% 2
  if (length(side) == 0 || !is_one_to_one(side)) {
    abort_whp(
      "`capacity` must be one number, or have the names `from` and `to`, as `c(to = 2)` does. %s",
      "For a number for each thing, give a list, as in `list(from = 1, to = c(ann = 2, bob = 3))`."
    )
  }
  replace(list(1, 1), side, as.list(capacity))
}

# With `by`, a name may be a thing's own label, or its `whole` name with the keys.
partners_of <- function(most, labels, whole, edges) {
  if (!is_number(most) || length(most) != 1 && is.null(value_names_of(most))) {
    abort_wrong(most, "capacity", "for each side one number, or numbers named by its things")
  }
  names <- value_names_of(most)
  most <- as.vector(unclass(most))
  is_count <- !is.na(most) & most >= 0 & most == trunc(most)
  check_elements(is_count, most, "capacity", "whole numbers from 0 up")
  at <- rep(1L, length(labels))
  if (!is.null(names)) {
    given <- graph_input(length(names), names, settings = edges$settings)
    find <- function(labels) find_vertices(labels, given) %||% seq_along(labels)
    at <- find(whole)
    at[is.na(at)] <- find(labels[is.na(at)])
  }
  if (anyNA(at)) {
    abort_whp("`capacity` must name each thing once, but not %s.", quoted(whole[is.na(at)][1]))
  }
  as.integer(pmin(most, edges$m))[at]
}

check_fixed_within <- function(rows, capacity, edges) {
  ends <- edge_ends(edges, rows)
  v <- which(tabulate(unlist(ends), edges$n) > capacity)[1]
  if (!is.na(v)) {
    own <- rows[ends$from == v | ends$to == v]
    abort_whp(
      "`fixed` gives %s %s, but its `capacity` is %s.", vertex_label(edges, v),
      counted(length(own), "pair"), big(capacity[v]),
      class = "fixed", data = list(rows = own)
    )
  }
}

# `capacity` alone makes two kinds of the columns. That is a guess only if they share a label.
check_kinds_are_apart <- function(edges) {
  first <- seq_along(edges$kinds[[1]])
  shared <- if (is.null(edges$shape)) {
    intersect(edges$names[first], edges$names[-first])
  } else {
    do.call(intersect, unname(edges$shape$dimnames %||% list(NULL, NULL)))
  }
  if (length(shared) > 0) {
    doubt(
      "labels", "`capacity` is for two kinds of things, so %s counts as two: one on each side. %s",
      quoted(shared[1]), "To confirm that, give `bipartite = TRUE`."
    )
  }
}

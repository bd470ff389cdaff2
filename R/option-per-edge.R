# Options with a value for each row or edge (`cost`, `weights`, `fixed`), given as a vector or by
# the name of a column. `edges` is from as_edge_input().

edge_values <- function(x, edges, arg) {
  if (!rlang::is_string(x)) {
    return(x)
  }
  if (is.null(edges$values)) {
    abort_whp(
      "`%s` names a column, but `graph` is no frame or network in memory. %s", arg,
      "Pass the table of pairs itself, as from `whp_near_pairs()` or `dplyr::collect()`."
    )
  }
  edges$values(as.vector(x), arg)
}

in_edge_order <- function(x, edges, arg) {
  if (length(x) != edges$m) {
    abort_whp(
      "`%s` must have one value for each of the %s, but has length %s.%s", arg,
      counted(edges$m, edges$unit), big(length(x)),
      if (is.null(edges$values)) " They are the rows of `as.data.frame(whp_graph(graph))`." else ""
    )
  }
  check_names_agree(x, edges$row_names, arg)
  as.vector(x)
}

# NULL, or the `values` of whichever is given, and whether they `are_costs`.
check_edge_aim <- function(cost, weights, edges) {
  if (!is.null(cost) && !is.null(weights)) {
    abort_whp("`cost` and `weights` are two different aims. Give one of them.")
  }
  if (is.null(cost %||% weights)) {
    return(NULL)
  }
  arg <- if (is.null(cost)) "weights" else "cost"
  values <- edge_values(cost %||% weights, edges, arg)
  if (inherits(values, "difftime")) values <- unclass(values)
  if (!is_number(values)) abort_wrong(values, arg, "a numeric vector, or the name of such a column")
  values <- as.double(in_edge_order(unclass(values), edges, arg))
  if (edges$m > 0 && !all(is.finite(c(min(values), max(values))))) {
    values[is_no_pair(edges)] <- 0
    row <- which(!is.finite(values))[1]
    if (!is.na(row)) {
      abort_whp(
        "`%s` must be finite, but is %s for %s %s. To rule a pair out, drop it.", arg,
        format(values[row]), edges$unit, big(row)
      )
    }
  }
  list(values = values, are_costs = !is.null(cost))
}

# An integer for each edge, with NA for those that have no color. Some alone go by their names.
check_edge_colors <- function(x, edges, arg) {
  x <- edge_values(x, edges, arg)
  if (is.character(x) || inherits(x, c("factor", "Date", "POSIXct"))) {
    abort_whp(
      "`%s` must be a vector of color numbers, not %s. %s", arg, describe(x),
      "If it holds the days or names of rounds, number them, as `match(x, sort(unique(x)))` does."
    )
  }
  if (arg == "result" && is_number(x) && setequal(unclass(x), 0:1)) {
    abort_whp("`result` holds 0 and 1, but colors start at 1. For a matching, pass `result == 1`.")
  }
  x <- check_color_numbers(x, arg)
  if (length(x) < edges$m && !is.null(names(x))) {
    return(replace(rep(NA_integer_, edges$m), named_edges(names(x), edges, arg), as.integer(x)))
  }
  as.integer(in_edge_order(x, edges, arg))
}

# By a frame's row names, or else by position.
named_edges <- function(names, edges, arg) {
  positions <- match(suppressWarnings(as.double(names)), seq_len(edges$m))
  at <- if (is.null(edges$row_names)) {
    positions
  } else if (is.character(edges$row_names)) {
    match(names, edges$row_names)
  } else {
    match(suppressWarnings(as.double(names)), edges$row_names)
  }
  bad <- which(is.na(at) | duplicated(at))
  if (length(bad) > 0) {
    abort_whp(
      "`%s` has the name %s, which is not that of a further %s. %s", arg, quoted(names[bad[1]]),
      edges$unit, "Give a value for each in order, with NA for the undecided ones."
    )
  }
  if (!anyNA(positions) && any(at != positions)) {
    doubt(
      "names", "The names of `%s` count as row names, but may be positions. %s", arg,
      "To be sure, give a value for each row in order, with NA for the undecided ones."
    )
  }
  at
}

# The edges that have the `class` of an earlier one at one of their ends: their number as `total`,
# and for each that `first` edge, the `second`, and the `vertex`. NA is no class.
edge_clashes <- function(class, edges) {
  rows <- which(!is.na(class) & !is_no_pair(edges))
  vertex <- as.vector(rbind(edges$core$from[rows], edges$core$to[rows]))
  rows <- rep(rows, each = 2)
  first <- vctrs::vec_duplicate_id(vctrs::data_frame(vertex = vertex, class = class[rows]))
  at <- which(first != seq_along(first))
  at <- at[!duplicated(rows[at])]
  list(total = length(at), first = rows[first[at]], second = rows[at], vertex = vertex[at])
}

clash_words <- function(clashes, at, edges) {
  sprintf(
    "%ss %s and %s share %s", edges$unit, big(clashes$first[at]), big(clashes$second[at]),
    paste0(if (is.null(edges$names)) "vertex ", vertex_label(edges, clashes$vertex[at]))
  )
}

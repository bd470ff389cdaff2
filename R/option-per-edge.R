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

check_edge_aim <- function(values, edges, arg) {
  values <- edge_values(values, edges, arg)
  if (inherits(values, "difftime")) values <- unclass(values)
  if (!is_number(values)) abort_wrong(values, arg, "a numeric vector, or the name of such a column")
  values <- as.double(in_edge_order(unclass(values), edges, arg))
  if (edges$m > 0 && !all(is.finite(c(min(values), max(values))))) {
    odd <- which(!is.finite(values))
    row <- odd[!is_no_pair(edges, odd)][1]
    if (!is.na(row)) {
      abort_whp(
        "`%s` must be finite, but is %s for %s %s. To rule a pair out, drop it.", arg,
        format(values[row]), edges$unit, big(row)
      )
    }
    values[odd] <- 0
  }
  values
}

# An integer for each edge, with 0 for those that have no color. Some alone go by their names.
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
    x <- replace(rep(NA_integer_, edges$m), named_edges(names(x), edges, arg), x)
  }
  zero_for_na(as.integer(in_edge_order(x, edges, arg)))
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

# The number of `clashes`, which are rows with a `class` other than 0 that an earlier row has at one
# of their ends; and the first of them, `from` that row `to` itself.
edge_clash <- function(class, edges) cpp_edge_clash(edges$core, class, edges$settings)

clash_words <- function(first, second, edges) {
  a <- edge_ends(edges, first)
  b <- edge_ends(edges, second)
  shared <- vertex_label(edges, ifelse(b$from == a$from | b$from == a$to, b$from, b$to))
  sprintf(
    "%ss %s and %s share %s%s", edges$unit, big(first), big(second),
    if (is.null(edges$names)) "vertex " else "", shared
  )
}

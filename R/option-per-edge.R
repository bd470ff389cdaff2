# Options with a value for each row or edge (`fixed`, or a result to check), given as a vector
# or by the name of a column. `edges` is from as_edge_input().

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
    cure <- if (is.matrix(x) && arg %in% c("cost", "weights")) {
      paste(" Pass that matrix as `graph`.", cells_cure)
    } else if (is.null(edges$values %||% edges$shape)) {
      " They are the rows of `as.data.frame(whp_graph(graph))`."
    }
    abort_whp(
      "`%s` must have one value for each of the %s, but has length %s.%s", arg,
      counted(edges$m, edges$unit), big(length(x)), cure %||% ""
    )
  }
  if (is.matrix(x) && !identical(dim(x), edges$shape$dim %||% dim(x))) {
    abort_wrong(x, arg, "a matrix of the shape of `graph`")
  }
  check_names_agree(x, edges$row_names, arg)
  as.vector(x)
}

# An integer for each edge, with 0 for those that have no color.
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
  zero_for_na(as.integer(per_edge(check_color_numbers(x, arg), edges, arg)))
}

# Values for some edges alone go by their names, and the others get NA.
per_edge <- function(x, edges, arg) {
  if (length(x) < edges$m && !is.null(names(x))) {
    return(replace(rep(NA, edges$m), named_edges(names(x), edges, arg), x))
  }
  in_edge_order(x, edges, arg)
}

# The `fixed` of a matching: TRUE, FALSE or NA for each edge.
check_fixed_pairs <- function(fixed, edges, capacity) {
  fixed <- edge_values(fixed, edges, "fixed")
  if (!is.logical(fixed)) abort_wrong(fixed, "fixed", "TRUE, FALSE or NA for each pair")
  fixed <- on_earlier_cells(per_edge(unclass(fixed), edges, "fixed"), edges, NA)
  # With a capacity, two pairs may share a thing, and so each counts as a class of its own.
  classes <- zero_for_na(fixed * if (is.null(capacity)) 1L else seq_along(fixed))
  check_edge_presets(classes, edges, function(row) "in the matching")
  if (!is.null(capacity)) check_fixed_within(which(fixed), capacity, edges)
  fixed
}

# Refuses presets other than 0 that clash, or are on no pair. `place(row)` words a row's preset.
check_edge_presets <- function(presets, edges, place) {
  clash <- edge_clash(presets, edges)
  if (clash$clashes > 0) {
    abort_whp(
      "`fixed` puts two %ss %s, but %s.", edges$unit, place(clash$from),
      clash_words(clash$from, clash$to, edges),
      class = "fixed", data = list(rows = c(clash$from, clash$to))
    )
  }
  row <- which(presets > 0)[is_no_pair(edges, which(presets > 0))][1]
  if (!is.na(row)) {
    abort_whp(
      "`fixed` puts %s %s, which is a loop or blank, %s. Make it NA.", edges$unit, big(row),
      place(row),
      class = "fixed", data = list(rows = row)
    )
  }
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

# The `cost` or the `weights` of pairs, and what those say about how the pairs were read. `edges` is
# from as_edge_input().

# A finite number for each edge. Those of loops and blank rows play no part.
check_edge_aim <- function(values, edges, arg) {
  values <- edges$cells %||% edge_values(values, edges, arg)
  if (inherits(values, "difftime")) values <- unclass(values)
  if (!is_number(values)) abort_no_numbers(values, edges, arg)
  values <- as.double(in_edge_order(unclass(values), edges, arg))
  if (isTRUE(edges$may_have_two_kinds)) {
    check_is_one_kind(values, edges)
    check_sides_differ(values, edges)
  }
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

# One cell that is no number makes text of a file's whole column.
abort_no_numbers <- function(values, edges, arg) {
  text <- if (is.character(values) || is.factor(values)) as.character(values)
  row <- which(is_no_number(text) & grepl("[^ ]", text, useBytes = TRUE))[1]
  if (is.na(row)) abort_wrong(values, arg, "a numeric vector, or the name of such a column")
  abort_whp(
    "`%s` must be a numeric vector, but holds the text %s for %s %s. %s", arg, quoted(text[row]),
    edges$unit, big(row), if (grepl("^ *-?[0-9]+,[0-9]+ *$", text[row], useBytes = TRUE)) {
      "If that is a decimal comma, read the file with `dec = \",\"`."
    } else {
      "Correct it or drop that pair, and convert the rest to numbers."
    }
  )
}

# Within one kind of thing, a pair has one value in both directions, and a thing has a plain value
# with itself. One of the two signs is enough, since travel times differ by direction, and the
# variances on a diagonal differ from each other.
check_is_one_kind <- function(values, edges) {
  rows <- cpp_sample_pairs(edges$core, sampled_rows, edges$settings)
  ends <- edge_ends(edges, rows)
  values <- replace(values[rows], !is.finite(values[rows]), NA)
  is_loop <- ends$from == ends$to
  own <- values[is_loop]
  others <- values[!is_loop & !is.na(values)]
  if (is_plain_diagonal(own, values) && (length(own) > 1 || own %in% c(0, NA))) {
    return(invisible())
  }
  mirror <- match(complex(real = ends$to, imaginary = ends$from), ends$from + 1i * ends$to)
  usual <- if (length(others) > 0) range(others) else c(-Inf, Inf)
  is_usual <- is_loop & values >= usual[1] & values <= usual[2]
  differs <- are_unequal(values, values[mirror])
  agreeing <- unique(values[!is_loop & differs %in% FALSE])
  is_mirrored <- length(agreeing) > 2 && !any(differs, na.rm = TRUE)
  at <- which(is_usual & !is_mirrored | differs)
  at <- at[are_codes(edges$names[ends$from[at]])][1]
  if (is.na(at)) {
    return(invisible())
  }
  labels <- vertex_label(edges, c(ends$from[at], ends$to[at]))
  doubt(
    "labels", "`graph` seems to pair two kinds of things, as %s. But %s counts as one thing. %s",
    if (is_loop[at]) {
      sprintf("the pair of %s with itself is valued like the others", labels[1])
    } else {
      sprintf("the pair of %s and %s has another value the other way round", labels[1], labels[2])
    },
    "a label on both sides", row_cures$labels
  )
}

# A melted matrix of distances, whose columns were renamed when it was read, has each thing twice.
check_sides_differ <- function(values, edges) {
  side <- sqrt(edges$m)
  is_full <- all(side %% 1 == 0, side > 2, edges$n > side, edges$n <= 2 * side)
  cells <- if (is_full) matrix(values, side)
  is_varied <- length(unique(cells[, 1])) > 1
  if (is_varied && is_plain_diagonal(diag(cells), cells) && is_symmetric(cells)) {
    doubt(
      "labels", "The values of `graph` are those of one set of things with itself, %s %s",
      "but its two columns spell them differently, so each can be paired with itself. Spell them",
      "alike, or give `bipartite = TRUE` if they are two kinds."
    )
  }
}

# For a call that was given no costs. A column of fractions may be the costs, and so may one of
# whole numbers with a name such as `cost`.
check_no_unused_values <- function(table, fact, cure, seen = table$seen %||% sample_table(table)) {
  at <- value_columns(table, seen)
  is_value <- seq_along(seen$at) %in% at[attr(at, "is_named") | seen$type[at] == "fraction"]
  is_value <- is_value | has_word(seen$names, c("cost", "weight", "weights", "distance", "dist"))
  varies <- seen$type %in% c("whole", "fraction", "other") & lengths(seen$distinct) > 1
  j <- seen$at[is_value & varies & !seen$at %in% unlist(table$chosen)][1]
  if (!is.na(j)) {
    doubt("rows", "%s, whatever %s holds. %s", fact, column_name(table, j), cure)
  }
}

# Doubts that look at what came of a reading, and so need to know no layout.

# Whether `input` came out complete, while the values in the rows of `table` went unused. The graph
# is built here only if the number of rows allows for that. If the two columns have no label in
# common, all pairs are those of the `first` vertices with the others.
check_if_complete <- function(input, table, first = 0, seen = table$seen %||% sample_table(table)) {
  n <- group_sizes(input$by, input$n)
  first <- group_sizes(input$by, first)
  crossings <- sum(first * (n - first))
  is_crossed <- any(pmin(first, n - first) > 1) && fills(table$rows, crossings, crossings) &&
    !any(seen$distinct[[1]] %in% seen$distinct[[2]])
  pairs <- if (is_crossed) crossings else sum(choose(n, 2))
  column <- if (any(n > 2) && fills(table$rows, pairs, sum(n^2))) unused_values(table, seen)
  if (!is.null(column)) {
    input <- built_input(input)
    edges <- length(input$core$arrays$neighbors) / 2
    if (edges > most_density * pairs) doubt_every_pair(table$arg, column, subset_cure(table))
  }
  input
}

# How many of the first `n` vertices each group of `by` has. Without `by`, all are one group.
group_sizes <- function(by, n) {
  as.double(if (is.null(by)) n else tabulate(by$group[seq_len(n)], nrow(by$keys)))
}

# Whether this many rows could list nearly all `pairs`, in up to `most` rows or several times over.
# A log of events has its pairs many times and unevenly, and there each row did happen.
fills <- function(rows, pairs, most) {
  pairs > 2 && rows > most_density * pairs && (rows <= most || any(rows %% c(pairs, most) == 0))
}

# The name of a column of values that `subset` has not accounted for, or NULL.
unused_values <- function(table, seen) {
  at <- if (!is_settled("rows", table$given)) value_columns(table, seen)
  if (length(at) > 0) column_name(table, seen$at[at[1]])
}

# The same for a network object, whose edges have a list of `values`. Its edges were put there one
# by one, so a zero is a sign only under a name that is known for values.
check_edge_values <- function(input, values, arg) {
  if (length(values) == 0) {
    return(input)
  }
  table <- new_table(values, arg, length(values[[1]]))
  may_be_zero <- function(x) !is.numeric(x) || is.object(x) || !isTRUE(min(x, Inf) > 0)
  values <- values[vapply(values, may_be_zero, TRUE)]
  known <- new_table(values[tolower(printable(names(values))) %in% value_names], arg, table$rows)
  if (known$width > 0) check_table(known, "edge values")
  check_if_complete(input, table)
}

# The same for a long table of memberships, in which each group has each item. `labels` are those of
# the items and of the groups.
check_if_crossed <- function(table, labels, seen = table$seen) {
  sizes <- lapply(labels, function(side) group_sizes(side$by, length(side$names)))
  is_even <- length(sizes[[1]]) == length(sizes[[2]])
  cells <- if (is_even) sum(sizes[[1]] * sizes[[2]])
  may_be <- is_even && any(pmin(sizes[[1]], sizes[[2]]) > 1) && fills(table$rows, cells, cells)
  column <- if (may_be) unused_values(table, seen)
  # Repeated rows can make up the number too.
  keys <- if (!is.null(column) && !is.null(table$keys)) key_words(key_rows(table$keys, seen$rows))
  distinct <- function() length(unique(paste(keys, seen$values[[1]], seen$values[[2]])))
  if (!is.null(column) && distinct() > most_density * min(cells, sampled_rows / 2)) {
    doubt_every_pair(table$arg, column, subset_cure(table))
  }
}

# The same for a matrix, from some evenly spaced rows and columns.
check_if_filled <- function(x, arg, is_square) {
  pairs <- if (is_square) choose(nrow(x), 2) else prod(dim(x))
  stored <- if (is.matrix(x)) x else if (methods::.hasSlot(x, "x")) x@x
  if (!is.numeric(stored) || !fills(length(stored), pairs, Inf)) {
    return(invisible())
  }
  at <- lapply(dim(x), function(size) unique(round(seq(1, size, length.out = sampled_columns))))
  if (is.matrix(x)) x <- unclass(x)
  cells <- as.matrix(x[at[[1]], at[[2]], drop = FALSE])
  if (is_square) cells <- pmax(abs(cells), t(abs(cells)))[upper.tri(cells)]
  if (isTRUE(mean(cells != 0) > most_density) && length(unique(cells[cells != 0])) > 1) {
    cure <- paste(
      "Give the cells that conflict as `subset` to `%2$s()`, such as `%1$s > 0.5` for a threshold,",
      "or `subset = TRUE` for all but the zeros."
    )
    doubt_every_pair(arg, "the cell", sprintf(cure, arg, subset_taker(!is_square)))
  }
}

doubt_every_pair <- function(arg, values, cure) {
  doubt(
    "rows", "`%s` lists every pair, or nearly, and all count, whatever %s holds. %s", arg, values,
    cure
  )
}

subset_cure <- function(table) {
  if (!is.null(table$lazy)) {
    return("Keep those that conflict with `dplyr::filter()`, or drop that column.")
  }
  taker <- subset_taker(identical(table$roles, c("item", "group")))
  sprintf("Choose those that conflict with `subset` in `%s()`, or give `subset = TRUE`.", taker)
}

subset_taker <- function(has_groups) if (has_groups) "whp_conflict_graph" else "whp_graph"

# For memberships that gave no edge. If a cell holds all items of its group, they pass for one item.
# Otherwise a table's columns may be the wrong ones, while a list has no other reading.
doubt_lone_items <- function(names, columns) {
  parts <- cell_labels(printable(utils::head(as.character(names), sampled_rows)))
  if (mean(c(lengths(parts) > 1, FALSE)) >= 0.5 && anyDuplicated(unlist(parts)) > 0) {
    doubt(
      "form", "No group has two items, and %s counts as one. If it is several, pass %s.",
      quoted(names[which(lengths(parts) > 1)[1]]),
      "a list with a vector for each group, as from `strsplit()`"
    )
  } else if (!is.null(columns) && length(names) > 1) {
    doubt(
      "form", "No group has two items, so nothing conflicts. %s %s", read_words(columns),
      if (length(columns$group) > 1) {
        "Those make one label together. If sharing any one is a conflict, stack them into one."
      } else {
        "If other columns are meant, give them."
      }
    )
  }
}

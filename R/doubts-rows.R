# The further doubts of functions that have a result for each row; see read-edges.R.

# These functions have no `subset` and no `vertices`.
row_cures <- list(
  rows = "Drop such rows or, if they do count, that column.",
  labels = "Give `bipartite = TRUE` if they are two kinds, or FALSE if they are one."
)

check_rows_are_pairs <- function(table, how, seen = table$seen) {
  # The two columns surely hold one kind of thing if they are named as a pair, or if a quarter of
  # the labels occur in both.
  shared <- mean(c(seen$distinct[[1]] %in% seen$distinct[[2]], FALSE))
  if (seen$pairing == "none" && shared < 0.25) check_unpaired_columns(table, seen)
  if (is.null(how$bipartite) && seen$pairing != "ends") check_shared_codes(table, seen)
  if (is.null(how$aim)) check_no_zero_rows(table$x, table$names, unlist(table$chosen))
}

# The columns seem to hold two kinds of things if they are named so, or if they have different
# labels and the rows list every combination of those.
check_shared_codes <- function(table, seen, labels = seen$distinct[1:2]) {
  is_grid <- all(table$rows == prod(lengths(labels)), lengths(labels) > 1) &&
    !setequal(labels[[1]], labels[[2]])
  if ((is_grid || are_named_apart(seen)) && any(are_codes(intersect(labels[[1]], labels[[2]])))) {
    check_table(table, "edges", rules_that_found("two_kinds", column_name(table, seen$at[1:2])))
  }
}

# A number that occurs in both columns may stand for two different things. A name in both is taken
# to be one thing.
are_codes <- function(labels) grepl("[0-9]|^.$", printable(labels))

check_unpaired_columns <- function(table, seen) {
  is_given <- is_settled("columns", table$given)
  if (!is_given && (all(seen$type[1:2] == "fraction") || are_scattered(table, seen))) {
    doubt("columns", "%s they look like values. %s %s", table$taken, cells_cure, table$confirm)
  }
  has_codes <- all(grepl("[0-9]", seen$distinct[[1]])) && !has_word(seen$names[1], person_words)
  key <- row_key_column(table, seen, is_id_name(seen$names[1:2]) | c(has_codes, FALSE))
  check_table(table, "edges", rules_that_found("row_key", key))
  if (!is_settled("roles", table$given) && may_be_others(table, seen, is_given)) {
    doubt("roles", "%s other columns could be meant. %s", table$taken, table$confirm)
  }
}

# A matrix of two columns of whole numbers may hold costs and not ids. Ids would repeat or count up,
# and their matrix would have no row names.
are_scattered <- function(table, seen) {
  numbers <- if (all(table$is_matrix, table$width == 2, is.numeric(table$x))) unlist(seen$distinct)
  is_sparse <- length(numbers) > least_scattered * table$rows && max(numbers) > length(numbers)
  is_sparse || length(numbers) > 0 && !all(is_invented(rownames(table$x)))
}

# If only one column was given, or the two have different types, another column may be the second of
# the pair. If one of the two holds a place or a date, two other columns may be the pair.
may_be_others <- function(table, seen, is_given) {
  others <- seen$type[-(1:2)]
  if (is_given || seen$type[1] != seen$type[2]) {
    return(any(others %in% seen$type[1:2]))
  }
  anyDuplicated(others[others %in% c("text", "whole")]) > 0 &&
    any(vapply(seen$distinct[1:2], is_place_or_day, TRUE, table$rows))
}

# A rule of table-rules.R, for a sign that was `found` here.
rules_that_found <- function(name, found) {
  list(replace(table_rules[[name]], "finds", list(function(table, seen) found)))
}

is_place_or_day <- function(labels, rows) {
  length(labels) == 1 && rows > 2 || all(grepl("^[0-9]+[-/.][0-9]+[-/.][0-9]+", labels))
}

# Zeros are common among distances and scores. They are a sign only in a count or a flag, as in a
# melted table.
check_no_zero_rows <- function(columns, names, chosen = NULL) {
  at <- setdiff(which(tolower(printable(names)) %in% setdiff(value_names, "score")), chosen)
  if (length(at) > 0 && !is.matrix(columns)) {
    table <- new_table(.subset(columns, at), "graph", length(.subset2(columns, at[1])))
    check_table(c(table, list(cures = row_cures)), "edge values")
  }
}

# As in whp_graph(), the groups of a grouped frame do not count. That matters if a label is in two.
check_groups_share_none <- function(x, chosen, input) {
  keys <- key_column_positions(x, NULL)
  if (length(keys) == 0 || any(keys %in% chosen)) {
    return(invisible())
  }
  ends <- edge_ends(input)
  group <- vctrs::vec_group_id(vctrs::new_data_frame(.subset(x, keys), n = nrow(x)))
  seats <- vctrs::vec_unique(vctrs::data_frame(vertex = unlist(ends), group = c(group, group)))
  twice <- anyDuplicated(seats$vertex, incomparables = NA)
  if (twice > 0) {
    doubt(
      "form", "The groups of `graph` do not count, so %s is one thing in all of them. %s",
      quoted(input$names[seats$vertex[twice]]),
      "Ungroup it or, for each group alone, give `by = dplyr::group_vars(graph)`."
    )
  }
}

# The further doubts of functions that have a result for each row; see read-edges.R.

melting_cure <- paste(
  "For a matrix of distances, pass `as.data.frame(as.table(as.matrix(x)))` with `cost = \"Freq\"`.",
  "If its rows and columns are different things, give them different names first."
)

# These functions have no `subset` and no `vertices`.
row_cures <- list(
  rows = "Drop such rows or, if they do count, that column.",
  labels = ". If they are one kind, name them `from` and `to`"
)

check_rows_are_pairs <- function(table, seen = table$seen) {
  # Names that pair the columns, or a quarter of the labels in both, settle it.
  shared <- mean(c(seen$distinct[[1]] %in% seen$distinct[[2]], FALSE))
  if (seen$pairing == "none" && shared < 0.25) check_unpaired_columns(table, seen)
  # A code in both columns may be two things that were numbered apart, but a name is one thing.
  has_code <- any(grepl("[0-9]|^.$", intersect(seen$distinct[[1]], seen$distinct[[2]])))
  if (has_code && seen$pairing != "ends" && (are_named_apart(seen) || is_grid(table, seen))) {
    names <- column_name(table, seen$at[1:2])
    check_table(table, "edges", rules_that_found("two_kinds", names))
  }
}

check_unpaired_columns <- function(table, seen) {
  is_given <- is_settled("columns", table$given)
  if (!is_given && all(seen$type[1:2] == "fraction")) {
    doubt("columns", "%s they hold fractions. %s %s", table$taken, melting_cure, table$confirm)
  }
  are_codes <- all(grepl("[0-9]", seen$distinct[[1]])) && !has_word(seen$names[1], person_words)
  key <- row_key_column(table, seen, is_id_name(seen$names[1:2]) | c(are_codes, FALSE))
  check_table(table, "edges", rules_that_found("row_key", key))
  if (!is_settled("roles", table$given) && may_be_others(table, seen, is_given)) {
    doubt("roles", "%s other columns could be meant. %s", table$taken, table$confirm)
  }
}

# With one column given, or two of different types, another may be the partner. And two others may
# be the pair, if one of these says where or when the pairs meet.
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

# A melted matrix whose rows and columns are only numbered, or lettered as by as.table(). If they
# are the same things, it is square, and its values are symmetric or else all equal on its diagonal.
is_grid <- function(table, seen) {
  labels <- seen$distinct[1:2]
  is_full <- all(lengths(labels) > 1, lengths(table$chosen) == 1) &&
    table$rows == prod(lengths(labels)) && all(grepl("^([0-9]+|[A-Z][0-9]*)$", unlist(labels)))
  cells <- if (is_full) paste(seen$values[[1]], seen$values[[2]])
  if (!is_full || anyDuplicated(cells) > 0) {
    return(FALSE)
  }
  mirror <- match(paste(seen$values[[2]], seen$values[[1]]), cells)
  is_lopsided <- function(x) {
    is.numeric(x) && length(unique(stats::na.omit(x[which(mirror == seq_along(x))]))) > 1 &&
      !isTRUE(all.equal(x[!is.na(mirror)], x[mirror[!is.na(mirror)]]))
  }
  !setequal(labels[[1]], labels[[2]]) || table$width == 3 && is_lopsided(seen$values[[3]])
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
      "Ungroup it or, for each group alone, call this in `mutate()`, on `pick()` of the ends."
    )
  }
}

# A square matrix gives one edge for each pair whose cell is not 0, whatever the cell holds.
check_cells_are_flags <- function(x, has_values) {
  has_numbers <- is.matrix(x) && is_number(x)
  if (if (has_numbers) nrow(x) != ncol(x) else inherits(x, "dist")) {
    abort_whp("`graph` must have a row for each pair, or be a square matrix. %s", melting_cure)
  }
  is_valued <- function(x) sum(!x %in% 0:1) > sum(!diag(x) %in% 0:1)
  if (!has_values && has_numbers && is_valued(unclass(x))) {
    doubt(
      "rows", "Each cell of `graph` but a zero counts as one pair, whatever it holds. %s %s",
      "To confirm that, pass `graph != 0`.", melting_cure
    )
  }
}

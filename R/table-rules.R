# The signs that a table is not what whp takes it for: say, a header among the rows, or a matrix
# that was read as a frame. whp never acts on one, but raises a doubt; see doubts.R. The rules look
# at a sample, so their cost does not grow with the table. Their searches are in table-clues-*.R,
# which R loads before this file, as `table_rules` needs.

# * `subject`: what is in doubt, which says what settles it; see is_settled().
# * `uses`: where the rule applies, as callers of check_table() name it.
# * `finds(table, seen)`: what it looks for, given new_table() and sample_table(). It returns FALSE
#   or nothing if all is well, and otherwise TRUE or the values that fill the message's `%s`.
# * `...`: the message, with the cause and the cure. `{arg}` is the table's name. For "columns" and
#   "roles", it follows the table's own words for what was `taken`.
# * `stops`: whether the sign is so sure that it is an error, with the message by itself.
# * `least`: the rows and columns that a table must have for the rule to apply.
table_rule <- function(subject, uses, finds, ..., stops = FALSE, least = c(0, 0)) {
  c(mget(c("subject", "uses", "finds", "stops", "least")), text = paste(...))
}

as_labels <- c("edges", "groups")
as_cells <- c("adjacency", "memberships", "pair matrix")

# In the order in which they are tried.
table_rules <- list(
  map = table_rule("columns", "edges", function(table, seen) is_map(table$x), stops = TRUE,
    "`{arg}` is a map: pass it alone, or give `from` and `to` if it lists edges."
  ),
  lost_map = table_rule("columns", "edges", unpaired_shapes,
    "column %s holds shapes. If this is a map, pass `sf::st_as_sf({arg}%s)`."
  ),
  lost_shapes = table_rule("form", "shapes", shape_column, stops = TRUE,
    "`{arg}` is not an sf frame, but its column %s holds shapes. Pass `sf::st_as_sf({arg}%s)`."
  ),
  square = table_rule("columns", "edges", square_as_matrix, stops = TRUE, least = c(2, 2),
    "`{arg}` has the same names on its rows and columns: pass `%s`.",
    "If it holds correlations or distances, compare that with a threshold. To match by them,",
    "give `cost = TRUE`."
  ),
  empty_column = table_rule("columns", as_labels, empty_column, stops = TRUE, least = c(1, 2),
    "Column %s of `{arg}`, %s, is empty. Drop it, or say which columns to use."
  ),
  unsplit_rows = table_rule("file", "one column", only_separator, stops = TRUE,
    "`{arg}` has one column, whose values hold %1$s. Read the file again with `sep = %1$s`."
  ),
  named_rows = table_rule("file", "one column", has_named_rows, stops = TRUE,
    "`{arg}` has one column and named rows, as when a file has a title above its header.",
    "Read it with `skip`."
  ),
  separator = table_rule("file", as_labels, stray_separator,
    "The labels in `{arg}` hold %1$s. Read the file again with `sep = %1$s`."
  ),
  header_row = table_rule("file", as_labels, header_row,
    "In `{arg}`, row %s, %s and %s, looks like a header. Drop it, or read the file with `skip`."
  ),
  total = table_rule("file", c(as_labels, "points"), has_total_row, least = c(3, 2),
    "The last row of `{arg}` counts like the others, but looks like a total. Drop it."
  ),
  blank_last = table_rule("file", "variables", has_blank_last_column, least = c(1, 2),
    "The last column of `{arg}` counts as a variable, but has no name and no values. Drop it."
  ),
  title = table_rule("columns", as_labels, has_title,
    "the first name looks like a title above the header. Read the file with `skip`."
  ),
  no_header = table_rule("columns", as_labels, has_data_as_names,
    "their names look like a row of the data. Read the file with `header = FALSE`."
  ),
  adjacency = table_rule("columns", "edges", looks_like_adjacency, least = c(3, 3),
    "the table looks like a matrix. Pass `as.matrix()` of its cells or, if its rows are groups,",
    "use `whp_conflict_graph()`."
  ),
  neighbor_rows = table_rule("columns", "edges", has_neighbor_rows, least = c(3, 2),
    "each row looks like a vertex and its neighbors. Pass a list with the neighbors of each, as",
    "text, named by the first column."
  ),
  nearest = table_rule("columns", "edges", has_nearest_neighbors, least = c(4, 2),
    "row i seems to hold the nearest neighbors of point i. For that, pass `asplit({arg}, 1)`."
  ),
  better_pair = table_rule("columns", "edges", better_pair, least = c(0, 3),
    "%1$s and %2$s look more like a pair. For those, give `from = %1$s, to = %2$s` to `%3$s()`."
  ),
  two_rows = table_rule("columns", "edges", has_pairs_as_columns, least = c(2, 3),
    "the table has just two rows.", pair_columns_cure
  ),
  intervals = table_rule("columns", "edges", has_intervals, least = c(1, 2),
    "they look like the ends of intervals. For those that overlap, pass",
    "`outer(start, end, \"<\") & outer(end, start, \">\")`."
  ),
  row_counts = table_rule("columns", "groups", has_row_counts, least = c(2, 3),
    "the table looks like a matrix. Pass `as.matrix()` of its cells."
  ),
  row_lists = table_rule("columns", "groups", has_row_lists, least = c(2, 3),
    "each row looks like a list of items. Pass the rows as a list."
  ),
  unfit = table_rule("columns", as_labels, unfit_column, least = c(2, 2), "%s %s. Choose others."),
  row_key = table_rule("columns", "edges", row_key_column, least = c(3, 3),
    "%s has a new label in each row, as the ids of the rows would. Choose others."
  ),
  other_role = table_rule("roles", as_labels, better_role, "the names suggest `%s = %s`."),
  note = table_rule("labels", as_labels, stray_note,
    "In `{arg}`, %s, in row %s, looks like a note or a code for \"none\", but counts as a label.",
    "Drop such rows."
  ),
  two_kinds = table_rule("labels", "edges", has_two_kinds, least = c(1, 2),
    "Columns %s and %s of `{arg}` seem to number two kinds of things, but a number in both counts",
    "as one vertex. {cure}"
  ),
  renamed = table_rule("labels", "edges", renamed_label,
    "In `{arg}`, %s and %s count as two labels. If they are one, read the file with",
    "`check.names = FALSE`."
  ),
  zeros = table_rule("rows", c(as_labels, "edge values"), column_with_zeros,
    "In `{arg}`, every pair counts, even where %s is 0. {cure}"
  ),
  alternatives = table_rule("form", "groups", alternative_columns,
    "The columns of `%1$s` make one label together, yet they have the same values. If sharing any",
    "one is a conflict, stack them into one column, as `reshape()` does. If not, `paste()` them."
  ),
  loose_axes = table_rule("columns", "points", function(table, seen) table$unsettled, "%s."),
  no_axis = table_rule("columns", "points", odd_axis,
    "%s of `{arg}` counts as a coordinate and %s. Choose one to three, and put any groups in `by`."
  ),
  zones = table_rule("columns", "points", zone_column, least = c(2, 3),
    "%s seems to name a zone or hemisphere, which they ignore. Convert them to one system."
  ),
  positions = table_rule("form", c("memberships", "pattern"), has_position_names, stops = TRUE,
    least = c(0, 2),
    "`{arg}` lists the positions of entries. Pass `Matrix::sparseMatrix({arg}[, 1], {arg}[, 2])`,",
    "with the `dims` of the matrix."
  ),
  pairs = table_rule("form", "memberships", looks_like_pairs, least = c(3, 2),
    "`{arg}` counts as two items with a row for each group, but looks like a list of pairs.",
    "If so, pass `as.data.frame({arg})` with `item` and `group`; if not, pass `{arg} != 0`."
  ),
  ids = table_rule("form", c(as_cells, "variables"), has_id_column, least = c(3, 3),
    "The first column of `{arg}` counts like the others, but looks like ids. Pass `{arg}[, -1]`."
  ),
  margin = table_rule("form", c(as_cells, "variables"), margin_of_sums, least = c(3, 3),
    "The last %s of `{arg}` counts like the others, but looks like their sum. Drop it."
  ),
  among_variables = table_rule("form", "variables", relates_variables, least = c(2, 2),
    "`{arg}` counts as data with a row for each observation, but looks like correlations or",
    "covariances. Pass the data, or `cov2cor({arg})` with the same names on its rows and columns."
  )
)

# For `{cure}` in a message, unless the table has `cures` of its own.
usual_cure <- function(subject, table) {
  two_kinds <- "Tell them apart with `paste()`, or use `whp_conflict_graph()`. %s"
  if (subject == "rows") subset_cure(table) else sprintf(two_kinds, "If not, give `vertices`.")
}

# Applies the rules of this `use` whose subject the call has not settled. The sample is drawn only
# if one of them looks at it.
check_table <- function(table, use, rules = table_rules,
                        seen = table$seen %||% sample_table(table)) {
  for (rule in rules) {
    if (!any(rule$uses == use) || any(c(table$rows, table$width) < rule$least)) next
    found <- if (!is_settled(rule$subject, table$given)) rule$finds(table, seen)
    if (length(found) == 0 || isFALSE(found)) next
    template <- gsub("{arg}", table$arg, rule$text, fixed = TRUE)
    cure <- table$cures[[rule$subject]] %||% usual_cure(rule$subject, table)
    template <- sub("{cure}", cure, template, fixed = TRUE)
    text <- do.call(sprintf, c(list(template), if (!isTRUE(found)) unname(found)))
    if (rule$stops) abort_whp("%s", text)
    if (rule$subject %in% c("columns", "roles")) text <- paste(table$taken, text, table$confirm)
    doubt(rule$subject, "%s", text)
  }
}

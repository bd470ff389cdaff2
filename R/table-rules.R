# Doubts about tables. A doubt is a sign that a table is not what whp takes it for: say, a header
# among the rows, or a matrix that was read as a frame. whp never acts on one, but tells the user.
# The rules look at a sample, so their cost does not grow with the table. Their searches are in
# table-clues-*.R, which R loads before this file, as `table_rules` needs.

# * `uses`: where the rule applies, as callers of find_doubt() name it. "edges", "some edges" (with
#   `subset`) and "groups" take the first two columns as labels. The others are "kinship", "one
#   column", "points" (whose table also has `within`), "beside axes" (a frame whose coordinates were
#   found by name), "shapes", "adjacency", "variables" and "memberships".
# * `finds(table, seen)`: what it looks for, given new_table() and sample_table(). It returns FALSE
#   or nothing if all is well, and otherwise TRUE or the values that fill the message's `%s`.
# * `...`: the message, with the cause and the cure. `{arg}` is the table's name. For labels, it
#   follows "The endpoints are the columns A and B, but".
# * `stops`: whether the sign is so sure that it is an error, with the message by itself.
# * `least`: the rows and columns that a table must have for the rule to apply.
table_rule <- function(uses, finds, ..., stops = FALSE, least = c(0, 0)) {
  list(uses = uses, finds = finds, message = paste(...), stops = stops, least = least)
}

as_edges <- c("edges", "some edges")
as_labels <- c(as_edges, "groups")

# In the order in which they are tried: the first that finds something speaks alone.
table_rules <- list(
  map = table_rule(as_edges, function(table, seen) is_map(table$x), stops = TRUE,
    "`{arg}` is a map: pass it alone, or give `from` and `to` if it lists edges."
  ),
  lost_map = table_rule(as_edges, unpaired_shapes,
    "column %s holds shapes. If this is a map, pass `sf::st_as_sf({arg}%s)`."
  ),
  lost_shapes = table_rule("shapes", shape_column, stops = TRUE,
    "`{arg}` is not an sf frame, but its column %s holds shapes. Pass `sf::st_as_sf({arg}%s)`."
  ),
  square = table_rule(as_edges, square_as_matrix, stops = TRUE, least = c(2, 2),
    "`{arg}` has the same names on its rows and columns: pass `%s`.",
    "If it holds correlations or distances, compare that with a threshold."
  ),
  empty_column = table_rule(c("edges", "groups"), empty_column, stops = TRUE, least = c(1, 2),
    "Column %s of `{arg}`, %s, is empty. Drop it, or say which columns to use."
  ),
  unsplit_rows = table_rule("one column", only_separator, stops = TRUE,
    "`{arg}` has one column, whose values hold %1$s. Read the file again with `sep = %1$s`."
  ),
  named_rows = table_rule("one column", has_named_rows,
    "Its rows have names, as when a file has a title above its header: read it with `skip`."
  ),
  separator = table_rule(as_labels, first_separator,
    "the first holds %1$s. Read the file again with `sep = %1$s`."
  ),
  header_row = table_rule(as_labels, header_row,
    "row %s, %s and %s, looks like a header. Drop it, or read the file with `skip`."
  ),
  title = table_rule(as_labels, has_title,
    "the first name looks like a title above the header. Read the file with `skip`."
  ),
  no_header = table_rule(as_labels, has_data_as_names,
    "their names look like a row of the data. Read the file with `header = FALSE`."
  ),
  note = table_rule(c(as_labels, "kinship"), stray_note,
    "%s, in row %s, looks like a note and not a label. Drop that row."
  ),
  spelling = table_rule(as_labels, two_spellings,
    "%s and %s count as two labels. Spell them alike if they are one."
  ),
  adjacency = table_rule(as_edges, looks_like_adjacency, least = c(3, 3),
    "the table looks like a matrix. Pass `as.matrix()` of its cells or, if its rows are groups,",
    "use `whp_conflict_graph()`."
  ),
  neighbor_rows = table_rule(as_edges, has_neighbor_rows, least = c(3, 2),
    "each row looks like a vertex and its neighbors. Pass a list with the neighbors of each, as",
    "text, named by the first column."
  ),
  better_pair = table_rule(as_edges, better_pair, least = c(0, 3),
    "%1$s and %2$s look more like a pair. For those, give `from = %1$s, to = %2$s` to `%3$s()`."
  ),
  fractions = table_rule(as_edges, measured_labels, least = c(2, 2),
    "fractions are seldom labels. Give `from` and `to` to `%s()`."
  ),
  all_pairs = table_rule("edges", lists_all_pairs, least = c(6, 3),
    "the table seems to list every pair, so that all conflict. Choose rows with `subset`."
  ),
  placeholder = table_rule(as_edges, placeholder_label, least = c(2, 2),
    "%s looks like a code for \"none\", and counts as a vertex. Drop those rows."
  ),
  row_counts = table_rule("groups", has_row_counts, least = c(2, 3),
    "the table looks like a matrix. Pass `as.matrix()` of its cells."
  ),
  row_lists = table_rule("groups", has_row_lists, least = c(2, 3),
    "each row looks like a list of items. Pass the rows as a list."
  ),
  unfit_items = table_rule("groups", unfit_items, least = c(2, 3),
    "the first %s. Give `item` and `group`."
  ),
  zero_counts = table_rule(c("edges", "groups"), has_zero_counts,
    "the rows in which `Freq` is 0 count too. Drop them."
  ),
  groups_first = table_rule("groups", has_groups_first,
    "their names suggest the reverse. For that, give `item = 2`."
  ),
  id_column = table_rule("points", id_column,
    "%s of `{arg}` counts as a coordinate.",
    "Name the coordinates in `coords`, and any groups in `by`."
  ),
  interval = table_rule("points", has_interval_names, least = c(1, 2),
    "The start and the end in `{arg}` count as two coordinates of a plane. Choose one in `coords`."
  ),
  idle_axis = table_rule("points", idle_axis, least = c(2, 2),
    "%s of `{arg}` counts as a coordinate, but varies too little to keep any points apart.",
    "Name the coordinates in `coords`, and any groups in `by`."
  ),
  zones = table_rule("beside axes", zone_column, least = c(2, 3),
    "Column %s of `{arg}` seems to name a zone or hemisphere, which the coordinates ignore.",
    "Convert them to one system, with signs. If they are right as they are, give `coords`."
  ),
  measures = table_rule("adjacency", has_no_zero, least = c(4, 4),
    "`{arg}` looks like correlations or distances. Every cell but 0 is an edge, so all vertices",
    "conflict. Compare it with a threshold, as in `{arg} > 0.5`."
  ),
  positions = table_rule("memberships", has_position_names, stops = TRUE, least = c(0, 2),
    "`{arg}` lists the positions of entries. Pass `Matrix::sparseMatrix({arg}[, 1], {arg}[, 2])`,",
    "with the `dims` of the matrix."
  ),
  pairs = table_rule("memberships", looks_like_pairs, least = c(3, 2),
    "`{arg}` counts as two items with a row for each group, but looks like a list of pairs.",
    "If so, pass `as.data.frame({arg})` with `item` and `group`; if not, pass `{arg} != 0`."
  ),
  among_variables = table_rule("variables", relates_variables, least = c(3, 3),
    "`{arg}` counts as data with a row for each observation, but looks like a matrix of",
    "covariances or the like. Pass the data, or correlations as `cor()` or `cov2cor()` makes them."
  )
)

# The message of the first rule that finds something in a table of this `use`, or NULL. The sample
# is drawn only if a rule looks at it.
find_doubt <- function(table, use, seen = sample_table(table), rules = table_rules) {
  for (rule in rules) {
    if (!any(rule$uses == use) || any(c(table$rows, table$width) < rule$least)) next
    found <- rule$finds(table, seen)
    if (length(found) == 0 || isFALSE(found)) next
    template <- gsub("{arg}", table$arg, rule$message, fixed = TRUE)
    text <- do.call(sprintf, c(list(template), if (!isTRUE(found)) unname(found)))
    return(if (rule$stops) abort_whp("%s", text) else text)
  }
}

# Graphs from edge tables. table-endpoints.R chooses the columns, label-numbering.R numbers their
# labels, and the core reads the rows, all in linear work.

edge_table_input <- function(x, arg, settings, from = NULL, to = NULL, vertices = NULL,
                             subset = NULL, by = NULL) {
  if (!is.null(by)) check_takes_by(x, arg, from)
  if (is_lazy(x)) {
    return(lazy_input(x, arg, settings, from, to, vertices, subset))
  }
  given <- given_names(vertices = vertices, subset = subset)
  table <- table_of_pairs(x, arg, from, to, by, list(given = given), settings)
  read <- read_rows(table, vertices, subset, settings)
  check_if_complete(read$input, table, first = if (is.null(vertices)) read$first_count else 0)
}

# The table with the fields in `facts`, its `chosen` columns, and the sample that is `seen` of it.
table_of_pairs <- function(x, arg, from, to, by, facts, settings) {
  table <- c(with_keys(as_table(x, arg), by, list(from = from, to = to)), facts)
  table <- with_endpoints(table, table$choices$from, table$choices$to, settings)
  table$seen <- sample_table(table)
  check_table(table, "edges")
  table
}

# The one reader of a table's rows, be they edges or memberships. If the table `has_two_kinds`, its
# second column holds other things than its first, which are numbered after those. With `keeps_rows`
# the edges stay as the rows are, and are not made into a graph.
#
# Returns the graph `input` of the first kind, what number_endpoints() gives for the `others`, and
# about how many labels the first column has.
read_rows <- function(table, vertices, subset, settings, keeps_rows = FALSE) {
  has_two_kinds <- isTRUE(table$has_two_kinds)
  subset <- check_subset(subset, table$rows, "row")
  ends <- lapply(table$chosen, function(at) lapply(at, table_column, table = table))
  apart <- listed_keys(vertices, table)
  listed <- listed_columns(apart$labels %||% vertices, table$chosen)
  check_size(table$rows, table$arg, "rows", (max_size - sum(listed[[1]][[1]]$size)) %/% 2)
  groups <- if (!is.null(table$keys)) row_groups(table, apart$keys, settings)
  labels <- number_endpoints(listed, ends[c(TRUE, !has_two_kinds)], settings, groups = groups)
  others <- if (has_two_kinds) number_endpoints(NULL, ends[2], settings, groups = groups)
  if (!is.null(labels$unlisted)) abort_unlisted_row(labels, table, settings)
  sampled <- if (!has_two_kinds) table$seen$values[1:2]
  check_spellings(c(labels$texts, others$texts), table$arg, table$given, settings, sampled)

  n <- length(labels$names)
  rule <- if (has_two_kinds) membership_rule(n, length(others$names)) else vertex_rule(n)
  columns <- c(labels$columns, others$columns)
  read <- cpp_read_table(columns[[1]], columns[[2]], subset, rule, keeps_rows, settings)
  if (!is.null(read$fault)) abort_half_blank(table, read$fault[1], keeps_rows)
  reading <- table_reading(table, subset, read, labels$values)
  reading <- c(reading, listed_reading(vertices, labels, settings))
  input <- graph_input(n, labels$names, read$pending,
    integers = labels$integers, settings = settings, reading = reading, by = labels$by
  )
  list(input = input, others = others, first_count = labels$first_count)
}

# What a record says of any `vertices`. A vector may be a column of a frame, whose row names are
# unknown. Those can pass for its labels only if these are the numbers from 1 to n.
listed_reading <- function(vertices, labels, settings) {
  if (is.null(vertices)) {
    return(NULL)
  }
  numbers <- labels$integers %||% cpp_plain_integers(labels$names, settings)
  are_positions <- length(numbers) > 1 && isTRUE(all(range(numbers) == c(1, length(numbers))))
  rows <- (if (is_frame(vertices)) row_numbers(vertices)) %||% if (are_positions) NA
  if (!is.null(rows)) list(row_names = rows)
}

abort_half_blank <- function(table, row, keeps_rows) {
  has_groups <- table$roles[1] == "item"
  keeping <- paste(
    "To keep the other label without a conflict, give `%s()` a `subset` that is FALSE there, as",
    "`!is.na()` gives; or drop such rows."
  )
  abort_whp(
    "Row %s of `%s` has a missing %s. %s If \"NA\" is a label, read the file with %s.", big(row),
    table$arg, if (has_groups) "item or group" else "endpoint",
    if (keeps_rows) "Drop such rows." else sprintf(keeping, subset_taker(has_groups)),
    "`na.strings = \"\"`"
  )
}

# NULL without `vertices`, and otherwise a list of one element: the columns of its labels.
listed_columns <- function(vertices, at) {
  width <- length(at[[1]])
  if (is_lazy(vertices)) vertices <- collect_labels(vertices, "vertices", width, attr(at, "ids"))
  if (!is.null(vertices)) list(vertex_columns(vertices, width, attr(at, "ids")))
}

# Numbers the `listed` vertices, and then the labels of `ends`, whose elements are each a list of
# columns. Returns what number_labels() does for `ends`. If they have labels beyond those listed,
# `unlisted` is the number of the first. `groups` is NULL, or from row_groups().
number_endpoints <- function(listed, ends, settings, has_rows = TRUE, groups = NULL,
                             frame = parent.frame()) {
  labels <- number_compound_labels(do.call(Map, c(list, listed, ends)), settings, frame, has_rows)
  if (!is.null(groups)) {
    numbers <- c(if (!is.null(listed)) groups$listed, rep(groups$rows, length(ends)))
    labels <- labels_within(labels, numbers, groups$keys, settings, frame)
  }
  if (!is.null(listed)) {
    id <- label_numbers(labels$columns[[1]], settings)
    if (anyNA(id)) abort_whp("Element %s of `vertices` is blank.", big(which(is.na(id))[1]))
    if (length(id) > 0 && id[length(id)] < length(id)) {
      abort_whp("`vertices` has %s more than once.", quoted(labels$names[id[anyDuplicated(id)]]))
    }
    labels$columns <- labels$columns[-1]
    given <- listed[[1]][[1]]$data
    if (length(listed[[1]]) == 1) {
      labels$values <- if (!is.character(given) || !is.null(groups)) unname(c(given))
    }
    if (length(labels$names) > length(id)) labels$unlisted <- length(id) + 1
  }
  labels
}

# The same as new_table(), for a table that must have two columns of labels.
as_table <- function(x, arg) {
  if (!(is.matrix(x) && is.atomic(x)) && !is.data.frame(x)) {
    abort_whp(
      "`from`, `to`, `vertices`, `subset` and `by` apply to an edge table, but `%s` is %s.",
      arg, describe(x)
    )
  }
  table <- new_table(x, arg)
  if (table$width < 2) {
    if (table$width == 1) check_table(table, "one column")
    abort_whp("`%s` must have at least two columns.", arg)
  }
  table
}

# Where numbers are wanted, one column of text may be a whole file.
check_if_unsplit <- function(x) {
  if (is_frame(x) && length(x) == 1 && is.character(.subset2(x, 1))) {
    check_table(new_table(x, "x"), "one column", rules = table_rules["unsplit_rows"])
  }
}

table_column <- function(table, j) {
  if (table$is_matrix) {
    if (!fits_class(table$x)) abort_whp("`%s` is a malformed <%s>.", table$arg, class(table$x)[1])
    return(label_column(table$x, (j - 1) * table$rows, table$rows))
  }
  data <- .subset2(table$x, j)
  check_labels(data, sprintf("Column %d of `%s`", j, table$arg))
  column <- label_column(data)
  if (column$size != table$rows) abort_whp("The columns of `%s` differ in length.", table$arg)
  column
}

# The positions of the columns that two arguments choose, NULL standing for the first column that
# is not yet chosen.
choose_column_pair <- function(table, choices, same_width = TRUE) {
  given <- !vapply(choices, is.null, TRUE)
  at <- unname(choices)
  at[given] <- Map(choose_columns, choices[given], list(table), names(choices)[given])
  unchosen <- setdiff(seq_len(min(table$width, length(unlist(at)) + 2)), unlist(at))
  at[!given] <- unchosen[seq_len(sum(!given))]
  refuse <- function(rule) {
    abort_whp("`%s` and `%s` must %s.", names(choices)[1], names(choices)[2], rule)
  }
  if (same_width && length(at[[1]]) != length(at[[2]])) refuse("have equally many columns")
  if (anyNA(unlist(at)) || setequal(at[[1]], at[[2]])) refuse("be different columns")
  at
}

choose_columns <- function(choice, table, arg) {
  if (is.character(choice) && length(unclass(choice)) > 0) {
    return(find_columns(unclass(choice), table$names, arg))
  }
  if (!is_number(choice) || length(choice) == 0) {
    abort_wrong(choice, arg, "a column's name or position")
  }
  vapply(as.vector(unclass(choice)), check_whole, 0, arg, 1, table$width)
}

# `ids` names the column to use, if it is there and a label has but one.
vertex_columns <- function(vertices, width, ids) {
  columns <- if (is_frame(vertices)) unclass(vertices) else list(vertices)
  if (width == 1 && any(ids %in% names(columns))) columns <- columns[intersect(ids, names(columns))]
  if (length(columns) < width) {
    abort_whp(
      "A label has %s here, so `vertices` must be a data frame that starts with them.",
      counted(width, "column")
    )
  }
  columns <- lapply(unname(columns[seq_len(width)]), function(data) {
    check_labels(data, "`vertices`")
    check_size(length(data), "vertices", "elements")
    label_column(data)
  })
  if (length(unique(lapply(columns, `[[`, "size"))) > 1) {
    abort_whp("The columns of `vertices` differ in length.")
  }
  columns
}

# A value for each of `size` rows or edges, or NULL for all.
check_subset <- function(subset, size, unit) {
  if (is.null(subset) || isTRUE(subset)) {
    return(NULL)
  }
  if (!is.logical(subset) || length(unclass(subset)) != size) {
    wanted <- paste("a logical vector with a value for each of the", counted(size, unit))
    abort_wrong(subset, "subset", wanted)
  }
  if (anyNA(unclass(subset))) {
    abort_whp(
      "`subset` is NA for %1$s %2$s. To count such %1$ss as FALSE, pass `subset %%in%% TRUE`.",
      unit, big(which(is.na(unclass(subset)))[1])
    )
  }
  subset
}

abort_unlisted_row <- function(labels, table, settings) {
  ends <- do.call(rbind, lapply(labels$columns, label_numbers, settings))
  at <- which(ends >= labels$unlisted)[1]
  label <- labels$names[ends[at]]
  abort_whp(
    "Row %s of `%s` has the %s %s, which is not in `vertices`. %s", big(col(ends)[at]), table$arg,
    if (table$roles[1] == "item") "item" else "endpoint", quoted(label),
    variant_cure(label, labels$names[seq_len(labels$unlisted - 1)], settings) %||%
      "Add it there, or drop such rows."
  )
}

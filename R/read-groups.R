# Reading the items and groups of a conflict graph, from a long or wide frame, a matrix or a list.

# Returns the `input`, a graph that joins the items to their groups, and `group_label(group)`, which
# names a group in messages.
memberships <- function(x, item, group, vertices, subset, by, settings) {
  if (is_lazy(x)) abort_whp("`x` is a lazy table: fetch its rows with `dplyr::collect()`.")
  given <- given_names(item = item, group = group, subset = subset)
  if (is.data.frame(x)) {
    table <- with_keys(as_table(x, "x"), by, list(item = item, group = group))
    table$given <- c(given, given_names(vertices = vertices))
    wide <- if (length(given) == 0) indicator_matrix(table)
    if (is.null(wide)) {
      return(table_memberships(table, vertices, subset, settings))
    }
    x <- wide
  }
  is_matrix <- is_any_matrix(x)
  if (!is_matrix && !is_group_list(x)) {
    abort_wrong(x, "x", "a data frame, a matrix or a list of groups")
  }
  check_membership_options(c(given, given_names(vertices = vertices, by = by)), is_matrix)
  if (!is_matrix) {
    return(list_memberships(unclass(x), vertices, settings))
  }
  matrix_memberships(x, subset, settings)
}

check_membership_options <- function(given, is_matrix) {
  refuse <- function(options, ...) if (any(options %in% given)) abort_whp(...)
  refuse("by", "`by` applies to a long data frame, with a row for each membership.")
  form <- if (is_matrix) "matrix" else "list"
  refuse(c("item", "group"), "`item` and `group` apply to a data frame, but `x` is a %s.", form)
  if (is_matrix) {
    refuse("vertices", "The items of a matrix are its columns. Drop `vertices`.")
  } else {
    refuse("subset", "`subset` applies to a frame or a matrix, but `x` is a list.")
  }
}

is_group_list <- function(x) {
  typeof(x) == "list" && (!is.object(x) || inherits(x, c("list", "AsIs")))
}

membership_rule <- function(items, groups) {
  vertex_rule(check_size(as.double(items) + groups, "x", "items and groups"), shift = items)
}

table_memberships <- function(table, vertices, subset, settings) {
  at <- choose_column_pair(table, table$choices, same_width = FALSE)
  taken <- "The items are the column %s and the groups %s, but"
  table <- c(with_chosen(table, at, c("item", "group"), taken), has_two_kinds = TRUE)
  table$seen <- sample_table(table)
  check_table(table, "groups")
  read <- read_rows(table, vertices, subset, settings)
  check_if_crossed(table, list(read$input, read$others))
  read$input$core$items <- read$input$n
  list(input = read$input, group_label = function(group) quoted(read$others$names[group]))
}

# A frame with a row per group and a column of 0 and 1 per item, as a matrix; or NULL. One such
# column beside another is a long frame.
indicator_matrix <- function(table) {
  columns <- unclass(table$x)
  if (table$rows == 0 || !is.na(Position(function(x) !is_flags(x, table$rows), columns[-1]))) {
    return(NULL)
  }
  labelled <- !is_flags(columns[[1]], table$rows)
  groups <- if (labelled) labels_at(table_column(table, 1), seq_len(table$rows))
  columns <- columns[(1 + labelled):table$width]
  cells <- matrix(unlist(columns, use.names = FALSE) != 0, table$rows)
  if (length(columns) < 2 || anyDuplicated(groups) || all(is.na(cells[, 1]))) {
    return(NULL)
  }
  if (anyNA(cells)) {
    blank <- column_name(table, labelled + which(colSums(is.na(cells)) > 0)[1])
    abort_whp("`x` has a column of 0 and 1 for each item, but %s has blanks. Set them to 0.", blank)
  }
  rows <- if (labelled) label_text(groups) else row.names(table$x)
  dimnames(cells) <- list(rows, names(columns))
  cells
}

# The first rows rule out most columns cheaply.
is_flags <- function(column, rows) {
  is_cell_column(column) && length(unclass(column)) == rows &&
    all(.subset(column, seq_len(min(rows, 100))) %in% c(0, 1, NA)) &&
    all(unclass(column) %in% c(0, 1, NA))
}

matrix_memberships <- function(x, subset, settings) {
  if (is.null(subset)) check_cells(x, "x", "memberships") else x <- cell_subset(x, subset, "x")
  rows <- rownames(x)
  used <- NULL
  if (isS4(x) && inherits(x, "sparseMatrix") && nrow(x) > tuned("most_empty_rows")) {
    x <- with_whp_error(
      methods::as(methods::as(x, "CsparseMatrix"), "generalMatrix"), "`x` is not a sound Matrix."
    )
    if (length(x@i) < nrow(x)) {
      used <- distinct_values(x@i, settings)
      x@i <- used$id - 1L
      x@Dim[1] <- length(used$values)
    }
  }
  read <- read_matrix(x, membership_rule(ncol(x), nrow(x)), "x", settings)
  list(
    input = graph_input(ncol(x), as.vector(colnames(x)), read$pending, items = ncol(x)),
    group_label = function(group) {
      row <- if (is.null(used)) group else used$values[group] + 1
      if (is.null(rows)) paste("row", row) else quoted(rows[row])
    }
  )
}

list_memberships <- function(x, vertices, settings) {
  classed <- which(vapply(x, function(items) is.object(items) || !is.atomic(items), TRUE))
  x[classed] <- lapply(classed, function(i) {
    if (length(unclass(x[[i]])) == 0) {
      return(NULL)
    }
    check_labels(x[[i]], sprintf("Element %s of `x`", big(i)))
    column <- label_column(x[[i]])
    labels <- labels_at(column, seq_len(column$size))
    if (inherits(labels, "POSIXct")) labels else label_text(labels)
  })
  # A time's text depends on the times beside it, so those of all groups are written together.
  times <- classed[vapply(x[classed], inherits, TRUE, "POSIXct")]
  if (length(times) > 0) x[times] <- time_text(x[times])
  numeric <- vapply(x, is.numeric, TRUE)
  if (!all(numeric | lengths(x) == 0)) x[numeric] <- lapply(x[numeric], label_text)
  all <- list(label_column(unlist(x, use.names = FALSE) %||% integer()))
  items <- number_endpoints(listed_columns(vertices, list(1)), list(all), settings)
  if (!is.null(items$unlisted)) {
    item <- quoted(items$names[items$unlisted])
    abort_whp("`x` has the item %s, which is not in `vertices`.", item)
  }
  check_spellings(items$texts, "x", given_names(vertices = vertices), settings)
  item <- label_numbers(items$columns[[1]], settings)
  rule <- membership_rule(length(items$names), length(x))
  group <- rule$shift + rep.int(seq_along(x), lengths(x))
  read <- read_ends(c(item[!is.na(item)], group[!is.na(item)]), rule$n, settings)
  labels <- items$values %||% items$names
  reading <- listed_reading(vertices, items, settings)
  list(
    input = labelled_input(rule$shift, labels, read$pending, items = rule$shift, reading = reading),
    group_label = function(group) {
      if (is.null(names(x))) paste("element", group) else quoted(names(x)[group])
    }
  )
}

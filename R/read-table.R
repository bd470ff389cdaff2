edge_table_input <- function(x, arg, settings, from = NULL, to = NULL, vertices = NULL,
                             subset = NULL) {
  if (is_lazy(vertices)) vertices <- collect_lazy(vertices)
  if (is_lazy(x)) {
    return(lazy_input(x, arg, settings, from, to, vertices, subset))
  }
  table <- as_table(x, arg)
  at <- endpoint_positions(table, from, to, !is.null(subset), settings)
  ends <- lapply(at, function(positions) lapply(positions, table_column, table = table))
  listed <- if (!is.null(vertices)) list(vertex_columns(vertices, length(at[[1]]), attr(at, "ids")))
  known <- if (is.null(listed)) 0 else listed[[1]][[1]]$size
  check_size(table$rows, arg, "rows", (max_size - known) %/% 2)
  check_subset(subset, table)

  labels <- number_compound_labels(do.call(Map, c(list, listed, ends)), settings)
  numbered <- labels$columns[length(listed) + 1:2]
  if (!is.null(listed)) {
    check_vertices(label_numbers(labels$columns[[1]], settings), labels$names)
    if (length(labels$names) > known) abort_unknown(numbered, known, labels$names, arg, settings)
  }
  n <- length(labels$names)
  read <- cpp_read_table(numbered[[1]], numbered[[2]], subset, list(n = n), settings)
  if (!is.null(read$fault)) {
    abort_whp("Row %s of `%s` has a missing endpoint.", big(read$fault[1]), arg)
  }
  pending_input(read, n, labels$names, labels$integers)
}

# A frame or an atomic matrix, whose columns are read where they lie.
as_table <- function(x, arg) {
  is_matrix <- is.matrix(x) && is.atomic(x)
  if (!is_matrix && !is.data.frame(x)) {
    abort_whp(
      "`from`, `to`, `vertices` and `subset` apply to an edge table, but `%s` is %s.",
      arg, describe(x)
    )
  }
  table <- list(
    x = x, arg = arg, is_matrix = is_matrix, names = if (is_matrix) colnames(x) else names(x),
    width = if (is_matrix) ncol(x) else if (typeof(x) == "list") length(x) else 0,
    rows = if (is_matrix) nrow(x) else .row_names_info(x, 2L)
  )
  if (table$width < 2) abort_narrow(table)
  table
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
    abort_whp("`%s` must be a column's name or position, not %s.", arg, describe(choice))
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

check_subset <- function(subset, table) {
  if (is.null(subset)) {
    return(invisible())
  }
  if (!is.logical(subset) || length(unclass(subset)) != table$rows) {
    abort_whp(
      "`subset` must be a logical vector with a value for each of the %s, not %s.",
      counted(table$rows, "row"), describe(subset)
    )
  }
  if (anyNA(unclass(subset))) {
    abort_whp(
      "`subset` is NA for row %s. To count such rows as FALSE, pass `subset %%in%% TRUE`.",
      big(which(is.na(unclass(subset)))[1])
    )
  }
}

check_vertices <- function(id, names) {
  if (anyNA(id)) abort_whp("Element %s of `vertices` is blank.", big(which(is.na(id))[1]))
  if (length(id) > 0 && id[length(id)] < length(id)) {
    abort_whp("`vertices` has %s more than once.", quoted(names[id[anyDuplicated(id)]]))
  }
}

abort_unknown <- function(columns, known, names, arg, settings) {
  ends <- do.call(rbind, lapply(columns, label_numbers, settings))
  at <- which(ends > known)[1]
  abort_whp(
    "Row %s of `%s` has the endpoint %s, which is not in `vertices`.",
    big((at + 1) %/% 2), arg, quoted(names[ends[at]])
  )
}

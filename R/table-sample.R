# A table, and a bounded sample of it in a form that is safe to search whatever the columns hold.

# A frame, a list of columns or an atomic matrix, whose columns are read where they lie. `arg` is
# its name in messages. Readers add what the call has `given` (see is_settled()), the positions of
# the `chosen` columns, words for what was `taken`, and words for how to `confirm` that.
new_table <- function(x, arg, rows = if (is_matrix) nrow(x) else .row_names_info(x, 2L)) {
  is_matrix <- is.matrix(x) && is.atomic(x)
  list(
    x = x, arg = arg, is_matrix = is_matrix, names = if (is_matrix) colnames(x) else names(x),
    width = if (is_matrix) ncol(x) else if (typeof(x) == "list") length(x) else 0, rows = rows
  )
}

# The numbers of some `rows` (the first, the last and some between), and of some columns `at`, with
# their `names`. The last column of each chosen label comes first, and those two have a `pairing`.
# For each column, its `values` in those rows, with NA for a blank, the `distinct` ones, and its
# `type`: "text", "whole", "fraction", "logical", "empty" or "other".
sample_table <- function(table) {
  n <- table$rows
  rows <- sample_rows(n)
  ends <- vapply(table$chosen, function(at) at[length(at)], 0)
  at <- c(ends, setdiff(c(unlist(table$chosen), seq_len(min(table$width, sampled_columns))), ends))
  columns <- lapply(at, function(j) {
    data <- if (table$is_matrix) table$x else .subset2(table$x, j)
    usable <- is.atomic(data) && fits_class(data) && (table$is_matrix || length(data) == n)
    if (!usable || is.null(data)) {
      return(list(type = "other", values = rep(NA_character_, length(rows))))
    }
    cells <- if (table$is_matrix) (j - 1) * n + rows else rows
    sample_column(data, as.vector(.subset(data, cells)))
  })
  values <- lapply(columns, `[[`, "values")
  names <- printable(as.character(table$names)[at])
  list(
    rows = rows, at = at, names = names, pairing = name_pairing(names[1], names[2]),
    values = values, type = vapply(columns, `[[`, "", "type"),
    distinct = lapply(values, \(x) unique(x[!is.na(x)]))
  )
}

sample_rows <- function(n) {
  k <- sampled_rows / 2
  if (n <= 2 * k) seq_len(n) else c(1:k, round(seq(k + 1, n - 5, length.out = k)), n - 4:0)
}

sample_column <- function(data, values) {
  if (is.factor(data) && is.numeric(values)) values <- levels(data)[replace(values, values < 1, NA)]
  type <- if (is.character(values)) {
    values <- gsub("^\\s+|\\s+$", "", printable(values), perl = TRUE)
    values[values == ""] <- NA
    "text"
  } else if (inherits(data, "integer64")) {
    need_package("bit64", "integer64 labels")
    values <- label_text(structure(values, class = "integer64"))
    "whole"
  } else if (!is_number(data)) {
    if (is.logical(data)) "logical" else "other"
  } else {
    if (all(values == trunc(values), na.rm = TRUE)) "whole" else "fraction"
  }
  list(type = if (all(is.na(values))) "empty" else type, values = values)
}

# Text that any string function takes, whatever its bytes.
printable <- function(text) iconv(as.character(text), "latin1", "ASCII", sub = "byte")

# A bounded sample of a table, in a form that is safe to search whatever the columns hold.

# The `values` (as text, NA for a blank) and the `type` of the first columns, in the first and last
# rows and in some between.
sample_table <- function(table) {
  n <- table$rows
  rows <- sample_rows(n)
  columns <- lapply(seq_len(min(table$width, 40)), function(j) {
    data <- if (table$is_matrix) table$x else .subset2(table$x, j)
    usable <- is.atomic(data) && fits_class(data) && (table$is_matrix || length(data) == n)
    if (!usable || is.null(data)) {
      return(list(type = "other", values = rep(NA_character_, length(rows))))
    }
    at <- if (table$is_matrix) (j - 1) * n + rows else rows
    sample_column(data, as.vector(.subset(data, at)))
  })
  type <- vapply(columns, `[[`, "", "type")
  list(rows = rows, type = type, values = lapply(columns, `[[`, "values"))
}

sample_rows <- function(n) {
  if (n <= 4000) seq_len(n) else c(1:2000, round(seq(2001, n - 5, length.out = 2000)), n - 4:0)
}

sample_column <- function(data, values) {
  if (is.factor(data) && is.numeric(values)) values <- levels(data)[replace(values, values < 1, NA)]
  type <- if (is.character(values)) {
    values <- trimws(printable(values))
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
printable <- function(text) {
  iconv(text, "latin1", "ASCII", sub = "byte")
}

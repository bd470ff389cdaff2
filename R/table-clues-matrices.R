# What the rules of table-rules.R look for in a matrix that is of another kind than the one wanted.

# Whether the columns have the names that which(arr.ind = TRUE) and Matrix's summary() give to the
# positions of entries.
has_position_names <- function(table, seen) {
  table$width <= 3 && toString(seen$names[1:2]) %in% c("row, col", "i, j") &&
    all(seen$type[1:2] == "whole", unlist(seen$distinct[1:2]) >= 1)
}

looks_like_pairs <- function(table, seen) {
  cells <- if (table$width == 2 && all(seen$type == "whole")) unlist(seen$values)
  isTRUE(all(cells >= 1) && any(cells > 2))
}

# Measurements are hardly ever symmetric, or in rows that are named like the columns.
relates_variables <- function(table, seen) {
  is_named_alike <- !is.null(table$names) && setequal(rownames(table$x), table$names)
  table$rows == table$width && (is_named_alike || is_symmetric_sample(table, seen))
}

# Whether the first column holds ids: distinct whole numbers that are named so, or that stand before
# columns of 0 and 1 or before a symmetric matrix.
has_id_column <- function(table, seen) {
  seen$type[1] == "whole" && !anyDuplicated(seen$values[[1]]) &&
    (is_id_name(seen$names[1]) || are_flags(seen) ||
       table$width > table$rows && is_symmetric_sample(table, seen))
}

# A margin of sums shows in the first few lines: each that has three terms or more ends in their
# sum. A variable may well be the sum of the others, but an observation is not.
margin_of_sums <- function(table, seen) {
  are_summed <- function(count, line) {
    lines <- lapply(seq_len(min(count, 8)), function(i) as.double(line(i)))
    lines <- Filter(function(x) sum(x != 0, na.rm = TRUE) > 2, lines)
    is_summed <- function(x) isTRUE(abs(sum(x) - 2 * x[length(x)]) < 1e-9 * sum(x))
    length(lines) > 1 && all(vapply(lines, is_summed, TRUE))
  }
  if (are_summed(table$width, function(j) unclass(table$x)[, j])) return("row")
  if (is.null(table$variables) && are_summed(table$rows, \(i) unclass(table$x)[i, ])) "column"
}

# What the rules of table-rules.R look for, where a row is not one pair: it lists a group's items or
# a vertex's neighbors, or the table is a matrix of another kind than the one wanted.

# Each row has a label of its own and then numbers, with a zero in every column. Or else several
# columns of 0 and 1, among others.
has_row_counts <- function(table, seen) {
  are_counts <- all(seen$type[-1] %in% c("whole", "fraction")) &&
    all(vapply(seen$values[-1], function(values) any(values %in% 0), TRUE))
  flags <- sum(vapply(seen$values[-1], setequal, TRUE, 0:1))
  !anyDuplicated(seen$values[[1]]) && (are_counts || flags >= 2)
}

# Later columns share their labels, as the items of one group would. Small numbers are shared by
# chance, so they need a further sign.
has_row_lists <- function(table, seen) {
  if (seen$type[2] != seen$type[3] || !seen$type[2] %in% c("text", "whole")) {
    return(FALSE)
  }
  distinct <- lapply(seen$values[2:3], function(values) unique(values[!is.na(values)]))
  shared <- sum(distinct[[1]] %in% distinct[[2]])
  never_equal <- !any(seen$values[[2]] == seen$values[[3]], na.rm = TRUE)
  alike <- never_equal && (!anyDuplicated(seen$values[[1]]) || 2 * shared > max(lengths(distinct)))
  is_series(table$names[2:3]) ||
    shared > 0 && (seen$type[2] == "text" || alike || is_ragged(table, seen))
}

is_ragged <- function(table, seen) {
  anyNA(seen$values[[length(seen$values)]]) && all(is_invented(table$names))
}

has_groups_first <- function(table, seen) {
  words <- name_words(c(table$names, "", "")[1:2])
  has_position_names(table, seen) ||
    any(words[[1]] %in% c("group", "student", "pupil")) &&
      any(words[[2]] %in% c("item", "exam", "course", "module", "class", "subject"))
}

# As which(arr.ind = TRUE) and Matrix's summary() name the rows and columns of entries.
has_position_names <- function(table, seen) {
  toString(table$names[1:2]) %in% c("row, col", "i, j") && all(seen$type[1:2] == "whole") &&
    all(unlist(seen$values[1:2]) >= 1, na.rm = TRUE)
}

looks_like_pairs <- function(table, seen) {
  cells <- unlist(seen$values)
  table$width == 2 && all(seen$type == "whole") && isTRUE(min(cells) >= 1 && max(cells) > 2)
}

# Each row has a label of its own, and then its neighbors: in several cells or in one, and perhaps
# after their count.
has_neighbor_rows <- function(table, seen) {
  ids <- seen$values[[1]]
  if (anyDuplicated(ids) || anyNA(ids) || first_pairing(table) == "ends") {
    return(FALSE)
  }
  counts <- lapply(seq_along(seen$values)[-1], labels_in_cells, table = table, seen = seen)
  is_count <- function(counts) {
    isTRUE(all(Reduce(`+`, counts, 0) == seen$values[[2]])) && length(unique(seen$values[[2]])) > 1
  }
  is_named_count <- any(unlist(name_words(table$names[2])) %in% c("count", "n", "num", "degree"))
  lists_ids(table, seen) || length(counts) > 1 && seen$type[2] == "whole" &&
    (is_count(counts[-1]) || is_named_count && is_series(table$names[3:4]))
}

cell_labels <- function(values) strsplit(trimws(as.character(values)), "[,; |]+")

# How many labels each sampled cell of a column holds. A 0 may pad a row.
labels_in_cells <- function(j, table, seen) {
  column <- if (!table$is_matrix) .subset2(table$x, j)
  if (typeof(column) == "list" && length(unclass(column)) == table$rows) {
    return(lengths(unclass(column)[seen$rows]))
  }
  values <- seen$values[[j]]
  blank <- is.na(values) | values %in% 0 & !0 %in% seen$values[[1]]
  if (is.character(values)) ifelse(blank, 0, lengths(cell_labels(values))) else as.double(!blank)
}

# The second column has several of the first's labels in a cell, or starts a series of columns.
lists_ids <- function(table, seen) {
  ids <- as.character(seen$values[[1]])
  are_ids <- function(labels) mean(labels[!is.na(labels)] %in% ids) > 0.9
  # Labels that hold a space themselves are no lists.
  has_spaces <- any(seen$values[[2]] %in% ids & grepl("[,; |]", seen$values[[2]]))
  if (seen$type[2] == "text" && !has_spaces) {
    labels <- cell_labels(seen$values[[2]])
    if (mean(lengths(labels) > 1) > 0.25 && isTRUE(are_ids(unlist(labels)))) return(TRUE)
  }
  table$width > 2 && (is_series(table$names[2:3]) || is_ragged(table, seen)) &&
    isTRUE(are_ids(as.character(unlist(seen$values[2:3]))))
}

# Measurements are hardly ever symmetric, or in rows that are named like the columns.
relates_variables <- function(table, seen) {
  is_named_alike <- !is.null(table$names) && setequal(rownames(table$x), table$names)
  table$rows == table$width &&
    (is_named_alike || is_symmetric_sample(table, seen) && any(seen$type == "fraction"))
}

# A matrix in long form, whole or as a triangle: its rows are as many as the pairs of some `n`
# labels, and start with one label beside each of the others.
lists_all_pairs <- function(table, seen) {
  n <- c(outer(floor(sqrt(c(1, 2) * table$rows)), 0:1, "+"))
  fits <- n^2 == table$rows | (n * (n - 1)) %in% (c(1, 2) * table$rows)
  first <- seq_len(min(n[fits] - 1, sampled_rows / 2))
  counts <- vapply(seen$values[1:2], function(labels) length(unique(labels[first])), 0)
  any(fits) && length(first) > 2 && setequal(counts, c(1, length(first))) &&
    "fraction" %in% seen$type[-(1:2)]
}

# GIS tools write -1 or -9999 for a shape without a neighbor.
placeholder_label <- function(table, seen) {
  if (all(seen$type[1:2] == "whole")) {
    negative <- grep("^-", unique(unlist(seen$values[1:2])), value = TRUE)
    in_one <- !all(vapply(seen$values[1:2], function(x) any(x %in% negative), TRUE))
    if (length(negative) == 1 && grepl("^-(1|9+)$", negative) && in_one) negative
  }
}

# A few columns suffice: in a matrix of measurements hardly any cell is 0, and the others vary.
has_no_zero <- function(table, seen) {
  at <- round(seq(1, table$rows, length.out = 4))
  if (is.double(table$x) && !is.object(table$x)) {
    cells <- table$x[, at][-(0:3 * table$rows + at)]
    isTRUE(all(cells != 0)) && any(cells != trunc(cells)) && any(cells != cells[1])
  }
}

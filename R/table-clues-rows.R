# What the rules of table-rules.R look for, where a row is not one pair: the table is a matrix, or a
# row lists a group's items or a vertex's neighbors.

# A frame whose rows, or whose first column, have the names of its columns. Returns the code that
# makes a matrix of it. Numbered rows also agree with the names that data.frame() invents.
square_as_matrix <- function(table, seen) {
  labelled <- table$width - table$rows
  if (table$is_matrix || !labelled %in% 0:1 || !all(seen$type[-1] %in% cell_types)) {
    return(NULL)
  }
  columns <- printable(table$names[labelled + seen$rows])
  rows <- if (labelled) seen$values[[1]] else printable(attr(table$x, "row.names")[seen$rows])
  is_square <- (labelled | !identical(columns, paste0("X", seen$rows))) &
    (setequal(rows, columns) | setequal(make.names(rows), columns))
  cure <- if (labelled) "as.matrix(data.frame(%s, row.names = 1))" else "as.matrix(%s)"
  if (is_square) sprintf(cure, table$arg)
}

cell_types <- c("whole", "fraction", "logical", "empty")

# A matrix without names to prove it: all columns after the first hold 0 and 1, or it is symmetric.
# Names such as s1 and s2 are no sign of a pair if s3 follows, or if the first holds 0 and 1 too.
looks_like_adjacency <- function(table, seen) {
  is_pair <- seen$pairing != "none" && !is_series(seen$names[1:3]) &&
    !all(seen$values[[1]] %in% 0:1)
  all(seen$type[-1] %in% cell_types) &&
    (!is_pair && are_flags(seen) || is_symmetric_sample(table, seen))
}

are_flags <- function(seen) {
  all(lengths(seen$distinct[-1]) < 3) && all(unlist(seen$distinct[-1]) %in% 0:1)
}

is_symmetric_sample <- function(table, seen) {
  labelled <- table$width - table$rows
  corner <- seq_len(if (labelled %in% 0:1) length(seen$values) - labelled else 0)
  cells <- do.call(cbind, lapply(seen$values[labelled + corner], `[`, corner))
  is.numeric(cells) && identical(cells, t(cells))
}

# Each row has a label of its own and then numbers, with a zero in every column. Or else several
# columns of 0 and 1, among others.
has_row_counts <- function(table, seen) {
  are_counts <- all(seen$type[-1] %in% cell_types, vapply(seen$distinct[-1], `%in%`, TRUE, x = 0))
  flags <- sum(vapply(seen$values[-1], setequal, TRUE, 0:1))
  !anyDuplicated(seen$values[[1]]) && (are_counts || flags >= 2)
}

# Later columns share their labels, as the items of one group would. Columns of small numbers share
# values by chance, so they need a further sign.
has_row_lists <- function(table, seen) {
  shared <- sum(seen$distinct[[2]] %in% seen$distinct[[3]])
  alike <- !any(seen$values[[2]] == seen$values[[3]], na.rm = TRUE) &&
    (!anyDuplicated(seen$values[[1]]) || 2 * shared > max(lengths(seen$distinct[2:3])))
  are_items <- shared > 0 & (seen$type[2] == "text" | alike | is_ragged(seen))
  seen$type[2] == seen$type[3] && seen$type[2] %in% c("text", "whole") &&
    (is_series(seen$names[2:3]) || are_items)
}

is_ragged <- function(seen) anyNA(seen$values[[length(seen$at)]]) && all(is_invented(seen$names))

# Each row has a label of its own, and then its neighbors: in one cell, in a series of columns, or
# after their count.
has_neighbor_rows <- function(table, seen) {
  if (length(seen$distinct[[1]]) < length(seen$rows)) {
    return(FALSE)
  }
  ids <- as.character(seen$values[[1]])
  are_ids <- function(labels) isTRUE(mean(labels[!is.na(labels)] %in% ids) > 0.9)
  second <- seen$values[[2]]
  # Labels that hold a space themselves are no lists.
  parts <- if (is.character(second)) cell_labels(second[!second %in% ids])
  in_columns <- table$width > 2 && (is_series(seen$names[2:3]) | is_ragged(seen)) &&
    are_ids(as.character(unlist(seen$values[2:3])))
  in_cells <- sum(lengths(parts) > 1) > length(ids) / 4 & are_ids(unlist(parts))
  in_cells || in_columns || all(table$width > 2, seen$type[2] == "whole") && is_count(table, seen)
}

# Whether the second column counts the labels in those after it. A 0 may pad a row.
is_count <- function(table, seen) {
  counts <- lapply(seen$at[-(1:2)], function(j) {
    values <- seen$values[[j]]
    column <- if (!table$is_matrix) unclass(.subset2(table$x, j))
    cells <- if (is.character(values)) cell_labels(values)
    if (is.list(column)) cells <- column[seen$rows]
    is_filled <- is.list(column) | !is.na(values) & (!values %in% 0 | 0 %in% seen$values[[1]])
    is_filled * if (is.null(cells)) 1 else lengths(cells)
  })
  length(seen$distinct[[2]]) > 1 && isTRUE(all(Reduce(`+`, counts) == seen$values[[2]])) ||
    has_word(seen$names[2], c("count", "n", "num", "degree")) && is_series(seen$names[3:4])
}

cell_labels <- function(values) strsplit(trimws(as.character(values)), "[,; |]+")

# A matrix of nearest neighbors holds positions of other rows. If row i lists row j, then row j
# lists row i far more often than by chance.
has_nearest_neighbors <- function(table, seen) {
  near <- if (table$width == 2 && all(seen$type == "whole")) unlist(seen$values)
  names_back <- function(j) labels_at(table_column(table, j), near) == seen$rows
  is.numeric(near) && isTRUE(all(near >= 1 & near <= table$rows & near != seen$rows)) &&
    mean(names_back(1) | names_back(2), na.rm = TRUE) > min(0.6, 0.25 + 3 / table$rows)
}

has_pairs_as_columns <- function(table, seen) {
  table$rows == 2 && all(is_invented(seen$names), seen$type == seen$type[1])
}

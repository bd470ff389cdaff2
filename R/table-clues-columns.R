# What the rules of table-rules.R look for, where a table was read well but its first two columns
# are not the labels that whp wants: it is a matrix, or has its labels elsewhere.

# A frame whose rows, or whose first column, have the names of its columns. Returns the code that
# makes a matrix of it.
square_as_matrix <- function(table, seen) {
  labelled <- table$width - table$rows
  if (table$is_matrix || !labelled %in% 0:1) {
    return(NULL)
  }
  rows <- if (labelled) .subset2(table$x, 1) else attr(table$x, "row.names")
  if (are_square_cells(.subset(table$x, labelled + seq_len(table$rows)), rows, labelled)) {
    cure <- if (labelled) "as.matrix(data.frame(%s, row.names = 1))" else "as.matrix(%s)"
    sprintf(cure, table$arg)
  }
}

are_square_cells <- function(cells, rows, labelled) {
  if (!is.atomic(rows) || !fits_class(rows) || !all(vapply(cells, is_cell_column, TRUE))) {
    return(FALSE)
  }
  rows <- printable(as.character(if (is.factor(rows)) rows else unclass(rows)))
  columns <- printable(names(cells))
  # Numbered rows also agree with the names that data.frame() invents, which say nothing.
  invented <- identical(columns, paste0("X", seq_along(rows))) && !labelled
  !invented && (setequal(rows, columns) || setequal(make.names(rows), columns))
}

# A matrix without names to prove it: all columns after the first hold 0 and 1, or it is symmetric.
looks_like_adjacency <- function(table, seen) {
  types <- seen$type[-1]
  flags <- all(types %in% c("whole", "logical", "empty")) &&
    all(vapply(seen$values[-1], function(values) all(values %in% c(0, 1, NA)), TRUE))
  symmetric <- all(types %in% c("whole", "fraction")) && is_symmetric_sample(table, seen)
  # Names such as s1 and s2 are no sign of a pair if s3 follows, or if the first holds 0 and 1 too.
  paired <- first_pairing(table)
  is_pair <- paired != "none" && !is_series(table$names[1:3]) && !all(seen$values[[1]] %in% 0:1)
  flags && !is_pair || symmetric && !(is_pair && paired == "ends")
}

# Names that differ only in a number, as exam1 and exam2 do.
is_series <- function(names) {
  names <- printable(names)
  length(names) > 1 && all(grepl("[0-9]", names)) && !any(is_invented(names)) &&
    length(unique(gsub("[0-9]+", "", names))) == 1
}

first_pairing <- function(table) name_pairing(table$names[1], table$names[2])

is_symmetric_sample <- function(table, seen) {
  labelled <- table$width - table$rows
  if (!labelled %in% 0:1 || !labelled && !seen$type[1] %in% c("whole", "fraction")) {
    return(FALSE)
  }
  corner <- seq_len(length(seen$values) - labelled)
  cells <- do.call(cbind, lapply(seen$values[labelled + corner], `[`, corner))
  identical(cells, t(cells))
}

# Two other columns that make better endpoints, by their names or by their values.
better_pair <- function(table, seen) {
  paired <- first_pairing(table)
  if (paired == "ends") {
    return(NULL)
  }
  seen$distinct <- lapply(seen$values, function(values) unique(values[!is.na(values)]))
  overlap <- any(seen$distinct[[1]] %in% seen$distinct[[2]])
  pairs <- label_pairs(table, seen)
  # If the first two are twins (see name_pairing()), only columns named as ends beat them. Twins
  # that both come later are mostly attributes, such as `start` and `end`.
  likely <- pairs$named == "ends"
  if (paired == "none") {
    unfit <- vapply(1:2, is_unfit, TRUE, table, seen, overlap)
    likely <- likely | pairs$named == "twins" & pairs$i <= 2 |
      as.logical(mapply(are_better_ends, pairs$i, pairs$j, MoreArgs = list(seen, unfit, overlap)))
  }
  if (any(likely)) c(best_pair(table, seen, pairs, likely), column_taker())
}

# The pairs of columns `i` and `j` that could hold labels, but for the first two.
label_pairs <- function(table, seen) {
  labels <- which(seen$type %in% c("text", "whole"))
  i <- rep(labels, each = length(labels))
  j <- rep(labels, length(labels))
  wanted <- i < j & j > 2
  list(
    i = i[wanted], j = j[wanted],
    named = name_pairing(table$names[i[wanted]], table$names[j[wanted]], sum(wanted))
  )
}

# Two columns of one type are better ends if they displace an unfit column. So are two columns of
# text that have labels in common, if the first two have none (no `overlap`). Numbers do not count
# here, since small ones overlap by chance.
are_better_ends <- function(i, j, seen, unfit, overlap) {
  displaced <- setdiff(1:2, i)
  if (seen$type[i] != seen$type[j] || i <= 2 && unfit[i]) {
    return(FALSE)
  }
  any(unfit[displaced]) || seen$type[i] == "text" && !overlap && share_labels(i, j, seen, displaced)
}

share_labels <- function(i, j, seen, displaced) {
  sizes <- lengths(seen$distinct)
  fewest <- min(sizes[c(i, j)])
  shared <- sum(seen$distinct[[i]] %in% seen$distinct[[j]])
  shared >= min(5, 0.1 * fewest) && fewest > min(sizes[displaced]) / 2 &&
    (i <= 2 || min(sizes[1:2]) == 1)
}

# Whether a column is plainly no endpoint: a constant, a measurement, or the numbers of the rows.
is_unfit <- function(j, table, seen, overlap) {
  values <- seen$values[[j]]
  if (!seen$type[j] %in% c("text", "whole")) {
    return(!overlap)
  }
  constant <- length(unique(values)) == 1 && seen$type[1] != seen$type[2]
  length(values) >= 2 && (constant || j == 1 && first_counts_rows(table, seen))
}

# In a tree, the column of children may also run 1, 2, 3, so the name must suggest a row number too.
first_counts_rows <- function(table, seen) {
  values <- seen$values[[1]]
  is.numeric(values) && values[1] %in% 0:1 && isTRUE(all(values == seen$rows + values[1] - 1)) &&
    length(table$names) > 0 && is_row_number_name(table$names, seen)
}

is_row_number_name <- function(names, seen) {
  unnamed <- is_invented(names[1]) && (!is_invented(names[2]) || seen$type[2] == "text")
  counter <- "^(edge|row|pair)?[ ._]?(id|index|no|nr|number|names?)?$"
  unnamed || grepl(counter, tolower(printable(names[1])))
}

# Fractions in the first two columns, which have few values in common.
measured_labels <- function(table, seen) {
  fractions <- sum(seen$type[1:2] == "fraction")
  if (fractions == 1 || fractions == 2 && table$width > 2) {
    shared <- mean(unique(stats::na.omit(seen$values[[2]])) %in% stats::na.omit(seen$values[[1]]))
    if (isTRUE(shared < 0.5) && first_pairing(table) == "none") column_taker()
  }
}

# The names of the pair to suggest: the best named, then text, then the most varied.
best_pair <- function(table, seen, pairs, likely) {
  named <- match(pairs$named, c("ends", "twins", "none"))
  variety <- pmin(lengths(seen$distinct)[pairs$i], lengths(seen$distinct)[pairs$j])
  first <- order(named, !likely & named == 3, seen$type[pairs$i] != "text", -variety)[1]
  vapply(c(pairs$i[first], pairs$j[first]), column_name, "", table = table)
}

# The function to which the user can give `from` and `to`.
column_taker <- function() {
  running <- exported_frame()$name
  if (any(grepl("_db$", running))) running else "whp_graph"
}

# as.data.frame() of a table lists every pair, even those that never occur.
has_zero_counts <- function(table, seen) {
  at <- match("Freq", table$names[seq_along(seen$values)])
  !is.na(at) && any(seen$values[[at]] %in% 0)
}

# Why a first column of numbers cannot be the items.
unfit_items <- function(table, seen) {
  if (seen$type[1] == "whole" && is_unfit(1, table, seen, TRUE)) {
    if (first_counts_rows(table, seen)) "only counts the rows" else "is constant"
  }
}

# What the rules of table-rules.R look for, where a table's file was read wrongly: with another
# separator, or a header in the wrong place.

# A tab in either column, or a semicolon in the first alone: in both, it may be part of the labels.
stray_separator <- function(table, seen) {
  found <- lapply(seen$values[1:2], function(x) if (is.character(x)) separator_in(x, c("\t", ";")))
  if (is.null(found[[2]])) found[[1]] else intersect(found[[2]], quoted("\t"))
}

# A space separates only if the header was not one word.
only_separator <- function(table, seen) {
  candidates <- c("\t", ";", "|", ",", if (!grepl("^[[:alpha:]_]{2,}$", seen$names)) " ")
  separator_in(if (table$rows > 0) seen$values[[1]] else seen$names, candidates)
}

# The first of the `candidates` that most values hold, in quotes. Labels may hold the later ones.
separator_in <- function(values, candidates) {
  values <- values[!is.na(values)]
  is_common <- function(text) sum(grepl(text, values, fixed = TRUE)) > 0.7 * length(values)
  for (text in candidates) if (is_common(text)) return(quoted(text))
}

has_named_rows <- function(table, seen) !table$is_matrix && .row_names_info(table$x) > 0

# The position and name of one of the first two columns, if it is blank in all rows.
empty_column <- function(table, seen) {
  empty <- seen$type == "empty"
  if (any(empty[1:2]) && !all(empty)) {
    j <- which(empty)[1]
    values <- unique(labels_at(table_column(table, j), seq_len(table$rows)))
    is_blank <- all(trimws(printable(values)) %in% c(NA, ""))
    if (is_blank) c(given_position(table, j), column_name(table, j))
  }
}

# A row that is a header: one of the first that stands apart, or has the names of ends, or of two
# kinds of things if the columns lack names; or any with the table's names.
header_row <- function(table, seen) {
  if (!all(seen$type[1:2] == "text")) return(NULL)
  first <- seen$values[[1]]
  second <- seen$values[[2]]
  top <- utils::head(which(!is.na(first) & !is.na(second)), 5)
  pairings <- c("ends", if (mean(grepl("^[0-9]+$", c(first, second))) > 0.5) "opposites")
  is_kind <- function(x) sub("[ ._]?(id|name|code|no)$", "", tolower(x[top])) %in% kind_words
  headers <- c(
    lone_top_row(first, second, top),
    top[name_pairing(first[top], second[top], length(top)) %in% pairings],
    top[is_kind(first) & is_kind(second) & any(is_invented(seen$names[1:2]))],
    which(first == seen$names[1] & second == seen$names[2] & nchar(first) > 1)
  )
  for (i in headers) {
    labels <- c(first[i], second[i])
    other <- !(first %in% labels[1] & second %in% labels[2])
    # Labels like "node1" and "node2" are a header only if no other label is like them.
    alike <- gsub("[0-9]+", "0", c(first[other], second[other])) %in% gsub("[0-9]+", "0", labels)
    if (any(other) && !any(alike)) return(c(big(seen$rows[i]), quoted(labels)))
  }
}

# The first of the `top` rows, if it shares no label with the rows below, whose labels all recur
# several times, as the teams of a league do.
lone_top_row <- function(first, second, top) {
  labels <- c(first, second)
  ids <- match(labels, labels, incomparables = NA)
  uses <- matrix(tabulate(ids)[ids], ncol = 2) - (first == second)
  lone <- top[cumsum(pmax(uses[top, 1], uses[top, 2]) > 1) == 0]
  below <- uses[-seq_len(max(lone, 1)), ]
  if (length(lone) > 0 && isTRUE(mean(below >= least_recurring, na.rm = TRUE) > 0.95)) lone[1]
}

# A title was read as the header if only the first column has a real name, and that is a phrase.
has_title <- function(table, seen) {
  grepl("[ .]", seen$names[1]) && identical(which(!is_invented(seen$names)), 1L) &&
    seen$type[2] == "text"
}

# A row of data was read as the header if the names also occur as labels, or if they are numbers
# above columns of numbers. The names 1, 2, 3 and so on are no such sign.
has_data_as_names <- function(table, seen) {
  names <- seen$names[1:2]
  labels <- unlist(seen$distinct[1:2][seen$type[1:2] == "text"])
  are_numbers <- all(grepl("^X?[0-9]+([.]1)?$", names), seen$type[1:2] == "whole")
  are_numbers && !toString(names) %in% c("X1, X2", "0, 1", "X0, X1", "1, 2") ||
    any(names[which(nchar(names) > 1 & !is_invented(names))] %in% c(labels, make.names(labels)))
}

has_total_row <- function(table, seen) {
  last <- vapply(seen$values[seen$type == "text"], function(values) values[length(values)], "")
  any(grepl("^(grand )?(total|sum)s?:?$", tolower(last)))
}

# A separator at the end of each line makes a last column without a name or values.
has_blank_last_column <- function(table, seen) {
  identical(which(is_invented(table$names)), table$width) && all(is.na(table$x[, table$width]))
}

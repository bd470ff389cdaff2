# What the rules of table-rules.R look for, where a table's file was read wrongly: with another
# separator, a header in the wrong place, or notes among the labels.

# The separator that the first column holds and the second does not.
first_separator <- function(table, seen) {
  separators <- lapply(seen$values[1:2], function(values) {
    if (is.character(values)) common_separator(values, "[;\t]")
  })
  if (is.null(separators[[2]])) separators[[1]]
}

only_separator <- function(table, seen) {
  common_separator(if (table$rows > 0) seen$values[[1]] else table$names, "[;,\t| ]")
}

has_named_rows <- function(table, seen) !table$is_matrix && .row_names_info(table$x) > 0

# The position and name of one of the first two columns, if it is blank in all rows.
empty_column <- function(table, seen) {
  empty <- seen$type == "empty"
  if (any(empty[1:2]) && !all(empty)) {
    j <- which(empty)[1]
    values <- unique(labels_at(table_column(table, j), seq_len(table$rows)))
    blank <- is.na(values) | trimws(printable(as.character(values))) == ""
    if (all(blank)) c(j, column_name(table, j))
  }
}

# The character of the class `candidates` that most of the values hold, in quotes.
common_separator <- function(values, candidates) {
  values <- printable(as.character(values[!is.na(values)]))
  found <- regmatches(values, regexpr(candidates, values))
  if (length(found) > 0.7 * length(values)) quoted(names(which.max(table(found))))
}

# A row that is a header: one of the first with the names of ends, or any with the table's names.
header_row <- function(table, seen) {
  if (!all(seen$type[1:2] == "text")) {
    return(NULL)
  }
  first <- seen$values[[1]]
  second <- seen$values[[2]]
  top <- utils::head(which(!is.na(first) & !is.na(second)), 5)
  headers <- c(
    top[name_pairing(first[top], second[top], length(top)) == "ends"],
    which(first == table$names[1] & second == table$names[2] & nchar(first) > 1)
  )
  for (i in headers) {
    labels <- c(first[i], second[i])
    other <- !(first %in% labels[1] & second %in% labels[2])
    # Labels like "node1" and "node2" are a header only if no other label is like them.
    alike <- gsub("[0-9]+", "0", c(first[other], second[other])) %in% gsub("[0-9]+", "0", labels)
    if (any(other) && !any(alike)) return(c(big(seen$rows[i]), quoted(labels)))
  }
}

# A cell that stands for a missing value, a total in the last row, or a few words among numbers.
stray_note <- function(table, seen) {
  for (values in seen$values[1:2][seen$type[1:2] %in% c("text", "whole")]) {
    if (!is.character(values) && !any(is.infinite(values))) next
    values <- as.character(values)
    filled <- which(!is.na(values))
    words <- filled[!grepl("^[-+]?[.,]?[0-9][-+.,0-9eE]*$", values[filled])]
    few <- length(words) <= max(1, length(filled) / 50) && length(filled) >= 4
    stray <- c(
      if (few) words[!grepl("^[A-Za-z]$", values[words])],
      grep("^(#?n/a|#[a-z/0]+[!?]|null|[-?]+)$", tolower(values)),
      intersect(max(filled), grep("^(grand )?(total|sum)s?:?$", tolower(values)))
    )
    if (length(stray) > 0) return(c(quoted(values[stray[1]]), big(seen$rows[stray[1]])))
  }
}

# A few labels that are others but for their case, their markup or a full stop. Where many are, as
# with the genes of two species, the difference is meant.
two_spellings <- function(table, seen) {
  labels <- text_labels(seen)
  markup <- "</?[a-z]>|</?(em|strong|span|br)[^>]*>|&nbsp;|\\*\\*|\033\\[[0-9;]*m|[.]$"
  bare <- gsub(markup, "", tolower(labels))
  twins <- which(duplicated(bare) & grepl("[a-z]{3}", bare))
  if (length(twins) > 0 && length(twins) <= max(1, length(labels) / 20)) {
    quoted(labels[c(match(bare[twins[1]], bare), twins[1])])
  }
}

# Only the first column has a real name, and that is a phrase.
has_title <- function(table, seen) {
  names <- printable(table$names)
  is_named(table) && !is_invented(names[1]) && all(is_invented(names[-1])) &&
    seen$type[2] == "text" && grepl("[ .]", names[1])
}

has_data_as_names <- function(table, seen) {
  names <- printable(table$names[1:2])
  is_named(table) && (are_data_numbers(names, seen) || are_data_labels(names, seen))
}

is_named <- function(table) length(table$names) >= 2 && !anyNA(table$names)

# Numbers above columns of numbers, unless they only count the columns.
are_data_numbers <- function(names, seen) {
  all(grepl("^X?[0-9]+([.]1)?$", names)) && all(seen$type[1:2] == "whole") &&
    !toString(names) %in% c("X1, X2", "0, 1", "X0, X1", "1, 2")
}

are_data_labels <- function(names, seen) {
  labels <- text_labels(seen)
  named <- names[nchar(names) > 1 & !is_invented(names)]
  any(named %in% c(labels, make.names(labels))) && name_pairing(names[1], names[2]) != "ends"
}

text_labels <- function(seen) {
  unique(unlist(seen$values[1:2][seen$type[1:2] == "text"]))
}

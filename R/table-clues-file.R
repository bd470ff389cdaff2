# Doubts about how a table's file was read, which hold for any two columns of labels. Each is NULL,
# or a clause with the cause and a sentence with the cure. `seen` is from sample_table().

reading_doubt <- function(table, seen) {
  separators <- lapply(seen$values[1:2], function(values) {
    if (is.character(values)) common_separator(values, "[;\t]")
  })
  if (!is.null(separators[[1]]) && is.null(separators[[2]])) {
    return(sprintf(
      "the first holds %1$s. Read the file again with `sep = %1$s`.", quoted(separators[[1]])
    ))
  }
  header_row_doubt(table, seen) %||% header_doubt(table, seen) %||% stray_doubt(seen) %||%
    spelling_doubt(seen)
}

# The character of the class `candidates` that most of the values hold.
common_separator <- function(values, candidates) {
  values <- printable(as.character(values[!is.na(values)]))
  found <- regmatches(values, regexpr(candidates, values))
  if (length(found) > 0.7 * length(values)) names(which.max(table(found)))
}

# A row that is a header: one of the first with the names of ends, or any with the table's names.
header_row_doubt <- function(table, seen) {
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
    if (any(other) && !any(alike)) {
      return(sprintf(
        "row %s, %s, looks like a header. Drop it, or read the file with `skip`.",
        big(seen$rows[i]), paste(quoted(labels), collapse = " and ")
      ))
    }
  }
}

# A cell that stands for a missing value, a total in the last row, or a few words among numbers.
stray_doubt <- function(seen) {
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
    if (length(stray) > 0) {
      return(sprintf(
        "%s, in row %s, looks like a note and not a label. Drop that row.",
        quoted(values[stray[1]]), big(seen$rows[stray[1]])
      ))
    }
  }
}

# A few labels that are others but for their case, their markup or a full stop. Where many are, as
# with the genes of two species, the difference is meant.
spelling_doubt <- function(seen) {
  labels <- text_labels(seen)
  markup <- "</?[a-z]>|</?(em|strong|span|br)[^>]*>|&nbsp;|\\*\\*|\033\\[[0-9;]*m|[.]$"
  bare <- gsub(markup, "", tolower(labels))
  twins <- which(duplicated(bare) & grepl("[a-z]{3}", bare))
  if (length(twins) > 0 && length(twins) <= max(1, length(labels) / 20)) {
    pair <- quoted(labels[c(match(bare[twins[1]], bare), twins[1])])
    sprintf("%s and %s count as two labels. Spell them alike if they are one.", pair[1], pair[2])
  }
}

# Column names that are a title, or are the first row of the data.
header_doubt <- function(table, seen) {
  names <- printable(table$names)
  if (length(names) < 2 || anyNA(names)) {
    return(NULL)
  }
  if (is_title(names, seen)) {
    "the first name looks like a title above the header. Read the file with `skip`."
  } else if (are_data_numbers(names[1:2], seen) || are_data_labels(names[1:2], seen)) {
    "their names look like a row of the data. Read the file with `header = FALSE`."
  }
}

is_title <- function(names, seen) {
  !is_invented(names[1]) && all(is_invented(names[-1])) && seen$type[2] == "text" &&
    grepl("[ .]", names[1])
}

are_data_numbers <- function(names, seen) {
  positions <- list(c("X1", "X2"), c("0", "1"), c("X0", "X1"), c("1", "2"))
  all(grepl("^X?[0-9]+([.]1)?$", names)) && all(seen$type[1:2] == "whole") &&
    !any(vapply(positions, identical, TRUE, names))
}

are_data_labels <- function(names, seen) {
  labels <- text_labels(seen)
  named <- names[nchar(names) > 1 & !is_invented(names)]
  any(named %in% c(labels, make.names(labels))) && name_pairing(names[1], names[2]) != "ends"
}

text_labels <- function(seen) {
  unique(unlist(seen$values[1:2][seen$type[1:2] == "text"]))
}

# Signs that a table is not what its first two columns make of it. Each doubt is NULL, or a clause
# with the cause and a sentence with the cure. They see a sample, so their cost is bounded.

# The `values` (as text, NA for a blank) and the `type` of the first columns, in the first and last
# rows and in some between.
sample_table <- function(table) {
  n <- table$rows
  rows <- if (n <= 4000) seq_len(n) else c(1:2000, round(seq(2001, n - 5, length.out = 2000)), n - 4:0)
  columns <- lapply(seq_len(min(table$width, 40)), function(j) {
    data <- if (table$is_matrix) table$x else .subset2(table$x, j)
    usable <- is.atomic(data) && fits_class(data) && (table$is_matrix || length(data) == n)
    if (!usable || is.null(data)) {
      return(list(type = "other", values = rep(NA_character_, length(rows))))
    }
    at <- if (table$is_matrix) (j - 1) * n + rows else rows
    sample_column(data, as.vector(.subset(data, at)))
  })
  list(rows = rows, type = vapply(columns, `[[`, "", "type"), values = lapply(columns, `[[`, "values"))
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

# The character of the class `candidates` that most of the values hold.
common_separator <- function(values, candidates) {
  values <- printable(as.character(values[!is.na(values)]))
  found <- regmatches(values, regexpr(candidates, values))
  if (length(found) > 0.7 * length(values)) names(which.max(table(found)))
}

# Doubts about how the file was read, which hold for any two columns of labels.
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
  labels <- unique(unlist(seen$values[1:2][seen$type[1:2] == "text"]))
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
  if (!is_invented(names[1]) && all(is_invented(names[-1])) && seen$type[2] == "text" &&
        grepl("[ .]", names[1])) {
    return("the first name looks like a title above the header. Read the file with `skip`.")
  }
  names <- names[1:2]
  numbered <- all(grepl("^X?[0-9]+([.]1)?$", names)) && all(seen$type[1:2] == "whole") &&
    !any(vapply(list(c("X1", "X2"), c("0", "1"), c("X0", "X1"), c("1", "2")), identical, TRUE, names))
  labels <- unique(unlist(seen$values[1:2][seen$type[1:2] == "text"]))
  named <- names[nchar(names) > 1 & !is_invented(names)]
  as_labels <- any(named %in% c(labels, make.names(labels))) && name_pairing(names[1], names[2]) != "ends"
  if (numbered || as_labels) {
    "their names look like a row of the data. Read the file with `header = FALSE`."
  }
}

# The columns that hold only 0 and 1, or TRUE and FALSE.
is_indicator <- function(seen) {
  seen$type %in% c("whole", "logical", "empty") &
    vapply(seen$values, function(values) all(values %in% c(0, 1, NA)), TRUE)
}

# A matrix that was read as a frame, without names to prove it.
indicator_doubt <- function(table, seen) {
  if (table$width < 3 || table$rows < 3 || name_pairing(table$names[1], table$names[2]) != "none") {
    return(NULL)
  }
  numeric <- all(seen$type[-1] %in% c("whole", "fraction"))
  if (all(is_indicator(seen)[-1]) || numeric && is_symmetric_sample(table, seen)) {
    paste(
      "the table looks like a matrix. Pass `as.matrix()` of its cells or, if its rows are groups,",
      "use `whp_conflict_graph()`."
    )
  }
}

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
column_doubt <- function(table, seen) {
  paired <- name_pairing(table$names[1], table$names[2])
  if (paired == "ends") {
    return(NULL)
  }
  seen$distinct <- lapply(seen$values, function(values) unique(values[!is.na(values)]))
  overlap <- any(seen$distinct[[1]] %in% seen$distinct[[2]])
  pairs <- label_pairs(table, seen)
  # Twins among the first two yield only to the names of ends. Twins elsewhere are mostly attributes.
  likely <- pairs$named == "ends"
  if (paired == "none") {
    unfit <- vapply(1:2, is_unfit, TRUE, table, seen, overlap)
    likely <- likely | pairs$named == "twins" & pairs$i <= 2 |
      as.logical(mapply(are_better_ends, pairs$i, pairs$j, MoreArgs = list(seen, unfit, overlap)))
  }
  if (any(likely)) {
    suggest_pair(table, seen, pairs, likely)
  } else if (paired == "none" && is_measurement(table, seen)) {
    "fractions are seldom labels. Give `from` and `to` to `whp_graph()`."
  }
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

# Columns of one type beat an unfit column. So does text that is drawn from one stock of labels,
# if the first two columns share none. Small numbers overlap by chance, and prove nothing.
are_better_ends <- function(i, j, seen, unfit, overlap) {
  displaced <- setdiff(1:2, i)
  if (seen$type[i] != seen$type[j] || i <= 2 && unfit[i]) {
    return(FALSE)
  }
  sizes <- lengths(seen$distinct)
  shared <- sum(seen$distinct[[i]] %in% seen$distinct[[j]])
  one_stock <- seen$type[i] == "text" && !overlap && shared >= min(5, 0.1 * min(sizes[c(i, j)])) &&
    min(sizes[c(i, j)]) > min(sizes[displaced]) / 2 && (i <= 2 || min(sizes[1:2]) == 1)
  any(unfit[displaced]) || one_stock
}

# Whether a column is plainly no endpoint: a constant, a measurement, or the numbers of the rows.
is_unfit <- function(j, table, seen, overlap) {
  values <- seen$values[[j]]
  if (!seen$type[j] %in% c("text", "whole")) {
    return(!overlap)
  }
  if (length(values) < 2) {
    return(FALSE)
  }
  constant <- length(unique(values)) == 1 && seen$type[1] != seen$type[2]
  # A tree's children may count the rows too, so the column's name must agree.
  counts_rows <- is.numeric(values) && isTRUE(all(values - seen$rows == values[1] - 1)) && j == 1 &&
    values[1] %in% 0:1 && is_row_number_name(table$names, seen)
  constant || counts_rows
}

is_row_number_name <- function(names, seen) {
  first <- tolower(printable(names[1]))
  length(first) == 1 && (is_invented(names[1]) && (!is_invented(names[2]) || seen$type[2] == "text") ||
    grepl("^(edge|row|pair)?[ ._]?(id|index|no|nr|number|names?)?$", first))
}

is_measurement <- function(table, seen) {
  fractions <- sum(seen$type[1:2] == "fraction")
  shared <- mean(seen$distinct[[2]] %in% seen$distinct[[1]])
  table$rows > 1 && isTRUE(shared < 0.5) && (fractions == 1 || fractions == 2 && table$width > 2)
}

suggest_pair <- function(table, seen, pairs, likely) {
  named <- match(pairs$named, c("ends", "twins", "none"))
  variety <- pmin(lengths(seen$distinct)[pairs$i], lengths(seen$distinct)[pairs$j])
  first <- order(named, !likely & named == 3, seen$type[pairs$i] != "text", -variety)[1]
  best <- vapply(c(pairs$i[first], pairs$j[first]), column_name, "", table = table)
  sprintf(
    "%1$s and %2$s look more like a pair. For those, give `from = %1$s, to = %2$s` to `whp_graph()`.",
    best[1], best[2]
  )
}

# as.data.frame() of a table lists every pair, even those that never occur.
count_doubt <- function(table, seen) {
  at <- match("Freq", table$names[seq_along(seen$values)])
  if (!is.na(at) && any(seen$values[[at]] %in% 0)) {
    "the rows in which `Freq` is 0 count too. Drop them."
  }
}

# For a long frame of items and groups: signs that it has a row per group instead.
wide_doubt <- function(table, seen) {
  if (table$width < 3 || table$rows < 2) {
    return(NULL)
  }
  rest <- seen$values[-1]
  counts <- all(seen$type[-1] %in% c("whole", "fraction")) &&
    all(vapply(rest, function(values) any(values %in% 0), TRUE)) && !anyDuplicated(seen$values[[1]])
  # A row's items come from one stock, and later columns run out first.
  one_stock <- seen$type[2] == seen$type[3] && any(rest[[2]] %in% rest[[1]][!is.na(rest[[1]])])
  listed <- one_stock && (seen$type[2] == "text" || anyNA(rest[[length(rest)]]) && all(is_invented(table$names)))
  if (counts) {
    "the table looks like a matrix. Pass `as.matrix()` of its cells."
  } else if (listed) {
    "each row looks like a list of items. Pass the rows as a list."
  } else if (is_unfit(1, table, seen, TRUE) && seen$type[1] == "whole") {
    "the first only counts the rows. Give `item` and `group`."
  }
}

# For the same: names which say that the groups come first.
order_doubt <- function(table) {
  words <- name_words(table$names[1:2])
  groups_first <- any(words[[1]] %in% c("group", "student", "pupil")) &&
    any(words[[2]] %in% c("item", "exam", "course", "module", "class", "subject"))
  if (groups_first) "their names suggest the reverse. For that, give `item = 2`."
}

# Signs that a table is not what its first two columns make of it. Each doubt is NULL, or a clause
# with the cause and a sentence with the cure. `seen` is from sample_table(), which bounds the cost.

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
  # Twins among the first two yield only to the names of ends. Other twins are mostly attributes.
  likely <- pairs$named == "ends"
  if (paired == "none") {
    unfit <- vapply(1:2, is_unfit, TRUE, table, seen, overlap)
    likely <- likely | pairs$named == "twins" & pairs$i <= 2 |
      as.logical(mapply(are_better_ends, pairs$i, pairs$j, MoreArgs = list(seen, unfit, overlap)))
  }
  if (any(likely)) {
    suggest_pair(table, seen, pairs, likely)
  } else if (paired == "none" && is_measurement(table, seen)) {
    sprintf("fractions are seldom labels. Give `from` and `to` to `%s()`.", column_taker())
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
  any(unfit[displaced]) || seen$type[i] == "text" && !overlap && share_stock(i, j, seen, displaced)
}

share_stock <- function(i, j, seen, displaced) {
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
  if (length(values) < 2) {
    return(FALSE)
  }
  constant <- length(unique(values)) == 1 && seen$type[1] != seen$type[2]
  constant || j == 1 && first_counts_rows(table, seen)
}

# A tree's children may count the rows too, so the column's name must agree.
first_counts_rows <- function(table, seen) {
  values <- seen$values[[1]]
  is.numeric(values) && values[1] %in% 0:1 && isTRUE(all(values == seen$rows + values[1] - 1)) &&
    is_row_number_name(table$names, seen)
}

is_row_number_name <- function(names, seen) {
  if (length(names) == 0) {
    return(FALSE)
  }
  unnamed <- is_invented(names[1]) && (!is_invented(names[2]) || seen$type[2] == "text")
  counter <- "^(edge|row|pair)?[ ._]?(id|index|no|nr|number|names?)?$"
  unnamed || grepl(counter, tolower(printable(names[1])))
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
  taker <- column_taker()
  cure <- sprintf("For those, give `from = %s, to = %s` to `%s()`.", best[1], best[2], taker)
  sprintf("%s and %s look more like a pair. %s", best[1], best[2], cure)
}

column_taker <- function() {
  running <- exported_frame()$name
  if (any(grepl("_db$", running))) running else "whp_graph"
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
  if (has_row_counts(seen)) {
    "the table looks like a matrix. Pass `as.matrix()` of its cells."
  } else if (has_row_lists(table, seen)) {
    "each row looks like a list of items. Pass the rows as a list."
  } else if (is_unfit(1, table, seen, TRUE) && seen$type[1] == "whole") {
    fault <- if (first_counts_rows(table, seen)) "only counts the rows" else "is constant"
    sprintf("the first %s. Give `item` and `group`.", fault)
  }
}

# Each row has a label of its own and then numbers, with a zero in every column.
has_row_counts <- function(seen) {
  all(seen$type[-1] %in% c("whole", "fraction")) && !anyDuplicated(seen$values[[1]]) &&
    all(vapply(seen$values[-1], function(values) any(values %in% 0), TRUE))
}

# A row's items come from one stock, and later columns run out first.
has_row_lists <- function(table, seen) {
  rest <- seen$values[-1]
  one_stock <- seen$type[2] == seen$type[3] && any(rest[[2]] %in% rest[[1]][!is.na(rest[[1]])])
  ragged <- anyNA(rest[[length(rest)]]) && all(is_invented(table$names))
  one_stock && (seen$type[2] == "text" || ragged)
}

# For the same: names which say that the groups come first.
order_doubt <- function(table) {
  words <- name_words(table$names[1:2])
  groups_first <- any(words[[1]] %in% c("group", "student", "pupil")) &&
    any(words[[2]] %in% c("item", "exam", "course", "module", "class", "subject"))
  if (groups_first) "their names suggest the reverse. For that, give `item = 2`."
}

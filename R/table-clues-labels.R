# What the rules of table-rules.R look for among the labels, and in the values beside them.

# A cell that stands for a missing value, or a few words among numbers. GIS
# tools write -1 or -9999 for a shape without a neighbor.
stray_note <- function(table, seen) {
  negative <- unlist(lapply(seen$distinct[1:2], function(x) if (is.numeric(x)) x[x < 0]))
  code <- if (all(seen$type[1:2] == "whole") && length(negative) == 1) negative
  for (values in seen$values[1:2][seen$type[1:2] %in% c("text", "whole")]) {
    is_code <- values %in% c(Inf, -Inf, code[grepl("^-(1|9+)$", code)])
    stray <- if (is.character(values)) stray_words(values) else which(is_code)
    if (length(stray) > 0) return(c(describe(values[stray[1]]), big(seen$rows[stray[1]])))
  }
}

stray_words <- function(values) {
  filled <- which(!is.na(values))
  words <- filled[!grepl("^[-+]?[.,]?[0-9][-+.,0-9eE]*$", values[filled], perl = TRUE)]
  few <- length(words) <= max(1, length(filled) / 50) && length(filled) >= 4
  c(
    if (few) words[!grepl("^[A-Za-z]$", values[words])],
    grep("(?i)^(#?n/a|#[a-z/0]+[!?]|null|[-?]+)$", values, perl = TRUE)
  )
}

# Numbers in both columns, whose names are of two kinds. Or each column counts from the same start,
# one stops far sooner than chance allows, and some row has one number twice, which edges seldom do.
has_two_kinds <- function(table, seen) {
  values <- lapply(seen$distinct[1:2], function(x) suppressWarnings(as.numeric(x)))
  are_merged <- all(seen$type[1:2] %in% c("text", "whole"), lengths(table$chosen) == 1) &&
    !anyNA(unlist(values)) && any(values[[1]] %in% values[[2]])
  are_two <- are_merged && !"bipartite" %in% table$given &&
    (are_named_apart(seen) || are_counted_apart(table, seen, values))
  if (are_two) column_name(table, seen$at[1:2])
}

# Finds a label that read.csv() has renamed in one of the two columns, as it makes `X11` of `11`.
renamed_label <- function(table, seen) {
  for (side in if (!"bipartite" %in% table$given) 1:2) {
    other <- if (seen$type[3 - side] == "text") seen$distinct[[3 - side]]
    own <- if (!is.null(other)) setdiff(seen$distinct[[side]], other)
    at <- which(make.names(own) %in% setdiff(other, seen$distinct[[side]]))
    if (length(at) > length(own) / 2) return(quoted(c(own[at[1]], make.names(own[at[1]]))))
  }
}

are_named_apart <- function(seen) {
  kinds <- lapply(name_words(seen$names[1:2]), \(x) intersect(c(x, sub("s$", "", x)), kind_words))
  all(lengths(kinds) > 0) && !anyDuplicated(unlist(kinds))
}

are_counted_apart <- function(table, seen, values) {
  ends <- vapply(values, range, c(0, 0))
  share <- (min(ends[2, ]) + 1) / (max(ends[2, ]) + 1)
  whole <- function(j) labels_at(table_column(table, seen$at[j]), seq_len(table$rows))
  all(ends[1, ] %in% 0:1, share < 0.8, share^length(seen$rows) < 1e-3) &&
    seen$pairing == "none" && any(whole(1) == whole(2), na.rm = TRUE)
}

# The unused columns that could say whether a row counts: those with a known name, or else all that
# hold numbers or two answers, but for ids and for pairs that describe the ends, as `chr1` and
# `chr2`.
value_columns <- function(table, seen) {
  sizes <- lengths(seen$distinct) + vapply(seen$values, anyNA, TRUE)
  at <- which(!seen$at %in% unlist(table$chosen) & seen$type != "empty")
  named <- at[gsub("[^a-z0-9]", "", tolower(seen$names[at])) %in% value_names]
  named <- named[sizes[named] > 1 | vapply(seen$values[named], setequal, TRUE, 0)]
  are_numbers <- seen$type[at] %in% c("whole", "fraction")
  stems <- sub("([12]|[._][AaBb])$", "", seen$names)
  is_key <- is_id_name(seen$names) | stems == "FID" | stems %in% stems[duplicated(stems)]
  varied <- at[!(is_key[at] & !is.na(stems[at])) & (sizes[at] == 2 | sizes[at] > 2 & are_numbers)]
  structure(if (length(named) > 0) named else varied, is_named = length(named) > 0)
}

# Without a known name, a zero is no sign in a time or a distance, or among codes of both signs.
# Among several columns of numbers, it is one only in a column of 0 and 1.
column_with_zeros <- function(table, seen) {
  at <- value_columns(table, seen)
  if (!attr(at, "is_named")) {
    at <- at[seen$type[at] %in% c("whole", "fraction")]
    if (length(at) > 1) at <- at[vapply(seen$values[at], setequal, TRUE, 0:1)]
    is_other <- length(at) != 1 || has_word(seen$names[at], c(time_words, "distance", "dist")) ||
      seen$type[at] == "whole" && any(seen$distinct[[at]] < 0)
    if (is_other) at <- NULL
  }
  at <- Find(function(j) 0 %in% seen$values[[j]], at)
  if (!is.null(at)) sub('^"(.*)"$', "`\\1`", column_name(table, seen$at[at]))
}

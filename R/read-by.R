# The `by` of whp_graph() and whp_conflict_graph(): a vertex is a group of rows and a label.

check_takes_by <- function(x, arg, from) {
  if (is_lazy(x)) abort_whp("A lazy table takes no `by`: fetch it with `dplyr::collect()`.")
  if (is_map(x) && is.null(from)) abort_whp("`by` applies to pairs, but `%s` is a map.", arg)
}

# The table without the columns of `by`, so that no default and no doubt looks at those. It gains
# the `keys` of its rows, and the `positions` that its columns had. `choices` are the arguments that
# choose columns, which come back as positions among those that are left.
with_keys <- function(table, by, choices) {
  x <- table$x
  is_named <- !is.null(by) && if (table$is_matrix) {
    is.character(by) && all(by %in% table$names)
  } else {
    names_columns(by, x, table$rows)
  }
  columns <- if (!is.null(by)) if (table$is_matrix) matrix_columns(x) else unclass(x)
  at <- if (is_named) unique(find_columns(unclass(by), table$names, "by"))
  keys <- key_frame(if (is_named) columns[at] else by, table$rows, "row")
  if (is.null(keys)) {
    return(c(table, list(choices = choices)))
  }
  chosen <- Map(function(choice, arg) {
    if (!is.null(choice)) choose_columns(choice, table, arg)
  }, choices, names(choices))
  dropped <- setdiff(at %||% repeated_keys(columns, keys, table$names), unlist(chosen))
  kept <- setdiff(seq_len(table$width), dropped)
  if (length(kept) < 2) abort_whp("`%s` must have two columns beside those of `by`.", table$arg)
  if (length(dropped) > 0) {
    x <- if (table$is_matrix) {
      x[, kept, drop = FALSE]
    } else {
      vctrs::new_data_frame(columns[kept], n = table$rows)
    }
  }
  c(new_table(x, table$arg), list(
    keys = keys, key_names = table$names[at], positions = kept,
    choices = lapply(chosen, function(at) if (!is.null(at)) match(at, kept))
  ))
}

# The columns that hold keys which were given as vectors, as in `by = x$school`. If the first two
# are named like a pair, or there are no others, they can only agree with the keys by chance.
repeated_keys <- function(columns, keys, names) {
  is_key <- function(column) any(vapply(keys, identical, TRUE, column))
  at <- which(vapply(columns, is_key, TRUE))
  is_pair <- name_pairing(names[1], names[2]) != "none" || length(columns) - length(at) < 2
  if (is_pair) setdiff(at, 1:2) else at
}

# The `keys` of `vertices`, and the `labels` that are its other columns. NULL unless there are both
# `vertices` and `by`.
listed_keys <- function(vertices, table) {
  if (is.null(vertices) || is.null(table$keys)) {
    return(NULL)
  }
  names <- names(table$keys)
  columns <- if (is_frame(vertices) && fits_class(vertices)) unclass(vertices)
  at <- match(names, names(columns))
  if (anyNA(at) && length(table$key_names) == 0) at <- seq_along(names)
  if (anyNA(at) || length(columns) <= length(at)) {
    abort_whp(
      "With `by`, `vertices` must be a data frame of %s and then the labels.",
      if (length(table$key_names) > 0) toString(quoted(names)) else "the keys"
    )
  }
  list(
    keys = key_frame(rlang::set_names(columns[at], names), nrow(vertices), "row"),
    labels = vctrs::new_data_frame(columns[-at], n = nrow(vertices))
  )
}

# The `keys` of the `listed` vertices and then of the table's rows, with a row for each group.
# `listed` and `rows` each have a list of one vector, with the numbers of their groups.
row_groups <- function(table, listed, settings) {
  keys <- table$keys
  if (!is.null(listed)) {
    fault <- "The keys of `vertices` are not of the types of those of `by`."
    both <- with_whp_error(Map(vctrs::vec_c, listed, keys), fault)
    keys <- vctrs::new_data_frame(both, n = nrow(listed) + nrow(keys))
  }
  all <- by_record(keys, settings)
  number <- all$group
  before <- NROW(listed)
  list(
    keys = all$keys,
    listed = if (!is.null(listed)) list(number[seq_len(before)]),
    rows = list(if (before > 0) number[-seq_len(before)] else number)
  )
}

# From labels as number_labels() gives them, to the same for each pair of a group and a label, with
# the record `by`. `numbers` has the groups for each of their columns, which index `keys`.
labels_within <- function(labels, numbers, keys, settings, frame) {
  pairs <- pair_labels(list(columns = lapply(numbers, label_column)), labels, settings, frame)
  kept <- !is.na(pairs$second)
  if (!all(kept)) cpp_renumber(pairs$index, cumsum(kept) * kept, settings)
  label <- pairs$second[kept]
  groups <- distinct_values(pairs$first[kept], settings)
  keys <- key_rows(keys, groups$values)
  list(
    names = paste(key_words(keys)[groups$id], labels$names[label]),
    values = (labels$values %||% labels$names)[label], columns = pairs$columns,
    texts = labels$texts, first_count = sum(kept[seq_along(pairs$rows[[1]])]),
    by = list(keys = keys, group = groups$id, alone = TRUE)
  )
}

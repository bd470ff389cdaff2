# Numbering labels: the values by which a table names its vertices. The core numbers the distinct
# values of each type in linear work, and R then merges those that are one label, such as 7 and "7"
# (see label-text.R). The core takes a column in the four forms that src/r/labels.h lists.

check_labels <- function(x, what) {
  sound <- if (is.factor(x)) typeof(x) == "integer" else is.atomic(x) || inherits(x, "POSIXlt")
  if (!sound || is.null(x) || !fits_class(x) || length(dim(x)) > 1) {
    abort_whp("%s must be a vector of labels, not %s.", what, describe(x))
  }
}

# Labels where they lie: the `size` elements of `data` that follow the first `skip`.
label_column <- function(data, skip = 0, size = length(data)) {
  if (inherits(data, "POSIXlt")) data <- with_whp_error(as.POSIXct(data), "A time is malformed.")
  if (is.object(data) && !is.factor(data)) check_nested(data, "A column of labels")
  if (is.raw(data) || is.complex(data)) data <- label_text(data)
  if (inherits(data, "integer64")) need_package("bit64", "integer64 labels")
  list(data = data, skip = skip, size = size)
}

labels_at <- function(column, rows) {
  data <- column$data
  if (column$skip > 0) rows <- column$skip + rows
  if (is.factor(data)) {
    codes <- as.vector(.subset(data, rows))
    if (any(codes < 1 | codes > nlevels(data), na.rm = TRUE)) {
      abort_whp("A factor has a code for which it has no level.")
    }
    levels(data)[codes]
  } else if (is_number(data) || is.character(data)) {
    as.vector(.subset(data, rows))
  } else {
    unname(data[rows])
  }
}

# For each column, the first one whose labels are stored as its own are.
label_kinds <- function(columns) {
  kinds <- lapply(seq_along(columns), function(i) {
    data <- columns[[i]]$data
    if (is.factor(data)) {
      list(levels(data))
    } else if (is.character(data)) {
      "text"
    } else if (is_number(data)) {
      "number"
    } else {
      c(intersect(c("integer64", "POSIXct"), class(data)), i)[1]
    }
  })
  vapply(kinds, function(kind) Position(function(other) identical(other, kind), kinds), 0L)
}

# Numbers the labels in a list of columns by first appearance. R sees only the distinct ones.
# Returns their `names`, the same as `integers` if that is what they are, their `values` unless
# those are text, and the `columns` as C++ reads their numbers, which lasts until `frame` ends.
# `texts` lists the names that came as text, and `first_count` is about the number of those in the
# first column.
number_labels <- function(columns, settings, frame = parent.frame()) {
  kinds <- split(seq_along(columns), label_kinds(columns))
  indexes <- lapply(kinds, function(at) index_labels(columns[at], settings, frame))
  in_order <- order(unlist(kinds))
  rows <- flatten(lapply(indexes, `[[`, "rows"))[in_order]
  values <- Map(labels_at, columns, rows)
  merged <- merge_labels(values, length(kinds) == 1, settings)
  if (!is.null(merged$id)) {
    before <- cumsum(c(0L, lengths(rows)))
    for (i in seq_along(kinds)) {
      at <- unlist(lapply(kinds[[i]], function(j) before[j] + seq_along(rows[[j]])))
      cpp_renumber(indexes[[i]]$index, merged$id[at], settings)
    }
  }
  list(
    names = label_text(merged$values), integers = if (is.integer(merged$values)) merged$values,
    values = typed_labels(merged, values, lapply(columns, `[[`, "data")),
    columns = flatten(lapply(indexes, `[[`, "columns"))[in_order],
    texts = if (is.character(merged$values)) list(merged$values), first_count = length(rows[[1]])
  )
}

# The `merged` labels in the type that all the `vectors` have, or NULL if that is text or they have
# none in common. `values` are those that each gave to merge_labels().
typed_labels <- function(merged, values, vectors) {
  all_are <- function(test) all(vapply(vectors, test, TRUE))
  first <- vectors[[1]]
  if (is.character(first)) {
    NULL
  } else if (all_are(is_number)) {
    if (all_are(is.integer)) merged$values else as.double(merged$values)
  } else if (all_are(is.factor)) {
    levels <- unique(unlist(lapply(vectors, levels)))
    factor(merged$values, levels, ordered = all_are(is.ordered) && identical(levels, levels(first)))
  } else if (all_are(function(x) identical(class(x[0]), class(first[0])))) {
    all <- do.call(c, unname(values))
    if (is.null(merged$id)) all else all[match(seq_along(merged$values), merged$id)]
  }
}

index_labels <- function(columns, settings, frame) {
  found <- cpp_index_labels(columns, group_options(), settings)
  at_exit(frame, cpp_release, found$index)
  found$columns <- lapply(seq_along(columns), function(i) list(index = found$index, part = i))
  found
}

# Calls action(argument) when `frame` ends.
at_exit <- function(frame, action, argument) {
  do.call(on.exit, list(as.call(list(action, argument)), add = TRUE), envir = frame)
}

# The same for labels of several columns. `parts` has, for each of these, a list of columns.
number_compound_labels <- function(parts, settings, frame = parent.frame(), has_rows = TRUE) {
  labels <- number_labels(parts[[1]], settings, frame)
  for (part in parts[-1]) {
    last <- number_labels(part, settings, frame)
    pairs <- pair_labels(labels, last, settings, frame)
    if (anyNA(pairs$first) || anyNA(pairs$second)) {
      at <- which(is.na(pairs$first) | is.na(pairs$second))[1]
      known <- c(labels$names[pairs$first[at]], last$names[pairs$second[at]])
      abort_whp(
        "The label with %s%s is blank in another of its columns.", quoted(known[!is.na(known)]),
        if (has_rows) sprintf(", in row %s,", big(unlist(pairs$rows)[at])) else ""
      )
    }
    names <- paste(labels$names[pairs$first], last$names[pairs$second])
    labels <- list(
      names = names, columns = pairs$columns, texts = c(labels$texts, last$texts),
      first_count = length(pairs$rows[[1]])
    )
  }
  labels
}

# Numbers the pairs of two numberings, and gives the `first` and `second` number of each.
pair_labels <- function(high, low, settings, frame) {
  pair <- function(high, low) list(high = high, low = low)
  pairs <- index_labels(Map(pair, high$columns, low$columns), settings, frame)
  numbers <- function(labels) {
    unlist(Map(cpp_label_numbers, labels$columns, pairs$rows, list(settings)))
  }
  c(pairs, list(first = numbers(high), second = numbers(low)))
}

label_numbers <- function(column, settings) cpp_label_numbers(column, NULL, settings)

# Like match(), but a name that is not unique matches nothing, and equality is that of keys.
match_names <- function(wanted, names, settings) {
  n <- length(names)
  id <- cpp_group_id(list(c(names, wanted)), n + length(wanted), group_options(), settings)
  found <- id[n + seq_along(wanted)]
  if (n == 0 || id[n] == n && !anyNA(names)) {
    return(replace(found, found > n, NA))
  }
  id <- id[seq_len(n)]
  match(found, id, incomparables = id[duplicated(id) | is.na(names)])
}

# The option `by`, under which only things with equal keys can be adjacent, and a graph's record of
# it. That has the `keys` as a frame with a row for each group, the `group` of each vertex, and
# whether each group is solved `alone`. read-by.R applies the option to the rows of a table.

# The positions of the columns of `x` that hold the keys: those that `by` names or, without `by`,
# those that dplyr or collapse has grouped it by.
key_column_positions <- function(x, by) {
  if (!is_frame(x)) {
    return(NULL)
  }
  if (is.null(by)) {
    return(find_columns(grouping_columns(x), names(x), "x"))
  }
  if (names_columns(by, x, .row_names_info(x, 2L))) find_columns(unclass(by), names(x), "by")
}

# The keys of each of `n` things, as a frame; or NULL if there are none.
key_frame <- function(by, n, thing) {
  keys <- if (!is.null(by)) given_keys(by, n, thing)
  if (length(keys) == 0) {
    return(NULL)
  }
  names <- if (is_frame(by) || rlang::is_bare_list(by)) rlang::names2(by) else ""
  names[names == ""] <- paste0("group", if (length(keys) > 1) which(names == ""))
  vctrs::new_data_frame(rlang::set_names(keys, names), n = as.integer(n))
}

# The number of each row's group.
key_numbers <- function(keys, settings) {
  columns <- flatten(lapply(unclass(keys), key_columns, "`by`"))
  cpp_group_id(columns, nrow(keys), group_options(), settings)
}

# The record for vertices that are the rows of `keys`, or NULL without those.
by_record <- function(keys, settings) {
  if (!is.null(keys)) {
    group <- key_numbers(keys, settings)
    keys <- key_rows(keys, cpp_first_rows(group, settings))
    texts <- Filter(function(key) is.character(key) || is.factor(key), unclass(keys))
    texts <- lapply(texts, function(key) unique(as.character(key)))
    check_spellings(texts, "by", NULL, settings)
    for (text in texts) merge_text(text, TRUE, settings) # This finds two forms of one character.
    list(keys = keys, group = group, alone = FALSE)
  }
}

key_rows <- function(keys, rows) {
  slice <- function(key) vctrs::vec_set_names(vctrs::vec_slice(key, rows), NULL)
  vctrs::new_data_frame(lapply(unclass(keys), slice), n = length(rows))
}

check_by_record <- function(by, n) {
  is_sound <- rlang::is_bare_list(by) &&
    all(is_frame(by$keys), rlang::is_bool(by$alone), rlang::is_bare_integer(by$group, n))
  sizes <- if (is_sound && fits_class(by$keys)) tabulate(by$group, nrow(by$keys)) else 0
  if (sum(sizes) != n || any(sizes == 0)) {
    abort_damaged("Its `by` does not give each vertex a group.")
  }
}

is_grouped <- function(input) length(input$core$group) > 0

# The vertices' names without the keys of their groups.
own_labels <- function(input) {
  if (is_grouped(input)) label_text(vertex_values(input)) else input$names
}

# A frame of the keys of these `groups`, if there is a record `by`, and then the `columns`.
beside_keys <- function(by, groups, columns) {
  keys <- if (!is.null(by)) unclass(key_rows(by$keys, groups))
  if (!is.null(by)) names(keys) <- make.unique(c(names(columns), names(keys)))[-seq_along(columns)]
  vctrs::new_data_frame(c(keys, columns), n = length(columns[[1]]))
}

# The keys of each row of a frame, as words.
key_words <- function(keys) do.call(paste, unname(lapply(unclass(keys), value_text, FALSE)))

group_label <- function(input, group) quoted(key_words(input$by$keys)[group])

# The `labels` of a frame's rows as names of vertices, if the frame has the keys of their groups.
names_in_groups <- function(labels, frame, input, arg) {
  keys <- input$by$keys
  columns <- make.unique(c("vertex", "degree", "component", names(keys)))[-(1:3)]
  if (!is_grouped(input) || !all(columns %in% names(frame))) {
    return(labels)
  }
  given <- vctrs::new_data_frame(rlang::set_names(.subset(frame, columns), names(keys)))
  group <- with_whp_error(vctrs::vec_match(given, keys), "`%s` has keys of other types.", arg)
  if (anyNA(group)) abort_whp("Row %s of `%s` is of no group.", big(which(is.na(group))[1]), arg)
  paste(key_words(keys)[group], label_text(labels))
}

# Runs `code`, and if the graph has groups, names this one in its errors.
in_group <- function(input, group, code) {
  if (!is_grouped(input)) {
    return(code)
  }
  withCallingHandlers(code, whp_error = function(error) {
    error$message <- sprintf("In the group %s: %s", group_label(input, group), error$message)
    error$group <- key_rows(input$by$keys, group)
    stop(error)
  })
}

more_groups_line <- function(count) {
  more <- count - shown_groups
  if (more > 0) sprintf("And %s: see `$groups`.", counted(more, "more group")) else character()
}

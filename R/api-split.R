# whp_split(): the core groups the rows and cuts plain columns. Other classes are cut by their own
# `[`, once for each group.

#' Split a vector or a data frame into its groups
#'
#' @description
#' Use this to get a list with one frame, or one vector, for each customer, site or other group. The
#' values that you group by are the *keys*.
#'
#' ```r
#' by_cylinders <- whp_split(mtcars, "cyl")
#' sapply(by_cylinders, nrow)
#' #>  6  4  8
#' #>  7 11 14
#' ```
#'
#' It is like [split()], but nothing is sorted: the groups come in order of first appearance.
#' Missing keys make a group too, and unused factor levels make none.
#'
#' @section Names of the groups:
#' Each group is named by its key as text, with a dot between the values of several columns. Times
#' are written as `2024-03-01 00:00:00`, or as dates if all are at midnight. If two times would look
#' alike, the time zone's offset and the fraction of a second tell them apart.
#'
#' No two groups have the same name. Where two would, the values that hold a dot or spell `NA` are
#' put in quotes, as in `1."5.2"` and `"1.5".2`. Any that are still alike get a number, as in `#1`.
#'
#' @section Classes of frames:
#' Each group has the class that `[` would return. Plain frames, tibbles and data.tables are cut
#' column by column. Other classes, such as grouped frames and sf, are cut by their own `[`, one
#' group at a time. They are refused if they have an attribute with an entry for each row that their
#' `[` does not cut.
#'
#' @inheritSection whp_semisort Keys
#' @param x A vector or a data frame. A matrix is split by its rows.
#' @param by What to group by. For a data frame, the names of its key columns. Or else a vector with
#'   a key for each element or row, or a list or frame of such vectors. `NULL` groups `x` by its own
#'   values.
#' @inheritParams whp_graph
#' @return A named list with `x[rows]` or `x[rows, ]` for each group.
#' @seealso [whp_semisort()], which keeps the groups in one object, and `vignette("grouping")`.
#' @export
#' @examples
#' whp_split(1:5, c("b", "a", "b", NA, "a"))
#'
#' # The mean mileage for each number of cylinders.
#' vapply(whp_split(mtcars, "cyl"), function(cars) mean(cars$mpg), 0)
whp_split <- function(x, by = NULL, ..., threads = NULL) {
  check_dots(...)
  check_given(missing(x), "x")
  settings <- native_settings(threads)
  n <- count_rows(x)
  keys <- split_keys(x, by, n)
  columns <- flatten(Map(key_columns, keys, names(keys)))
  if (n == 0) {
    return(rlang::set_names(list(), character()))
  }
  groups <- cpp_group_starts(columns, n, group_options(), settings)
  pieces <- with_whp_error(
    if (is_frame(x)) split_frame(x, groups, settings) else split_column(x, groups, settings),
    "The rows of `x` cannot be split."
  )
  names(pieces) <- group_names(keys, groups$order[groups$starts[seq_along(pieces)]])
  pieces
}

# A list of keys, each named as a message would name it.
split_keys <- function(x, by, n) {
  if (is_frame(x) && names_columns(by, x, n)) {
    at <- key_positions(x, by)
    labels <- vapply(at, column_label, "", x = x)
    return(rlang::set_names(lapply(at, checked_column, x = x, n = n), labels))
  }
  if (is.null(by)) {
    return(if (n > 0) list("`x`" = x))
  }
  given_keys(by, n)
}

# Whether `by` names columns. Text with a value for each row is taken for keys instead, unless it
# could just as well be a choice of columns.
names_columns <- function(by, x, n) {
  if (!is.character(by)) {
    return(is.null(by))
  }
  by <- as.vector(unclass(by))
  length(by) != n || all(by %in% names(x)) || n <= length(x) && !anyDuplicated(by)
}

given_keys <- function(by, n, thing = "row") {
  if (inherits(by, "formula")) abort_whp("`by` takes the names of columns as text, not a formula.")
  keys <- if (is_frame(by) || rlang::is_bare_list(by)) unclass(by) else list(by)
  for (size in vapply(keys, checked_size, 0, "`by`")) {
    if (size != n) {
      abort_whp("`by` must have a key for each of the %s, not %s.", counted(n, thing), big(size))
    }
  }
  rlang::set_names(as.list(keys), rep("`by`", length(keys)))
}

# A name for the keys in each of some rows. Where two would be alike, values that hold a dot or
# spell "NA" are put in quotes.
group_names <- function(keys, rows) {
  names <- key_text(keys, rows)
  if (anyDuplicated(names) == 0) {
    return(names)
  }
  alike <- names %in% names[duplicated(names)]
  names[alike] <- key_text(keys, rows, quote = TRUE)[alike]
  make.unique(names, " #")
}

key_text <- function(keys, rows, quote = FALSE) {
  text <- lapply(unname(keys), function(key) value_text(vctrs::vec_slice(key, rows), quote))
  if (length(text) == 0) {
    return(character(length(rows)))
  }
  if (length(text) == 1) text[[1]] else do.call(paste, c(text, sep = "."))
}

# Keys that have no text, such as lists, are numbered.
value_text <- function(x, quote) {
  if (is.data.frame(x) || is.matrix(x)) {
    return(key_text(if (is.matrix(x)) matrix_columns(x) else x, seq_len(nrow(x)), quote))
  }
  if (!inherits(x, "POSIXt") && (!is.atomic(x) || length(dim(x)) > 1)) {
    return(as.character(vctrs::vec_group_id(x)))
  }
  text <- label_text(x)
  unclear <- if (quote) grepl("[.]|^NA$", text, useBytes = TRUE)
  text[unclear] <- paste0("\"", text[unclear], "\"")
  if (anyNA(x)) text[is.na(x)] <- if (is_number(x)) paste(unclass(x)[is.na(x)]) else "NA"
  text
}

split_column <- function(x, groups, settings, slice = base_slice, what = "`x`") {
  if (is_plain(x)) {
    return(cpp_split(x, groups, settings))
  }
  pieces <- lapply(cpp_split(NULL, groups, settings), slice, x = x)
  check_cut(pieces, x, length(groups$order), what)
  pieces
}

split_frame <- function(x, groups, settings) {
  load_methods(x)
  pieces <- if (inherits(x, "GRP_df")) {
    split_collapse_frame(x, groups, settings)
  } else if (inherits(x, c("grouped_df", "sf")) || has_own_slicing(x)) {
    lapply(cpp_split(NULL, groups, settings), function(rows) x[rows, , drop = FALSE])
  } else {
    split_plain_frame(x, groups, settings)
  }
  if (!all(class(x) %in% understood_frames)) check_cut(pieces, x, length(groups$order), "`x`")
  if (!inherits(pieces[[1]], "data.table")) {
    return(pieces)
  }
  # data.table's usual room for 1,024 more columns would outweigh small groups.
  lapply(pieces, function(piece) refresh_data_table(piece, seq_len(nrow(piece)), spare = 64L))
}

split_plain_frame <- function(x, groups, settings) {
  is_base <- !inherits(x, c("tbl_df", "data.table"))
  columns <- lapply(seq_along(x), function(j) {
    column <- checked_column(x, j, length(groups$order))
    slice <- if (is_base) base_slice else function(x, order) vctrs::vec_slice(x, order)
    split_column(column, groups, settings, slice, column_label(x, j))
  })
  row_names <- if (is_base) {
    cpp_split(if (.row_names_info(x) > 0) attr(x, "row.names"), groups, settings)
  } else {
    sizes <- diff(groups$starts)
    lapply(unique(sizes), .set_row_names)[match(sizes, unique(sizes))]
  }
  model <- vector("list", length(x))
  attributes(model) <- attributes(x)[names(attributes(x)) != "row.names"]
  cpp_frames(columns, row_names, model, settings)
}

# collapse's `[` keeps the groups of all rows, so each piece is grouped again.
split_collapse_frame <- function(x, groups, settings) {
  need_package("collapse", "its grouped frames")
  by <- .subset2(attr(x, "groups"), "group.vars")
  pieces <- split_frame(collapse::fungroup(x), groups, settings)
  if (!all(by %in% names(x))) {
    abort_whp("`x` is grouped by something other than its columns. Ungroup it first.")
  }
  lapply(pieces, function(piece) collapse::fgroup_by(piece, by))
}

check_cut <- function(pieces, x, n, what) {
  stale <- if (is.object(x) && length(pieces) > 1) stale_attributes(pieces[[1]], x, c(2:n, 1L))
  if (length(stale) > 0) {
    abort_whp(
      "%s is a <%s>, which keeps row positions in its attribute `%s`. Convert it to a plain class.",
      what, class(x)[1], stale[1]
    )
  }
}

# From a user's keys, of any class, to the plain columns that the core groups.

count_rows <- function(x) {
  if (is.null(x)) {
    return(0L)
  }
  size <- if (is_frame(x)) .row_names_info(x, 2L) else checked_size(x, "`x`")
  check_size(size, "x", "rows or elements")
}

choose_keys <- function(x, by, n) {
  if (!is_frame(x)) {
    if (!is.null(by)) abort_whp("`by` applies to a data frame, but `x` is %s.", describe(x))
    return(if (n > 0) key_columns(x, "`x`"))
  }
  flatten(lapply(key_positions(x, by), function(j) {
    key_columns(checked_column(x, j, n), column_label(x, j))
  }))
}

key_positions <- function(x, by) {
  if (!is.null(by) && !is.character(by)) abort_wrong(by, "by", "a character vector of column names")
  if (is.null(by)) warn_if_grouped(x)
  if (is.null(by)) seq_along(x) else unique(find_columns(unclass(by), names(x), "by"))
}

# The names of the columns that dplyr or collapse has grouped a frame by.
grouping_columns <- function(x) {
  groups <- if (inherits(x, "grouped_df")) attr(x, "groups")
  by <- if (inherits(groups, "GRP")) .subset2(groups, "group.vars") else names(groups)
  setdiff(by, ".rows")
}

warn_if_grouped <- function(x) {
  by <- grouping_columns(x)
  if (length(by) > 0 && !setequal(by, names(x))) {
    warn_whp(
      "`x` is grouped, but without `by` all its columns are the key. For its groups, pass %s.",
      sprintf("`by = %s`", deparse1(by))
    )
  }
}

flatten <- function(lists) {
  unlist(lists, recursive = FALSE, use.names = FALSE)
}

# Breaks a key into the logical, integer, double, integer64 and character vectors that C++ groups.
key_columns <- function(x, what) {
  if (is.object(x) && !inherits(x, c("data.frame", "integer64", "factor"))) {
    x <- with_whp_error(vctrs::vec_proxy_equal(x), "%s cannot be a key.", what)
  }
  if (is.data.frame(x)) {
    flatten(lapply(unclass(x), key_columns, what))
  } else if (!is.atomic(x)) {
    list(with_whp_error(vctrs::vec_group_id(x), "%s cannot be a key.", what))
  } else if (length(dim(x)) > 1) {
    flatten(lapply(matrix_columns(x), atomic_keys))
  } else {
    atomic_keys(x)
  }
}

atomic_keys <- function(x) {
  switch(typeof(x),
    complex = list(Re(unclass(x)), Im(unclass(x))),
    raw = list(as.integer(unclass(x))),
    list(x)
  )
}

# The columns of an atomic matrix or array, as a list.
matrix_columns <- function(x) {
  rows <- seq_len(dim(x)[1]) # One index serves all columns, so nothing else is allocated.
  cells <- unclass(x)
  if (!is.matrix(x)) dim(cells) <- c(length(rows), prod(dim(x)[-1]))
  columns <- lapply(seq_len(ncol(cells)), function(j) {
    column <- cells[rows, j]
    attributes(column) <- NULL
    if (inherits(x, "integer64")) class(column) <- "integer64"
    column
  })
  if (is.matrix(x)) names(columns) <- colnames(x)
  columns
}

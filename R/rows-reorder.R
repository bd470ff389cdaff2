# Putting the rows of a vector or a frame in a new order, whatever its class.

# x[order] or x[order, ]. One rule serves every class: move the data, repoint the row positions
# that whp understands, and refuse the result if the data did not move or other positions remain.
slice_rows <- function(x, order, settings) {
  if (!is_frame(x)) {
    return(slice_columns(list(x), order, settings, base_slice, function(j) "`x`")[[1]])
  }
  load_methods(x)
  out <- if (has_own_slicing(x)) x[order, , drop = FALSE] else slice_frame(x, order, settings)
  out <- repoint_rows(out, x, order)
  if (!all(class(x) %in% understood_frames)) check_moved(out, x, order, "`x`")
  out
}

# The classes whose `[` slice_frame() and repoint_rows() reproduce.
understood_frames <- c("data.frame", "tbl_df", "tbl", "grouped_df", "GRP_df", "data.table", "sf")

has_own_slicing <- function(x) {
  has_method <- function(class) !is.null(utils::getS3method("[", class, optional = TRUE))
  isS4(x) || any(vapply(setdiff(class(x), understood_frames), has_method, TRUE))
}

slice_frame <- function(x, order, settings) {
  is_base <- !inherits(x, c("tbl_df", "data.table"))
  columns <- lapply(seq_along(x), checked_column, x = x, n = length(order))
  out <- slice_columns(
    columns, order, settings, if (is_base) base_slice else vctrs::vec_slice,
    function(j) column_label(x, j)
  )
  kept <- attributes(x)
  moved_names <- if (is_base && .row_names_info(x) >= 0) attr(x, "row.names")[order] else order
  kept$row.names <- if (is_base) moved_names else .set_row_names(length(order))
  attributes(out) <- kept
  out
}

# Plain columns are gathered together, in parallel, and the rest by `otherwise`.
slice_columns <- function(columns, order, settings, otherwise, label) {
  plain <- vapply(columns, is_plain, TRUE)
  columns[plain] <- cpp_gather(columns[plain], order, settings)
  columns[!plain] <- lapply(which(!plain), function(j) {
    out <- otherwise(columns[[j]], order)
    check_moved(out, columns[[j]], order, label(j))
    out
  })
  columns
}

# A vector whose class is known to slice by copying its attributes.
is_plain <- function(x) {
  plain <- c("factor", "ordered", "Date", "IDate", "POSIXct", "POSIXt", "difftime", "integer64")
  typeof(x) %in% c("logical", "integer", "double", "character") &&
    all(oldClass(x) %in% plain) &&
    all(names(attributes(x)) %in% if (is.object(x)) c("class", "levels", "tzone", "units"))
}

base_slice <- function(x, order) {
  ranks <- length(dim(x))
  if (ranks < 2) {
    return(x[order])
  }
  all_of_rest <- rep(list(rlang::missing_arg()), ranks - 1)
  do.call(`[`, c(list(x, order), all_of_rest, drop = FALSE))
}

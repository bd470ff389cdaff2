# Some classes keep row positions in attributes, as dplyr does for its groups. Once the rows have
# moved, this file updates those that whp knows, and refuses an object with any other.

# Works from `x`, so it is right whether or not a method of `[` has already done some of it.
repoint_rows <- function(out, x, order) {
  groups <- attr(x, "groups")
  if (inherits(groups, "GRP")) {
    attr(out, "groups") <- repoint_collapse_groups(groups, order)
  } else if (inherits(out, "grouped_df")) {
    attr(out, "groups") <- repoint_dplyr_groups(groups, order)
  }
  if (inherits(out, "data.table")) refresh_data_table(out, order) else out
}

repoint_dplyr_groups <- function(groups, order) {
  rows <- unclass(groups[[".rows"]])
  group <- integer(length(order))
  group[unlist(rows)] <- rep.int(seq_along(rows), lengths(rows))
  group <- structure(group[order], levels = as.character(seq_along(rows)), class = "factor")
  groups[[".rows"]] <- vctrs::new_list_of(unname(split(seq_along(order), group)), integer())
  groups
}

repoint_collapse_groups <- function(groups, order) {
  parts <- unclass(groups)
  parts$group.id <- parts$group.id[order]
  parts["order"] <- list(NULL) # An optional cache.
  if (!is.null(parts$group.starts)) {
    parts$group.starts <- match(seq_len(parts$N.groups), parts$group.id)
  }
  parts$ordered[2] <- !is.unsorted(parts$group.id)
  structure(parts, class = class(groups))
}

# data.table changes a table's list and its names in place, so the result must share neither.
refresh_data_table <- function(x, order, spare = getOption("datatable.alloccol", 1024L)) {
  kept <- attributes(x)
  if (is.unsorted(order)) kept$sorted <- NULL
  kept$index <- NULL
  kept$.internal.selfref <- NULL
  kept$names <- kept$names[seq_along(kept$names)]
  kept$row.names <- .set_row_names(length(order))
  out <- lapply(unclass(x), identity)
  attributes(out) <- kept
  available <- isNamespaceLoaded("data.table") || requireNamespace("data.table", quietly = TRUE)
  if (available) data.table::setalloccol(out, spare) else out
}

# Refuses `out` unless it is `x` with its rows in this order.
check_moved <- function(out, x, order, what) {
  if (!is.object(x) || inherits(x, "POSIXlt") || !is.unsorted(order)) {
    return(invisible())
  }
  refuse <- function(cause) {
    abort_whp(
      "%s is a <%s>, which %s. Convert it to a plain class first, or use `whp_group_order()`.",
      what, class(x)[1], cause
    )
  }
  if (!has_moved(out, x, order)) refuse("keeps its own order")
  stale <- stale_attributes(out, x, order)
  if (length(stale) > 0) refuse(sprintf("keeps row positions in its attribute `%s`", stale[1]))
}

has_moved <- function(out, x, order) {
  if (is_frame(x)) {
    same_size <- is_frame(out) && length(out) == length(x)
    return(same_size && all(mapply(has_moved, unclass(out), unclass(x), MoreArgs = list(order))))
  }
  if (inherits(x, "POSIXlt")) {
    return(TRUE)
  }
  bare <- function(data) if (is.data.frame(data)) unname(as.list(data)) else as.vector(data)
  identical(bare(vctrs::vec_data(out)), bare(vctrs::vec_slice(vctrs::vec_data(x), order)))
}

# The attributes that describe rows one by one, and have not followed them.
stale_attributes <- function(out, x, order) {
  structural <- c("names", "row.names", "class", "dim", "dimnames", "levels", "tsp", "tzone")
  if (inherits(x, c("grouped_df", "rowwise_df"))) structural <- c(structural, "groups")
  is_stale <- function(name) {
    value <- attr(x, name, exact = TRUE)
    identical(value, attr(out, name, exact = TRUE)) && follows_rows(value, x, order)
  }
  Filter(is_stale, setdiff(names(attributes(x)), structural))
}

# Whether moving the rows should change `value`: it has an unnamed element for each row (and is not
# a text for each column), or is a list of all row numbers in groups, or holds such a value.
follows_rows <- function(value, x, order, depth = 3) {
  if (is.atomic(value)) {
    return(vector_follows_rows(value, x, order, nested = depth < 3))
  }
  if (typeof(value) != "list" || depth == 0) {
    return(FALSE)
  }
  parts <- unclass(value)
  owner <- row_owners(parts, length(order))
  if (!anyNA(owner)) {
    return(!identical(owner[order], owner))
  }
  any(vapply(parts, follows_rows, TRUE, x, order, depth - 1))
}

vector_follows_rows <- function(value, x, order, nested) {
  n <- length(order)
  other <- !is.null(names(value)) || is.character(value) && (nested || NCOL(x) == n)
  value <- as.vector(unclass(value))
  length(value) == n && !other && !identical(value[order], value)
}

# The part that holds each row's number. Some are NA unless the parts hold all `n` numbers once.
row_owners <- function(parts, n) {
  if (!all(vapply(parts, rlang::is_bare_numeric, TRUE)) || sum(lengths(parts)) != n) {
    return(NA)
  }
  rep.int(seq_along(parts), lengths(parts))[match(seq_len(n), unlist(parts))]
}

# A matrix or a dist whose cells are the pairs, as with `cost = TRUE`. Each cell is a row of the
# input, which is blank if it is no pair. So a result has the shape of the matrix.

cells_cure <- "If its cells are values, give `cost = TRUE` or `weights = TRUE` to `whp_match()`."

has_pairs_in_cells <- function(x, how) {
  if (inherits(x, "InfinitySparseMatrix")) {
    abort_whp("`graph` holds optmatch's sparse distances. Pass `as.matrix(graph)`. %s", cells_cure)
  }
  is_plain <- is.null(how$from %||% how$to %||% how$by)
  if (!identical(how$aim, "cells")) {
    return(all(is_plain, isTRUE(how$bipartite), is_any_matrix(x)) && !has_own_rows(x, how))
  }
  if (!is_plain) abort_whp("`from`, `to` and `by` apply to a table, and not to a matrix of values.")
  if (inherits(x, "sparseMatrix")) {
    abort_whp(
      "`graph` is sparse. For all its cells, pass `as.matrix(graph)`. For the stored ones, %s",
      "pass `Matrix::summary(graph)` with `\"x\"` as the values, and give `bipartite`."
    )
  }
  if (!is_any_matrix(x) && !inherits(x, "dist")) {
    abort_whp(
      "TRUE takes the values from the cells of a matrix or a dist, but `graph` is %s. %s %s",
      describe(x), "For a table of pairs, name the column of values. For a matrix that was read as",
      "a frame, pass `as.matrix()` of it, with any column of ids as the row names."
    )
  }
  TRUE
}

# The input has these further fields.
# * `shape`: the attributes of a result.
# * `cells`: the value of each, if those are the aim.
# * `mirror`: for a symmetric matrix, the cell that has each one's pair the other way round. Only
#   the earlier of the two is a pair.
cell_edges <- function(x, how, settings) {
  has_values <- identical(how$aim, "cells")
  layout <- if (inherits(x, "dist")) dist_layout(x, how) else matrix_layout(x, how, settings)
  cells <- layout$cells
  is_blank <- if (has_values) !is.finite(cells) else cells == 0
  missing <- if (anyNA(is_blank)) arrayInd(which(is.na(cells))[1], dim(x))
  if (!is.null(missing)) abort_missing_cell(missing[1], missing[2], "graph")
  if (!is.null(layout$mirror)) is_blank <- is_blank | layout$mirror < seq_along(cells)
  ends <- lapply(layout[c("from", "to")], replace, is_blank, NA)
  input <- graph_input(length(layout$names), layout$names, settings = settings)
  input <- listed_edges(c(ends, list(input = input)))
  input$unit <- "cell"
  c(input, list(
    shape = layout$shape, cells = if (has_values) as.double(cells), mirror = layout$mirror,
    kinds = layout$kinds,
    may_have_two_kinds = !is.null(layout$mirror) && is.null(how$bipartite)
  ))
}

dist_layout <- function(x, how) {
  n <- attr(x, "Size")
  if (!is_number(x) || !rlang::is_scalar_integerish(n) || !isTRUE(choose(n, 2) == length(x))) {
    abort_whp("`graph` is a malformed <dist>.")
  }
  if (isTRUE(how$bipartite)) abort_whp("A dist has one kind of thing. Drop `%s`.", how$kinds_arg)
  check_size(length(x), "graph", "cells", max_size %/% 2)
  later <- n - seq_len(n)
  labels <- attr(x, "Labels")
  list(
    cells = as.vector(x), names = label_text(if (length(labels) == n) labels else seq_len(n)),
    from = sequence(later, seq_len(n) + 1L), to = rep.int(seq_len(n), later),
    shape = attributes(x)[names(attributes(x)) %in% c("Size", "Labels", "Diag", "Upper", "class")]
  )
}

matrix_layout <- function(x, how, settings) {
  check_size(prod(dim(x)), "graph", "cells", max_size %/% 2)
  if (is_matrix_object(x)) x <- with_whp_error(as.matrix(x), "`graph` is not a sound Matrix.")
  shape <- list(dim = dim(x), dimnames = dimnames(x))
  x <- `attributes<-`(as.vector(if (isS4(x)) x@.Data else unclass(x)), shape)
  if (xor(nrow(x) == 0, ncol(x) == 0)) {
    doubt("file", "`graph` has no cells. If it is from a file, read that with another `sep`.")
  }
  check_no_text(x, "graph")
  if (!is_cell_column(x)) abort_wrong(x, "graph", "a numeric or logical matrix")
  check_table(new_table(x, "graph"), "pair matrix")
  has_values <- identical(how$aim, "cells")
  if (!has_values) check_cells_are_flags(x, how)
  sides <- Map(`%||%`, dimnames(x) %||% list(NULL, NULL), lapply(dim(x), seq_len))
  layout <- list(cells = as.vector(x), from = as.vector(row(x)), shape = shape)
  one_kind <- if (!isTRUE(how$bipartite)) one_kind_layout(x, how$bipartite, settings)
  if (is.null(one_kind)) {
    layout$kinds <- unname(lapply(sides, label_text))
    return(c(layout, list(to = nrow(x) + as.vector(col(x)), names = unlist(layout$kinds))))
  }
  c(layout, one_kind, list(names = label_text(rownames(x) %||% colnames(x) %||% sides[[1]])))
}

# The vertex `to` which each cell leads and any `mirror`, or NULL if the rows and the columns are
# two kinds of things.
one_kind_layout <- function(x, bipartite, settings) {
  n <- nrow(x)
  is_square <- n == ncol(x)
  if (!is_square && isFALSE(bipartite)) abort_whp("For one kind, `graph` must be square.")
  # read.csv() passes the names of columns through make.names().
  names <- lapply(dimnames(x), function(side) make.names(as_utf8(as.character(side))))
  named <- match(names[2][[1]], names[1][[1]])
  is_named_alike <- length(named) == n && is_one_to_one(named)
  at <- if (is_named_alike) named else seq_len(ncol(x))
  is_mirrored <- is_square && is_symmetric(unname(x[, order(at), drop = FALSE]) + 0)
  if (is.null(bipartite)) {
    if (is_mirrored) check_names_are_alike(dimnames(x), is_named_alike)
    if (!is_mirrored) check_no_plain_diagonal(x, named)
  }
  to <- at[col(x)]
  mirror <- if (is_mirrored) to + n * (order(at)[row(x)] - 1L)
  if (is_mirrored || isFALSE(bipartite)) list(to = to, mirror = mirror)
}

kinds_cure <- "Give `bipartite = FALSE` for one kind of thing, or TRUE for two."

check_names_are_alike <- function(names, are_alike) {
  if (!are_alike && sum(lengths(names) > 0) == 2 && !any(vapply(names, is_counting, TRUE))) {
    doubt(
      "labels", "`graph` is symmetric, so row i and column i count as one thing, %s %s",
      "though their names differ.", kinds_cure
    )
  }
}

# `row` has the row that is named like each column, or NA. Without such names the diagonal counts:
# that from the first cell, or that to the last if a first row or column was gained or lost.
check_no_plain_diagonal <- function(x, row) {
  diagonals <- list(cbind(row, seq_along(row))[!is.na(row), , drop = FALSE])
  if (all(is.na(row)) && abs(diff(dim(x))) < 2) {
    at <- seq_len(min(dim(x)))
    diagonals <- list(cbind(at, at), cbind(nrow(x) + 1 - at, ncol(x) + 1 - at))
  }
  if (any(vapply(diagonals, function(at) nrow(at) > 2 && is_plain_diagonal(x[at], x), TRUE))) {
    doubt(
      "labels", "`graph` is not symmetric, so its rows and columns count as two kinds, %s %s",
      "but its diagonal suggests one kind. Look for a stray row, column or cell.", kinds_cure
    )
  }
}

# Values that were computed in two orders may differ in their last digits.
are_unequal <- function(a, b) abs(a - b) > mirror_rounding * pmax(abs(a), abs(b))

is_symmetric <- function(x) {
  x[!is.finite(x)] <- NA
  identical(is.na(x), t(is.na(x))) && !any(are_unequal(x, t(x)), na.rm = TRUE)
}

# Whether things have one value with themselves, as a distance or a correlation does: it is missing,
# or 0, or no pair has a more extreme one.
is_plain_diagonal <- function(own, all) {
  own <- unique(replace(own, !is.finite(own), NA))
  length(own) == 1 && (is.na(own) || own %in% c(0, range(all[is.finite(all)])))
}

# A square matrix gives one edge for each pair whose cell is not 0, whatever the cell holds.
check_cells_are_flags <- function(x, how) {
  if (!isTRUE(how$bipartite)) check_is_square(x)
  has_numbers <- is.matrix(x) && is_number(x)
  counted <- if (has_numbers) if (isTRUE(how$bipartite)) x else x[row(x) != col(x)]
  if (is.null(how$aim) && !all(unclass(counted) %in% c(0, 1, NA))) {
    doubt(
      "rows", "Each cell of `graph` but a zero counts as one pair, whatever it holds. %s %s",
      "To confirm that, pass `graph != 0`.", cells_cure
    )
  }
}

check_is_square <- function(x) {
  check_no_text(x, "graph")
  is_oblong <- is_any_matrix(x) && nrow(x) != ncol(x)
  if (is_oblong || inherits(x, "dist") && is_number(x)) {
    cures <- c(
      if (is_oblong && nrow(x) == 2) pair_columns_cure, cells_cure,
      if (is_oblong) "If they say which rows go with which columns, give `bipartite = TRUE`."
    )
    fault <- "`graph` must have a row for each pair, or be a square matrix."
    abort_whp("%s", paste(c(fault, cures), collapse = " "))
  }
}

# A result for the cells, in the shape of the matrix. A symmetric one has each pair both ways round.
in_shape <- function(result, input) {
  if (!is.null(input$mirror)) result <- result | result[input$mirror]
  if (is.null(input$shape)) result else `attributes<-`(result, input$shape)
}

# The reverse, for flags that the user gives: either cell of a pair speaks for both.
on_earlier_cells <- function(flags, input, blank) {
  if (is.null(input$mirror)) {
    return(flags)
  }
  flags <- pmax(flags, flags[input$mirror], na.rm = TRUE) == 1
  replace(flags, input$mirror < seq_along(flags), blank)
}

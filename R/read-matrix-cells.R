# Reading the cells of a base matrix or a Matrix, dense or sparse, mostly without a copy.

# Hands the cells of any matrix to C++ where they lie. `rule` says which vertices its rows and
# columns stand for; if it has a `shift`, both triangles and the diagonal matter.
read_matrix <- function(x, rule, arg, settings) {
  if (isS4(x)) {
    return(with_whp_error(read_s4(x, rule, arg, settings), "`%s` is not a sound Matrix.", arg))
  }
  if (!is_cell_column(x)) abort_wrong(x, arg, "a numeric or logical matrix")
  read_cells(x, attr(x, "dim"), rule, arg, settings)
}

read_cells <- function(cells, size, rule, arg, settings, part = "all", packed = FALSE) {
  part <- match(part, c("all", "U", "L", "below diagonal")) - 1 # As MatrixPart in C++.
  read <- cpp_read_dense(cells, size[1], size[2], part, packed, rule, settings)
  if (!is.null(read$fault)) abort_missing_cell(read$fault[2], read$fault[1], arg)
  read
}

read_s4 <- function(x, rule, arg, settings) {
  if (inherits(x, "diagonalMatrix") || inherits(x, "indMatrix")) {
    x <- methods::as(x, "CsparseMatrix")
  }
  plain <- is.null(rule$shift) && is.null(rule$column_vertex)
  if (!plain) x <- methods::as(x, "generalMatrix")
  values <- if (methods::.hasSlot(x, "x")) x@x # A sparse pattern has none.
  stopifnot(typeof(values) %in% c("NULL", "logical", "double", "integer"))
  if (inherits(x, "denseMatrix")) {
    return(read_s4_dense(x, rule, arg, settings))
  }
  read_sparse(x, values, plain, rule, arg, settings)
}

# If rows and columns stand for the same vertices (`plain`), rows and triplets need no conversion.
read_sparse <- function(x, values, plain, rule, arg, settings) {
  if (plain && inherits(x, "RsparseMatrix")) {
    read_compressed(x@p, x@j, values, rule$n, rule, arg, settings, rev)
  } else if (plain && inherits(x, "TsparseMatrix") && !may_cancel(values)) {
    read_triplets(x, values, arg, settings)
  } else {
    x <- methods::as(x, "CsparseMatrix")
    read_compressed(x@p, x@i, if (!is.null(values)) x@x, ncol(x), rule, arg, settings)
  }
}

read_s4_dense <- function(x, rule, arg, settings) {
  size <- as.double(dim(x))
  part <- if (methods::.hasSlot(x, "uplo")) x@uplo else "all"
  packed <- length(x@x) != prod(size)
  stopifnot(part %in% c("all", "U", "L"), !packed || part != "all" && length(x@x) == sum(1:size[1]))
  cells <- if (inherits(x, "nMatrix") && anyNA(x@x)) x@x | is.na(x@x) else x@x
  read_cells(cells, size, rule, arg, settings, part, packed)
}

# Triplets of one cell add up, so values of both signs may leave a zero, which is no edge.
may_cancel <- function(values) {
  length(values) > 0 && is.double(values) &&
    suppressWarnings(min(values, na.rm = TRUE) < 0 && max(values, na.rm = TRUE) > 0)
}

read_triplets <- function(x, values, arg, settings) {
  size <- length(x@i)
  stopifnot(is.integer(x@i), is.integer(x@j), length(x@j) == size, length(values %||% x@i) == size)
  read <- cpp_read_triplets(x@i, x@j, values, nrow(x), settings)
  at <- read$fault[1]
  if (!is.null(at)) abort_sparse_cell(c(x@i[at], x@j[at]) + 1, dim(x), arg)
  read
}

# `orient` turns a cell's index and list into its row and column.
read_compressed <- function(starts, index, values, lists, rule, arg, settings, orient = identity) {
  stopifnot(
    is.integer(starts), is.integer(index), length(starts) == lists + 1, starts[1] == 0,
    !is.unsorted(starts), starts[lists + 1] <= min(length(index), length(values %||% index))
  )
  read <- cpp_read_compressed(starts, index, values, rule, settings)
  if (!is.null(read$fault)) {
    at <- starts[read$fault[1]] + read$fault[2]
    size <- c(rule$n - (rule$shift %||% 0), lists)
    abort_sparse_cell(orient(c(index[at] + 1, read$fault[1])), size, arg)
  }
  read
}

abort_sparse_cell <- function(cell, size, arg) {
  if (!isTRUE(all(cell >= 1 & cell <= size))) stop("An index is out of range.")
  abort_missing_cell(cell[1], cell[2], arg)
}

abort_missing_cell <- function(row, column, arg) {
  abort_whp("`%s` has a missing value in cell [%d, %d].", arg, row, column)
}

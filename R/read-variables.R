# Reading the columns of whp_cor_graph().

# A plain double matrix, or a dgCMatrix if `x` is sparse.
variable_matrix <- function(x, method) {
  if (is_frame(x)) x <- frame_as_matrix(x)
  if (is_matrix_object(x)) x <- with_whp_error(general_matrix(x), "`x` is not a sound Matrix.")
  if (!isS4(x)) x <- plain_variables(x)
  if (!is.matrix(x) && !inherits(x, "dgCMatrix")) abort_wrong(x, "x", "a numeric matrix")
  if (method == "pearson") check_finite_columns(x)
  if (!is_correlations(x)) check_variables(x)
  x
}

# Of a square sparse matrix only a corner is examined, unless that corner is empty. Other sparse
# matrices raise no doubt.
check_variables <- function(x) {
  corner <- seq_len(min(nrow(x), sampled_columns))
  cells <- if (is.matrix(x)) x else if (nrow(x) == ncol(x)) as.matrix(x[corner, corner])
  if (is.matrix(x) || any(cells != 0, na.rm = TRUE)) {
    check_table(c(new_table(cells, "x"), variables = TRUE), "variables")
  }
}

check_finite_columns <- function(x) {
  cells <- if (is.matrix(x)) x else x@x
  extremes <- suppressWarnings(c(-min(cells, na.rm = TRUE), max(cells, na.rm = TRUE)))
  if (any(extremes == Inf)) {
    at <- which(is.infinite(cells))[1]
    j <- if (is.matrix(x)) (at - 1) %/% nrow(x) + 1 else sum(x@p < at)
    name <- if (is.null(colnames(x))) big(j) else quoted(colnames(x)[j])
    abort_whp("Column %s of `x` has an infinite value. Set it to NA, or use ranks.", name)
  }
}

general_matrix <- function(x) {
  methods::validObject(x)
  if (!inherits(x, "sparseMatrix")) {
    return(as.matrix(x))
  }
  methods::as(methods::as(methods::as(x, "CsparseMatrix"), "generalMatrix"), "dMatrix")
}

plain_variables <- function(x) {
  if (!is.matrix(x) || !is_cell_column(x)) abort_wrong(x, "x", "a numeric matrix or a data frame")
  if (is.object(x)) x <- unclass(x)
  if (!is.double(x)) storage.mode(x) <- "double"
  x
}

frame_as_matrix <- function(x) {
  check_if_unsplit(x)
  rows <- .row_names_info(x, 2L)
  usable <- function(column) is_cell_column(column) && length(unclass(column)) == rows
  j <- Position(Negate(usable), unclass(x))
  if (!is.na(j)) {
    abort_whp(
      "%s of `x` must be a numeric vector, not %s. Drop it.",
      column_label(x, j), describe(.subset2(x, j))
    )
  }
  cells <- as.double(unlist(unclass(x), use.names = FALSE))
  structure(cells, dim = c(rows, length(x)), dimnames = list(text_row_names(x), names(x)))
}

# The cheap signs come first, and rule out nearly all data. cor() has NA for a constant column, and
# users often blank the diagonal or one triangle.
is_correlations <- function(x) {
  if (nrow(x) != ncol(x)) {
    return(FALSE)
  }
  slack <- sqrt(.Machine$double.eps)
  diagonal <- x[cbind(seq_len(ncol(x)), seq_len(ncol(x)))]
  names <- lapply(dimnames(x), make.names)
  is_named_alike <- !is.null(rownames(x)) && identical(names[[1]], names[[2]])
  has_ones <- isTRUE(mean(abs(diagonal - 1), na.rm = TRUE) < slack)
  if (!has_ones && !all(is_named_alike, diagonal %in% c(0, NA))) {
    return(FALSE)
  }
  cells <- if (is.matrix(x)) x else x@x
  # A matrix of whole numbers counts as correlations only if it has both signs. Otherwise it may be
  # data, or an adjacency matrix.
  all(abs(cells) < 1 + slack, na.rm = TRUE) && (is_named_alike && has_ones ||
    any(cells %% 1 != 0, na.rm = TRUE) && (is_named_alike || is_mirrored(x, slack)))
}

# Whether each cell equals its mirror image, or one of the two is blank.
is_mirrored <- function(x, slack) {
  mirror <- if (is.matrix(x)) t(x) else Matrix::t(x)
  max(abs((x - mirror) * x * mirror), na.rm = TRUE) < slack
}

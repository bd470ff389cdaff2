# whp_recover(): reads each entry of a sparse matrix from the sum of the columns of its color, or
# else from its mirror image. The cost is linear in the entries.

#' Recover a sparse Jacobian or Hessian from a few differences
#'
#' @description
#' Estimating a matrix of derivatives usually takes one finite difference for each column. If most
#' entries are known to be zero, columns can share a difference. [whp_color()] chooses which columns
#' share one, by giving them the same number (their *color*). You compute one difference, or one
#' product with a vector, for each color, which gives the sum of its columns. `whp_recover()` then
#' turns those sums back into the matrix.
#'
#' ```r
#' jacobian <- rbind(c(1, 2, 0, 0), c(0, 3, 4, 0), c(0, 0, 5, 6))
#' pattern <- jacobian != 0
#' color <- whp_color(whp_conflict_graph(pattern), seed = 1)
#' sums <- jacobian %*% outer(color, 1:2, "==")  # two sums stand for four columns
#' all(whp_recover(pattern, color, sums) == jacobian)
#' #> [1] TRUE
#' ```
#'
#' @section Which coloring to use:
#' | Matrix | Coloring |
#' |---|---|
#' | Any, such as a Jacobian | `whp_color(whp_conflict_graph(pattern))` |
#' | Symmetric, such as a Hessian | `whp_color(pattern, star = TRUE)`, which takes fewer colors |
#'
#' With these, each entry is copied from one of the sums, with no arithmetic. If an entry cannot be
#' read that way, you get an error that names it.
#'
#' The matrix is taken to be symmetric only if some row has two entries of the same color. The
#' result is then exactly symmetric, and you get a warning if the sums plainly do not come from a
#' symmetric matrix.
#'
#' @param pattern Where the entries are: a matrix, base or from Matrix, in which any cell but a zero
#'   marks an entry. For a Hessian it must be filled in on both sides of the diagonal, or be of a
#'   symmetric class.
#' @param color The color of each column, in the order of the columns or named.
#' @param compressed The sums: a numeric matrix with as many rows as `pattern`, whose column `k` is
#'   the sum of the columns of color `k`. If the colors skip some numbers, you may leave out the
#'   columns for all of those.
#' @return A sparse matrix of class `dgCMatrix`, with the recovered values at the entries of
#'   `pattern`, and with its names. This needs the Matrix package.
#' @seealso `vignette("coloring")`, which computes a Hessian from gradients.
#' @export
#' @examplesIf requireNamespace("Matrix", quietly = TRUE)
#' # A symmetric matrix of five columns, recovered from two sums.
#' hessian <- diag(1:5)
#' hessian[1, -1] <- hessian[-1, 1] <- 6:9
#' color <- whp_color(hessian != 0, star = TRUE)
#' directions <- outer(color, seq_len(max(color)), "==")
#' whp_recover(hessian != 0, color, hessian %*% directions)
whp_recover <- function(pattern, color, compressed) {
  check_given(missing(pattern), "pattern")
  check_given(missing(color), "color")
  check_given(missing(compressed), "compressed")
  need_package("Matrix", "`whp_recover()`")
  result <- pattern_entries(pattern)
  columns <- graph_input(ncol(result), colnames(result), settings = native_settings(NULL))
  color <- check_colors(color, columns, "color")
  check_complete(color, columns, "color")
  compressed <- check_compressed(compressed, nrow(result))
  slot <- color_slots(color, ncol(compressed))

  row <- result@i + 1L
  column <- rep.int(seq_along(color), diff(result@p))
  cell <- row + (slot[column] - 1) * nrow(result)
  id <- whp_group_id(cell)
  alone <- tabulate(id)[id] == 1
  values <- as.double(compressed[cell])
  result@x <- if (all(alone)) values else use_symmetry(values, alone, row, column, dim(result))
  result
}

# The pattern as a dgCMatrix without stored zeros.
pattern_entries <- function(pattern) {
  plain <- is.matrix(pattern) && (is_number(pattern) || is.logical(pattern))
  if (!plain && !is_matrix_object(pattern)) {
    abort_wrong(pattern, "pattern", "a numeric or logical matrix")
  }
  entries <- with_whp_error(template = "`pattern` is not a sound matrix.", {
    if (plain) pattern <- array(pattern != 0, dim(pattern), dimnames(pattern))
    if (!plain) methods::validObject(pattern)
    general <- methods::as(methods::as(pattern, "generalMatrix"), "CsparseMatrix")
    Matrix::drop0(methods::as(general, "dMatrix"))
  })
  at <- which(is.na(entries@x))[1]
  if (!is.na(at)) abort_missing_cell(entries@i[at] + 1L, sum(entries@p < at), "pattern")
  entries@factors <- list()
  entries
}

check_compressed <- function(compressed, rows) {
  if (is_matrix_object(compressed)) compressed <- as.matrix(compressed)
  if (!is_number(compressed) || length(dim(compressed)) > 2) {
    abort_wrong(compressed, "compressed", "a numeric matrix")
  }
  compressed <- unclass(compressed)
  if (!is.matrix(compressed)) { # As sapply() gives for one row, or one color.
    compressed <- matrix(compressed, if (rows == 1) 1 else length(compressed))
  }
  if (nrow(compressed) != rows) {
    abort_whp(
      "`compressed` must have the %s of `pattern`, but has %s.",
      counted(rows, "row"), big(nrow(compressed))
    )
  }
  compressed
}

# The column of the sums that each color has.
color_slots <- function(color, sums) {
  used <- sort(unique(color))
  if (sums == length(used)) {
    return(match(color, used))
  }
  if (sums != max(0, used)) {
    abort_whp(
      "`compressed` must have a column for each of the %s, but has %s.",
      counted(length(used), "color"), big(sums)
    )
  }
  color
}

# An entry that is not `alone` in its sum takes the value of its mirror image, and so does one below
# the diagonal if both are.
use_symmetry <- function(values, alone, row, column, size) {
  mirror <- order(row, method = "radix")
  symmetric <- size[1] == size[2] &&
    identical(row[mirror], column) && identical(column[mirror], row)
  lost <- which(!alone & !(symmetric & alone[mirror]))[1]
  if (!is.na(lost)) {
    abort_whp(
      "Entry [%s, %s] is summed with another of its row and color. Use %s.",
      row[lost], column[lost],
      paste0(
        "`whp_color(whp_conflict_graph(pattern))`",
        if (symmetric) ", or for a symmetric matrix `whp_color(pattern, star = TRUE)`"
      )
    )
  }
  both <- which(alone & alone[mirror] & is.finite(values))
  gap <- abs(values[both] - values[mirror[both]])
  if (any(gap > 0.01 * max(0, abs(values[both])), na.rm = TRUE)) {
    at <- both[which.max(gap)]
    warn_whp(
      "`color` suits only a symmetric matrix, but entry [%s, %s] reads %s and its mirror image %s.",
      row[at], column[at], format(values[at]), format(values[mirror[at]])
    )
  }
  copied <- !alone | (alone[mirror] & row > column)
  replace(values, copied, values[mirror[copied]])
}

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
#' The matrix is taken to be symmetric only if the sums cannot be read otherwise: if some row has
#' two entries of the same color or, for a pattern of one triangle, if the other triangle shows in
#' the sums. You then get a warning if they plainly do not come from a symmetric matrix.
#'
#' You also get a warning if a sum is not zero although the pattern has no entry for it, beyond the
#' noise of a finite difference. Then the pattern lacks an entry, and other values may be wrong too.
#'
#' @param pattern Where the entries are: a matrix, base or from Matrix, in which any cell but a zero
#'   marks an entry. For a Hessian, one triangle will do, and the result then has just that
#'   triangle.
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
  given <- names(color)
  color <- check_colors(color, columns, "color")
  check_complete(color, columns, "color")
  if (is.null(colnames(result))) warn_if_reordered(given)
  compressed <- check_compressed(compressed, nrow(result))
  slot <- color_slots(color, ncol(compressed))

  entries <- locate_entries(result@i + 1L, rep.int(seq_along(color), diff(result@p)), slot, result)
  entries <- with_other_triangle(entries, slot, result, compressed) %||% entries
  values <- as.double(compressed[entries$cell])
  is_symmetric <- !all(entries$alone) || !is.null(entries$given)
  if (is_symmetric) values <- use_symmetry(values, entries, dim(result))
  warn_if_unexplained(entries, compressed, color, slot)
  result@x <- if (is.null(entries$given)) values else values[entries$given]
  result
}

# A graph of numbered items has them in order of first appearance. Its colors are easily taken to be
# in the order of the columns, and nothing in the sums need show that.
warn_if_reordered <- function(names) {
  if (is.unsorted(suppressWarnings(as.numeric(names)), na.rm = TRUE)) {
    warn_whp(
      paste(
        "`color` is not in the order of the columns: its names run %s. If the sums took it to be,",
        "they are wrong. Sort it before making them, with `color[order(as.numeric(names(color)))]`."
      ),
      first_few(names)
    )
  }
}

# Entries in the order of the columns, with the `cell` of the sums that holds each, and whether it
# is `alone` there.
locate_entries <- function(row, column, slot, pattern) {
  cell <- row + (slot[column] - 1) * nrow(pattern)
  id <- whp_group_id(cell)
  list(row = row, column = column, cell = cell, alone = tabulate(id)[id] == 1)
}

# The cells of the sums that hold no entry, and yet more than noise.
unexplained_cells <- function(entries, compressed) {
  size <- abs(compressed)
  size[!is.finite(size)] <- 0
  in_row <- size[cbind(seq_len(nrow(size)), max.col(size, "first"))]
  noise <- pmax(noise_in_row * in_row, noise_in_matrix * max(0, size))
  size[entries$cell] <- 0
  which(size > noise)
}

warn_if_unexplained <- function(entries, compressed, color, slot) {
  stray <- unexplained_cells(entries, compressed)
  if (length(stray) > 0) {
    at <- arrayInd(stray[1], dim(compressed))
    warn_whp(
      paste(
        "`compressed` has %s that no entry of `pattern` explains,",
        "such as %s in row %s for color %s.",
        "The pattern lacks entries, or the sums were made with other colors."
      ),
      counted(length(stray), "sum"), format(compressed[stray[1]]), big(at[1]),
      big(c(color[slot == at[2]], at[2])[1])
    )
  }
}

# The entries with their mirror images, if the pattern has no pair on both sides and the sums show
# that it is half of a symmetric one; or NULL. `given` has the places of the pattern's own entries.
with_other_triangle <- function(entries, slot, pattern, compressed) {
  off <- entries$row != entries$column
  row <- c(entries$row, entries$column[off])
  column <- c(entries$column, entries$row[off])
  if (nrow(pattern) != ncol(pattern) || !any(off) || vctrs::vec_duplicate_any(cbind(row, column))) {
    return(NULL)
  }
  sorted <- order(column, row, method = "radix")
  both <- locate_entries(row[sorted], column[sorted], slot, pattern)
  both$given <- order(sorted)[seq_along(off)]
  is_readable <- all(both$alone | both$alone[order(both$row, method = "radix")])
  strays <- lengths(lapply(list(entries, both), unexplained_cells, compressed))
  if (is_readable && (!all(entries$alone) || strays[1] > 0 && strays[2] == 0)) both
}

# The pattern as a dgCMatrix without stored zeros.
pattern_entries <- function(pattern) {
  plain <- is.matrix(pattern) && (is_number(pattern) || is.logical(pattern))
  if (!plain && !is_matrix_object(pattern)) {
    abort_wrong(pattern, "pattern", "a numeric or logical matrix, as from `Matrix::sparseMatrix()`")
  }
  if (plain) check_table(new_table(pattern, "pattern"), "pattern")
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
use_symmetry <- function(values, entries, size) {
  row <- entries$row
  column <- entries$column
  alone <- entries$alone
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

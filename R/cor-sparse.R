# Correlations of the columns of a sparse matrix, from sparse products. Centering would fill the
# columns in, so the means are taken off the sums afterwards. That can cancel digits, and a pair for
# which it does is left to cor(). cor-blocks.R says what a comparer is.

sparse_comparer <- function(x, rule, settings) {
  ranked <- rule$method == "spearman"
  has_gaps <- logical(ncol(x))
  if (ranked) has_gaps[findInterval(which(is.na(x@x)) - 1, x@p)] <- TRUE
  by_sums <- function(left, right, a = sparse_block(x, left, ranked)) {
    b <- if (identical(left, right)) a else sparse_block(x, right, ranked)
    found <- sparse_correlations(a, b, nrow(x))
    unsure <- found$unsure | abs(found$size - rule$above) <= borderline_correlation
    counts <- outer(left, right, "<") & outer(a$varies, b$varies, "&")
    ends <- function(holds) {
      cells <- which(holds & counts, arr.ind = TRUE)
      c(left[cells[, 1]], right[cells[, 2]])
    }
    list(strong = ends(!unsure & found$size > rule$above), borderline = ends(unsure))
  }
  # Ranks change with the rows that a pair shares, so blocks with gaps go to the dense comparer.
  # They are halved until they fit its memory.
  compare <- function(left, right, farthest, ...) {
    columns <- union(left, right)
    if (!any(has_gaps[columns])) {
      return(by_sums(left, right, ...))
    }
    if (length(columns) <= max(2, tuned("block_cells") / nrow(x))) {
      return(compare_as_dense(x, left, right, farthest, rule, settings))
    }
    halves <- function(block) unname(split(block, seq_along(block) > length(block) / 2))
    found <- if (length(left) > length(right)) {
      lapply(halves(left), compare, right, farthest)
    } else {
      lapply(halves(right), compare, left = left, farthest = farthest)
    }
    join <- function(one, other) c(rbind(matrix(one, ncol = 2), matrix(other, ncol = 2)))
    Map(join, found[[1]], found[[2]])
  }
  function(left, farthest) {
    delayedAssign("a", sparse_block(x, left, ranked))
    function(right) compare(left, right, farthest, a)
  }
}

compare_as_dense <- function(x, left, right, farthest, rule, settings) {
  columns <- sort(union(left, right))
  compare <- dense_comparer(as.matrix(sparse_columns(x, columns)), rule, settings)
  lapply(compare(match(left, columns), farthest)(match(right, columns)), function(at) columns[at])
}

# Matrix's own `[` takes time in proportion to the whole matrix.
sparse_columns <- function(x, columns) {
  sizes <- x@p[columns + 1] - x@p[columns]
  at <- sequence(sizes, x@p[columns] + 1L)
  x@i <- x@i[at]
  x@x <- x@x[at]
  x@p <- c(0L, cumsum(sizes))
  x@Dim[2] <- length(columns)
  x@Dimnames <- list(NULL, NULL)
  x
}

# Some columns: their `values`, with 0 for a missing one, and their `squares`; a matrix of 1 at the
# `gaps` where one is missing, and the count of those; and whether each column `varies` from 0.
sparse_block <- function(x, columns, ranked) {
  values <- sparse_columns(x, columns)
  column <- rep.int(seq_along(columns), diff(values@p))
  is_missing <- is.na(values@x)
  cells <- replace(values@x, is_missing, 0)
  with_cells <- function(cells) {
    values@x <- as.double(cells)
    values
  }
  if (ranked) cells <- stats::ave(cells, column, FUN = function(x) ranks_from_zero(x, nrow(values)))
  # Scaling by a power of two keeps the squares in range, and rounds nothing.
  total <- Matrix::colSums(with_cells(abs(cells)))
  cells <- cells * (2^-pmax(-1000, pmin(1000, floor(log2(total)))))[column]
  list(
    values = with_cells(cells), squares = with_cells(cells^2), varies = total > 0,
    gaps = Matrix::drop0(with_cells(is_missing)),
    missing = tabulate(column[is_missing], length(columns))
  )
}

# The ranks of a column's stored cells among all its rows, less the rank of its zeros.
ranks_from_zero <- function(cells, rows) {
  ranks <- rank(c(0, cells))
  unstored <- rows - length(cells) - 1
  ranks[-1] - ranks[1] + sign(cells) * unstored / 2
}

# For each column of `a` with each of `b`, the `size` of the correlation, and whether it is
# `unsure`.
sparse_correlations <- function(a, b, rows) {
  cross <- function(x, y) {
    if (length(x@x) == 0 || length(y@x) == 0) {
      return(matrix(0, ncol(x), ncol(y)))
    }
    as.matrix(Matrix::crossprod(x, y))
  }
  shared <- rows - outer(a$missing, b$missing, "+") + cross(a$gaps, b$gaps)
  # The sums of one side over the rows that the other has too, with a row for each of its columns.
  side <- function(own, other, shared) {
    sum <- Matrix::colSums(own$values) - cross(own$values, other$gaps)
    all_squares <- Matrix::colSums(own$squares)
    spread <- all_squares - cross(own$squares, other$gaps) - sum^2 / shared
    list(sum = sum, spread = pmax(spread, 0), unsure = !(spread > least_spread * all_squares))
  }
  u <- side(a, b, shared)
  v <- lapply(side(b, a, t(shared)), t)
  size <- abs(cross(a$values, b$values) - u$sum * v$sum / shared) / sqrt(u$spread * v$spread)
  list(size = size, unsure = shared < 2 | u$unsure | v$unsure)
}

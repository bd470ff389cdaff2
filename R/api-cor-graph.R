# whp_cor_graph(): the core standardizes the columns, and R's BLAS multiplies them block by block,
# so that the matrix of all correlations never exists. The cost is rows times pairs of columns.

#' Build the graph of correlated columns
#'
#' @description
#' Use this to drop redundant variables. It finds the pairs of columns whose correlation, positive
#' or negative, is stronger than `above`. [whp_mis()] then keeps columns of which no two are such a
#' pair.
#'
#' ```r
#' alike <- whp_cor_graph(mtcars, 0.75)
#' names(mtcars)[whp_mis(alike, seed = 1)]
#' #> [1] "hp"   "drat" "wt"   "qsec" "vs"   "gear" "carb"
#' ```
#'
#' The result is a *graph*, with a *vertex* for each column and an *edge* for each of those pairs.
#'
#' @section Which pairs count:
#' The pairs are those of `abs(cor(x, method = method, use = "pairwise")) > above`. So where values
#' are missing, each pair uses the rows that both columns have. A column that is constant, or is
#' constant in those rows, counts as not correlated.
#'
#' @section Time and memory:
#' The correlations are computed a block at a time, so the full matrix is never held. Memory is one
#' more copy of `x`, or two for ranks. A graph of more than `getOption("whp.max_edges", 5e8)` edges
#' is refused.
#'
#' Most of the time goes to matrix products in R's linear algebra library, the BLAS. An optimized
#' one, such as OpenBLAS, is many times faster. `"spearman"` is much slower if values are missing,
#' since the pairs that they affect must be ranked again.
#'
#' @param x A matrix or a data frame, numeric or logical, with a column for each variable.
#' @param above The threshold on the absolute correlation, from 0 to 1. For a threshold on r^2, pass
#'   its square root.
#' @param method `"pearson"`, or `"spearman"` for the correlation of ranks.
#' @param window If given, only columns at most this many places apart are compared, as for variants
#'   along a chromosome. The time is then proportional to the number of columns.
#' @inheritParams whp_graph
#' @return A [whp_graph()] with a vertex for each column, named if the columns are.
#' @seealso `vignette("independent-sets")`.
#' @export
#' @examples
#' # No two of the kept variables are correlated beyond 0.75.
#' keep <- whp_mis(whp_cor_graph(mtcars, 0.75), seed = 1)
#' round(cor(mtcars[keep]), 2)
whp_cor_graph <- function(x, above, ..., method = c("pearson", "spearman"), window = NULL,
                          threads = NULL) {
  check_dots(...)
  check_given(missing(x), "x")
  check_given(missing(above), "above")
  settings <- native_settings(threads)
  method <- check_choice(method, c("pearson", "spearman"), "method")
  above <- check_number(above, "above", "a number from 0 to 1", 0, 1)
  if (!is.null(window)) window <- check_whole(window, "window", 0, Inf)
  x <- variable_matrix(x, method)
  rule <- list(above = above, window = min(window, ncol(x)), method = method)

  prepared <- cpp_correlations(x, nrow(x), ncol(x), method == "spearman", settings)
  on.exit(cpp_release(prepared$handle))
  fetch <- correlated_fetcher(x, prepared, rule, settings)
  read <- cpp_read_batches(ncol(x), 16 * ncol(x), fetch, settings)
  new_graph(graph_input(ncol(x), as.vector(colnames(x)), read$pending), settings)
}

# A plain double matrix.
variable_matrix <- function(x, method) {
  if (is_frame(x)) x <- frame_as_matrix(x)
  if (is_matrix_object(x)) x <- with_whp_error(as.matrix(x), "`x` is not a sound Matrix.")
  if (!is.matrix(x) || !is_cell_column(x)) abort_wrong(x, "x", "a numeric matrix or a data frame")
  if (is.object(x)) x <- unclass(x)
  if (!is.double(x)) storage.mode(x) <- "double"
  extremes <- suppressWarnings(c(-min(x, na.rm = TRUE), max(x, na.rm = TRUE)))
  if (method == "pearson" && any(extremes == Inf)) {
    j <- (which(is.infinite(x))[1] - 1) %/% nrow(x) + 1
    name <- if (is.null(colnames(x))) big(j) else quoted(colnames(x)[j])
    abort_whp("Column %s of `x` has an infinite value. Set it to NA, or use ranks.", name)
  }
  x
}

frame_as_matrix <- function(x) {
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
  structure(cells, dim = c(rows, length(x)), dimnames = list(NULL, names(x)))
}

# A function that gives the edges from one more block of columns to the later ones, or NULL.
correlated_fetcher <- function(x, prepared, rule, settings) {
  widest <- min(tuned("block_columns"), tuned("block_cells") %/% max(1, nrow(x)), rule$window)
  width <- max(tuned("least_block_columns"), widest)
  block <- function(first, last = ncol(x)) first:min(last, first + width - 1)
  limit <- max_edges()
  edges <- 0
  first <- 1
  function(...) {
    if (first >= ncol(x) || nrow(x) < 2) {
      return(NULL)
    }
    # Without a tuned BLAS, this layout is the faster.
    left <- t(prepared$scores[, block(first), drop = FALSE])
    last <- min(ncol(x), first + nrow(left) - 1 + rule$window)
    ends <- do.call(rbind, lapply(seq(first, last, by = width), function(second) {
      products <- left %*% prepared$scores[, block(second, last), drop = FALSE]
      pairs <- cpp_correlated_pairs(
        prepared$handle, products, first, second, rule$above, rule$window, settings
      )
      settled <- settle_pairs(matrix(pairs$borderline, ncol = 2), x, rule)
      rbind(matrix(pairs$strong, ncol = 2), settled)
    }))
    first <<- first + width
    edges <<- edges + nrow(ends)
    if (edges > limit) abort_too_many_pairs("Raise `above`, give a `window`")
    ends
  }
}

# Of the pairs whose correlation is within rounding of the threshold, those that cor() puts above
# it. `use` is as in the manual, since it changes the rounding even where no value is missing.
settle_pairs <- function(pairs, x, rule) {
  if (nrow(pairs) == 0 || rule$above == 1) {
    return(NULL)
  }
  turn <- (seq_len(nrow(pairs)) - 1) %/% tuned("pairs_per_settling")
  passes <- lapply(split(seq_len(nrow(pairs)), turn), function(rows) {
    columns <- sort(unique(c(pairs[rows, ])))
    found <- suppressWarnings(stats::cor(x[, columns], use = "pairwise", method = rule$method))
    abs(found[matrix(match(pairs[rows, ], columns), ncol = 2)]) > rule$above
  })
  pairs[which(unlist(passes)), , drop = FALSE]
}

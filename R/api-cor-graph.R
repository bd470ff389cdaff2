# whp_cor_graph(): checks the options. read-variables.R reads the columns, and cor-*.R compare them.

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
#' If `x` is itself a matrix of correlations, its own cells are compared with `above`. That is a
#' square matrix of fractions from -1 to 1, as [cor()] makes it. One triangle may be blank. If the
#' rows and columns have the same names, then either the diagonal may be blank or all cells whole.
#'
#' @section Time and memory:
#' The correlations are computed a block at a time, so the full matrix is never held. Memory is one
#' more copy of `x`, or two for ranks. A graph of more than `getOption("whp.max_edges", 5e8)` edges
#' is refused. A sparse matrix stays sparse, and costs in proportion to its entries.
#'
#' Most of the time goes to matrix products in R's linear algebra library, the BLAS. An optimized
#' one, such as OpenBLAS, is many times faster. `"spearman"` is much slower if values are missing,
#' since the pairs that they affect must be ranked again.
#'
#' @param x A matrix (base or from Matrix) or a data frame, numeric or logical, with a column for
#'   each variable. Or a matrix of correlations.
#' @param above The threshold on the absolute correlation, from 0 to 1. For a threshold on r^2, pass
#'   its square root.
#' @param method `"pearson"`, or `"spearman"` for the correlation of ranks.
#' @param window If given, only columns at most this far apart are compared, as for variants along a
#'   chromosome. The time is then proportional to the number of columns.
#' @param position A number for each column, in any order, such as its place in base pairs. `window`
#'   is in its unit. By default the columns are numbered 1, 2 and so on.
#' @param by Groups, such as chromosomes: only columns of one group are compared. A vector with a
#'   key for each column, or a list or frame of such vectors.
#' @inheritParams whp_graph
#' @return A [whp_graph()] with a vertex for each column, named if the columns are.
#' @seealso `vignette("independent-sets")`.
#' @export
#' @examples
#' # No two of the kept variables are correlated beyond 0.75.
#' keep <- whp_mis(whp_cor_graph(mtcars, 0.75), seed = 1)
#' round(cor(mtcars[keep]), 2)
whp_cor_graph <- function(x, above, ..., method = c("pearson", "spearman"), window = NULL,
                          position = NULL, by = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(x), "x")
  check_given(missing(above), "above")
  settings <- native_settings(threads)
  method <- check_choice(method, c("pearson", "spearman"), "method")
  rule <- list(above = check_number(above, "above", "a number from 0 to 1", 0, 1), method = method)
  x <- variable_matrix(x, method)
  columns <- graph_input(ncol(x), as.vector(colnames(x)), settings = settings)
  if (is.atomic(by) && !is.null(names(by)) && setequal(names(by), columns$names)) {
    by <- per_vertex(by, columns, "by")
  }
  groups <- by_record(key_frame(by, ncol(x), "column"), settings)
  line <- line_up(columns, window, position, groups$group)

  read <- if (is_correlations(x)) {
    read_ends(strong_cells(x, rule$above, line), ncol(x), settings)
  } else {
    if (is.unsorted(line$order)) x <- x[, line$order, drop = FALSE]
    compare <- (if (is.matrix(x)) dense_comparer else sparse_comparer)(x, rule, settings)
    cpp_read_batches(ncol(x), 16 * ncol(x), correlated_fetcher(x, compare, line, rule), settings)
  }
  new_graph(graph_input(columns$n, columns$names, read$pending, by = groups), settings)
}

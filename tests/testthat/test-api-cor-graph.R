random_variables <- function(rows, columns) {
  size <- rows * columns
  cells <- pick(
    stats::rnorm(size), sample(0:2, size, TRUE), stats::rexp(size)^6, stats::rnorm(size, 1e6)
  )
  x <- matrix(cells + stats::rnorm(rows) * pick(0, 1), rows)
  x <- x[, sample.int(columns, columns, TRUE), drop = FALSE] * pick(1, 1e-120, 1e120)
  x[, 1] <- pick(x[, 1], 0.1)
  replace(x, stats::runif(size) < pick(0, 0, 0.02, 0.4), NA)
}

correlations <- function(x, method) {
  abs(suppressWarnings(stats::cor(x, use = "pairwise", method = method)))
}

test_that("the graph is that of cor(), with ties, repeats, constants and missing values", {
  withr::local_seed(1)
  for (case in cases(200)) {
    x <- random_variables(pick(2, 5, 30), pick(2, 7, 40))
    method <- pick("pearson", "spearman")
    size <- correlations(x, method)
    above <- pick(sample(c(size[!is.na(size)], 0.5), 1), stats::runif(1), 0, 1)
    window <- pick(NULL, NULL, 0, 3, 20)
    graph <- suppressWarnings(classes = "whp_warning_form", { # Tiny data can be symmetric.
      whp_cor_graph(pick(x, as.data.frame(x)), above, method = method, window = window)
    })
    expected <- size > above & abs(row(size) - col(size)) <= min(window, Inf)
    expect_identical(lists_of(graph), matrix_lists(expected), label = paste("case", case))
  }
})

test_that("a threshold at a pair's own correlation falls as that call has it", {
  for (method in c("pearson", "spearman")) {
    size <- correlations(mtcars, method)
    differs <- function(above) {
      found <- whp_cor_graph(mtcars, above, method = method)
      !identical(lists_of(found), matrix_lists(size > above))
    }
    own <- size[upper.tri(size)]
    expect_length(Filter(differs, c(own, own * (1 - 2^-53))), 0)
  }
})

test_that("so it is across several blocks", {
  withr::local_seed(2)
  x <- matrix(stats::rnorm(12 * 700), 12, dimnames = list(NULL, paste0("g", 1:700)))
  x[sample(length(x), 30)] <- NA
  size <- correlations(x, "pearson")
  expect_identical(whp_cor_graph(x, 0.7), whp_graph(size > 0.7))
  near <- abs(row(size) - col(size)) <= 300
  expect_identical(whp_cor_graph(x, 0.7, window = 300, threads = 1), whp_graph(size > 0.7 & near))
})

test_that("small and odd inputs are taken, and bad ones named", {
  expect_length(whp_color(whp_cor_graph(matrix(0, 0, 3), 0.5)), 3)
  expect_length(whp_color(whp_cor_graph(mtcars[0], 0.5)), 0)
  expect_length(whp_cor_graph(cbind(c(TRUE, FALSE, TRUE), c(0, 1, 0)), 0.5)$neighbors, 2)
  infinite <- cbind(a = 1:3, b = c(1, 2, Inf))
  expect_length(whp_cor_graph(infinite, 0.5, method = "spearman")$neighbors, 2)
  expect_whp_error(whp_cor_graph(infinite, 0.5), '"b" of `x` has an infinite')
  expect_whp_error(whp_cor_graph(iris, 0.5), '"Species" of `x` must be')
  expect_whp_error(whp_cor_graph(mtcars, 80), "from 0 to 1")
  expect_whp_error(whp_cor_graph(mtcars, 0.5, method = "kendall"), '"pearson" or "spearman"')
  withr::local_options(whp.max_edges = 3)
  expect_whp_error(whp_cor_graph(mtcars, 0.5), "over 3 edges", "whp_error_limit")
})

test_that("`by` and `position` give the pairs of plain R, for dense and sparse columns", {
  skip_if_not_installed("Matrix")
  withr::local_seed(3)
  for (case in cases(150)) {
    local_knobs(block_columns = pick(2, 8, 256), least_block_columns = 2)
    local_knobs(block_cells = pick(16, 256, 2^22))
    x <- random_variables(pick(3, 30), pick(2, 7, 30))
    x[stats::runif(length(x)) < pick(0, 0.7)] <- 0
    method <- pick("pearson", "spearman")
    size <- correlations(x, method)
    above <- pick(sample(c(size[!is.na(size)], 0.5), 1), stats::runif(1))
    by <- pick(NULL, sample(c("a", "b", NA), ncol(x), TRUE))
    position <- pick(NULL, sample(30, ncol(x), TRUE) / 10)
    window <- if (is.null(position)) pick(NULL, 4) else pick(0, 0.3, Inf)
    place <- if (is.null(position)) seq_len(ncol(x)) else position
    group <- rep_len(paste(c(by, if (is.null(by)) 1)), ncol(x))
    expected <- size > above & abs(outer(place, place, "-")) <= min(window, Inf) &
      outer(group, group, "==")
    at <- which(!x %in% 0)
    given <- pick(x, Matrix::sparseMatrix(row(x)[at], col(x)[at], x = x[at], dims = dim(x)))
    graph <- whp_cor_graph(
      given, above, method = method, window = window, position = position, by = by
    )
    expect_identical(lists_of(graph), matrix_lists(expected), label = paste("case", case))
  }
  expect_whp_error(whp_cor_graph(mtcars, 0.5, position = 1:11), "Give a `window`")
  expect_whp_error(whp_cor_graph(mtcars, 0.5, position = c(1:10, NA), window = 1), "finite")
  expect_whp_error(whp_cor_graph(mtcars, 0.5, by = 1:32), "each of the 11 columns")
})

test_that("many groups cost no more than their columns", {
  withr::local_seed(4)
  work <- function(n) {
    work_of(whp_cor_graph(matrix(stats::rnorm(8 * n), 4), 0.9, by = rep(seq_len(n), 2))) / n
  }
  expect_lt(work(2e4), 1.5 * work(2e3))
})

test_that("a sparse matrix that would fill 48 GB is read in blocks", {
  skip_if_not_installed("Matrix")
  withr::local_seed(5)
  # Columns 2k - 1 and 2k are equal.
  rows <- matrix(sample(2e5, 5 * 15000, TRUE), 5)[, rep(1:15000, each = 2)]
  x <- Matrix::sparseMatrix(c(rows), c(col(rows)), x = 1, dims = c(2e5, 3e4))
  expect_identical(whp_cor_graph(x, 0.9, window = 50)$neighbors, bitwXor(0:29999, 1L))
})

test_that("a matrix of correlations is taken as one, and one of covariances is pointed out", {
  expected <- whp_cor_graph(mtcars, 0.9)
  found <- stats::cor(mtcars)
  blanked <- function(blank) replace(found, upper.tri(found, diag = TRUE), blank)
  for (x in list(found, as.data.frame(found), blanked(NA), blanked(0))) {
    expect_identical(expect_silent(whp_cor_graph(x, 0.9)), expected)
  }
  expect_equal(sum(whp_mis(whp_cor_graph(unname(found), 0.9))), 10)
  by <- rep(1:2, length.out = 11)
  expect_identical(
    whp_cor_graph(found, 0.5, window = 4, by = by), whp_cor_graph(mtcars, 0.5, window = 4, by = by)
  )
  named <- rev(stats::setNames(1:11 > 4, names(mtcars)))
  expected <- whp_cor_graph(found, 0.5, by = 1:11 > 4)
  expect_identical(whp_cor_graph(found, 0.5, by = named), expected)
  expect_warning(whp_cor_graph(found[11:1, ], 0.9), "cov2cor")
  expect_warning(whp_cor_graph(stats::cov(mtcars), 0.9), "cov2cor")
})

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
    graph <- whp_cor_graph(pick(x, as.data.frame(x)), above, method = method, window = window)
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

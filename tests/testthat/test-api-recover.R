skip_if_not_installed("Matrix")

compress <- function(x, color) as.matrix(x %*% outer(color, seq_len(max(color)), "=="))

test_that("Jacobians and Hessians are recovered exactly", {
  withr::local_seed(1)
  for (case in cases(100)) {
    jacobian <- Matrix::rsparsematrix(sample(30, 1), sample(30, 1), pick(0.05, 0.3))
    jacobian@x <- stats::rnorm(length(jacobian@x))
    pattern <- pick(jacobian, as.matrix(jacobian) != 0, methods::as(jacobian, "TsparseMatrix"))
    color <- whp_color(whp_conflict_graph(pattern))
    expect_identical(whp_recover(pattern, color, compress(jacobian, color)), jacobian)

    n <- sample(3:30, 1)
    hessian <- Matrix::rsparsematrix(n, n, pick(0.05, 0.3), symmetric = TRUE, rand.x = stats::rnorm)
    color <- whp_color(hessian, star = TRUE)
    found <- whp_recover(pick(hessian, as.matrix(hessian)), color, compress(hessian, color))
    expect_identical(as.matrix(found), as.matrix(hessian))
  }
})

test_that("a symmetric pattern does not make a matrix symmetric", {
  x <- matrix(c(1, 2, 0, 3, 4, 5, 0, 6, 7), 3, dimnames = list(NULL, c("a", "b", "c")))
  pattern <- Matrix::Matrix(unname(x) != 0, sparse = TRUE)
  expect_identical(as.matrix(whp_recover(pattern, 1:3, x)), unname(x))
  expect_identical(as.matrix(whp_recover(x, c(c = 30, b = 20, a = 10), x)), x)
  expect_identical(as.matrix(whp_recover(x, c(1, 2, 4), compress(x, c(1, 2, 4)))), x)

  both <- as.matrix(Matrix::bdiag(x, matrix(1:4, 2)))
  color <- c(1, 2, 1, 1, 2)
  expect_warning(whp_recover(both, color, compress(both, color)), "only a symmetric matrix")
})

test_that("what cannot be recovered is named", {
  band <- Matrix::bandSparse(4, k = -1:1)
  expect_whp_error(whp_recover(band, c(1, 2, 1, 2), diag(4)[, 1:2]), "Entry [3, 2]")
  expect_whp_error(whp_recover(matrix(1, 1, 2), c(1, 1), 5), "Entry [1, 1]")
  expect_whp_error(whp_recover(band, 1:4, diag(3)), "the 4 rows")
  expect_whp_error(whp_recover(band, 1:4, diag(4)[, 1:3]), "each of the 4 colors")
  expect_whp_error(whp_recover(band, c(1:3, NA), diag(4)), "none for vertex 4")
  expect_whp_error(whp_recover(band, 1:4, "a"), "`compressed` must be")
  expect_whp_error(whp_recover(1:4, 1:4, diag(4)), "`pattern` must be")
  expect_whp_error(whp_recover(matrix(c(1, 0, NA, 1), 2), 1:2, diag(2)), "cell [1, 2]")
})

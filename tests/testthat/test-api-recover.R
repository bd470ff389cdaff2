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

test_that("one triangle of a Hessian's pattern gives that triangle", {
  withr::local_seed(2)
  for (case in cases(100)) {
    n <- sample(3:15, 1)
    hessian <- as.matrix(Matrix::rsparsematrix(n, n, 0.2, symmetric = TRUE, rand.x = stats::rnorm))
    half <- (hessian + diag(n)) * pick(upper.tri, lower.tri)(hessian, diag = TRUE)
    color <- whp_color(half != 0, star = TRUE)
    found <- expect_silent(whp_recover(half != 0, color, compress(hessian + diag(n), color)))
    expect_identical(as.matrix(found), half)
    # A Jacobian can be a triangle too.
    color <- whp_color(whp_conflict_graph(half))
    found <- expect_silent(whp_recover(half, color, compress(half, color)))
    expect_identical(as.matrix(found), half)
  }
})

test_that("sums that the pattern cannot explain draw a warning, unless they are noise", {
  x <- rbind(c(1, 2, 0), c(0, 3, 0))
  expect_warning(whp_recover(x, 1:3, replace(x, 6, 0.01)), "0.01 in row 2 for color 3")
  expect_silent(whp_recover(x, 1:3, replace(x, 6, 1e-8)))
})

test_that("a pattern in another form gives a message", {
  x <- rbind(c(1, 0, 2, 0), c(0, 3, 4, 0), c(0, 5, 0, 6))
  color <- whp_color(whp_conflict_graph(list(c(1, 3), c(3, 2), c(2, 4))))
  said <- tryCatch(whp_recover(x, color, compress(x, color)), whp_warning = conditionMessage)
  expect_match(said, "not in the order of the columns")
  sorted <- color[order(as.numeric(names(color)))]
  expect_identical(as.matrix(expect_silent(whp_recover(x, sorted, compress(x, sorted)))), x)
  entries <- which(x != 0, arr.ind = TRUE)
  expect_whp_error(whp_conflict_graph(entries), "positions of entries")
  expect_whp_error(whp_recover(entries, 1:2, diag(6)[, 1:2]), "positions of entries")
  expect_warning(whp_conflict_graph(unname(entries)), "list of pairs")
  expect_warning(whp_conflict_graph(as.data.frame(entries)), "item = 2")
})

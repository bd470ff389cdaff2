test_that("an exact sum lies between two neighboring doubles", {
  withr::local_seed(1)
  for (case in cases(200)) {
    n <- sample(8, 1)
    x <- wild_doubles(n) * sample(c(-1, 1), n, TRUE) / 8
    sum <- whp:::exact_sum(x)
    signs <- c(exact_sign(c(x, -sum$below)), exact_sign(c(x, -sum$above)))
    middle <- sum$below + (sum$above - sum$below) / 2
    expect_true(all(signs == 0) || all(signs == c(1, -1)) && middle %in% unlist(sum))
  }
})

test_that("exact sums survive overflow and cancellation, and go by group", {
  most <- .Machine$double.xmax
  expect_identical(whp:::exact_sum(c(most, most)), list(below = most, above = Inf))
  expect_identical(whp:::exact_sum(-c(most, most)), list(below = -Inf, above = -most))
  expect_identical(whp:::total_of(c(1e99, 1, -1e99)), 1)
  expect_identical(whp:::exact_sum(c(1, 2, 4), c(3L, 1L, 3L), 3)$above, c(2, 0, 5))
  expect_identical(whp:::half_sum_below(3 * 5e-324), 5e-324)
})

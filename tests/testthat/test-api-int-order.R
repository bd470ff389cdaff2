test_that("any range, skew and size gives what order() gives", {
  withr::local_seed(1)
  largest <- .Machine$integer.max
  for (case in cases(150)) {
    n <- pick(1, 2, 25, 300, 5000, 40000)
    values <- pick(
      seq_len(n), c(NA, -5:5), c(largest, -largest, NA, 0L), 65536L * -9:9,
      as.integer(stats::runif(n, -largest, largest))
    )
    x <- values[(sample(skews, 1)[[1]](n) - 1) %% length(values) + 1]
    found <- whp_int_order(x, method = sample(methods, 1), threads = pick(1, 2, 8))
    expect_identical(found, order(x))
  }
})

test_that("large skewed buckets are split again", {
  withr::local_seed(2)
  x <- c(skews$zipf(5e5), .Machine$integer.max, NA)
  for (method in methods) expect_identical(whp_int_order(x, method = method), order(x))
})

test_that("whole doubles, factors and logicals are taken, and nothing else", {
  inputs <- list(integer(), c(NA, NA), c(3, NaN, -1, NA), factor(c("b", NA, "a")), c(TRUE, FALSE))
  for (x in inputs) {
    for (method in methods) expect_identical(whp_int_order(x, method = method), order(x))
  }
  expect_whp_error(whp_int_order(c(1, 2.5)), "element 2 is 2.5")
  expect_whp_error(whp_int_order(3e9), "within the range of integers")
  expect_whp_error(whp_int_order("a"), "must be an integer vector")
  expect_whp_error(whp_int_order(1:2^31), "over the limit", "whp_error_limit")
})

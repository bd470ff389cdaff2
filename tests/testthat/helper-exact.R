# Oracles for sums of doubles without rounding, by long addition in digits of base 2^30.

# A row of digits for each number, the highest first.
long_digits <- function(x) {
  places <- 2^seq(996, -1074, by = -30)
  digits <- matrix(0, length(x), length(places))
  for (i in seq_along(places)) {
    digits[, i] <- trunc(x / places[i])
    x <- x - digits[, i] * places[i]
  }
  digits
}

# The ranks of the sums `counts %*% x`, where `counts` has small whole numbers. Equal sums tie.
exact_ranks <- function(counts, x) {
  sums <- counts %*% long_digits(x)
  for (i in ncol(sums):2) {
    sums[, i - 1] <- sums[, i - 1] + sums[, i] %/% 2^30
    sums[, i] <- sums[, i] %% 2^30
  }
  vctrs::vec_rank(as.data.frame(sums), ties = "dense")
}

# The sign of the sum.
exact_sign <- function(x) {
  -sign(diff(exact_ranks(rbind(rep(1, length(x) + 1), 0), c(x, 0))))
}

# Doubles from 0 up: of any size, in clusters of sizes, at the ends of the range, or nearly equal.
wild_doubles <- function(n) {
  few <- function(values) values[sample.int(length(values), n, TRUE)]
  pick(
    2^stats::runif(n, -1074, 1023), few(2^stats::runif(3, -1070, 1020)) * few(1:4),
    few(10^stats::runif(2, -30, 30)) * stats::runif(n), 2^stats::runif(n, -90, 90),
    few(c(0, 5e-324, 1e-323, 2^-1022, 1, 2, 1e99, .Machine$double.xmax)),
    few(c(0.1, 0.2, 0.3, 0.7)), few(2^53 + c(-1, 0, 2, 4)) * few(c(1, 1, 2^-53)), few(0:3)
  )
}

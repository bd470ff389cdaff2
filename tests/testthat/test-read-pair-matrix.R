# Costs from the cells of a matrix or a dist.

# The most pairs, and their least total.
best_of_cells <- function(cost, from, to) {
  at <- is.finite(cost)
  all <- all_matchings(plain_graph(max(from, to), from[at], to[at]))
  most <- all[rowSums(all) == max(rowSums(all)), , drop = FALSE]
  c(sum(most[1, ]), min(most %*% cost[at]))
}

test_that("a matrix that is not symmetric assigns its rows to its columns", {
  withr::local_seed(1)
  for (case in cases(60)) {
    size <- sample.int(4, 2, TRUE)
    cost <- matrix(sample(c(0:9 / 4, NA, Inf), prod(size), TRUE), size[1])
    chosen <- whp_match(cost, cost = TRUE, bipartite = if (size[1] == size[2]) TRUE)
    expect_identical(dim(chosen), size)
    expect_equal(c(sum(chosen), sum(cost[chosen])), best_of_cells(cost, row(cost), 4 + col(cost)))
    expect_true(whp_check(cost, chosen, of = "edges", cost = TRUE, bipartite = TRUE)$optimal)
  }
  cost <- matrix(c(4, 2, 8, 3, 7, 1, 6, 5, 9), 3, dimnames = list(1:3, 1:3))
  chosen <- expect_silent(whp_match(cost, weights = TRUE))
  expect_identical(sum(cost[chosen]), 21)
  expect_identical(dimnames(chosen), dimnames(cost))
  expect_identical(whp_match(Matrix::Matrix(cost), weights = TRUE), chosen)
  expect_identical(whp_match(as.table(cost), weights = TRUE), chosen)
  expect_identical(which(whp_match(cost[, 1:2], cost = TRUE)), c(2L, 6L))
  kept <- whp_match(cost, weights = TRUE, fixed = ifelse(cost == 1, TRUE, NA))
  expect_identical(sum(cost[kept]), 10)
  expect_whp_error(whp_match(cost[, 1:2], cost = TRUE, fixed = matrix(NA, 2, 3)), "the shape of")
})

test_that("a symmetric matrix or a dist pairs one kind of thing, however its columns are named", {
  withr::local_seed(2)
  for (case in cases(40)) {
    n <- sample(2:6, 1)
    distances <- stats::dist(matrix(sample(9, 2 * n, TRUE), n, dimnames = list(10 + 1:n, NULL)))
    distances[stats::runif(length(distances)) < 0.2] <- Inf
    full <- as.matrix(distances)
    below <- lower.tri(full)
    best <- best_of_cells(c(distances), row(full)[below], col(full)[below])
    chosen <- whp_match(distances, cost = TRUE)
    expect_equal(c(sum(chosen), sum(distances[chosen])), best)
    expect_identical(labels(chosen), labels(distances))
    read <- as.matrix(utils::read.csv(text = csv_lines(full, TRUE), row.names = 1))
    for (x in list(full, read, read[, sample.int(n)], unname(full), `colnames<-`(full, NULL))) {
      chosen <- expect_silent(whp_match(x, cost = TRUE))
      expect_equal(c(sum(chosen), sum(x[chosen])), 2 * best)
      expect_true(all(rowSums(chosen) <= 1, colSums(chosen) <= 1))
      expect_true(whp_check(x, chosen, of = "edges", cost = TRUE)$optimal)
    }
    half <- whp_match(full, cost = TRUE) & upper.tri(full)
    expect_equal(whp_check(full, half, of = "edges", cost = TRUE)$cost, best[2])
  }
})

test_that("a matrix that may have the other number of kinds draws a warning", {
  full <- as.matrix(stats::dist(c(a = 0, b = 1, c = 5, d = 7)))
  for (x in list(replace(full, 2, 1.5), replace(full, upper.tri(full, TRUE), NA))) {
    expect_one_doubt(whp_match(x, cost = TRUE), "labels", "its diagonal suggests one kind")
    expect_identical(sum(x[expect_silent(whp_match(x, cost = TRUE, bipartite = FALSE))]), 3)
  }
  for (x in list(cbind(full, X = NA), full[, -1], unname(rbind(full, NA)))) {
    expect_one_doubt(whp_match(x, cost = TRUE), "labels", "a stray row")
  }
  expect_one_doubt(whp_match(full[, 0], cost = TRUE), "file", "another `sep`")
  expect_silent(whp_match(replace(full, 2, 1 + 1e-12), cost = TRUE))
  colnames(full) <- c("w", "x", "y", "z")
  expect_one_doubt(whp_match(full, cost = TRUE), "labels", "though their names differ")
  expect_identical(which(whp_match(full, cost = TRUE, bipartite = TRUE)), c(1L, 6L, 11L, 16L))
})

test_that("with `bipartite`, the cells of a matrix of flags are the pairs", {
  lessons <- rbind(ann = c(x = 1, y = 1, z = 0), bob = c(1, 0, 1))
  period <- whp_color_edges(lessons, bipartite = TRUE, seed = 1)
  expect_identical(is.na(period), lessons == 0)
  expect_true(max(period, na.rm = TRUE) == 2 && period[1, 1] != period[2, 1])
  expect_true(whp_check(lessons, period, of = "edges", bipartite = TRUE)$optimal)
  cheapest <- whp_match(lessons == 1, cost = 1 + lessons * 6:1, bipartite = TRUE)
  expect_identical(which(cheapest), c(3L, 6L))
  expect_one_doubt(whp_color_edges(2 * lessons, bipartite = TRUE), "rows", "counts as one pair")
  expect_whp_error(whp_match(lessons), "give `bipartite = TRUE`")
  expect_whp_error(whp_match(replace(lessons, 3, NA), bipartite = TRUE), "in cell [1, 2]")
})

test_that("a matrix of costs that cannot be read gets the cause and the cure", {
  cost <- matrix(c(14, 22, 38, 31, 47, 9), 3)
  expect_one_doubt(whp_match(cost), "columns", "`cost = TRUE`")
  expect_whp_error(whp_match(cost, cost = cost, from = 1, to = 2), "Pass that matrix as `graph`")
  expect_silent(whp_match(cbind(1:3, 4:6)))
  full <- as.matrix(stats::dist(c(0, 1, 5, 7)))
  with_numbers <- outcome_of(whp_match(cbind(11:14, full), cost = TRUE))
  expect_match(with_numbers$warnings[[1]], "looks like ids")
  with_ids <- as.matrix(data.frame(unit = letters[1:4], full))
  expect_whp_error(whp_match(with_ids, cost = TRUE), "its column \"unit\" is text")
  expect_whp_error(whp_near_pairs(with_ids, 1), "its column \"unit\" is text")
  expect_whp_error(whp_match(replace(full, 7, "-"), cost = TRUE), "cell [3, 2] is \"-\"")
  expect_whp_error(whp_match(as.data.frame(full), cost = TRUE), "pass `as.matrix()`")
  expect_whp_error(whp_match(full, cost = TRUE, by = 1:4), "apply to a table")
  expect_whp_error(whp_match(cost, cost = TRUE, bipartite = FALSE), "must be square")
  expect_whp_error(whp_match(Matrix::Matrix(full, sparse = TRUE), cost = TRUE), "is sparse")
  expect_whp_error(whp_match(structure(1:4, Size = 3, class = "dist"), cost = TRUE), "malformed")
  expect_whp_error(whp_match(structure(1:3, class = "InfinitySparseMatrix")), "as.matrix(graph)")
})

test_that("a column of ids beside distances draws one warning, which names it", {
  distances <- cbind(id = 1:5, as.matrix(stats::dist(c(0.1, 0.35, 0.4, 0.8, 0.95))))
  expect_one_doubt(whp_match(distances, cost = TRUE), "form", "looks like ids")
})

test_that("distances that have lost a first or a last row or column are doubted", {
  distances <- as.matrix(stats::dist(c(0.1, 0.35, 0.4, 0.8, 0.95)))
  lines <- utils::capture.output(
    utils::write.table(distances, sep = ",", row.names = FALSE, col.names = FALSE)
  )
  headless <- as.matrix(utils::read.csv(text = lines))
  bare <- unname(distances)
  for (x in list(headless, bare[-1, ], bare[, -1], bare[-5, ], bare[, -5])) {
    expect_one_doubt(whp_match(x, cost = TRUE), "labels", "stray row")
  }
  expect_silent(whp_match(bare[-1, ] + 1:4, cost = TRUE))
})

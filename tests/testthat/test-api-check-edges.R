path <- data.frame(from = c("a", "b", "c", "d"), to = c("b", "c", "d", "d"), gap = c(2, 1, 2, 0))
verdict_of <- function(...) utils::capture.output(whp_check(..., of = "edges"))

test_that("a matching's verdict has its faults, or its bound", {
  best <- c(TRUE, FALSE, TRUE, FALSE)
  middle <- c(FALSE, TRUE, FALSE, FALSE)
  expect_identical(verdict_of(path, best, cost = "gap"), c(
    "Valid maximal matching of 2 pairs, costing 4.", "Provably the most pairs, at the least cost."
  ))
  expect_identical(verdict_of(path, middle)[2], "No matching has more than 2 pairs.")
  expect_identical(verdict_of(path, middle, weights = "gap")[2], "No matching weighs more than 4.")
  expect_identical(verdict_of(path, middle, weights = c(1, 3, 1, 9))[2], "Provably heaviest.")
  expect_identical(verdict_of(path, c(TRUE, TRUE, NA, TRUE)), c(
    "Invalid maximal matching of 3 pairs.", "1 clash: rows 1 and 2 share \"b\"",
    "1 row without a value: 3", "1 row chosen but no pair: 4"
  ))
  expect_identical(whp_check(path, c(TRUE, FALSE, FALSE, FALSE), of = "edges")$rows, 3L)
  ring <- igraph::make_ring(4)
  expect_identical(
    verdict_of(ring, igraph::E(ring)[c(1, 3)], cost = c(2, 1, 2, 1))[3],
    "None of this size costs less than 2."
  )
})

test_that("an edge coloring's verdict has its faults, or its bound", {
  path$round <- c(1, 2, 1, NA)
  expect_identical(verdict_of(path, "round", balance = TRUE), c(
    "Valid edge coloring with 2 colors.", "Provably optimal: one vertex has 2 edges.",
    "Class sizes: 1 to 2."
  ))
  expect_identical(whp_check(igraph::make_ring(3), 1:3, of = "edges")$proof, "load")
  expect_true(whp_check(path, c(1:3, NA), of = "edges", fixed = c(1:3, NA))$optimal)
  check <- whp_check(path, c(3, 3, NA, NA), of = "edges", max_colors = 2, fixed = c("1" = 1))
  expect_identical(check[c("valid", "edges", "rows")], list(
    valid = FALSE, edges = cbind(first = 1L, second = 2L), rows = 1:3
  ))
})

test_that("verdicts and bounds agree with all matchings, however short the search", {
  withr::local_seed(1)
  for (case in cases(120)) {
    local_knobs(small_knobs())
    g <- random_graph(sample(4:10, 1), sample(4:16, 1))
    m <- length(g$from)
    values <- pick(sample(-2:9, m, TRUE), wild_doubles(m) / 32 * pick(1, sign(stats::rnorm(m))))
    chosen <- pick(taken_in_turn(g, sample(m)), stats::runif(m) < 0.2)
    effort <- pick(1, 2)
    check <- function(...) whp_check(as_igraph(g), chosen, of = "edges", effort = effort, ...)
    by_cost <- check(cost = values)
    by_weight <- check(weights = values)
    expect_identical(by_cost$valid, is_maximal_matching(g, chosen))
    all <- all_matchings(g)
    pairs <- rowSums(all)
    expect_gte(check()$upper_bound, max(pairs))
    if (!by_cost$valid) next
    ranks <- exact_ranks(all, values)
    heaviest <- values[all[which.max(ranks), ]]
    cheapest <- values[all[order(pairs != sum(chosen), ranks)[1], ]]
    is_cheapest <- function(within) {
      sum(chosen) == max(pairs) && exact_sign(c(cheapest, within, -values[chosen])) >= 0
    }
    expect_true(all(
      exact_sign(c(by_weight$upper_bound, -heaviest)) >= 0,
      is.na(by_cost$lower_bound) || exact_sign(c(cheapest, -by_cost$lower_bound)) >= 0,
      !by_cost$optimal || is_cheapest(by_cost$tolerance),
      effort == 1 || by_cost$optimal || !is_cheapest(0),
      !by_weight$optimal || exact_sign(c(values[chosen], by_weight$tolerance, -heaviest)) >= 0
    ))
  }
})

test_that("a bound is not above the optimum beside a huge cost", {
  x <- data.frame(from = c(1:100, 1, 101), to = c(2:100, 1, 101, 102))
  x$cost <- c(rep(c(0, 3), 50), 4e15, 4e15)
  for (first in c(TRUE, FALSE)) {
    chosen <- c(rep(c(first, !first), 50), FALSE, TRUE)
    for (effort in 1:2) {
      check <- whp_check(x, chosen, of = "edges", cost = "cost", effort = effort)
      expect_identical(list(check$lower_bound, check$optimal), list(4e15, first))
    }
  }
})

test_that("a total that misses the best in its last digits is best within a stated tolerance", {
  ring <- igraph::make_ring(4)
  chosen <- c(TRUE, FALSE, TRUE, FALSE)
  expect_identical(
    verdict_of(ring, chosen, cost = c(0.1, 0.3, 0.2, 0))[2],
    "Provably the most pairs, at the least cost, to within 2.9e-17."
  )
  # Neither whole numbers nor values that both matchings have are an excuse.
  for (cost in list(c(1e15 + 1, 1e15, 0, 0), c(0.1, 0.1, 2e-20, 1e-20))) {
    expect_false(whp_check(ring, chosen, of = "edges", cost = cost)$optimal)
  }
})

test_that("a result of the other kind, and rules that do not apply, get the cure", {
  games <- as.data.frame(t(utils::combn(5, 2)))
  expect_whp_error(whp_check(games, whp_color_edges(games)), "give `of = \"edges\"`")
  expect_whp_error(whp_check(path[1:3, ], whp_match(path[1:3, ])), "give `of = \"edges\"`")
  expect_one_doubt(whp_check(path[1:2], whp_match(path)), "form", "looks like a matching")
  expect_whp_error(whp_check(games, 1:5, cost = 1:10), "`cost` applies to a matching")
  expect_whp_error(verdict_of(games, 1:10, cost = 1:10), "`cost` does not apply to an edge")
  expect_whp_error(verdict_of(games, logical(10), distance = 2), "`distance` does not apply")
  for (days in list(as.Date("2025-01-01") + 1:10, factor(1:10), letters[1:10])) {
    expect_whp_error(verdict_of(games, days), "`match(x, sort(unique(x)))`")
  }
  expect_whp_error(verdict_of(games, rep(0:1, 5)), "pass `result == 1`")
  expect_whp_error(whp_check(games, 1:10, of = "rows"), "`of` must be")
})

test_that("totals that overflow are still compared", {
  is_best <- function(cost) {
    whp_check(igraph::make_ring(4), c(TRUE, FALSE, TRUE, FALSE), of = "edges", cost = cost)$optimal
  }
  expect_true(is_best(rep(1e308, 4)))
  expect_false(is_best(c(1.5e308, 1e308, 1e308, 1e308)))
})

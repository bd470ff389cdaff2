# Equally good units have equal chances, whatever the order of the rows.

test_that("interchangeable units are matched equally often, at each effort and with each aim", {
  shapes <- list(
    controls = plain_graph(7, rep(1:2, 5), rep(3:7, each = 2)),
    triangle = plain_graph(3, 1:3, c(2, 3, 1)), ring = plain_graph(6, 1:6, c(2:6, 1)),
    repeats = plain_graph(2, rep(1, 4), rep(2, 4)), clique = from_igraph(igraph::make_full_graph(5))
  )
  withr::local_seed(1)
  copies <- 1500
  for (g in shapes) {
    m <- length(g$from)
    copy <- rep(seq_len(copies), m)
    # Each copy is a draw. The rows are sorted by their place in the shape.
    x <- data.frame(from = rep(g$from, each = copies), to = rep(g$to, each = copies)) + copy * g$n
    for (aim in list(list(), list(cost = rep(0.1, nrow(x))), list(weights = rep(3, nrow(x))))) {
      for (effort in 0:2) {
        rows <- sample(which(do.call(whp_match, c(list(x, effort = effort), aim))))
        one_of_each <- (rows[!duplicated(copy[rows])] - 1) %/% copies + 1
        expect_gt(p_of_law(as.character(one_of_each), equal_chances(1:m)), least_p)
      }
    }
  }
})

test_that("the law of a matching does not depend on the order of the rows or of their ends", {
  withr::local_seed(2)
  copies <- 2000
  for (case in cases(12)) {
    if (case %% 2 == 0) local_knobs(long_search_steps = 1, short_search_lists = 1)
    g <- simplified(random_graph(7, 12))
    m <- length(g$from)
    cost <- pick(NULL, sample(2, m, TRUE))
    outcomes <- function(rows, from, to) {
      shift <- g$n * rep(seq_len(copies), each = m)
      x <- data.frame(from = from[rows] + shift, to = to[rows] + shift)
      chosen <- whp_match(x, cost = rep(cost[rows], copies), effort = case %% 3)
      colSums(matrix(chosen * 2^rows, m))
    }
    both <- c(outcomes(1:m, g$from, g$to), outcomes(m:1, 8 - g$to, 8 - g$from))
    counts <- table(both, rep(1:2, each = copies))
    # Under one law, each count is split between the two orders as by a fair coin.
    tails <- stats::pbinom(pmin(counts[, 1], counts[, 2]), rowSums(counts), 0.5)
    expect_gt(2 * nrow(counts) * min(tails), least_p)
  }
})

test_that("a file that is sorted by a null outcome shows no effect", {
  withr::local_seed(3)
  for (effort in 0:2) {
    effects <- vapply(1:60, FUN.VALUE = 0, function(study) {
      outcome <- sort(stats::rnorm(200))
      pairs <- whp_near_pairs(sample(8, 200, TRUE), 0, between = stats::runif(200) < 0.25)
      chosen <- whp_match(pairs, cost = if (study %% 2 == 0) "distance", effort = effort)
      mean(outcome[pairs$from[chosen]] - outcome[pairs$to[chosen]])
    })
    expect_gt(stats::t.test(effects)$p.value, 1e-4)
  }
})

test_that("exact matching on lalonde's ages gives the effect that shuffled rows give", {
  skip_if_not_installed("MatchIt")
  lalonde <- MatchIt::lalonde
  effect <- function(rows) {
    units <- lalonde[rows, ]
    pairs <- whp_near_pairs(units$age, 0, between = units$treat == 1)
    pairs <- pairs[whp_match(pairs, cost = "distance"), ]
    mean(units$re78[pairs$from] - units$re78[pairs$to])
  }
  withr::local_seed(4)
  as_filed <- replicate(100, effect(seq_len(nrow(lalonde))))
  shuffled <- replicate(100, effect(sample(nrow(lalonde))))
  expect_gt(stats::ks.test(as_filed, shuffled, exact = FALSE)$p.value, 1e-4)
})

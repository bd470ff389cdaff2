test_that("a matching with capacities equals brute force, on every route", {
  expect_routes_hold(200, routes_in("capacities"), function() {
    m <- sample(2:10, 1)
    x <- data.frame(from = sample(4, m, TRUE), to = sample(3, m, TRUE))
    most <- list(from = stats::setNames(sample(0:3, 4, TRUE), 1:4), to = pick(1, 2, Inf))
    values <- pick(
      sample(-3:6, m, TRUE), stats::rnorm(m) * 10^sample(0:20, m, TRUE), wild_doubles(m)
    )
    aim <- pick(list(), list(cost = values), list(weights = values))
    all <- as.matrix(expand.grid(rep(list(c(FALSE, TRUE)), m)))
    counts <- all %*% cbind(outer(x$from, 1:4, "=="), outer(x$to, 1:3, "=="))
    fits <- colSums(t(counts) > c(most$from, rep(most$to, 3))) == 0
    some <- function() all[fits, , drop = FALSE][sample.int(sum(fits), 1), ]
    fixed <- pick(NULL, replace(unname(some()), stats::runif(m) < 0.7, NA))
    if (!is.null(fixed)) fits <- fits & colSums(t(all) != fixed, na.rm = TRUE) == 0
    ranks <- if (length(aim) > 0) exact_ranks(all, values) else 0
    merit <- ranks
    if (is.null(aim$weights)) merit <- 1e5 * rowSums(all) + 1e4 * rowSums(counts > 0) - ranks
    merit_of <- function(chosen) merit[1 + sum(chosen * 2^(seq_len(m) - 1))]
    run <- function(f, ...) {
      do.call(f, c(list(x, ..., capacity = most, fixed = fixed, bipartite = TRUE), aim))
    }
    chosen <- on_any_threads(function(threads) run(whp_match, seed = 1, threads = threads))
    other <- unname(some())
    check <- run(whp_check, other, of = "edges")
    c(
      fits = fits[1 + sum(chosen * 2^(seq_len(m) - 1))], proved = attr(chosen, "optimal"),
      best = merit_of(chosen) == max(merit[fits]),
      checked = run(whp_check, chosen, of = "edges")$optimal,
      judged = !check$optimal || sum(check$tolerance) > 0 || merit_of(other) == merit_of(chosen)
    )
  })
})

test_that("capacities of 1 give the plain matching's total on larger tables", {
  withr::local_seed(1)
  for (case in cases(20)) {
    x <- data.frame(
      from = sample(80, 400, TRUE), to = 100 + sample(60, 400, TRUE), w = stats::runif(400)
    )
    for (aim in list(list(cost = "w"), list(weights = "w"))) {
      total <- function(...) sum(x$w[do.call(whp_match, c(list(x, ...), aim))])
      expect_equal(total(capacity = 1), total())
    }
  }
})

test_that("ties between things are fair, and go to those that have no partner yet", {
  x <- expand.grid(judge = c("ann", "bob"), paper = c("p", "q", "r"))
  left <- vapply(1:600, FUN.VALUE = "", function(seed) {
    chosen <- whp_match(x, capacity = c(judge = 1, paper = 2), seed = seed)
    toString(setdiff(x$paper, x$paper[chosen]))
  })
  expect_gt(p_of_law(left, equal_chances(c("p", "q", "r"))), least_p)
})

test_that("`capacity` is read by side and by name, and checked", {
  x <- data.frame(judge = rep(c("ann", "bob"), 3), paper = rep(c("p", "q", "r"), each = 2))
  loads <- function(...) c(table(x$judge[whp_match(x, ...)]))
  expect_identical(
    loads(capacity = list(from = c(bob = 2, ann = 1, cy = 9))), c(ann = 1L, bob = 2L)
  )
  expect_identical(loads(capacity = c(to = 2, from = 3)), c(ann = 3L, bob = 3L))
  by_year <- loads(capacity = list(judge = c(ann = 0, bob = 1)), by = c(1, 1, 2, 2, 2, 2))
  expect_identical(by_year, c(bob = 2L))
  cost <- rbind(ann = c(p = 1, q = 2, r = 9), bob = c(5, 5, 5))
  expect_identical(which(whp_match(cost, cost = TRUE, capacity = c(from = 2))), c(1L, 3L, 6L))
  check <- whp_check(x, 1:6 %% 2 == 1, of = "edges", capacity = c(from = 2))
  expect_identical(check$rows, c(1L, 3L, 5L))
  expect_output(print(check), "over its `capacity`")
  expect_false(whp_check(x, 1:6 %% 2 == 1, of = "edges", capacity = c(from = 3))$optimal)
  expect_one_doubt(whp_match(cbind(1:3, 2:4), capacity = 2), "labels", "counts as two")
  expect_whp_error(whp_match(x, capacity = 1:2), "have the names `from` and `to`")
  expect_whp_error(whp_match(x, capacity = list(from = 1:2)), "numbers named by its things")
  expect_whp_error(whp_match(x, capacity = list(from = c(ann = 1))), "but not \"bob\"")
  expect_whp_error(whp_match(x, capacity = 1.5), "whole numbers from 0 up")
  expect_whp_error(whp_match(x, capacity = 2, bipartite = FALSE), "does not go with")
  expect_whp_error(whp_match(x, capacity = 2, effort = 1), "Drop `effort`")
  expect_whp_error(whp_match(igraph::make_ring(4), capacity = 2), "`capacity` applies to a table")
  expect_whp_error(whp_match(x, capacity = 2, fixed = !logical(6)), "3 pairs", "whp_error_fixed")
  local_knobs(spoil_candidates = 1)
  expect_whp_error(whp_match(x, capacity = 2), "does not meet its proof", "whp_error_internal")
})

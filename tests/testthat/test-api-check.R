test_that("verdicts and offenders match the oracle on arbitrary results", {
  withr::local_seed(1)
  for (case in cases(200)) {
    g <- random_graph(sample.int(12, 1))
    distance <- pick(1, 2)
    a <- adjacency(if (distance == 2) squared(g) else g)
    cells <- function(edges) sort((edges[, 2] - 1) * g$n + edges[, 1])

    color <- sample.int(6, g$n, TRUE)
    check <- whp_check(as_igraph(g), color, distance = distance)
    clashes <- which(a & outer(color, color, "==") & upper.tri(a))
    expect_equal(list(check$valid, unname(cells(check$edges))), list(length(clashes) == 0, clashes))

    set <- stats::runif(g$n) < 0.3
    check <- whp_check(as_igraph(g), set, distance = distance)
    expect_equal(unname(cells(check$edges)), which(a & outer(set, set) & upper.tri(a)))
    expect_equal(check$vertices, which(!set & a %*% set == 0))
  }
})

test_that("the lower bound comes with a real clique or odd cycle", {
  withr::local_seed(2)
  for (case in cases(100)) {
    g <- random_graph()
    check <- whp_check(as_igraph(g), whp_color(as_igraph(g)))
    witness <- check$witness
    a <- adjacency(g)
    if (check$proof == "clique") {
      expect_length(witness, check$lower_bound)
      expect_equal(sum(a[witness, witness]), length(witness) * (length(witness) - 1))
    } else if (check$proof == "odd cycle") {
      expect_true(all(a[cbind(witness, c(witness[-1], witness[1]))]) && length(witness) %% 2 == 1)
      expect_equal(check$lower_bound, 3)
    }
    expect_equal(check$optimal, check$lower_bound == check$colors)
  }
  expect_length(whp_check(igraph::make_ring(101), c(rep(1:2, 50), 3))$witness, 101)
  expect_true(whp_check(igraph::make_empty_graph(0), integer())$valid)
})

test_that("verdicts say what is wrong", {
  path <- igraph::make_graph(~ a - b - c - d)
  expect_snapshot({
    whp_check(path, c(1, 2, 1, 2), balance = TRUE)
    whp_check(path, c(d = 9, c = 1, b = 2, a = 1))
    whp_check(igraph::make_ring(5), c(1, 2, 1, 2, 3))
    whp_check(path, c(1, 1, NA, 7), fixed = c(a = 2), max_colors = 3)
    whp_check(igraph::make_full_graph(5), rep(1, 5))
    whp_check(path, c(TRUE, FALSE, FALSE, TRUE), weights = 1:4)
    whp_check(path, c(TRUE, TRUE, NA, FALSE), fixed = c(a = FALSE))
    whp_check(path, c(TRUE, FALSE, FALSE, FALSE), fixed = c(c = FALSE, d = FALSE))
  })
})

test_that("a result or constraint of the wrong kind is an error", {
  g <- igraph::make_ring(3)
  expect_whp_error(whp_check(g, 1:2), "`result` must have one value for each of the 3 vertices")
  expect_whp_error(whp_check(g, letters[1:3]), "`result` must be a vector of color numbers")
  expect_whp_error(whp_check(g, logical(3), capacity = 1), "`capacity` applies to a coloring")
  expect_whp_error(whp_check(g, logical(3), max_colors = 2), "apply to a coloring")
})

test_that("a clique of any size is found", {
  g <- igraph::make_full_graph(2100)
  expect_true(whp_check(g, 1:2100)$optimal)
  expect_true(expect_error(whp_color(g, max_colors = 2099))$impossible)
})

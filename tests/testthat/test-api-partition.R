# Stage I of the paper, step by step.
oracle_culling <- function(g, divisor) {
  culled <- logical(g$n)
  phases <- 0
  repeat {
    left <- !culled[g$from] & !culled[g$to]
    degree <- tabulate(c(g$from[left], g$to[left]), g$n)
    if (max(degree) <= sum(left) / divisor) break
    culled <- culled | degree > sum(left) / divisor / 2
    phases <- phases + 1
  }
  list(culled = culled, phases = phases)
}

expect_partition <- function(g, method, k) {
  partition <- whp_partition(as_igraph(g), method = method, pieces = k)
  g <- simplified(g)
  expected <- oracle_culling(g, if (method == "paper") k^4 * log2(g$n) else 3 * k^2 * log(g$n))
  from <- partition$piece[g$from]
  to <- partition$piece[g$to]
  testthat::expect_equal(
    list(partition$piece == 0, partition$phases, partition$edges, partition$cut),
    list(expected$culled, expected$phases, tabulate(from[from == to], k), sum(from != to))
  )
  partition
}

test_that("culling and edge counts match the definition", {
  withr::local_seed(1)
  for (case in cases(40)) {
    expect_partition(random_graph(sample(2:3000, 1)), sample(methods, 1), pick(2, 3))
  }
})

test_that("culling takes several phases when each uncovers new hubs", {
  withr::local_seed(2)
  # Each tier of stars has a tenth of the edges of the one before; a matching is left.
  leaves <- c(rep(10000, 10), rep(100, 100), rep(1, 1200))
  hub <- rep(seq_along(leaves), leaves)
  g <- plain_graph(length(leaves) + length(hub), hub, length(leaves) + seq_along(hub))
  partition <- expect_partition(g, "paper", 2)
  expect_gte(partition$phases, 2)
  expect_true(all(partition$edges > 0))
  expect_true(is_good_coloring(g, whp_color(as_igraph(g), method = "paper", pieces = 2)))
  expect_true(is_maximal_independent(g, whp_mis(as_igraph(g), method = "paper", pieces = 2)))
})

test_that("the default number of pieces grows to log n, and one piece culls nothing", {
  pieces <- function(n, ...) length(whp_partition(igraph::make_empty_graph(n), ...)$edges)
  expect_equal(vapply(c(0, 100, 1e5, 2e6), pieces, 0), c(2, 2, 6, 21))
  expect_equal(pieces(1e5, method = "paper"), 17)
  expect_equal(whp_partition(igraph::make_star(5), pieces = 1)$piece, rep(1, 5))
})

test_that("a partition prints and plots", {
  partition <- whp_partition(igraph::make_lattice(c(100, 100)), pieces = 3, seed = 1)
  expect_snapshot(partition)
  withr::local_pdf(NULL)
  expect_identical(plot(partition, main = "Grid", col = "red"), partition)
})

test_that("the paper's own threshold and pieces leave a large ring whole", {
  skip_on_cran()
  n <- 2^24
  ring <- whp_graph(cbind(seq_len(n), c(2:n, 1L)))
  partition <- whp_partition(ring, method = "paper", seed = 1)
  expect_equal(c(partition$phases, length(partition$edges)), c(0, 24))
  expect_lt(max(abs(partition$edges / (n / 24^2) - 1)), 0.05)
})

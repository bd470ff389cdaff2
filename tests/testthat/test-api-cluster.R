cluster_faults <- function(g, center, radius) {
  graph <- as_igraph(g)
  far <- igraph::distances(graph)
  centers <- unique(center)
  own <- far[cbind(seq_len(g$n), center)]
  inner <- center[g$from] == center[g$to]
  among <- far[centers, centers, drop = FALSE]
  parts <- igraph::components(as_igraph(plain_graph(g$n, g$from[inner], g$to[inner])))$no
  c(
    own = all(center[centers] == centers), apart = all(among[upper.tri(among)] > radius),
    within = all(own <= radius), nearest = all(own == apply(far[, centers, drop = FALSE], 1, min)),
    connected = parts == length(centers)
  )
}

test_that("clusters agree with igraph's distances, on any threads and form of graph", {
  expect_routes_hold(100, c("dealt_order", "close_clocks"), function() {
    if (stats::runif(1) < 0.3) {
      groups <- group_family()
      graph <- whp_conflict_graph(groups$holds)
      g <- groups$pairs
    } else {
      g <- pick(family_graph(), random_graph(), random_forest(60))
      graph <- as_igraph(g)
    }
    radius <- pick(1, 2, 2, 3, 7, 2^31 - 1)
    how <- list(radius = radius, prob = pick(NULL, stats::rexp(g$n)), seed = sample.int(1e6, 1))
    draw <- function(graph, ...) do.call(whp_cluster, c(list(graph, ...), how))
    many <- on_any_threads(function(threads) draw(graph, times = 3, threads = threads))
    c(
      cluster_faults(g, many[, 1], radius), cluster_faults(g, many[, 3], radius),
      alone = identical(draw(as_igraph(g)), many[, 1])
    )
  })
})

test_that("the centers have the law of a random set, and are that set for the same seed", {
  withr::local_seed(1)
  for (case in cases(30)) {
    g <- pick(random_graph(sample(2:8, 1), sample(0:9, 1)), random_forest(8))
    radius <- pick(1, 2, 3)
    prob <- pick(NULL, stats::runif(g$n))
    draws <- whp_cluster(as_igraph(g), radius = radius, times = 10000, prob = prob, seed = case)
    is_center <- draws == seq_len(g$n)
    apart <- igraph::distances(as_igraph(g)) <= radius & diag(g$n) == 0
    law <- if (is.null(prob)) set_law(apart) else set_law(apart, prob)
    expect_gt(p_of_law(set_names_of(is_center), law), least_p)
    if (radius == 3) next
    sets <- whp_random_mis(as_igraph(g), distance = radius, times = 10000, prob = prob, seed = case)
    expect_identical(is_center, sets)
  }
})

test_that("each nearest center is equally likely, whatever its chance and its number of paths", {
  # Vertex 1 is two steps from 2, 3 and 4, and reaches 2 in three ways.
  g <- plain_graph(9, c(rep(1, 5), 5:9), c(5:9, 2, 2, 2, 3, 4))
  draws <- whp_cluster(as_igraph(g), times = 30000, prob = 10^c(0, 90, 60, 30, rep(0, 5)), seed = 1)
  expect_gt(p_of_law(as.character(draws[1, ]), c("2" = 1, "3" = 1, "4" = 1) / 3), least_p)
})

test_that("a hub's list is read a few times, and not once for each center near it", {
  n <- 20000
  legs <- plain_graph(2 * n + 1, c(rep(1, n), 1 + 1:n), c(1 + 1:n, 1 + n + 1:n))
  for (radius in 1:4) {
    work <- work_of(whp_cluster(as_igraph(legs), radius = radius, seed = 1))
    expect_lt(work, 60 * n)
  }
})

test_that("clusters are a named vector, or with times a matrix", {
  pairs <- data.frame(from = "ann", to = "bob")
  prob <- c(bob = 1e100, ann = 1)
  expect_identical(whp_cluster(pairs, prob = prob), c(ann = 2L, bob = 2L))
  expect_identical(whp_cluster(pairs, prob = prob, times = 1), cbind(c(ann = 2L, bob = 2L)))
  expect_identical(whp_cluster(igraph::make_empty_graph(0)), integer())
  expect_identical(whp_cluster(igraph::make_empty_graph(3)), 1:3)
})

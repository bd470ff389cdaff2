some_weights <- function(n) {
  pick(NULL, NULL, sample(0:3, n, TRUE), sample.int(200, n, TRUE), runif(n))
}

total <- function(set, weights) sum(if (is.null(weights)) set else weights[set])

expect_proved <- function(g, weights = NULL, effort = 1, best = NULL) {
  graph <- as_igraph(g)
  set <- whp_mis(graph, weights = weights, effort = effort)
  testthat::expect_true(is_maximal_independent(g, set))
  testthat::expect_true(whp_check(graph, set, weights = weights, effort = effort)$optimal)
  if (!is.null(best)) testthat::expect_equal(total(set, weights), best)
}

test_that("on small graphs the set is a heaviest one, no bound is low, and no proof false", {
  withr::local_seed(1)
  faults <- integer()
  for (case in cases(1500)) {
    n <- sample.int(18, 1)
    g <- from_igraph(igraph::sample_gnp(n, min(1, pick(1.5, 2.5, 3.5, 5, 9) / n)))
    weights <- some_weights(n)
    a <- adjacency(g)
    fixed <- pick(NULL, NULL, sample(c(NA, NA, NA, FALSE), n, TRUE))
    if (!is.null(fixed)) fixed[sample.int(n, 1)] <- TRUE
    kept <- seq_len(n) %in% which(as.logical(fixed))
    open <- !seq_len(n) %in% which(!is.na(fixed)) & c(a %*% kept) == 0
    unit <- if (is.null(weights)) rep(1, n) else weights
    best <- sum(unit[kept]) + heaviest_by_branching(a[open, open, drop = FALSE], unit[open])

    call <- function(f, ...) f(as_igraph(g), ..., weights = weights, fixed = fixed)
    proof <- call(whp_check, call(whp_mis))
    rough <- call(whp_mis, effort = 0)
    check <- call(whp_check, rough, effort = pick(0, 1, 2))
    right <- proof$optimal && abs(proof$upper_bound - best) < 1e-9 &&
      check$upper_bound > best - 1e-9 && (!check$optimal || total(rough, weights) > best - 1e-9)
    if (!right) faults <- c(faults, case)
  }
  expect_identical(faults, integer())
})

test_that("components of up to 30 vertices are solved and proved, however many", {
  withr::local_seed(2)
  for (case in cases(6)) {
    parts <- replicate(8, igraph::sample_gnp(sample(20:30, 1), pick(0.15, 0.3, 0.6)), FALSE)
    weights <- lapply(parts, function(part) sample.int(pick(1, 200), igraph::vcount(part), TRUE))
    best <- mapply(heaviest_by_branching, lapply(lapply(parts, from_igraph), adjacency), weights)
    g <- from_igraph(do.call(igraph::disjoint_union, parts))
    expect_proved(g, unlist(weights), best = sum(best))
  }
  family <- from_igraph(igraph::sample_gnp(30, 0.5))
  first <- rep(30 * (0:5999), each = length(family$from))
  expect_proved(
    plain_graph(180000, first + family$from, first + family$to),
    best = 6000 * heaviest_by_branching(adjacency(family), rep(1, 30))
  )
})

test_that("weighted forests and interval graphs are solved and proved", {
  withr::local_seed(3)
  for (case in cases(5)) {
    n <- pick(50, 3000)
    parent <- c(NA, ceiling(runif(n - 1) * seq_len(n - 1)))
    inside <- weights <- runif(n)
    outside <- numeric(n)
    for (v in n:2) {
      inside[parent[v]] <- inside[parent[v]] + outside[v]
      outside[parent[v]] <- outside[parent[v]] + max(inside[v], outside[v])
    }
    expect_proved(plain_graph(n, 2:n, parent[-1]), weights, best = max(inside[1], outside[1]))

    end <- sort(runif(n))
    start <- end - stats::rexp(n, n / pick(1, 20))
    best <- 0
    for (v in 1:n) best[v + 1] <- max(best[v], weights[v] + best[findInterval(start[v], end) + 1])
    meet <- which(outer(end, start, ">") & upper.tri(diag(n)), arr.ind = TRUE)
    label <- sample.int(n)
    g <- plain_graph(n, label[meet[, 1]], label[meet[, 2]])
    expect_proved(g, weights[order(label)], best = best[n + 1])
    expect_proved(g)
  }
})

test_that("effort 2 solves and proves bipartite graphs", {
  withr::local_seed(4)
  for (degree in c(2, 3, 4, 10)) {
    n <- 6000
    m <- degree * n / 2
    g <- plain_graph(n, sample.int(2900, m, TRUE), 2900 + sample.int(3100, m, TRUE))
    matching <- igraph::max_bipartite_match(as_igraph(g), seq_len(n) > 2900)$matching_size
    expect_proved(g, effort = 2, best = n - matching)
    expect_proved(g, sample.int(9, n, TRUE), effort = 2)
  }
  lattice <- igraph::permute(igraph::make_lattice(c(20, 20, 20)), sample.int(8000))
  expect_proved(from_igraph(lattice), effort = 2, best = 4000)
})

test_that("a search stops at its bound, and finds a planted set", {
  withr::local_seed(5)
  # 40 cliques of 8, with one vertex of each left out of the random edges between them.
  cliques <- matrix(1:320, 8)
  pairs <- utils::combn(8, 2)
  from <- c(cliques[pairs[1, ], ], sample(cliques[-1, ], 500, TRUE))
  to <- c(cliques[pairs[2, ], ], sample(320, 500, TRUE))
  g <- plain_graph(320, from, to)
  profile <- whp_profile(expect_proved(g, effort = 3, best = 40))
  expect_lt(sum(profile$work), 1e9)
})

test_that("weights beyond the reach of a sum still count within a component", {
  ring <- igraph::add_edges(igraph::make_ring(8), c(1, 5, 2, 6, 3, 7, 4, 8))
  for (seed in 1:10) {
    weights <- withr::with_seed(seed, c(1e120, sample(1:7)))
    set <- whp_mis(ring, weights = weights, seed = seed)
    free <- c(3, 4, 6, 7)
    expect_true(set[1])
    cover <- c(adjacency(from_igraph(ring)) %*% (weights * set))
    expect_true(all(set[free] | cover[free] >= weights[free]))
  }
})

test_that("a heavy vertex hides no better set from the proof, at any scale", {
  optimal <- function(g, weights, members, ...) {
    whp_check(as_igraph(g), seq_len(g$n) %in% members, weights = weights, ...)$optimal
  }
  edge <- plain_graph(3, 1, 2)
  for (scale in c(1, 1e-16, 1e-300, 1e290)) {
    weights <- scale * c(1, 50000, 1e16)
    expect_false(optimal(edge, weights, c(1, 3)))
    expect_false(optimal(edge, weights, c(1, 3), distance = 2))
    expect_true(optimal(edge, weights, 2:3))
  }
  # No single swap mends these: one vertex of a path, for the two beside it.
  path <- plain_graph(5, 1:4, 2:5)
  expect_false(optimal(path, c(2, 3, 2, 1, 1e30), c(2, 5)))
  expect_true(optimal(path, c(2, 3, 2, 1, 1e30), c(1, 3, 5)))
  expect_false(optimal(path, c(1, 1e30, 1e30, 0, 0), c(2, 4)))
  expect_false(optimal(plain_graph(2, 1, 2), c(1e16, 1e16 + 2), 1))
  expect_true(optimal(path, c(0.1, 0.3, 0.2, 0, 0), c(2, 4)))
})

test_that("no proof is false where the weights come in tiers", {
  withr::local_seed(6)
  proved <- 0
  for (case in cases(300)) {
    g <- random_graph(sample(4:9, 1), sample(3:9, 1))
    tier <- sample(0:2, g$n, TRUE)
    size <- sample.int(5, g$n, TRUE)
    # No sum of one tier reaches the next, so small stand-ins rank the sets alike.
    weights <- size * 2^(tier * pick(30, 60, 300))
    set <- whp_mis(as_igraph(g), weights = pick(weights, NULL), effort = pick(0, 1))
    if (!whp_check(as_igraph(g), set, weights = weights)$optimal) next
    proved <- proved + 1
    expect_equal(sum((size * 100^tier)[set]), heaviest_set(g, size * 100^tier), tolerance = 0)
  }
  expect_gt(proved, 150)
})

test_that("the work on many components has no cliff at any size", {
  withr::local_seed(7)
  per_vertex <- function(size) {
    part <- from_igraph(igraph::sample_gnp(size, 0.2))
    first <- rep(size * (0:1999), each = length(part$from))
    graph <- whp_graph(as_igraph(plain_graph(2000 * size, first + part$from, first + part$to)))
    work_of(whp_mis(graph)) / size
  }
  expect_lt(per_vertex(64), 1.5 * per_vertex(66))
})

test_that("no claim or bound is false, over the whole range of doubles", {
  withr::local_seed(9)
  for (case in cases(300)) {
    g <- simplified(random_graph(sample(2:8, 1), sample(0:12, 1)))
    weights <- wild_doubles(g$n) / 16
    all <- as.matrix(expand.grid(rep(list(0:1), g$n)))
    all <- all[rowSums(all[, g$from, drop = FALSE] * all[, g$to, drop = FALSE]) == 0, ]
    best <- weights[all[which.max(exact_ranks(all, weights)), ] == 1]
    set <- pick(whp_mis(as_igraph(g), weights = weights), whp_random_mis(as_igraph(g))[, 1])
    check <- whp_check(as_igraph(g), set, weights = weights, effort = pick(0, 1, 2))
    verdict <- attr(check, "verdict")[2]
    expect_true(all(
      exact_sign(c(check$upper_bound, -best)) >= 0,
      !check$optimal || exact_sign(c(weights[set], check$tolerance, -best)) >= 0,
      grepl("to within", verdict) == (check$tolerance > 0),
      grepl("Provably", verdict) == identical(check$proof, "cliques")
    ), info = case)
  }
})

test_that("a set is provably largest only with a certificate", {
  verdict <- function(g) attr(whp_check(g, whp_mis(g, seed = 1)), "verdict")[2]
  expect_identical(verdict(igraph::make_ring(6)), "Provably largest for this graph.")
  expect_identical(
    verdict(igraph::make_ring(5)),
    "The largest for this graph, by a complete search that leaves no certificate."
  )
})

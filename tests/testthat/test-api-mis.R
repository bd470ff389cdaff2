test_that("extreme shapes get maximal independent sets by both methods", {
  for (g in shapes()) {
    for (method in methods) {
      for (effort in 0:1) {
        set <- whp_mis(as_igraph(g, directed = TRUE), method = method, effort = effort, seed = 1)
        expect_true(is_maximal_independent(g, set))
      }
    }
  }
})

test_that("random graphs get maximal independent sets for any number of pieces", {
  withr::local_seed(1)
  for (case in cases(300)) {
    g <- random_graph()
    set <- whp_mis(as_igraph(g),
      method = sample(methods, 1), effort = pick(0, 1), pieces = pick(NULL, 1, 2, 3, 500)
    )
    expect_true(is_maximal_independent(g, set))
  }
})

test_that("the paper method finds a set through non-empty pieces", {
  withr::local_seed(2)
  g <- igraph::sample_pa(20000, m = 4)
  expect_true(all(whp_partition(g, method = "paper", pieces = 2, seed = 1)$edges > 0))
  set <- whp_mis(g, method = "paper", pieces = 2, seed = 1)
  expect_true(is_maximal_independent(from_igraph(g), set))
  expect_equal(igraph::ecount(igraph::induced_subgraph(g, which(set))), 0)
})

test_that("forests get a maximum set", {
  withr::local_seed(3)
  for (n in c(2, 9, 100, 3000, 30000)) {
    g <- as_igraph(random_forest(n))
    # By Konig's theorem, a maximum set misses one vertex for each edge of a maximum matching.
    matching <- igraph::max_bipartite_match(g, igraph::bipartite_mapping(g)$type)
    expect_equal(sum(whp_mis(g)), n - matching$matching_size)
  }
})

test_that("small graphs get a heaviest set, with or without weights", {
  withr::local_seed(4)
  for (case in 1:30) {
    g <- random_graph(10)
    weights <- sample.int(20, 10, TRUE)
    expect_equal(sum(whp_mis(as_igraph(g), effort = 2)), heaviest_set(g))
    set <- whp_mis(as_igraph(g), weights = weights, effort = 2)
    expect_equal(sum(weights[set]), heaviest_set(g, weights))
  }
})

test_that("a higher effort is never worse", {
  withr::local_seed(5)
  g <- igraph::sample_gnm(30, 80)
  weights <- stats::rexp(30)
  total <- function(effort) sum(weights[whp_mis(g, weights = weights, effort = effort, seed = 1)])
  expect_false(is.unsorted(vapply(0:3, total, 0)))
})

test_that("weights of any scale keep the heavy vertex, and zero weights keep the set maximal", {
  path <- igraph::make_graph(~ a - b - c)
  for (scale in c(1e-320, 1e-10, 1, 1e307)) {
    expect_equal(names(which(whp_mis(path, weights = scale * c(1, 5, 1)))), "b")
  }
  expect_true(is_maximal_independent(from_igraph(path), whp_mis(path, weights = c(0, 0, 0))))
  expect_equal(names(which(whp_mis(path, weights = c(b = 5, c = 1, a = 1)))), "b")
})

test_that("bad weights are named", {
  path <- igraph::make_graph(~ a - b - c)
  expect_snapshot(error = TRUE, {
    whp_mis(path, weights = 1:2)
    whp_mis(path, weights = c(1, -1, 1))
    whp_mis(path, weights = c(1, NA, 1))
    whp_mis(path, weights = c(a = 1, b = 1))
    whp_mis(path, weights = letters[1:3])
  })
})

test_that("light vertices are weighed against each other, however heavy the rest are", {
  edges <- data.frame(from = c("a", "y"), to = c("b", "z"))
  for (weights in list(c(1e8, 1e20, 1e8, 1e120), c(1e-300, 3e-300, 1e307, 1.7e308))) {
    names(weights) <- c("a", "b", "y", "z")
    for (seed in 1:20) {
      for (effort in 0:1) {
        set <- whp_mis(edges, weights = weights, seed = seed, effort = effort)
        expect_identical(names(which(set)), c("b", "z"))
      }
    }
  }
})

test_that("each component gets its heaviest set, at its own scale", {
  withr::local_seed(6)
  for (case in cases(5)) {
    parts <- lapply(1:8, function(i) random_graph(8, 10))
    weights <- lapply(parts, function(part) sample.int(20, 8, TRUE) * 2^sample(-900:900, 1))
    g <- do.call(igraph::disjoint_union, lapply(parts, as_igraph))
    found <- colSums(matrix(unlist(weights) * whp_mis(g, weights = unlist(weights)), 8))
    expect_identical(found, mapply(heaviest_set, parts, weights))
  }
})

test_that("large graphs whose numbering follows their edges get independent sets", {
  # On a line, members are over 100 apart and leave no gap with room for another.
  gaps <- diff(which(whp_mis(whp_near_graph(1:32768, 100), effort = 0, seed = 1)))
  expect_true(all(gaps > 100 & gaps <= 201))

  angle <- 2 * pi * (1:33000) / 33000
  ring <- whp_near_graph(cbind(cos(angle), sin(angle)) * 33000 / (2 * pi), 80.5, longlat = FALSE)
  for (effort in 0:1) {
    members <- which(whp_mis(ring, effort = effort, seed = 3))
    gaps <- diff(c(members, members[1] + 33000))
    expect_true(all(gaps > 80 & gaps <= 161))
  }
})

test_that("a geometric graph's set is about as large however its vertices are numbered", {
  withr::local_seed(9)
  g <- igraph::sample_grg(3e4, sqrt(20 / pi / 3e4))
  # As in a large graph, the set is built in regions and not annealed.
  local_knobs(serial_size = 16, annealed_size = 16, region_volume = 2^14)
  shuffled <- igraph::permute(g, sample.int(3e4))
  expect_gt(sum(whp_mis(shuffled, seed = 1)), 0.985 * sum(whp_mis(g, seed = 1)))
})

test_that("the paper's semisort shows its seven steps and what happened in them", {
  withr::local_seed(1)
  keys <- c(rep(1:5, 10000), 5 + 1:50000)
  profile <- whp_profile(whp_group_order(keys, method = "paper"))
  steps <- c(
    "sample", "sample counts", "heavy/light split", "heavy placement", "pack", "light placement",
    "local semisort", "first appearance"
  )
  expect_identical(intersect(profile$phase, steps), steps)
  expect_true(all(profile$work > 0 & profile$seconds >= profile$serial_seconds))
  expect_equal(sum(profile$heavy_keys), 5)
  placements <- profile[endsWith(profile$phase, "placement"), ]
  expect_true(all(placements$probes > 50000 & placements$probes < 100000))
  expect_true(all(placements$rounds >= 17))
})

test_that("work per element does not grow with the input", {
  withr::local_seed(2)
  for (method in methods) {
    per_element <- vapply(c(1e4, 3e5), FUN.VALUE = numeric(3), function(size) {
      graph <- whp_graph(igraph::sample_pa(size / 10, m = 9))
      keys <- sample.int(size, size, TRUE)
      work <- function(code) sum(whp_profile(code)$work) / size
      c(
        work(whp_color(graph, effort = 0, method = method)),
        work(whp_mis(graph, effort = 0, method = method)),
        work(whp_group_order(keys, method = method))
      )
    })
    expect_lt(max(abs(log(per_element[, 2] / per_element[, 1]))), log(1.5))
  }
})

test_that("work is counted, so it depends on the seed, and every list is read", {
  graph <- whp_graph(igraph::make_lattice(c(50, 50)))
  work <- function(seed, phase) {
    profile <- whp_profile(whp_color(graph, effort = 0, pieces = 2, seed = seed))
    profile$work[profile$phase == phase]
  }
  expect_false(work(1, "solve") == work(2, "solve"))
  expect_gte(work(1, "extend"), length(graph$neighbors))
})

test_that("calls add up, profiles nest, and an error ends profiling", {
  g <- igraph::make_ring(50)
  once <- whp_profile(whp_mis(g, seed = 1))
  outer <- whp_profile({
    whp_mis(g, seed = 1)
    inner <- whp_profile(whp_mis(g, seed = 1))
  })
  expect_equal(inner$work, once$work)
  expect_equal(outer$work, 2 * once$work)
  expect_equal(unique(outer$call), "whp_mis")
  expect_error(whp_profile(stop("mine")), "mine")
  expect_null(whp:::the$profiles)
  expect_equal(nrow(whp_profile(1)), 0)
})

test_that("a profile prints and plots", {
  profile <- whp_profile(list(whp_group_id(1:10), whp_color(igraph::make_ring(5))))
  expect_output(print(profile), "whp_color +leaders")
  withr::local_pdf(NULL)
  expect_identical(plot(profile), profile)
  expect_whp_error(plot(whp_profile(1)), "empty")
})

test_that("the span is that of any number of threads, and a small share of the work", {
  withr::local_seed(3)
  graph <- whp_graph(igraph::sample_gnm(2e5, 2e6))
  figures <- function(threads) {
    profile <- whp_profile(whp_color(graph, effort = 0, seed = 1, threads = threads))
    expect_true(all(profile$span <= profile$work))
    colSums(profile[c("work", "span")])
  }
  one <- figures(1)
  expect_identical(figures(8), one)
  expect_gt(one[["work"]] / one[["span"]], 5)
  small <- whp_profile(whp_group_id(1:100))
  expect_identical(small$span, small$work)
})

test_that("hubs, wherever they stand, do not hold the others up", {
  parallelism <- function(code) with(whp_profile(code), sum(work) / sum(span))
  hubs <- data.frame(from = rep(1:20, 1e5), to = rep(20 + 1:1e5, each = 20))
  expect_gt(parallelism(graph <- whp_graph(hubs, threads = 1)), 6)
  expect_gt(parallelism(whp_color(graph, effort = 0)), 6)
})

test_that("a search at distance 2 keeps to its steps", {
  withr::local_seed(4)
  # Its square is too large to store.
  g <- igraph::sample_gnp(6000, 0.02)
  walks <- sum(igraph::degree(g)^2)
  profile <- whp_profile(whp_mis(g, distance = 2, seed = 1))
  expect_lt(profile$work[profile$phase == "swaps"], walks / 4)
})

test_that("the span of effort 0 grows far more slowly than a hub's degree", {
  hubs <- list(
    star = function(n) igraph::make_star(n, "undirected"),
    two_hubs = function(n) igraph::add_edges(igraph::make_full_bipartite_graph(2, n), 1:2)
  )
  # The usual grains would set a floor that hides any growth at these sizes.
  local_knobs(
    grain = 256, hub_degree = 256, task_volume = 128, audit_volume = 512, sweep_vertices = 512,
    all_leaders_size = 1024
  )
  for (make in hubs) {
    graphs <- lapply(c(2e4, 2e5), function(n) whp_graph(make(n)))
    for (solve in list(whp_color, whp_mis)) {
      for (method in methods) {
        span <- function(graph) {
          profile <- whp_profile(solve(graph, effort = 0, method = method, seed = 1))
          sum(profile$span[profile$phase != "check graph"])
        }
        expect_lt(span(graphs[[2]]), 2.5 * span(graphs[[1]]))
      }
    }
  }
})

test_that("a profile says which route each phase took, and only its own", {
  ring <- igraph::make_ring(40000)
  small <- whp_profile(whp_color(ring, effort = 0))
  expect_identical(small$routes[small$phase == "leaders"], "all_leaders")
  expect_output(print(small), "Routes: .*all_leaders")
  swept <- whp_profile(whp_color(ring, effort = 0, pieces = 4))
  expect_match(toString(swept$routes), "swept")
  expect_no_match(toString(swept$routes), "all_leaders")
})

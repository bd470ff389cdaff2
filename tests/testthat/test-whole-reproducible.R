solvers <- list(
  function(g, ...) whp_color(g, effort = 0, ...),
  function(g, ...) whp_color(g, effort = 1, balance = TRUE, ...),
  function(g, ...) whp_mis(g, effort = 0, ...),
  function(g, ...) whp_mis(g, effort = 1, ...),
  function(g, ...) whp_partition(g, ...)
)

test_that("one seed gives one result for any threads, edge order and direction", {
  withr::local_seed(1)
  for (g in list(random_graph(50000, 4e5), from_igraph(igraph::sample_gnp(200, 0.4)))) {
    order <- sample(c(seq_along(g$from), 1:100))
    shuffled <- as_igraph(plain_graph(g$n, g$to[order], g$from[order]), directed = TRUE)
    expect_identical(whp_graph(shuffled, threads = 8), whp_graph(as_igraph(g), threads = 1))
    for (solve in solvers) {
      for (method in methods) {
        first <- solve(as_igraph(g), method = method, pieces = 2, seed = 7, threads = 1)
        expect_identical(solve(shuffled, method = method, pieces = 2, seed = 7, threads = 2), first)
        expect_identical(solve(shuffled, method = method, pieces = 2, seed = 7, threads = 8), first)
      }
    }
  }
})

test_that("set.seed() works, and an explicit seed leaves the generator alone", {
  g <- igraph::make_lattice(c(20, 20))
  draw <- function(seed) withr::with_seed(seed, whp_color(g, effort = 0))
  expect_identical(draw(1), draw(1))
  expect_false(identical(draw(1), draw(2)))

  withr::local_seed(1)
  before <- .Random.seed
  for (solve in solvers) solve(g, seed = -5)
  whp_check(g, whp_color(g, seed = 1))
  expect_identical(.Random.seed, before)
})

# Every function, on inputs large enough for threads.
run_all <- function(graph, keys) {
  color <- whp::whp_color(graph, seed = 1, threads = 2)
  frame <- data.frame(item = keys %% 500, group = 500 + keys %/% 3)
  list(
    color, whp::whp_mis(graph, seed = 1), whp::whp_partition(graph, seed = 1),
    whp::whp_check(graph, color), whp::whp_graph(unname(frame)), whp::whp_conflict_graph(frame),
    whp::whp_semisort(frame), whp::whp_group_order(keys, method = "paper"),
    whp::whp_group_id(keys), whp::whp_int_order(keys), whp::whp_palette(color),
    whp::whp_profile(whp::whp_color(graph, seed = 1))$work
  )
}
environment(run_all) <- baseenv()

test_that("other processes get the same results after this one has used threads", {
  withr::local_seed(2)
  graph <- whp_graph(igraph::sample_gnm(20000, 1e5))
  keys <- sample.int(5e4, 1e5, TRUE)
  expected <- run_all(graph, keys)

  cluster <- parallel::makePSOCKcluster(1)
  withr::defer(parallel::stopCluster(cluster))
  parallel::clusterCall(cluster, eval, call(".libPaths", .libPaths()))
  expect_identical(parallel::clusterCall(cluster, run_all, graph, keys), list(expected))

  skip_on_os("windows")
  forked <- parallel::mclapply(1:2, function(i) run_all(graph, keys), mc.cores = 2)
  expect_identical(forked, list(expected, expected))

  skip_if_not_installed("future")
  withr::defer(future::plan("sequential"))
  future::plan("cluster", workers = cluster)
  expect_identical(future::value(future::future(run_all(graph, keys))), expected)
  skip_if_not(future::supportsMulticore())
  future::plan("multicore", workers = 2)
  expect_identical(future::value(future::future(run_all(graph, keys))), expected)
})

test_that("large graphs of every shape get valid results, the same on any threads", {
  withr::local_seed(3)
  n <- 4e4
  clique <- utils::combn(sample(n, 400), 2) # Too few for the sample to see, and all rivals.
  graphs <- list(
    random_graph(n, 1.2e6), from_igraph(igraph::sample_grg(6e4, 0.014)),
    plain_graph(n, c(clique[1, ], rep(9, n), 2:n), c(clique[2, ], 1:n, 2:n - 1))
  )
  for (g in graphs) {
    built <- whp_graph(as_igraph(g))
    barred <- stats::runif(g$n) < 0.1
    preset <- replace(whp_color(built, effort = 0), !barred, NA)
    weights <- stats::rexp(g$n)
    for (effort in 0:1) {
      solve <- function(threads) {
        how <- list(built, effort = effort, seed = 1, threads = threads)
        list(
          do.call(whp_color, how), do.call(whp_color, c(how, list(fixed = preset))),
          do.call(whp_mis, how),
          do.call(whp_mis, c(how, list(weights = weights, fixed = ifelse(barred, FALSE, NA))))
        )
      }
      found <- solve(2)
      expect_true(is_good_coloring(g, found[[1]]))
      expect_true(is_proper(g, found[[2]]) && all(found[[2]] == preset, na.rm = TRUE))
      expect_true(is_maximal_independent(g, found[[3]]))
      expect_true(is_maximal_independent(g, found[[4]], barred) && !any(found[[4]][barred]))
      for (threads in c(1, 12)) expect_identical(solve(threads), found)
    }
  }
})

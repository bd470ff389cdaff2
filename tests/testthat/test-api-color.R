test_that("extreme shapes get good colorings by both methods", {
  for (g in shapes()) {
    for (method in methods) {
      for (effort in 0:1) {
        color <- whp_color(
          as_igraph(g, directed = TRUE), method = method, effort = effort, seed = 1
        )
        expect_true(is_good_coloring(g, color))
      }
    }
  }
})

test_that("random graphs get good colorings for any number of pieces", {
  withr::local_seed(1)
  for (case in cases(300)) {
    g <- random_graph()
    color <- whp_color(as_igraph(g),
      method = sample(methods, 1), effort = pick(0, 1), pieces = pick(NULL, 1, 2, 3, 500)
    )
    expect_true(is_good_coloring(g, color))
  }
})

test_that("the paper method colors through non-empty pieces, with both kinds of palette", {
  withr::local_seed(2)
  sparse <- igraph::sample_pa(20000, m = 4)
  regular <- igraph::sample_k_regular(4000, 12)
  for (g in list(sparse, regular)) {
    expect_true(all(whp_partition(g, method = "paper", pieces = 3, seed = 1)$edges > 0))
    color <- whp_color(g, method = "paper", pieces = 3, seed = 1)
    expect_true(is_good_coloring(from_igraph(g), color))
  }
})

test_that("the paper method draws from all colors, and the tuned one from the first", {
  g <- igraph::disjoint_union(igraph::make_star(50, "undirected"), igraph::make_ring(5000))
  paper <- tabulate(whp_color(g, method = "paper", seed = 1)[-(1:50)])
  expect_length(paper, 50)
  expect_gt(stats::chisq.test(paper)$p.value, 0.001)
  expect_lte(max(whp_color(g, effort = 0, seed = 1)[-(1:50)]), 3)
})

test_that("results work as vertex attributes, and carry vertex names", {
  g <- igraph::make_graph(~ a - b - c)
  igraph::V(g)$color <- whp_color(g, seed = 1)
  expect_equal(igraph::V(g)$color, c(2, 1, 2))
  expect_named(whp_color(g), c("a", "b", "c"))
  expect_named(whp_color(igraph::make_ring(4)), NULL)
})

test_that("bipartite graphs get two colors", {
  withr::local_seed(3)
  graphs <- list(
    igraph::make_lattice(c(200, 300)), as_igraph(random_forest(1e5)), igraph::make_ring(1000),
    as_igraph(plain_graph(6e4, sample.int(3e4, 2e5, TRUE), 3e4 + sample.int(3e4, 2e5, TRUE)))
  )
  for (g in graphs) {
    color <- whp_color(g)
    expect_true(is_good_coloring(from_igraph(g), color))
    expect_equal(max(color), 2)
  }
})

test_that("the default reaches known chromatic numbers", {
  known <- c(Petersen = 3, Chvatal = 4, Grotzsch = 4, Icosahedron = 4, Zachary = 5, Meredith = 3)
  found <- vapply(
    names(known), function(name) max(whp_color(igraph::make_graph(name), seed = 1)), 0
  )
  expect_equal(found, known)
  skip_if_not_installed("Matrix")
  utils::data("USCounties", package = "Matrix", envir = environment())
  expect_lte(max(whp_color(USCounties, seed = 1)), 5)
})

test_that("meshes and stencils get their optimal patterns", {
  cell <- matrix(1:10000, 100)
  from <- c(cell[-100, ], cell[, -100], cell[-100, -100])
  to <- c(cell[-1, ], cell[, -1], cell[-1, -1])
  triangles <- plain_graph(10000, from, to)
  kings <- plain_graph(10000, c(from, cell[-1, -100]), c(to, cell[-100, -1]))
  expect_equal(max(whp_color(as_igraph(triangles))), 3)
  expect_equal(max(whp_color(as_igraph(kings))), 4)
  expect_equal(max(whp_color(as_igraph(kings), fixed = c("5050" = 3))), 4)
})

test_that("heavy hubs cost no more colors than greedy coloring by falling degree does", {
  withr::local_seed(6)
  g <- from_igraph(igraph::sample_fitness_pl(3000, 6e4, 2.05))
  lists <- oracle_lists(g)
  greedy <- integer(g$n)
  for (v in order(-lengths(lists))) greedy[v] <- setdiff(seq_len(g$n), greedy[lists[[v]]])[1]
  # As in a large graph, only the highest degrees are taken in order.
  local_knobs(all_leaders_size = 1, leader_degree = 32, sweep_vertices = 512)
  expect_lte(max(whp_color(as_igraph(g), effort = 0, seed = 1)), 1.05 * max(greedy))
  expect_lte(max(whp_color(as_igraph(g), seed = 1)), max(greedy))
})

test_that("a small core keeps presets and bans that are far above its own size", {
  withr::local_seed(7)
  core <- from_igraph(igraph::make_graph("Grotzsch"))
  g <- plain_graph(1000, c(core$from, rep(12, 988)), c(core$to, 13:1000))
  bans <- expand.grid(vertex = 1:11, color = c(1:63, 900))
  color <- whp_color(as_igraph(g), forbidden = bans, fixed = c("1" = 800), seed = 1)
  expect_true(is_proper(g, color) && all(color[1:11] > 63))
})

test_that("a higher effort is never worse", {
  withr::local_seed(4)
  for (method in methods) {
    g <- igraph::sample_gnp(24, 0.5)
    counts <- vapply(0:2, function(e) max(whp_color(g, effort = e, method = method, seed = 1)), 0)
    expect_false(is.unsorted(rev(counts)))
  }
  expect_equal(max(whp_color(igraph::make_ring(7), effort = 3)), 3)
})

test_that("search finds a planted coloring that the framework misses", {
  withr::local_seed(5)
  g <- igraph::sample_sbm(300, 0.12 * (1 - diag(5)), rep(60, 5))
  g <- igraph::add_edges(g, c(utils::combn(60 * 1:5, 2)))
  expect_gt(max(whp_color(g, effort = 0, seed = 1)), 7)
  color <- whp_color(g, effort = 2, seed = 1)
  expect_true(is_good_coloring(from_igraph(g), color))
  expect_equal(max(color), 5)
})

test_that("bad arguments are named", {
  g <- igraph::make_ring(4)
  expect_snapshot(error = TRUE, {
    whp_color()
    whp_color("ring")
    whp_color(g, efort = 2)
    whp_color(g, 2)
    whp_color(g, effort = 4)
    whp_color(g, method = "fast")
    whp_color(g, seed = 1.5)
    whp_color(g, pieces = 1e6)
    whp_color(g, threads = 0)
    whp_color(g, distance = 3)
    whp_color(g, balance = NA)
    whp_color(g, max_colors = c(2, 3))
  })
})

test_that("leaders get the same colors in batches as in turn, also past the colors of a byte", {
  withr::local_seed(1)
  for (chance in c(0.1, 0.97, 1)) {
    g <- igraph::sample_gnp(600, chance)
    fixed <- replace(rep(NA, 600), 1:3, c(2, 190, 191))
    color_with <- function(degree) {
      local_knobs(batched_degree = degree)
      on_any_threads(function(n) whp_color(g, fixed = fixed, effort = 0, seed = 1, threads = n))
    }
    expect_true("leader_batch" %in% routes_of(batched <- color_with(1)))
    expect_identical(batched, color_with(1e9))
  }
})

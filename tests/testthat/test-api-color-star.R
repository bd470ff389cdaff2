test_that("star colorings have no path of two colors, and keep presets", {
  withr::local_seed(1)
  for (case in cases(150)) {
    g <- random_graph()
    color <- whp_color(as_igraph(g), star = TRUE, effort = pick(0, 1))
    expect_true(is_star_coloring(g, color) && setequal(color, seq_len(max(color))))
    fixed <- replace(color * pick(1, 1e6), stats::runif(g$n) < 0.5, NA)
    color <- whp_color(as_igraph(g), star = TRUE, fixed = fixed)
    expect_true(is_star_coloring(g, color) && all(color == fixed, na.rm = TRUE))
  }
})

test_that("they hold beyond 64 colors, also for vertices of low degree", {
  withr::local_seed(2)
  g <- from_igraph(igraph::sample_gnp(150, 0.4))
  g <- plain_graph(300, c(g$from, 151:300, 151:300), c(g$to, sample(300, 300, TRUE)))
  color <- whp_color(as_igraph(g), star = TRUE, forbidden = rep(list(1:60), 300))
  expect_true(is_star_coloring(g, color) && min(color) > 60)
})

test_that("an arrowhead takes two colors, and a path three", {
  for (n in c(50, 1e5)) {
    expect_equal(max(whp_color(igraph::make_star(n, "undirected", n), star = TRUE)), 2)
  }
  path <- igraph::make_lattice(30)
  expect_equal(max(whp_color(path, star = TRUE)), 3)
  expect_whp_error(whp_color(path, star = TRUE, max_colors = 2), "provably impossible")
})

test_that("the check agrees with the definition, and names a real path", {
  withr::local_seed(3)
  for (case in cases(150)) {
    g <- random_graph(pick(5, 10, 20))
    color <- whp_color(as_igraph(g), method = "paper")
    check <- whp_check(as_igraph(g), color, star = TRUE)
    paths <- check$paths
    expect_true(all(
      check$valid == is_star_coloring(g, color), check$valid == (nrow(paths) == 0),
      adjacency(g)[cbind(c(paths[, 1:3]), c(paths[, 2:4]))],
      color[c(paths[, 1:2])] == color[c(paths[, 3:4])], paths[, 1:2] != paths[, 3:4]
    ))
  }
  path <- igraph::make_graph(~ a - b - c - d)
  expect_output(
    print(whp_check(path, c(1, 2, 1, 2), star = TRUE)),
    'Invalid star coloring.*1 path of two colors: "a" -- "b" -- "c" -- "d"'
  )
})

test_that("what does not go with a star coloring is refused by name", {
  path <- igraph::make_graph(~ a - b - c - d)
  star <- function(...) whp_color(path, star = TRUE, ...)
  expect_whp_error(star(balance = TRUE), "with `balance`")
  expect_whp_error(star(pieces = 2), "with `pieces`")
  expect_whp_error(star(method = "paper"), "with `method")
  error <- expect_whp_error(star(fixed = c(7, 9e8, 7, 9e8)), '"a" -- "b"', "whp_error_fixed")
  expect_identical(error$path, 1:4)
  expect_identical(star(distance = 2, seed = 1), whp_color(path, distance = 2, seed = 1))
})

test_that("hubs with common neighbors cost few colors, wherever they are numbered", {
  n <- 5000
  for (hubs in list(1:2, n + 1:2, c(1, n + 2), c(2000, 2001))) {
    path <- setdiff(seq_len(n + 2), hubs)
    spokes <- plain_graph(n + 2, rep(hubs, each = n), c(path, path))
    fan <- plain_graph(n + 2, c(spokes$from, path[-1]), c(spokes$to, path[-n]))
    for (effort in 0:1) {
      expect_equal(max(whp_color(as_igraph(spokes), star = TRUE, effort = effort)), 3)
      expect_equal(max(whp_color(as_igraph(fan), star = TRUE, effort = effort)), 5)
    }
  }
  # A hub two steps from many smaller ones: a tree, which three colors serve.
  twigs <- 1 + 1:300
  tree <- plain_graph(1501, c(rep(1, 300), twigs, rep(twigs + 300, 3)), 2:1501)
  expect_lte(max(whp_color(as_igraph(tree), star = TRUE, effort = 0)), 4)
  for (size in 3:12) {
    expect_equal(max(whp_color(igraph::make_full_bipartite_graph(2, size), star = TRUE)), 3)
  }
})

test_that("their work is linear, even if presets force a color for each neighbor", {
  per_vertex <- function(n, hub_color) {
    g <- igraph::make_full_bipartite_graph(2, n)
    work_of(whp_color(g, star = TRUE, effort = 0, fixed = c(hub_color, hub_color, rep(NA, n)))) / n
  }
  for (color in c(NA, 1)) expect_lt(per_vertex(4e4, color), 1.3 * per_vertex(4e3, color))
})

# Graphs with hubs at distance 2, and graphs that store their groups.

with_hubs <- function(n = pick(80, 150, 400)) {
  g <- random_graph(n, pick(0, n, 2 * n))
  spokes <- lapply(seq_len(sample(3, 1)), function(hub) sample.int(n, sample(66:n, 1)))
  hubs <- rep(sample.int(n, length(spokes)), lengths(spokes))
  plain_graph(n, c(g$from, hubs), c(g$to, unlist(spokes)))
}

holds_one_each <- function(groups, label) {
  !any(vapply(groups, function(v) anyDuplicated(label[v] + 0, incomparables = 0) > 0, TRUE))
}

test_that("colorings around hubs keep every option", {
  withr::local_seed(1)
  for (case in cases(60)) {
    g <- with_hubs()
    judged <- squared(g)
    local_knobs(most_listed_edges = pick(2^23, 0))
    bound <- max(degrees(judged)) + 1
    limit <- pick(NULL, bound)
    fixed <- pick(NULL, random_presets(judged, c(seq_len(bound), if (is.null(limit)) 2e9)))
    options <- list(fixed = fixed, max_colors = limit, balance = pick(TRUE, FALSE), distance = 2)
    color <- do.call(whp_color, c(list(as_igraph(g), effort = pick(0, 1)), options))
    check <- do.call(whp_check, c(list(as_igraph(g), color), options))
    expect_true(all(
      if (is.null(fixed)) is_good_coloring(judged, color) else is_proper(judged, color),
      color[!is.na(fixed)] == fixed[!is.na(fixed)], color[is.na(fixed)] <= bound, check$valid,
      adjacency(judged)[t(utils::combn(check$witness, 2))]
    ), label = paste("case", case))
  }
})

test_that("so do sets, with their bounds, priorities and representatives", {
  withr::local_seed(2)
  for (case in cases(60)) {
    g <- with_hubs(pick(80, 150, 1200))
    graph <- as_igraph(g)
    judged <- squared(g)
    listed <- as_igraph(judged)
    fixed <- pick(NULL, random_presets(judged, 1:2) == 1)
    weights <- pick(NULL, stats::runif(g$n))
    total <- function(set) sum(if (is.null(weights)) set else weights[set])
    solve <- function(...) whp_mis(..., fixed = fixed, weights = weights, seed = case)
    set <- solve(graph, distance = 2)
    check <- whp_check(graph, set, fixed = fixed, weights = weights, distance = 2)
    priority <- stats::runif(g$n)
    expect_true(all(
      is_maximal_independent(judged, set, seq_len(g$n) %in% which(fixed %in% FALSE)),
      set == fixed | is.na(fixed), check$valid, check$upper_bound >= total(solve(listed)) - 1e-9,
      total(set) >= total(solve(graph, distance = 2, effort = 0)),
      whp_mis(graph, priority = priority, distance = 2) == whp_mis(listed, priority = priority),
      identical(whp_representative(graph, set, distance = 2), whp_representative(listed, set))
    ), label = paste("case", case))
  }
})

test_that("faults around hubs are counted as in the listed graph", {
  withr::local_seed(3)
  for (case in cases(30)) {
    g <- with_hubs()
    result <- pick(sample.int(g$n, g$n, TRUE), stats::runif(g$n) < 0.02)
    found <- whp_check(as_igraph(g), result, distance = 2)
    expected <- whp_check(as_igraph(squared(g)), result)
    parts <- c("valid", "clashes", "edges", "vertices")
    expect_identical(found[parts], expected[parts])
  }
})

test_that("a hub costs work in proportion to its edges", {
  work <- function(n, solve) {
    star <- whp_graph(igraph::make_star(n, "undirected"))
    profile <- whp_profile({
      check <- whp_check(star, solve(star, distance = 2), distance = 2)
    })
    expect_true(check$optimal)
    sum(profile$work) / n
  }
  for (solve in list(whp_color, whp_mis)) expect_lt(work(6e4, solve), 1.5 * work(6e3, solve))
})

test_that("large groups are stored, and solved without their pairs", {
  withr::local_seed(4)
  sizes <- c(30000, 30000, 20000, rep(500, 10), rep(3, 20000))
  groups <- c(list(1:60000), lapply(sizes, sample.int, n = 60000))
  graph <- whp_conflict_graph(c(as.list(1:80000), groups[-1], list(60000:60100, 60101:80000)))
  groups <- c(groups[-1], list(60000:60100, 60101:80000))
  expect_output(print(graph), "80,000 vertices, 100,015 groups, largest of 30,000")
  color <- whp_color(graph, balance = TRUE, seed = 1, threads = 1)
  set <- whp_mis(graph, seed = 1)
  expect_true(holds_one_each(groups, color) && holds_one_each(groups, set))
  expect_true(all(set | seq_along(set) %in% unlist(Filter(function(v) any(set[v]), groups))))
  expect_lte(max(color), 40000)
  expect_lte(max(tabulate(color)), 5)
  expect_identical(whp_color(graph, balance = TRUE, seed = 1, threads = 2), color)
  expect_true(whp_check(graph, color)$valid && whp_check(graph, set)$valid)
})

test_that("stored groups give their pairs to whatever needs them", {
  graph <- whp_conflict_graph(list(1:2100, 2100:2102))
  listed <- whp_graph(outer(1:2102, 1:2102, function(u, v) pmax(u, v) <= 2100 | pmin(u, v) >= 2100))
  expect_s3_class(graph, "whp_group_graph")
  expect_true(identical(graph$neighbors, listed$neighbors) && identical(graph$off, listed$offsets))
  expect_null(graph$absent)
  expect_equal(max(whp_color(graph, distance = 2)), 2102)
  expect_equal(whp_partition(graph, seed = 1)$edges, whp_partition(listed, seed = 1)$edges)
  expect_equal(max(whp_color(graph, method = "paper")), 2102, tolerance = 0.01)
})

test_that("a preset or a forbidden color does not make a crowd's work quadratic", {
  per_item <- function(n, shape, constraint) {
    graph <- whp_conflict_graph(c(shape(n), rep(list(n + 1:20), n / 10)))
    work_of(do.call(whp_color, c(list(graph, effort = 0), constraint(n)))) / n
  }
  one_crowd <- function(n) list(1:n)
  # These need half as many colors again as the largest of them has members.
  three_crowds <- function(n) lapply(0:2, function(i) which(1:n %% 3 != i))
  constraints <- list(
    function(n) list(fixed = c("1" = 100)), function(n) list(fixed = c("1" = 0.9 * n, "2" = 2e9)),
    function(n) list(forbidden = data.frame(vertex = 1:n, color = 1))
  )
  for (constraint in constraints) {
    expect_lt(per_item(3e4, one_crowd, constraint), 1.3 * per_item(3e3, one_crowd, constraint))
  }
  for (constraint in constraints[1:2]) {
    expect_lt(per_item(3e4, three_crowds, constraint), 4 * per_item(3e3, three_crowds, constraint))
  }
})

test_that("the clashes around hubs are counted in linear work, and the first are listed", {
  for (hubs in 1:2) {
    per_leaf <- function(n) {
      g <- igraph::make_full_bipartite_graph(hubs, n)
      work <- work_of(check <- whp_check(g, rep(1:2, c(hubs, n)), distance = 2))
      expect_equal(check$clashes, choose(n, 2) + choose(hubs, 2))
      expect_equal(dim(check$edges), c(1e6, 2))
      expect_equal(unname(check$edges[hubs + 0:1, ]), cbind(hubs + 1, hubs + 2:3))
      work / n
    }
    expect_lt(per_leaf(1e5), per_leaf(1e4))
  }
})

test_that("a crowd whose colors are all fixed, and all high, has nothing to balance", {
  fixed <- 1000000L + 1:100
  star <- igraph::make_star(100, "undirected")
  expect_identical(whp_color(star, distance = 2, fixed = fixed, balance = TRUE), fixed)
})

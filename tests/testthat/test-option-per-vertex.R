test_that("coloring options hold alone and combined", {
  withr::local_seed(1)
  for (case in cases(400)) {
    g <- random_graph(sample.int(25, 1))
    local_knobs(most_listed_edges = pick(2^23, 0))
    distance <- pick(1, 2)
    judged <- if (distance == 2) squared(g) else g
    bound <- max(degrees(judged)) + 1
    limit <- pick(NULL, NULL, bound, bound + 3)
    colors <- if (is.null(limit)) pick(1:3, c(2, 5, 9, 2e9)) else seq_len(limit)
    fixed <- pick(NULL, random_presets(judged, colors))
    options <- list(
      fixed = fixed, max_colors = limit, balance = pick(TRUE, FALSE), distance = distance
    )
    how <- list(method = sample(methods, 1), effort = pick(0, 1), pieces = pick(NULL, 1, 3))
    color <- do.call(whp_color, c(list(as_igraph(g)), options, how))

    free <- if (is.null(fixed)) color else color[is.na(fixed)]
    expect_true(all(
      is_proper(judged, color), color[!is.na(fixed)] == fixed[!is.na(fixed)],
      free >= 1, free <= max(bound, limit),
      !is.null(fixed) | setequal(color, seq_len(min(g$n, max(color)))),
      do.call(whp_check, c(list(as_igraph(g), color), options))$valid
    ))
  }
})

test_that("set options hold alone and combined", {
  withr::local_seed(2)
  for (case in cases(400)) {
    g <- random_graph(sample.int(25, 1))
    local_knobs(most_listed_edges = pick(2^23, 0))
    distance <- pick(1, 2)
    judged <- if (distance == 2) squared(g) else g
    fixed <- pick(NULL, random_presets(judged, 1:2) == 1)
    weights <- pick(NULL, stats::runif(g$n), sample(0:2, g$n, TRUE))
    options <- list(fixed = fixed, weights = weights, distance = distance)
    how <- list(method = sample(methods, 1), effort = pick(0, 1), pieces = pick(NULL, 1, 3))
    set <- do.call(whp_mis, c(list(as_igraph(g)), options, how))

    barred <- seq_len(g$n) %in% which(fixed %in% FALSE)
    expect_true(
      is_maximal_independent(judged, set, barred) && all(set == fixed, na.rm = TRUE) &&
        do.call(whp_check, c(list(as_igraph(g), set), options))$valid
    )
  }
})

test_that("distance 2 holds on a graph large enough for threads", {
  withr::local_seed(3)
  g <- igraph::sample_pa(3000, m = 2, directed = FALSE)
  square <- from_igraph(igraph::connect(g, 2))
  for (method in c(methods, methods)) {
    local_knobs(most_listed_edges = pick(2^23, 0))
    expect_true(is_good_coloring(square, whp_color(g, distance = 2, method = method)))
    expect_true(is_maximal_independent(square, whp_mis(g, distance = 2, method = method)))
  }
})

test_that("named presets are matched to vertices", {
  path <- igraph::make_graph(~ a - b - c)
  expect_identical(whp_mis(path, fixed = c(b = TRUE)), c(a = FALSE, b = TRUE, c = FALSE))
  expect_identical(
    whp_mis(path, fixed = c(a = FALSE, c = FALSE)), c(a = FALSE, b = TRUE, c = FALSE)
  )
  expect_identical(whp_color(path, fixed = c(c = 2)), c(a = 2L, b = 1L, c = 2L))
  expect_identical(whp_color(path, fixed = c(b = 2^31 - 1)), c(a = 1L, b = 2147483647L, c = 1L))
  expect_identical(whp_color(igraph::make_ring(4), fixed = c("2" = 1)), c(2L, 1L, 2L, 1L))
})

test_that("a grown graph keeps its coloring, and reuses its colors", {
  withr::local_seed(4)
  old <- igraph::sample_gnm(2000, 8000)
  before <- whp_color(old)
  grown <- igraph::add_edges(igraph::add_vertices(old, 100), rbind(2001:2100, sample(2000, 100)))
  after <- whp_color(grown, fixed = c(before, rep(NA, 100)))
  expect_true(is_proper(from_igraph(grown), after))
  expect_identical(after[1:2000], before)
  expect_setequal(after, before)
})

test_that("bad presets are named", {
  path <- igraph::make_graph(~ a - b - c)
  expect_snapshot(error = TRUE, {
    whp_color(path, fixed = c(a = 1, b = 1))
    whp_mis(path, fixed = c(TRUE, NA, TRUE), distance = 2)
    whp_color(path, fixed = c(z = 1))
    whp_color(path, fixed = c(a = 1, a = 2))
    whp_color(path, fixed = 1:2)
    whp_color(path, fixed = c(0, 1, 2))
    whp_color(path, fixed = c(b = 5), max_colors = 3)
    whp_color(path, fixed = c("red", NA, NA))
    whp_mis(path, fixed = c(1, 0, 1))
  })
  typo <- c("3" = NA, "2" = NA, "9" = TRUE)
  expect_whp_error(whp_mis(igraph::make_ring(3), fixed = typo), "the name \"9\"")
  error <- expect_error(whp_color(path, fixed = c(NA, 3, 3)), class = "whp_error_fixed")
  expect_equal(error$edge, 2:3)
})

test_that("max_colors searches at any effort, and says if it is impossible", {
  withr::local_seed(5)
  g <- igraph::sample_gnm(300, 1500)
  for (method in methods) {
    color <- whp_color(g, max_colors = 5, effort = 0, method = method)
    expect_true(is_proper(from_igraph(g), color) && max(color) <= 5)
  }
  error <- expect_whp_error(
    whp_color(igraph::make_ring(3), max_colors = 2), "provably impossible", "whp_error_max_colors"
  )
  expect_equal(error[c("colors", "impossible")], list(colors = 3L, impossible = TRUE))
  expect_whp_error(
    whp_color(igraph::make_ring(4), fixed = c(1, NA, 2, NA), max_colors = 2), "least 3"
  )
  local_knobs(proof_steps = 1)
  error <- expect_whp_error(whp_color(igraph::make_graph("Grotzsch"), max_colors = 3), "may still")
  expect_equal(error[c("colors", "impossible")], list(colors = 4L, impossible = FALSE))
  expect_whp_error(whp_color(igraph::make_ring(4), max_colors = 1), "at least 2")
})

test_that("a limit is called impossible only if it is", {
  withr::local_seed(6)
  for (case in 1:40) {
    g <- simplified(random_graph(6, 12))
    limit <- pick(2, 3)
    fixed <- random_presets(g, seq_len(limit))
    all <- as.matrix(expand.grid(lapply(fixed, function(x) if (is.na(x)) seq_len(limit) else x)))
    possible <- any(apply(all, 1, is_proper, g = g))
    found <- tryCatch(
      is_proper(g, whp_color(as_igraph(g), max_colors = limit, fixed = fixed)),
      whp_error_max_colors = function(error) FALSE
    )
    expect_equal(found, possible)
  }
})

test_that("balance evens out the classes without adding colors", {
  one_edge <- as_igraph(plain_graph(6, 1, 2))
  expect_equal(tabulate(whp_color(one_edge, balance = TRUE)), c(3, 3))
  expect_equal(tabulate(whp_color(one_edge, balance = TRUE, max_colors = 3)), c(2, 2, 2))
  expect_equal(tabulate(whp_color(one_edge, balance = TRUE, max_colors = 2e9)), rep(1, 6))

  withr::local_seed(7)
  g <- igraph::sample_gnm(20000, 2e5)
  color <- whp_color(g, balance = TRUE, seed = 1)
  expect_true(is_good_coloring(from_igraph(g), color))
  expect_equal(max(color), max(whp_color(g, seed = 1)))
  expect_lt(max(tabulate(color)) / mean(tabulate(color)), 1.05)
  expect_equal(range(tabulate(whp_color(g, balance = TRUE, max_colors = 2000))), c(10, 10))
})

test_that("balance swaps colors along connected parts", {
  paths <- igraph::make_graph(c(1, 2, 2, 3, 4, 5, 5, 6), directed = FALSE)
  expect_equal(tabulate(whp_color(paths, max_colors = 2, balance = TRUE)), c(3, 3))
  held <- whp_color(paths, max_colors = 2, balance = TRUE, fixed = c("2" = 1, "5" = 1))
  expect_equal(tabulate(held), c(2, 4))
  banned <- whp_color(paths, balance = TRUE, forbidden = list("2" = 1, "5" = 1))
  expect_equal(tabulate(banned), c(4, 2))

  withr::local_seed(8)
  for (case in cases(50)) {
    leaves <- sample(2:12, pick(3, 6, 9), TRUE)
    stars <- igraph::disjoint_union(lapply(leaves + 1, igraph::make_star, "undirected"))
    color <- whp_color(stars, balance = TRUE)
    signs <- as.matrix(expand.grid(rep(list(c(-1, 1)), length(leaves))))
    expect_true(is_good_coloring(from_igraph(stars), color))
    expect_equal(abs(diff(tabulate(color))), min(abs(signs %*% (leaves - 1))))
  }
  forest <- igraph::disjoint_union(lapply(sample(3:30, 500, TRUE), igraph::make_star, "undirected"))
  expect_lte(abs(diff(tabulate(whp_color(forest, balance = TRUE)))), 1)
})

test_that("a limit that one effort meets is met by every higher one", {
  withr::local_seed(2)
  withr::local_options(cli.progress_show_after = Inf)
  g <- igraph::sample_gnp(200, 0.5)
  added <- rbind(rep(200 + 1:5000, each = 23), c(replicate(5000, sample(200, 23))))
  g <- igraph::add_edges(igraph::add_vertices(g, 5000), added)
  colors <- vapply(0:2, FUN.VALUE = 0, function(effort) {
    tryCatch(
      max(whp_color(g, max_colors = 24, effort = effort, seed = 2)),
      whp_error_max_colors = function(error) error$colors
    )
  })
  expect_identical(colors, c(24, 24, 24))
})

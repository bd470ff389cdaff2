# Two kinds of things, groups, presets, and the doubts of functions with a result for each row.

# A table whose two columns are each numbered from 1, and its graph.
two_files <- function(n = sample(2:5, 1), m = sample.int(9, 1)) {
  g <- plain_graph(2 * n, sample.int(n, m, TRUE), n + sample.int(n, m, TRUE))
  list(g = g, x = data.frame(donor = g$from, recipient = g$to - n, w = sample(-2:9, m, TRUE)))
}

test_that("with `bipartite`, a label in both columns is two things", {
  x <- data.frame(.x = 1:3, .y = c(2, 3, 1), w = c(8, 7, 9))
  chosen <- expect_silent(whp_match(x, weights = "w", bipartite = TRUE))
  expect_identical(chosen, structure(rep(TRUE, 3), optimal = TRUE))
  expect_identical(which(whp_match(x, weights = "w", bipartite = FALSE)), 3L)
  withr::local_seed(1)
  for (case in cases(60)) {
    files <- two_files()
    x <- files$x
    how <- list(from = "donor", to = "recipient", bipartite = TRUE)
    chosen <- do.call(whp_match, c(list(x, weights = "w"), how))
    expect_equal(sum(x$w[chosen]), max(all_matchings(files$g) %*% x$w))
    expect_true(do.call(whp_check, c(list(x, chosen, of = "edges", weights = "w"), how))$optimal)
    color <- do.call(whp_color_edges, c(list(x, effort = 2), how))
    expect_true(is_edge_coloring(files$g, color) && max(color) == edge_degree(files$g))
  }
  cased <- data.frame(judge = c("ANN", "BOB"), paper = c("ann", "bob"))
  expect_silent(whp_match(cased, bipartite = TRUE))
  expect_whp_error(whp_match(igraph::make_ring(4), bipartite = TRUE), "applies to a table")
  expect_whp_error(whp_match(x, bipartite = NA), "`bipartite` must be TRUE or FALSE")
  expect_whp_error(whp_check(x, 1:3, bipartite = TRUE), "give `of = \"edges\"`")
})

test_that("values that show two kinds draw a warning, at any size", {
  withr::local_seed(1)
  for (n in c(30, 2000, 20000)) {
    x <- data.frame(from = sample.int(n, 8 * n, TRUE), to = sample.int(n, 8 * n, TRUE))
    x$w <- stats::runif(8 * n)
    solve <- function(x, ...) whp_match(x, weights = "w", effort = 0, ...)
    expect_one_doubt(solve(x), "labels", "two kinds of things")
    expect_silent(solve(x, bipartite = FALSE))
    if (n <= 2000) expect_one_doubt(solve(x[x$from != x$to, ]), "labels", "the other way round")
    once <- x[x$from < x$to & !duplicated(x[1:2]), ]
    expect_silent(solve(rbind(once, transform(once, from = to, to = from))))
    expect_silent(solve(rbind(once, data.frame(from = 1:n, to = 1:n, w = 1))))
  }
  x <- data.frame(p = c(1, 1, 2), q = c(1, 2, 3), w = c(5, 4, 6))
  expect_one_doubt(whp_match(x, cost = "w"), "labels", "with itself is valued like the others")
  expect_one_doubt(whp_check(x, 1:3 == 2, of = "edges", cost = "w"), "labels", "two kinds")
  flows <- data.frame(p = c("rome", "oslo"), q = c("oslo", "rome"), w = 1:2)
  expect_silent(whp_match(flows, weights = "w"))
})

test_that("a melted matrix whose columns were renamed draws a warning", {
  distances <- as.matrix(stats::dist(c("11" = 0, "12" = 1, "13" = 5, "14" = 7)))
  melted <- function(x) as.data.frame(as.table(x))
  read <- as.matrix(utils::read.csv(text = csv_lines(distances, TRUE), row.names = 1))
  expect_one_doubt(whp_match(melted(read), cost = "Freq"), "labels", "\"11\" and \"X11\"")
  near <- subset(melted(read), Freq < 3)
  expect_one_doubt(whp_match(near, cost = "Freq"), "labels", "check.names = FALSE")
  expect_one_doubt(whp_graph(near[1:2]), "labels", "check.names = FALSE")
  expect_silent(whp_match(near, cost = "Freq", bipartite = TRUE))
  colnames(read) <- paste0("V", 1:4)
  expect_one_doubt(whp_match(melted(read), cost = "Freq"), "labels", "paired with itself")
  expect_identical(sum(melted(distances)$Freq[whp_match(melted(distances), cost = "Freq")]), 3)
})

test_that("edges in another order than a table's rows draw a warning", {
  k <- data.frame(from = c("c", "a", "c", "b"), to = c("d", "b", "a", "d"), w = c(4, 3, 2, 1))
  graph <- whp_graph(k)
  expect_one_doubt(whp_match(graph, weights = k$w), "form", "not the order of the rows")
  expect_one_doubt(whp_color_edges(graph), "form", "not the order of the rows")
  expect_silent(whp_match(as.data.frame(graph)))
  withr::local_seed(1)
  for (case in cases(100)) {
    local_knobs(small_knobs())
    g <- random_graph(9, sample.int(12, 1))
    x <- pair_table(g)
    if (stats::runif(1) < 0.8) x <- as.data.frame(whp_graph(as_igraph(g)))
    if (stats::runif(1) < 0.5 && nrow(x) > 0) x <- x[sort(sample.int(nrow(x), replace = TRUE)), ]
    graph <- whp_graph(x, vertices = 1:9)
    rows <- paste(pmin(x$from, x$to), pmax(x$from, x$to))
    is_same <- identical(rows, do.call(paste, as.data.frame(graph)))
    expect_length(outcome_of(whp_color_edges(graph))$warnings, as.integer(!is_same))
  }
  con <- local_database()
  lazy <- dplyr::copy_to(con, k)
  expect_one_doubt(whp_match(lazy, weights = k$w), "form", "`dplyr::collect()`")
  expect_one_doubt(whp_color_edges(lazy), "form", "`dplyr::collect()`")
  expect_whp_error(whp_match(lazy, by = "w"), "takes no `by`")
})

test_that("a matching without an aim is doubted beside a column of values", {
  pairs <- whp_near_pairs(c(1, 2, 4, 8), Inf)
  expect_one_doubt(whp_match(pairs), "rows", "whatever \"distance\" holds")
  expect_silent(whp_match(pairs, cost = FALSE))
  expect_true(whp_check(pairs, whp_match(pairs[1:2]), of = "edges", cost = FALSE)$optimal)
  for (column in list(list(Cost = 1:6), list(gap = 1:6 / 7), list(travel_cost = 6:1))) {
    expect_one_doubt(whp_match(cbind(pairs[1:2], column)), "rows", "`cost = FALSE`")
  }
  expect_silent(whp_match(cbind(pairs[1:2], year = 2001:2006, note = letters[1:6], cost = 1)))
  expect_silent(whp_match(pairs[c(1, 6), ]))
  g <- igraph::set_edge_attr(igraph::make_ring(4), "weight", value = 1:4)
  expect_one_doubt(whp_match(g), "rows", "whatever \"weight\" holds")
  expect_silent(whp_match(g, weights = "weight"))
})

test_that("pairs as a list or as columns, and text among costs, get the cure", {
  games <- utils::combn(4, 2, simplify = FALSE)
  expect_one_doubt(whp_color_edges(games), "form", "do.call(rbind")
  expect_identical(max(expect_silent(whp_color_edges(do.call(rbind, games)))), 3L)
  expect_silent(whp_color_edges(list(c(2, 4), c(1, 3), c(2, 4), c(1, 3))))
  expect_whp_error(whp_color_edges(utils::combn(letters[1:4], 2, simplify = FALSE)), "rbind")
  for (teams in list(1:4, letters[1:4])) {
    expect_whp_error(whp_color_edges(utils::combn(teams, 2)), "transpose it")
    expect_whp_error(whp_color(utils::combn(teams, 2)), "transpose it")
    wide <- outcome_of(whp_color_edges(as.data.frame(utils::combn(teams, 2))))
    expect_match(c(wide$warnings, wide$error), "transpose it")
  }
  x <- data.frame(from = 1:3, to = 2:4, cost = c("1", "n/a", "2"))
  expect_whp_error(whp_match(x, cost = "cost"), "the text \"n/a\" for row 2")
  expect_whp_error(whp_match(x, cost = factor(c("1", "2", "2,5"))), "dec = \",\"")
})

test_that("each group of `by` is solved as if alone, and the result follows the rows", {
  withr::local_seed(1)
  for (case in cases(40)) {
    local_knobs(small_knobs())
    m <- sample.int(30, 1)
    x <- data.frame(site = sample(c("n", "s", NA), m, TRUE), pair_table(random_graph(6, m)))
    x$w <- sample.int(9, m, TRUE)
    kinds <- pick(TRUE, FALSE)
    by <- pick("site", list(x$site))
    run <- function(f, x, ...) f(x, ..., from = "from", to = "to", bipartite = kinds)
    chosen <- on_any_threads(\(k) run(whp_match, x, cost = "w", by = by, seed = 1, threads = k))
    color <- on_any_threads(\(k) run(whp_color_edges, x, by = by, seed = 1, threads = k))
    check <- run(whp_check, x, chosen, of = "edges", cost = "w", by = by)
    expect_true(check$optimal && run(whp_check, x, color, of = "edges", by = by)$valid)
    for (site in unique(x$site)) {
      at <- x$site %in% site
      alone <- run(whp_match, x[at, ], cost = "w")
      expect_identical(sum(1000 - x$w[chosen & at]), sum(1000 - x$w[at][alone]))
      expect_equal(check$groups$cost[check$groups[[1]] %in% site], sum(x$w[chosen & at]))
      g <- plain_graph(12, x$from[at], x$to[at] + 6 * kinds)
      expect_true(is_maximal_matching(g, chosen[at]) && is_edge_coloring(g, color[at]))
      expect_lte(max(0, color[at], na.rm = TRUE), promised_colors(g, 1))
    }
  }
  x <- data.frame(league = c("a", "b", "b"), from = "ox", to = c("elk", "elk", "owl"))
  error <- expect_whp_error(whp_color_edges(x, by = "league", max_colors = 1), "In the group \"b\"")
  expect_identical(error$witness, "b ox")
  expect_whp_error(whp_match(igraph::make_ring(4), by = 1:4), "apply to an edge table")
})

test_that("a matching keeps `fixed`, and is the best that does", {
  withr::local_seed(1)
  for (case in cases(150)) {
    g <- random_graph(7, sample.int(10, 1))
    all <- all_matchings(g)
    m <- length(g$from)
    fixed <- replace(all[sample.int(nrow(all), 1), ], stats::runif(m) < 0.6, NA)
    all <- all[colSums(t(all) != fixed, na.rm = TRUE) == 0, , drop = FALSE]
    w <- sample(-3:9, m, TRUE)
    aim <- pick(list(), list(cost = w), list(weights = w))
    merit <- function(chosen) {
      c(chosen %*% if (is.null(aim$weights)) 1000 - w * length(aim) else w)
    }
    run <- function(f, ...) do.call(f, c(list(as_igraph(g), ..., fixed = fixed), aim))
    best <- run(whp_match)
    expect_true(attr(best, "optimal") && merit(best) == max(merit(all)))
    rough <- run(whp_match, effort = pick(0, 1))
    expect_true(all(rough == fixed, best == fixed, na.rm = TRUE))
    check <- run(whp_check, rough, of = "edges")
    expect_true(check$valid && check$optimal == (merit(rough) == merit(best)))
  }
  path <- data.frame(from = 1:3, to = 2:4, keep = c(NA, TRUE, NA))
  expect_identical(which(whp_match(path, fixed = "keep")), 2L)
  expect_identical(which(whp_match(path, fixed = c("2" = TRUE))), 2L)
  expect_output(print(whp_check(path, 1:3 == 2, of = "edges", fixed = "keep")), "these `fixed`")
  expect_identical(whp_check(path, 1:3 != 2, of = "edges", fixed = "keep")$rows, 2L)
  expect_whp_error(whp_match(path, fixed = 1:3 < 3), "rows 1 and 2 share", "whp_error_fixed")
  expect_whp_error(whp_match(cbind(1:3, c(1, 3, 4)), fixed = 1:3 == 1), "is a loop")
  expect_whp_error(whp_match(path, fixed = 1:3), "TRUE, FALSE or NA")
})

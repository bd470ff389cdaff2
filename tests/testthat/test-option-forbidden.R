random_bans <- function(n, colors) {
  size <- sample.int(3 * n, 1)
  data.frame(vertex = sample.int(n, size, TRUE), color = sample(colors, size, TRUE))
}

test_that("forbidden colors are avoided, with any other option", {
  withr::local_seed(1)
  for (case in cases(400)) {
    g <- random_graph(pick(3, 12, 25, 90))
    rule <- pick(list(), list(), list(distance = 2), list(star = TRUE))
    judged <- if (is.null(rule$distance)) g else squared(g)
    colors <- pick(1:4, 1:70, c(1, 2, 64, 2e9))
    bans <- random_bans(g$n, colors)
    fixed <- if (is.null(rule$star)) pick(NULL, random_presets(judged, colors))
    if (!is.null(fixed)) fixed[bans$vertex[which(fixed[bans$vertex] == bans$color)]] <- NA
    options <- c(rule, list(forbidden = bans, fixed = fixed))
    how <- list(method = sample(methods, 1), balance = pick(TRUE, FALSE), pieces = pick(NULL, 1, 3))
    if (!is.null(rule$star)) how <- NULL
    color <- do.call(whp_color, c(list(as_igraph(g), effort = pick(0, 1)), options, how))

    free <- if (is.null(fixed)) color else color[is.na(fixed)]
    bound <- max(degrees(judged) + tabulate(unique(bans)$vertex, g$n)) + 1
    expect_true(all(
      is_proper(judged, color), color[bans$vertex] != bans$color,
      color[!is.na(fixed)] == fixed[!is.na(fixed)],
      if (is.null(rule$star)) free <= bound else is_star_coloring(g, color),
      do.call(whp_check, c(list(as_igraph(g), color), options))$valid
    ), label = paste("case", case))
  }
})

test_that("they are avoided on a large graph, by either method", {
  withr::local_seed(2)
  g <- igraph::sample_pa(40000, m = 4, directed = FALSE)
  bans <- random_bans(40000, 1:8)
  for (method in methods) {
    color <- whp_color(g, forbidden = bans, method = method, effort = 1, balance = TRUE)
    expect_true(is_proper(from_igraph(g), color) && all(color[bans$vertex] != bans$color))
    expect_lte(max(color), 11)
  }
})

test_that("a limit is met whenever it can be, on small graphs", {
  withr::local_seed(3)
  for (case in cases(60)) {
    g <- simplified(random_graph(6, 8))
    limit <- pick(2, 3)
    bans <- random_bans(6, 1:5)[1:3, ]
    bans <- bans[!is.na(bans$vertex), ]
    allowed <- lapply(1:6, function(v) setdiff(seq_len(limit), bans$color[bans$vertex == v]))
    all <- as.matrix(expand.grid(allowed))
    found <- tryCatch(
      max(whp_color(as_igraph(g), max_colors = limit, forbidden = bans)) <= limit,
      whp_error_max_colors = function(error) FALSE
    )
    expect_equal(found, nrow(all) > 0 && any(apply(all, 1, is_proper, g = g)))
  }
})

test_that("every form of `forbidden` means the same", {
  path <- igraph::make_graph(~ a - b - c)
  forms <- list(
    data.frame(vertex = c("a", "b", "b"), color = c(1, 1, 2)),
    data.frame(why = "", color = c(1, 1, 2, NA), vertex = factor(c("a", "b", "b", "c"))),
    data.frame(exam = c(1, 2, 2, 2), slot = c(1, 1, 2, 2)),
    list(1, 1:2, NULL), list(b = 2:1, a = 1, c = NA)
  )
  for (form in forms) {
    expect_identical(whp_color(path, forbidden = form)[1:2], c(a = 2L, b = 3L))
  }
  plain <- whp_color(path, seed = 1)
  expect_identical(whp_color(path, forbidden = forms[[1]][0, ], seed = 1), plain)
  numbered <- data.frame(from = 20, to = 1)
  expect_identical(whp_color(numbered, forbidden = data.frame(1, 1)), c("20" = 1L, "1" = 2L))
})

test_that("what is wrong with forbidden colors is named", {
  path <- igraph::make_graph(~ a - b - c)
  color <- function(...) whp_color(path, ...)
  expect_whp_error(color(forbidden = 1:3), "must be a frame")
  expect_whp_error(color(forbidden = list(1, 2)), "one value for each of the 3")
  expect_whp_error(color(forbidden = list(a = "red")), "color numbers")
  expect_whp_error(color(forbidden = list(a = 0)), "whole numbers")
  expect_whp_error(color(forbidden = data.frame("z", 1)), 'the vertex "z"')
  expect_whp_error(color(forbidden = data.frame(1, 1, 1)), "the columns `vertex` and `color`")
  expect_whp_error(color(forbidden = list(b = 2), fixed = c(b = 2)), '"b" the', "whp_error_fixed")
  error <- expect_whp_error(color(forbidden = list(b = 1:3), max_colors = 3), 'for vertex "b"')
  expect_true(error$impossible)

  check <- whp_check(path, c(1, 2, 1), forbidden = list(b = 2:3, c = 2))
  expect_identical(check[c("valid", "vertices")], list(valid = FALSE, vertices = c(b = 2L)))
  expect_output(print(check), '1 vertex with a forbidden color: "b"')
  expect_whp_error(whp_check(path, logical(3), forbidden = list(b = 1)), "apply to a coloring")
})

test_that("a coloring with forbidden colors is judged by its highest color", {
  g <- as_igraph(plain_graph(3, 1, 2))
  bans <- data.frame(vertex = 1, color = 1)
  high <- whp_check(g, c(7, 8, 7), forbidden = bans)
  expect_identical(high[c("highest", "highest_bound", "optimal")], list(
    highest = 8L, highest_bound = 2L, optimal = FALSE
  ))
  expect_output(print(high), "The highest color is 8, .* at least 2")
  expect_output(print(whp_check(g, c(2, 1, 1), forbidden = bans)), "Provably optimal")
  expect_true(whp_check(g, c(2, 3, 1), forbidden = list(1, 1, NULL))$optimal)
  expect_true(whp_check(g, c(2, 1, 9), forbidden = bans, fixed = c(NA, NA, 9))$optimal)

  withr::local_seed(4)
  all <- as.matrix(expand.grid(rep(list(1:7), 5)))
  for (case in cases(60)) {
    g <- simplified(random_graph(5, 7))
    bans <- random_bans(5, 1:3)
    valid <- rowSums(all[, g$from, drop = FALSE] == all[, g$to, drop = FALSE]) == 0 &
      colSums(t(all[, bans$vertex, drop = FALSE]) == bans$color) == 0
    least <- min(do.call(pmax, as.data.frame(all[valid, ])))
    color <- pick(all[sample(which(valid), 1), ], whp_color(as_igraph(g), forbidden = bans))
    check <- whp_check(as_igraph(g), unname(color), forbidden = bans)
    expect_true(check$highest_bound <= least && (!check$optimal || max(color) == least))
  }
})

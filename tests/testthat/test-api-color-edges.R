round_robin <- function(teams) as.data.frame(t(utils::combn(teams, 2)))

test_that("leagues take the fewest rounds at the default", {
  for (seed in cases(10)) {
    expect_identical(max(whp_color_edges(round_robin(18), seed = seed)), 17L)
    double <- rbind(round_robin(17), stats::setNames(round_robin(17), c("V2", "V1")))
    expect_identical(max(whp_color_edges(double, seed = seed)), 34L)
  }
  rounds <- vapply(2:24, function(teams) max(whp_color_edges(round_robin(teams), seed = 1)), 0)
  expect_identical(rounds, 2:24 - 1 + 2:24 %% 2)
})

test_that("graphs that need more than their degree get just that", {
  expect_identical(max(whp_color_edges(igraph::make_graph("Petersen"))), 4L)
  expect_identical(max(whp_color_edges(igraph::make_ring(7))), 3L)
  # A triangle with repeats meets Shannon's bound, though the path beside it hides that.
  fat <- data.frame(from = c(rep(1:3, 40), 3:30), to = c(rep(c(2, 3, 1), 40), 4:31))
  expect_identical(max(whp_color_edges(fat, seed = 1)), 120L)
})

test_that("many repeats take the fewest colors, in nearly linear work", {
  # The pairs, and the colors for each repeat.
  shapes <- list(
    list(plain_graph(3, 1:3, c(2, 3, 1)), 3), list(plain_graph(5, 1:5, c(2:5, 1)), 2.5),
    list(from_igraph(igraph::make_full_graph(4)), 3),
    list(plain_graph(6, c(1:3, 3:5), c(2, 3, 1, 4:6)), 3)
  )
  withr::local_seed(1)
  local_knobs(most_recoloring_steps = 1e5)
  for (shape in shapes) {
    per_edge <- vapply(c(3001, 48001), FUN.VALUE = 0, function(repeats) {
      rows <- sample(rep(seq_along(shape[[1]]$from), repeats))
      x <- pair_table(shape[[1]])[rows, ]
      work <- work_of(color <- whp_color_edges(x, fixed = c(2, rep(NA, nrow(x) - 1))))
      expect_lte(max(color), ceiling(shape[[2]] * repeats) + 1)
      work / nrow(x)
    })
    expect_lt(per_edge[2] / per_edge[1], 1.5)
  }
})

test_that("a star takes its degree, at any effort", {
  star <- data.frame(from = 0, to = 1:50000)
  for (effort in 0:1) expect_setequal(whp_color_edges(star, effort = effort), 1:50000)
})

test_that("presets are kept and reused, and the rest take the lowest numbers", {
  path <- data.frame(from = 1:4, to = 2:5, booked = c(3, NA, NA, NA))
  expect_identical(whp_color_edges(path, fixed = "booked"), c(3L, 1L, 3L, 1L))
  expect_identical(whp_color_edges(path, fixed = c("2" = 2)), c(1L, 2L, 1L, 2L))
  high <- c(.Machine$integer.max, NA, NA, NA)
  expect_identical(whp_color_edges(path, fixed = high), c(high[1], 1L, high[1], 1L))
  expect_identical(whp_color_edges(path[1:3, ], fixed = c(4, NA, NA)), c(4L, 1L, 4L))
  expect_setequal(whp_color_edges(path, fixed = high, max_colors = high[1]), c(high[1], 1))
  expect_identical(whp_color_edges(path[3:4, ], fixed = c("4" = 2)), 1:2)
  expect_one_doubt(whp_color_edges(path[4:1, ], fixed = c("4" = 2)), "names", "may be positions")
})

test_that("a timetable that is partly fixed is completed in its own periods", {
  withr::local_seed(1)
  lessons <- expand.grid(teacher = letters[1:8], class = LETTERS[1:8])
  square <- (as.integer(lessons$teacher) + as.integer(lessons$class)) %% 8L + 1L
  fixed <- replace(square, stats::runif(64) < 0.7, NA)
  period <- whp_color_edges(lessons, fixed = fixed, max_colors = 8)
  expect_true(all(period == fixed, na.rm = TRUE) && max(period) == 8)
})

test_that("a limit raises the effort, spreads a balance, or is an error with the bound", {
  games <- round_robin(12)
  expect_identical(max(whp_color_edges(games, max_colors = 11, effort = 0, seed = 1)), 11L)
  expect_identical(tabulate(whp_color_edges(games, max_colors = 22, balance = TRUE)), rep(3L, 22))
  expect_setequal(whp_color_edges(games, max_colors = 2e9, balance = TRUE), 1:66)
  error <- expect_whp_error(
    whp_color_edges(round_robin(5), max_colors = 4), "at least 5", "whp_error_max_colors"
  )
  expect_identical(
    unclass(error)[c("colors", "lower_bound", "impossible", "witness")],
    list(colors = 5L, lower_bound = 5L, impossible = TRUE, witness = as.character(1:5))
  )
  star <- data.frame(from = "hub", to = c("a", "b", "c"))
  error <- expect_whp_error(whp_color_edges(star, max_colors = 2), "rows of vertex \"hub\"")
  expect_identical(error$witness, "hub")
  petersen <- igraph::make_graph("Petersen")
  expect_false(expect_whp_error(whp_color_edges(petersen, max_colors = 3), "may still")$impossible)
})

test_that("each group of `by` is colored as if alone", {
  games <- rbind(cbind(league = "big", round_robin(8)), cbind(league = "small", round_robin(3)))
  graph <- whp_graph(games, by = "league")
  for (effort in 0:1) {
    round <- whp_color_edges(graph, effort = effort, balance = TRUE, seed = 1)
    expect_setequal(round[as.data.frame(graph)$league == "small"], 1:3)
  }
  expect_identical(whp_check(graph, round, of = "edges")$groups$lower_bound, c(7L, 3L))
  expect_whp_error(whp_color_edges(graph, max_colors = 3), "In the group \"big\"")
})

test_that("bad presets and the options of vertices are refused by name", {
  x <- data.frame(from = c("a", "b", "c"), to = c("b", "c", "c"))
  error <- expect_whp_error(
    whp_color_edges(x, fixed = c(2, 2, NA)), "rows 1 and 2 share \"b\"", "whp_error_fixed"
  )
  expect_identical(error$rows, 1:2)
  expect_whp_error(whp_color_edges(x, fixed = c(NA, NA, 1)), "row 3, which is a loop")
  expect_whp_error(whp_color_edges(x, fixed = c(5, NA, NA), max_colors = 4), "`max_colors` is 4")
  expect_whp_error(whp_color_edges(x, fixed = c(a = 1)), "the name \"a\"")
  expect_whp_error(whp_color_edges(x, fixed = 1), "each of the 3 rows")
  for (name in c("forbidden", "weights", "capacity", "distance", "star", "method", "pieces")) {
    expect_whp_error(do.call(whp_color_edges, c(list(x), stats::setNames(1, name))), name)
  }
})

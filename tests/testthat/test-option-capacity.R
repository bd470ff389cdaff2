loads_of <- function(color, weights) c(tapply(weights, color, sum))

test_that("capacities hold with every other option, on every route", {
  expect_routes_hold(150, all_routes("^loads"), function() {
    g <- family_graph(sample(20:60, 1))
    weights <- pick(sample(0:9, g$n, TRUE), stats::runif(g$n))
    rule <- list(weights = weights, distance = pick(1, 1, 2))
    graph <- as_igraph(g)
    if (rule$distance == 2) g <- squared(g)
    rule$fixed <- pick(NULL, NULL, random_presets(g, pick(1:3, c(2, 40))))
    free <- if (is.null(rule$fixed)) seq_len(g$n) else which(is.na(rule$fixed))
    bans <- data.frame(vertex = free, color = sample(3, length(free), TRUE))
    rule$forbidden <- pick(NULL, NULL, bans)
    # Some coloring shows what can be met.
    known <- do.call(whp_color, c(list(graph), rule[-1]))
    held <- vapply(seq_len(max(known, 2)), function(k) sum(rule$weights[known == k]), 0)
    preset <- if (!is.null(rule$fixed)) loads_of(rule$fixed, rule$weights)
    rule$capacity <- pick(NULL, max(rule$weights, preset, 0.6 * mean(held)), 2 * rev(held) + held)
    balance <- is.null(rule$capacity) || pick(TRUE, FALSE)
    how <- list(balance = balance, effort = pick(0, 1, 2), seed = 1)
    color <- tryCatch(
      on_any_threads(\(threads) do.call(whp_color, c(list(graph, threads = threads), rule, how))),
      whp_error_max_colors = function(error) if (!error$impossible) known,
      whp_error_capacity = function(error) if (!error$impossible && length(rule$capacity) > 1) known
    )
    room <- rep_len(c(rule$capacity, if (is.null(rule$capacity)) Inf), max(color))
    is_plain <- is.null(rule$fixed) && is.null(rule$forbidden) && length(rule$capacity) < 2
    c(
      proper = is_proper(g, color), fixed = all(color == rule$fixed, na.rm = TRUE),
      forbidden = all(color[rule$forbidden$vertex] != rule$forbidden$color),
      fits = all(loads_of(color, rule$weights) <= room[sort(unique(color))] + 1e-9),
      no_gaps = !is_plain || setequal(color, seq_len(max(color))),
      check = do.call(whp_check, c(list(graph, color), rule))$valid
    )
  })
})

test_that("few colors are used, and the check proves it by the weights", {
  none <- igraph::make_empty_graph(6)
  weights <- c(5, 4, 3, 3, 3, 2) # First fit decreasing takes three.
  color <- whp_color(none, weights = weights, capacity = 10, seed = 1)
  check <- whp_check(none, color, weights = weights, capacity = 10)
  expect_identical(check$loads, c("1" = 10, "2" = 10))
  expect_output(print(check), "Provably optimal: fewer colors lack the `capacity`")
  expect_equal(whp_check(none, c(1, 1, 1, 2, 2, 2), weights = weights, capacity = 10)$vertices, 1:3)
  expect_equal(tabulate(whp_color(none, capacity = 2)), c(2, 2, 2))
  expect_equal(tabulate(whp_color(none, capacity = c(1, 0, 5))), c(1, 0, 5))
  tenths <- whp_color(igraph::make_empty_graph(10), weights = rep(0.1, 10), capacity = 1)
  expect_equal(max(tenths), 1)
  even <- whp_color(none, weights = weights, balance = TRUE, max_colors = 2, seed = 1)
  expect_equal(unname(loads_of(even, weights)), c(10, 10))
})

test_that("what cannot be met is named", {
  g <- igraph::make_graph(~ a - b, c)
  unmet <- function(text, ...) expect_whp_error(whp_color(g, ...), text, "whp_error_capacity")
  expect_true(unmet('Vertex "c" weighs 9', weights = c(1, 1, 9), capacity = 5)$impossible)
  expect_true(unmet("only 2 in all", capacity = 1, max_colors = 2)$impossible)
  expect_false(unmet("Found no coloring", weights = c(2, 2, 2), capacity = c(3, 3))$impossible)
  refused <- function(text, ...) expect_whp_error(whp_color(g, ...), text)
  refused("a weight of 2 in color 1", capacity = 1, fixed = c(a = 1, c = 1))
  refused("do nothing alone", weights = 1:3)
  refused("`max_colors` is 3", capacity = c(2, 2), max_colors = 3)
  refused("numbers from 0 up", capacity = c(2, NA))
  refused("does not go with `capacity`", capacity = 2, star = TRUE)
  local_knobs(spoil_results = 1)
  expect_whp_error(whp_color(igraph::make_empty_graph(2), capacity = 1), "over its `capacity`")
})

test_that("many small classes keep the work linear", {
  work <- function(n) work_of(whp_color(igraph::make_ring(n), capacity = 3, effort = 0)) / n
  expect_lt(work(1e5), 1.5 * work(1e4))
})

test_that("real timetables fit their seats", {
  source(corpus_file("read.R"), local = TRUE)
  for (case in list(list("car-s-91", 35, 1800), list("ear-f-83", 24, 375))) {
    students <- read_corpus_exams(corpus_file("exams", paste0(case[[1]], ".stu.gz")))
    size <- c(table(unlist(students)))
    clashes <- whp_conflict_graph(students)
    for (seed in 1:5) {
      slot <- whp_color(
        clashes, weights = size, capacity = case[[3]], max_colors = case[[2]], seed = seed
      )
      seats <- slot[as.character(unlist(students))]
      expect_true(max(slot) <= case[[2]] && max(table(seats)) <= case[[3]])
      expect_equal(anyDuplicated(rep(seq_along(students), lengths(students)) * 100 + seats), 0)
    }
  }
})

test_that("a capacity is read by its names and its unit", {
  none <- igraph::make_empty_graph(2)
  expect_setequal(whp_color(none, capacity = c("2" = 1, "1" = 0, "3" = 1)), 2:3)
  skip_if_not_installed("units")
  area <- units::set_units(c(1, 1), "km^2")
  expect_setequal(whp_color(none, weights = area, capacity = units::set_units(150, "ha")), 1:2)
})

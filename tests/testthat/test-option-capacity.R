loads_of <- function(color, weights) c(tapply(weights, color, sum))

test_that("capacities hold with every other option, on every route", {
  routes <- routes_but(routes_in("loads"), "exact_loads", "fitted_by_balance")
  expect_routes_hold(150, routes, function() {
    turn_knobs(most_long_steps = 1e6, proof_steps = 1e7, exhaustion_steps = 1e7)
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
    known <- do.call(whp_color, c(list(graph, effort = 0), rule[-1]))
    held <- vapply(seq_len(max(known, 2)), function(k) sum(rule$weights[known == k]), 0)
    preset <- if (!is.null(rule$fixed)) loads_of(rule$fixed, rule$weights)
    rule$capacity <- pick(NULL, max(rule$weights, preset, 0.6 * mean(held)), 2 * rev(held) + held)
    balance <- is.null(rule$capacity) || pick(TRUE, FALSE)
    how <- list(balance = balance, effort = pick(0, 1, 2), seed = 1)
    solve <- function(threads) do.call(whp_color, c(list(graph, threads = threads), rule, how))
    color <- on_any_threads(solve)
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

# The least highest color of a coloring within the capacities, by trying all; or Inf.
least_to_fit <- function(g, weights, capacity) {
  all <- as.matrix(expand.grid(rep(list(seq_along(capacity)), g$n)))
  fits <- rowSums(all[, g$from, drop = FALSE] == all[, g$to, drop = FALSE]) == 0
  for (k in seq_along(capacity)) fits <- fits & c((all == k) %*% weights) <= capacity[k]
  min(Inf, do.call(pmax, as.data.frame(all[fits, , drop = FALSE])))
}

test_that("on small graphs a refusal agrees with brute force, and more effort is never worse", {
  withr::local_seed(1)
  for (case in cases(300)) {
    g <- simplified(random_graph(sample(3:7, 1), sample(0:8, 1)))
    weights <- sample(9, g$n, TRUE)
    capacity <- sample(4:16, sample(2:4, 1), TRUE)
    highest <- vapply(0:2, FUN.VALUE = 0, function(effort) {
      x <- as_igraph(g)
      tryCatch(
        max(whp_color(x, weights = weights, capacity = capacity, effort = effort, seed = 1)),
        whp_error_capacity = function(error) if (error$impossible) Inf else NA,
        whp_error_max_colors = function(error) if (error$impossible) Inf else NA
      )
    })
    least <- least_to_fit(g, weights, capacity)
    expect_true(!is.unsorted(rev(highest)) && highest[3] == least, info = case)
    expect_identical(highest[1] == Inf, least == Inf, info = case)
  }
})

test_that("weights that rounding would push over a capacity still fit", {
  edge <- igraph::make_graph(1:2, directed = FALSE)
  for (w in list(c(1e7, 0.1), c(2^60, 3), c(1e300, 5e-324), c(2^70 + 2^18, 2^53 + 2))) {
    for (effort in 0:2) {
      expect_identical(whp_color(edge, weights = w, capacity = w, effort = effort), 1:2)
    }
    expect_true(whp_check(edge, 1:2, weights = w, capacity = w)$valid)
  }
  w <- 10^seq(-9, 9, length.out = 150)
  ring <- igraph::make_ring(150)
  expect_identical(whp_color(ring, weights = w, capacity = w, balance = TRUE), 1:150)
  # Each weighs a last digit more than a whole number of the units that their total allows.
  w <- rep(2^60 + 256, 3000)
  expect_identical(max(whp_color(igraph::make_ring(3000), weights = w, capacity = w[1])), 3000L)
  # Added up one by one in doubles, these come to more than they are.
  crowd <- igraph::make_empty_graph(1e6)
  expect_identical(max(whp_color(crowd, weights = rep(0.7, 1e6), capacity = 7e5, effort = 0)), 1L)
})

test_that("no refusal or bound is false, over the whole range of doubles", {
  expect_routes_hold(300, "exact_loads", function() {
    turn_knobs(exhaustion_steps = 1e7)
    g <- simplified(random_graph(sample(2:6, 1), sample(0:4, 1)))
    weights <- wild_doubles(g$n) / 16
    class <- sample(3, g$n, TRUE)
    capacity <- vapply(1:3, function(k) sum(weights[class == k]), 0)
    room <- capacity * (1 + if (all(weights == trunc(weights))) 0 else 1e-10)
    all <- as.matrix(expand.grid(rep(list(1:3), g$n)))
    fits <- rowSums(all[, g$from, drop = FALSE] == all[, g$to, drop = FALSE]) == 0
    for (k in 1:3) {
      ranks <- exact_ranks(rbind(0, cbind(all == k, -1)), c(weights, room[k]))
      fits <- fits & ranks[-1] <= ranks[1]
    }
    rule <- list(as_igraph(g), weights = weights, capacity = capacity)
    color <- tryCatch(do.call(whp_color, rule), whp_error = identity)
    if (inherits(color, "error")) {
      return(c(refused = !any(fits) && color$impossible))
    }
    check <- do.call(whp_check, c(rule, list(color)))
    c(
      fits = fits[colSums(t(all) != color) == 0], valid = check$valid,
      bound = check$highest_bound <= min(apply(all[fits, , drop = FALSE], 1, max))
    )
  })
})

test_that("a capacity that balancing meets with a seed is met with that seed", {
  expect_routes_hold(30, "fitted_by_balance", function() {
    g <- family_graph(sample(70:120, 1))
    weights <- sample(99, g$n, TRUE)
    limit <- max(whp_color(as_igraph(g), effort = 0))
    rule <- list(as_igraph(g), weights = weights, max_colors = limit + 1, seed = sample(99, 1))
    even <- do.call(whp_color, c(rule, balance = TRUE, effort = pick(0, 1, 2)))
    most <- max(loads_of(even, weights))
    color <- do.call(whp_color, c(rule, capacity = most, effort = pick(0, 1, 2)))
    c(fits = max(loads_of(color, weights)) <= most)
  })
})

test_that("the seats that balancing needs for a real timetable are enough", {
  source(corpus_file("read.R"), local = TRUE)
  withr::local_options(cli.progress_show_after = Inf)
  exams <- read_corpus_exams(Sys.glob(corpus_file("exams", "sta-f-83*"))[1])
  students <- c(table(unlist(exams)))
  rule <- list(whp_conflict_graph(exams), weights = students, max_colors = 13, seed = 2)
  largest <- function(color) max(loads_of(color, students[names(color)]))
  most <- largest(do.call(whp_color, c(rule, balance = TRUE)))
  for (effort in 0:1) {
    expect_lte(largest(do.call(whp_color, c(rule, capacity = most, effort = effort))), most)
  }
})

test_that("with several capacities the aim is a low highest color, in the check too", {
  g <- igraph::make_graph(c(1, 2, 4, 5))
  rule <- list(weights = c(1, 3, 5, 7, 9), capacity = c(6, 11, 6, 7, 14))
  checks <- lapply(0:2, function(effort) {
    color <- do.call(whp_color, c(list(g, effort = effort, seed = 1), rule))
    do.call(whp_check, c(list(g, color), rule))
  })
  expect_false(is.unsorted(rev(vapply(checks, `[[`, 0L, "highest"))))
  expect_equal(checks[[3]]$highest, least_to_fit(from_igraph(g), rule$weights, rule$capacity))
  expect_output(print(checks[[3]]), "Provably optimal: the constraints need colors up to 4")
})

test_that("whole components are flipped to meet a capacity", {
  withr::local_seed(2)
  pair <- igraph::make_full_bipartite_graph(20, 40)
  leaves <- sample(2:30, 500, TRUE)
  sizes <- sample(rep(leaves, 2)) + 1
  stars <- igraph::disjoint_union(lapply(sizes, igraph::make_star, "undirected"))
  for (g in list(igraph::disjoint_union(pair, pair), stars)) {
    half <- igraph::vcount(g) / 2
    for (limit in list(2, NULL)) {
      color <- whp_color(g, max_colors = limit, capacity = half, effort = pick(0, 1))
      expect_true(is_proper(from_igraph(g), color) && all(tabulate(color) == half))
    }
  }
})

test_that("after balancing, no single move could bring two loads closer", {
  withr::local_seed(3)
  for (case in cases(150)) {
    local_knobs(balance_targets = pick(2, 64))
    heavy <- sample(2:6, 1)
    g <- random_graph(heavy, 3 * heavy)
    g$n <- heavy + 200
    weights <- pick(c(round(10^stats::runif(heavy, 1, 6)), rep(1, 200)), sample(0:50, g$n, TRUE))
    how <- list(weights = weights, max_colors = pick(NULL, 7), effort = pick(0, 1))
    color <- do.call(whp_color, c(list(as_igraph(g), balance = TRUE), how))
    holds <- outer(color, seq_len(max(color, how$max_colors)), "==")
    loads <- colSums(holds * weights)
    gains <- outer(loads[color] - weights, loads, ">") & weights > 0
    expect_false(any(gains & adjacency(g) %*% holds == 0), info = case)
  }
})

test_that("work follows the colors in use, and not their numbers", {
  ring <- igraph::make_ring(6)
  work <- function(date, ...) {
    rule <- list(fixed = c("1" = date), forbidden = list("2" = 1, "3" = date - 1), ...)
    work_of({
      color <- do.call(whp_color, c(list(ring, seed = 1), rule))
      expect_true(do.call(whp_check, c(list(ring, color), rule))$valid)
    })
  }
  for (date in c(20261224, 2^31 - 1)) {
    expect_lt(work(date), 1e4)
    expect_lt(work(date, max_colors = date, capacity = 2), 1e4)
    expect_lt(work(date, max_colors = date, weights = 1:6, balance = TRUE), 1e5)
  }
})

test_that("a crowd is balanced and fitted without its pairs", {
  work <- function(n) {
    graph <- whp_conflict_graph(list(seq_len(n), n + seq_len(n / 2), 1.5 * n + seq_len(n / 2)))
    work_of({
      expect_true(all(tabulate(whp_color(graph, balance = TRUE, effort = 0)) == 2))
      expect_equal(max(tabulate(whp_color(graph, capacity = 2, effort = 0))), 2)
    }) / n
  }
  expect_lt(work(4e4), 1.5 * work(4e3))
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
  expect_true(unmet("A complete search", weights = c(2, 2, 2), capacity = c(3, 3))$impossible)
  g <- igraph::add_vertices(g, 70)
  crammed <- unmet("may still exist", weights = c(2, 2, 2, numeric(70)), capacity = c(3, 3))
  expect_false(crammed$impossible)
  g <- igraph::make_graph(~ a - b, c)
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

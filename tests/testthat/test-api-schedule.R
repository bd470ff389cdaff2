test_that("effort 2 equals brute force, with every option", {
  withr::local_seed(1)
  local_knobs(most_schedule_steps = 2^15)
  faults <- character()
  for (case in cases(250)) {
    how <- some_timetable()
    least <- least_timetable_cost(how)
    found <- schedule_or_error(how, effort = 2)
    holds <- if (is.integer(found)) {
      isTRUE(all.equal(c(attr(found, "cost"), timetable_costs(how, t(found))), c(least, least)))
    } else {
      least == Inf && !inherits(found, "whp_error_internal")
    }
    if (!holds) faults <- c(faults, sprintf("case %d", case))
  }
  expect_identical(faults, character())
})

test_that("every route gives a valid schedule at its true cost, and more effort is never worse", {
  expect_routes_hold(60, routes_in("schedules"), function() {
    how <- some_timetable(sample(5:40, 1), pick(3, 8, 16, 70))
    found <- on_any_threads(function(threads) {
      found <- schedule_or_error(how, threads = threads)
      if (is.integer(found)) found else class(found)
    })
    if (!is.integer(found)) {
      return(c(refused = !"whp_error_internal" %in% found))
    }
    costs <- vapply(0:3, function(effort) attr(schedule_or_error(how, effort = effort), "cost"), 0)
    check <- check_timetable(how, found)
    c(
      cost = isTRUE(all.equal(rep(costs[2], 2), c(timetable_costs(how, t(found)), check$cost))),
      valid = check$valid, never_worse = !is.unsorted(rev(costs)),
      optimal = check$optimal == (costs[2] == 0)
    )
  })
})

test_that("scaling all costs changes nothing but the total", {
  withr::local_seed(2)
  local_knobs(most_schedule_steps = 2^18)
  g <- igraph::sample_gnm(60, 400)
  cost <- sample(50, 400, TRUE)
  start <- sample(12, 60, TRUE)
  solve <- function(a, b) {
    whp_schedule(g, 12,
      penalty = b * spread_penalty, cost = a * cost, start = start, move = 20 * a * b, seed = 1
    )
  }
  plain <- solve(1, 1)
  for (scale in list(c(1e-9, 1), c(1, 3e7), c(0.37, 1e100))) {
    scaled <- solve(scale[1], scale[2])
    expect_identical(c(scaled), c(plain))
    expect_equal(attr(scaled, "cost") / prod(scale), attr(plain, "cost"))
  }
})

test_that("a conflict graph counts the groups that each pair shares, in every form", {
  withr::local_seed(3)
  taken <- some_enrolments()
  by_student <- function(slot) {
    gaps <- unlist(lapply(taken, function(exams) c(stats::dist(slot[exams]))))
    sum(c(spread_penalty, rep(0, 20))[gaps + 1])
  }
  rows <- data.frame(student = rep(seq_along(taken), lengths(taken)), exam = unlist(taken))
  forms <- list(
    function() whp_conflict_graph(taken),
    function() whp_conflict_graph(rbind(rows, rows[1:9, ]), item = "exam", group = "student"),
    function() unserialize(serialize(whp_conflict_graph(taken), NULL))
  )
  for (form in forms) {
    slot <- expect_silent(whp_schedule(form(), 14, penalty = spread_penalty, effort = 0))
    expect_identical(attr(slot, "cost"), by_student(slot))
  }
  once <- whp_check(forms[[1]](), slot, penalty = spread_penalty, cost = 1)
  expect_lt(once$cost, attr(slot, "cost"))
})

test_that("a conflict graph that does not know the shared groups says so when they matter", {
  rows <- data.frame(student = c(1, 1, 2, 2), exam = c("a", "b", "a", "b"))
  old <- whp_conflict_graph(rows, item = "exam", group = "student")
  old$reading$memberships <- NULL
  expect_warning(whp_schedule(old, 1, penalty = 1), "earlier version", class = "whp_warning")
  expect_silent(whp_schedule(old, 1, penalty = 1, cost = 1))
  expect_silent(whp_schedule(old, 2))
})

test_that("repeats add up, a cost of 0 is no conflict, and unused values are doubted", {
  pairs <- data.frame(from = c("a", "b", "b"), to = c("b", "a", "c"), cost = c(2, 3, 0))
  expect_identical(attr(whp_schedule(pairs, 1, penalty = 10, cost = "cost"), "cost"), 50)
  expect_identical(max(whp_schedule(pairs[3, ], 1, cost = "cost")), 1L)
  weighted <- igraph::set_edge_attr(igraph::make_graph(c(1, 2, 2, 1)), "weight", value = c(0.5, 2))
  for (graph in list(pairs[1:2, ], weighted, matrix(c(0, 5, 0, 5, 0, 0, 0, 0, 0), 3))) {
    expect_warning(slot <- whp_schedule(graph, 1, penalty = 1), "`cost", class = "whp_warning")
    expect_identical(attr(slot, "cost"), 1)
  }
  dislike <- matrix(c(0, 5, 1, 5, 0, 2, 1, 2, 0), 3, dimnames = rep(list(letters[1:3]), 2))
  expect_identical(attr(whp_schedule(dislike, 2, penalty = 1, cost = TRUE), "cost"), 1)
})

test_that("a start is matched by name, and comes back unchanged if it is best", {
  withr::local_seed(4)
  taken <- some_enrolments(60)
  start <- whp_schedule(whp_conflict_graph(taken), 12)
  later <- whp_conflict_graph(c(list(c("new", "e1")), taken))
  for (effort in 0:2) {
    slot <- expect_silent(whp_schedule(later, 12, start = c(gone = 3, rev(start)), effort = effort))
    expect_identical(slot[names(start)], c(start))
    expect_identical(attr(slot, "cost"), 0)
  }
  ring <- igraph::make_ring(4)
  for (seed in 1:10) {
    slot <- whp_schedule(
      ring, 3, penalty = c(Inf, 2, 1), start = c(3, 1, 3, 1), move = 0, seed = seed
    )
    expect_identical(c(slot), c(3L, 1L, 3L, 1L))
  }
})

test_that("the order of the rows does not decide the slots of vertices that are alike", {
  loose <- vector("list", 4)
  together <- vapply(1:600, FUN.VALUE = 0L, function(seed) {
    slot <- whp_schedule(loose, 2, penalty = 1, capacity = 2, seed = seed)
    which(slot == slot[1])[2]
  })
  expect_gt(p_of_law(as.character(together), equal_chances(2:4)), least_p)
  moved <- vapply(1:400, FUN.VALUE = 0L, function(seed) {
    which(whp_schedule(list(2, 1), 2, start = c(1, 1), effort = 0, seed = seed) == 2)
  })
  expect_gt(p_of_law(as.character(moved), equal_chances(1:2)), least_p)
})

test_that("each group of a graph has all the slots and seats to itself", {
  pairs <- data.frame(site = rep(c("x", "y"), each = 3), from = c(1, 2, 3), to = c(2, 3, 1))
  g <- whp_graph(pairs, from = "from", to = "to", by = "site")
  slot <- whp_schedule(g, 3, penalty = c(Inf, 1), capacity = 1)
  expect_identical(attr(slot, "cost"), 4)
  expect_identical(sort(unname(c(slot))), rep(1:3, each = 2))
  check <- whp_check(g, slot, penalty = c(Inf, 1), capacity = 1)
  expect_true(check$valid)
  expect_identical(check$cost, 4)
  expect_whp_error(whp_schedule(g, 2), "x")
})

test_that("rules that cannot be met give the error of whp_color(), and the cure", {
  triangle <- igraph::make_graph(~ a - b - c - a, d)
  for (how in list(list(slots = 2), list(slots = 4, penalty = c(Inf, Inf)))) {
    error <- schedule_or_error(c(list(triangle), how))
    expect_s3_class(error, "whp_error_max_colors")
    expect_true(error$impossible)
    expect_setequal(error$witness, c("a", "b", "c"))
    expect_match(conditionMessage(error), "finite `penalty`")
  }
  expect_whp_error(whp_schedule(triangle, 3, capacity = 1), "capacity")
  never <- schedule_or_error(list(triangle, 3, penalty = c(0, 1, Inf), fixed = c(a = 1, b = 3)))
  expect_s3_class(never, "whp_error_fixed")
  expect_match(conditionMessage(never), "slots 1 and 3.*finite `penalty`")
  never <- schedule_or_error(list(triangle, 2, penalty = matrix(c(Inf, Inf, Inf, Inf), 2)))
  expect_match(conditionMessage(never), "finite `penalty`")
  never <- schedule_or_error(list(list(2, 1), 2, penalty = c(0, Inf), capacity = 1))
  expect_false(never$impossible)
})

test_that("bad input gets an error that names the cause", {
  g <- list(2, c(1, 3), 2)
  expect_whp_error(whp_schedule(g), "`slots`")
  expect_whp_error(whp_schedule(g, 0), "`slots`")
  for (penalty in list(-1, c(1, NA), "a", numeric(), diag(2), matrix(1:9, 3), dist(1:3))) {
    expect_whp_error(whp_schedule(g, 3, penalty = penalty), "`penalty`")
  }
  expect_whp_error(whp_schedule(g, 3, start = c(1, 4, 1)), "only 3 slots")
  expect_whp_error(whp_schedule(g, 3, start = 1:3, move = Inf), "`fixed`")
  expect_whp_error(whp_schedule(g, 3, cost = -1), "`cost`")
  expect_whp_error(whp_schedule(g, 3, weights = 1:3), "`capacity`")
  expect_whp_error(whp_schedule(g, 3, penalty = 1e308, cost = 1e308), "too large")
  named <- igraph::make_graph(~ a - b)
  expect_whp_error(whp_schedule(named, 2, start = c(x = 1, y = 2)), "No name of `start`")
  expect_identical(c(whp_schedule(list(), 2)), integer())
  local_free_memory(1e6)
  expect_whp_error(whp_schedule(vector("list", 1e5), 1e4), "free memory", "whp_error_memory")
})

test_that("the audit refuses a schedule that is spoiled", {
  local_knobs(spoil_results = 1)
  expect_error(whp_schedule(list(2, 1), 2), class = "whp_error_internal")
})

test_that("whp_check() counts the pairs at each gap, and lists those that are forbidden", {
  g <- whp_conflict_graph(list(c("a", "b"), c("a", "b", "c"), c("c", "d")))
  check <- whp_check(
    g, c(a = 1, b = 2, c = 4, d = 4), penalty = c(9, 4, 1), start = c(a = 2, b = 2)
  )
  expect_identical(check$gaps, data.frame(gap = 0:3, pairs = c(1, 1, 1, 1), cost = c(1, 2, 1, 1)))
  expect_identical(check[c("valid", "optimal", "cost", "moves")], list(
    valid = TRUE, optimal = FALSE, cost = 9 + 8 + 1 + 1, moves = 1L
  ))
  barred <- whp_check(g, c(a = 1, b = 2, c = 4, d = 6), penalty = c(Inf, Inf))
  expect_false(barred$valid)
  expect_output(print(barred), "Invalid schedule")
  expect_whp_error(whp_check(g, 1:4, penalty = 1, star = TRUE), "`star`")
})

test_that("the corpus lists are spread, and squeezed into too few slots", {
  source(corpus_file("read.R"), local = TRUE)
  taken <- read_corpus_exams(corpus_file("exams", "hec-s-92.stu.gz"))
  g <- whp_conflict_graph(taken)
  expect_lte(attr(whp_schedule(g, 16, penalty = 1, seed = 1), "cost"), 2)
  spread <- whp_schedule(g, 18, penalty = spread_penalty, seed = 1)
  expect_lt(attr(spread, "cost") / length(taken), 1.1 * 10.034)
})

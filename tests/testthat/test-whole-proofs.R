# No proof may be false. The oracles are brute force and planted colorings.

# The least highest color, from all the sets of vertices that the colors so far can cover.
least_highest <- function(g, rule) {
  sets <- seq_len(2^g$n) - 1L
  bit <- as.integer(2^(seq_len(g$n) - 1))
  for (edge in bit[g$from] + bit[g$to]) sets <- sets[bitwAnd(sets, edge) != edge]
  covered <- 0L
  k <- 0
  while (max(covered) < 2^g$n - 1) {
    k <- k + 1
    barred <- union(which(rule$fixed != k), rule$forbidden$vertex[rule$forbidden$color == k])
    covered <- unique(c(outer(covered, sets[bitwAnd(sets, sum(bit[barred])) == 0], bitwOr)))
  }
  k
}

test_that("small graphs agree with brute force, under each option", {
  expect_routes_hold(2000, c("exact_proof", "steady_mood", "clauses_forgotten"), function() {
    turn_knobs(proof_steps = 1e8, most_clauses = 1e6, most_long_steps = 1024, crossing_steps = 1024)
    turn_knobs(most_pair_steps = 1e6)
    g <- graph_where(sample(5:10, 1), function(u, v) by_chance(u, pick(0.3, 0.5, 0.7)))
    graph <- whp_graph(as_igraph(g))
    rule <- list(distance = pick(1, 1, 1, 2))
    if (rule$distance == 2) g <- squared(g)
    rule$fixed <- pick(NULL, random_presets(g, 1:3))
    free <- setdiff(seq_len(g$n), which(!is.na(rule$fixed)))
    bans <- data.frame(vertex = c(free, free), color = sample(6, 2 * length(free), TRUE))
    rule$forbidden <- pick(NULL, if (length(free) > 0) bans)
    run <- function(solve, ...) do.call(solve, c(list(graph, ...), rule))
    least <- least_highest(g, rule)

    limit <- max(least - pick(0, 1), rule$fixed, 1, na.rm = TRUE)
    color <- tryCatch(run(whp_color, max_colors = limit), whp_error_max_colors = \(e) e$impossible)
    check <- run(whp_check, run(whp_color, effort = 0), effort = 2)
    # Presets that skip a number raise the highest color, but not the count.
    if (is.null(rule$forbidden) && !is.null(rule$fixed)) {
      rule$fixed <- match(rule$fixed, setdiff(rule$fixed, NA))
    }
    c(
      limit = if (limit < least) isTRUE(color) else is_proper(g, color) && max(color) <= limit,
      bound = c(check$highest_bound, check$lower_bound)[1] == least_highest(g, rule)
    )
  })
})

test_that("a planted coloring is never called impossible", {
  routes <- routes_but(routes_in("exact"), "exact_proof", "larger_clique")
  expect_routes_hold(2000, routes, function() {
    n <- sample(25:70, 1)
    k <- sample(3:6, 1)
    planted <- sample(k, n, TRUE)
    chance <- pick(2, 3) * k * log(k) / n * k / (k - 1)
    g <- graph_where(n, function(u, v) planted[u] != planted[v] & by_chance(u, chance))
    rule <- list(fixed = pick(NULL, replace(planted, stats::runif(n) < 0.9, NA)))
    rule$forbidden <- pick(NULL, data.frame(vertex = 1:n, color = planted %% k + 1)[1:9, ])
    run <- function(solve, ...) do.call(solve, c(list(as_igraph(g), ...), rule))
    color <- tryCatch(run(whp_color, max_colors = k), whp_error_max_colors = function(error) {
      if (!error$impossible) planted
    })
    check <- run(whp_check, run(whp_color, effort = 0), effort = 2)
    c(possible = is_proper(g, color), bound = max(check$lower_bound, check$highest_bound) <= k)
  })
})

test_that("a graph without a triangle is proved to need four colors", {
  g <- igraph::make_graph("Grotzsch")
  check <- whp_check(g, whp_color(g, seed = 1))
  expect_identical(check[c("lower_bound", "proof")], list(lower_bound = 4L, proof = "search"))
  expect_output(print(check), "Provably optimal for this graph: a complete search")
  expect_whp_error(whp_color(g, max_colors = 3), "provably impossible: at least 4")
  path <- igraph::make_ring(4, circular = FALSE)
  check <- whp_check(path, c(1, 2, 3, 1), fixed = c(1, NA, NA, 1))
  expect_output(print(check), "Provably optimal: .* keeps `fixed`")
})

test_that("real timetables are as short as is known, with proof", {
  source(corpus_file("read.R"), local = TRUE)
  withr::local_options(cli.progress_show_after = Inf)
  exams <- utils::read.csv(corpus_file("exams.csv"))
  for (i in which(exams$lower == exams$best & exams$exams < 1000)) {
    graph <- whp_conflict_graph(read_corpus_exams(corpus_file(exams$file[i])))
    check <- whp_check(graph, whp_color(graph, effort = 2, seed = 1), effort = 2)
    expect_equal(c(check$colors, check$lower_bound), rep(exams$best[i], 2), label = exams$file[i])
  }
})

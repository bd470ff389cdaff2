# No proof may be false. The oracles are brute force and planted colorings.

# The least highest color, from all the sets of vertices that the colors so far can cover.
least_highest <- function(g, rule, vertices = seq_len(g$n)) {
  sets <- seq_len(2^g$n) - 1L
  bit <- as.integer(2^(seq_len(g$n) - 1))
  for (edge in bit[g$from] + bit[g$to]) sets <- sets[bitwAnd(sets, edge) != edge]
  covered <- sum(bit[-vertices])
  k <- 0
  while (max(covered) < 2^g$n - 1) {
    k <- k + 1
    barred <- union(which(rule$fixed != k), rule$forbidden$vertex[rule$forbidden$color == k])
    covered <- unique(c(outer(covered, sets[bitwAnd(sets, sum(bit[barred])) == 0], bitwOr)))
  }
  k
}

test_that("small graphs agree with brute force, under each option", {
  routes <- c("exact_proof", "steady_mood", "clauses_forgotten", "witness_shrunk")
  expect_routes_hold(2000, routes, function() {
    turn_knobs(proof_steps = 1e8, most_clauses = 1e6, most_long_steps = 1024, crossing_steps = 1024)
    turn_knobs(most_pair_steps = 1e6, most_logged_words = 1e7)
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
    is_witness <- function(vertices, limit) {
      length(vertices) > 0 && least_highest(g, rule, vertices) > limit
    }
    color <- tryCatch(run(whp_color, max_colors = limit), whp_error_max_colors = function(error) {
      error$impossible && is_witness(error$witness, limit)
    })
    check <- run(whp_check, run(whp_color, effort = 0), effort = 2)
    # Presets that skip a number raise the highest color, but not the count.
    if (is.null(rule$forbidden) && !is.null(rule$fixed)) {
      rule$fixed <- match(rule$fixed, setdiff(rule$fixed, NA))
    }
    c(
      limit = if (limit < least) isTRUE(color) else is_proper(g, color) && max(color) <= limit,
      bound = c(check$highest_bound, check$lower_bound)[1] == least_highest(g, rule),
      witness = check$proof != "search" || is_witness(check$witness, check$lower_bound - 1),
      highest = is.null(check$highest_witness) ||
        is_witness(check$highest_witness, check$highest_bound - 1)
    )
  })
})

test_that("a planted coloring is never called impossible", {
  routes <- routes_but(routes_in("exact"), "exact_proof", "larger_clique", "witness_shrunk")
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

test_that("an impossible limit names a few vertices that it is too low for", {
  witness_of <- function(graph, ..., text = "provably impossible") {
    error <- expect_whp_error(whp_color(graph, ..., seed = 1), text, "whp_error_max_colors")
    expect_true(error$impossible)
    error$witness
  }
  triangle <- data.frame(from = c("a", "b", "c", "c"), to = c("b", "c", "a", "d"))
  bans <- expand.grid(vertex = c("a", "b", "c", "d"), color = 3:18)
  text <- "too few colors even for the 3 vertices in the error's `$witness` (\"a\", \"b\", \"c\")"
  found <- witness_of(triangle, max_colors = 18, forbidden = bans, text = text)
  expect_identical(found, letters[1:3])
  expect_identical(witness_of(triangle, max_colors = 2), letters[1:3])
  expect_identical(witness_of(triangle, max_colors = 2, forbidden = list(d = 1:2), text = "d"), "d")
  expect_length(witness_of(igraph::make_full_graph(9), max_colors = 4), 5)
  expect_setequal(witness_of(igraph::make_ring(7), max_colors = 2), 1:7)
  path <- igraph::make_ring(9, circular = FALSE)
  expect_identical(witness_of(path, max_colors = 2, fixed = c(NA, 1, NA, NA, 1, rep(NA, 4))), 2:5)
  expect_identical(witness_of(path, max_colors = 2, star = TRUE), 1:4)
  expect_length(witness_of(whp_conflict_graph(list(1:3000)), max_colors = 9), 10)
  sites <- whp_graph(cbind(rbind(triangle[4, ], triangle), site = c(1, 2, 2, 2, 2)), by = "site")
  expect_length(witness_of(sites, max_colors = 2), 3)

  # A graph that needs four colors, tied to a larger one that does not.
  withr::local_seed(1)
  planted <- graph_where(60, function(u, v) (u - v) %% 3 != 0 & by_chance(u, 0.15))
  g <- igraph::disjoint_union(as_igraph(planted), igraph::make_graph("Grotzsch"))
  g <- igraph::add_edges(g, c(1, 61, 2, 65))
  expect_identical(witness_of(g, max_colors = 3), 61:71)
  color <- whp_color(g, effort = 2, seed = 1)
  expect_identical(whp_check(g, color, effort = 3)$witness, 61:71)
  expect_identical(tail(whp_check(g, color, effort = 2)$witness, 11), 61:71)
})

test_that("a fault in a complete search is caught by the replay", {
  graphs <- list(igraph::make_graph("Grotzsch"), igraph::make_graph("Chvatal"))
  colors <- lapply(graphs, whp_color, seed = 1)
  local_knobs(spoil_proofs = 1)
  refused <- function(code, fault) expect_whp_error(code, fault, "whp_error_internal")
  for (i in 1:2) {
    refused(whp_check(graphs[[i]], colors[[i]]), "does not follow from its reasons")
    refused(whp_color(graphs[[i]], max_colors = 3, seed = 1), "does not follow from its reasons")
  }
  lone <- igraph::make_empty_graph(3)
  refused(whp_color(lone, weights = c(2, 2, 2), capacity = c(3, 3)), "left out a color")
})

test_that("a proof that is too long to write down is no proof", {
  g <- igraph::make_graph("Grotzsch")
  local_knobs(most_logged_words = 10)
  expect_false(whp_check(g, whp_color(g, seed = 1))$optimal)
  error <- expect_whp_error(whp_color(g, max_colors = 3), "may still be possible")
  expect_identical(list(error$impossible, error$witness), list(FALSE, NULL))
})

test_that("the count in the error of a tight limit is only the best found", {
  source(corpus_file("read.R"), local = TRUE)
  withr::local_options(cli.progress_show_after = Inf)
  graph <- whp_conflict_graph(read_corpus_exams(Sys.glob(corpus_file("exams", "car-s-91*"))[1]))
  local_knobs(proof_steps = 1e5, most_long_steps = 1e5, crossing_steps = 1e5)
  expect_whp_error(whp_color(graph, max_colors = 27, seed = 1), "a looser limit may do better")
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

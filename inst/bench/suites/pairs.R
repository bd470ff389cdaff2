# Matchings beside LEMON, edge colorings beside coloring the line graph, and their counted work.

# LEMON takes whole weights, and a bonus for each pair makes the most pairs come first. Both sides'
# results are returned as rows.
lemon_rows <- function(found, from, to) {
  ends <- matrix(unlist(found$edges), 2)
  match(ends[1, ] * 2^26 + ends[2, ], from * 2^26 + to)
}

# The times of both, and whp's pairs and cost at each effort over those of LEMON. `graph` is what
# whp gets, and LEMON is handed the ends.
measure_matching <- function(graph, from, to, cost, times = 5) {
  n <- max(from, to)
  rows_of <- function(found) if (is.logical(found)) which(found) else lemon_rows(found, from, to)
  is_sound <- function(result, name) !anyDuplicated(c(from[rows_of(result)], to[rows_of(result)]))
  contenders <- list(
    lemon = function() {
      if (is.null(cost)) {
        return(rlemon::MaxCardinalityMatching(from, to, n))
      }
      rlemon::MaxMatching(from, to, 1e8 - cost, n)
    },
    effort_2 = function() whp_match(graph, cost = cost),
    effort_1 = function() whp_match(graph, cost = cost, effort = 1),
    effort_0 = function() whp_match(graph, cost = cost, effort = 0)
  )
  seconds <- race(contenders, is_sound, times)
  rows <- lapply(contenders, function(contender) rows_of(contender()))
  totals <- vapply(rows, function(at) sum(as.double(cost[at])), 0)
  stopifnot(length(rows$effort_2) == length(rows$lemon), totals[1] == totals[2])
  data.frame(
    edges = length(from), t(seconds), pairs = t(lengths(rows)[3:4] / length(rows$lemon)),
    cost = t(totals[3:4] / totals[1])
  )
}

measure_network <- function(g, name) {
  ends <- igraph::as_edgelist(g, names = FALSE)
  storage.mode(ends) <- "integer"
  cost <- sample.int(1000, nrow(ends), TRUE)
  rbind(
    data.frame(aim = "pairs", measure_matching(g, ends[, 1], ends[, 2], NULL, 9)),
    data.frame(aim = "cost", measure_matching(g, ends[, 1], ends[, 2], cost, 3))
  )
}

# Each starts from the igraph object.
measure_edge_colors <- function(g, name) {
  ends <- igraph::as_edgelist(g, names = FALSE)
  is_sound <- function(color, name) !anyDuplicated(as.vector(ends) * 2^26 + color)
  contenders <- list(
    conflicts = function() {
      at <- as.integer(igraph::as_edgelist(g, names = FALSE))
      members <- data.frame(item = seq_len(length(at) / 2), group = at)
      whp_color(whp_conflict_graph(members, item = "item", group = "group"))
    },
    effort_1 = function() whp_color_edges(g),
    effort_0 = function() whp_color_edges(g, effort = 0)
  )
  data.frame(
    degree = max(igraph::degree(g)), t(race(contenders, is_sound, 9)),
    colors = t(vapply(contenders, function(contender) max(contender()), 0))
  )
}

if (nzchar(corpus)) {
  networks <- corpus_graphs(grep("^networks/", corpus_reference()$file, value = TRUE))
  names(networks) <- sub("[.].*", "", basename(names(networks)))
  report(for_each_input(networks, measure_network), "matching")
  report(for_each_input(networks, measure_edge_colors), "edge_colors")
}

# Normal covariates, shifted for the treated. A single one is turned into a propensity score.
caliper <- function(treated, controls, axes, shift, within) {
  is_treated <- rep(c(TRUE, FALSE), c(treated, controls))
  x <- matrix(stats::rnorm(length(is_treated) * axes), ncol = axes) + shift * is_treated
  whp_near_pairs(if (axes == 1) stats::plogis(x) else x, within, between = is_treated)
}
problems <- list(
  "few treated" = function() caliper(185, 16000, 1, 1, 0.115),
  "one in six treated" = function() caliper(2000, 10000, 1, 1, 0.0163),
  "half treated" = function() caliper(5000, 5000, 1, 0, 0.011),
  "two covariates" = function() caliper(5000, 10000, 2, 1, 0.305),
  "all pairs of 1,184" = function() whp_near_pairs(matrix(stats::rnorm(4 * 1184), ncol = 4), Inf)
)
report(name = "calipers", for_each_input(problems, function(pairs, name) {
  cost <- round(1e4 * pairs$distance / max(pairs$distance))
  is_proved <- function(result, name) attr(result, "optimal")
  unrounded <- race(list(whp = function() whp_match(pairs, cost = "distance")), is_proved, 3)
  data.frame(measure_matching(pairs, pairs$from, pairs$to, cost, 3), unrounded)
}))

families <- c(large_graphs[c("gnm", "pa", "grg")], list(
  grid = function(n) large_graphs$grid(5 * n),
  star = function(n) igraph::make_star(10 * n + 1, "undirected")
))
report(name = "edge_work", do.call(rbind, lapply(c(1e5, 1e7), function(size) {
  makers <- lapply(families, function(make) function() make(size / 10))
  for_each_input(makers, function(g, name) {
    cost <- stats::runif(igraph::ecount(g))
    per_edge <- function(code) sum(whp_profile(code)$work) / length(cost)
    data.frame(
      size, match_0 = per_edge(whp_match(g, effort = 0)),
      match_1 = per_edge(whp_match(g, effort = 1)),
      cost_0 = per_edge(whp_match(g, cost = cost, effort = 0)),
      cost_1 = per_edge(whp_match(g, cost = cost, effort = 1)),
      color_0 = per_edge(whp_color_edges(g, effort = 0))
    )
  })
})))

# Matchings and edge colorings on every route of large graphs, reached on small ones by the knobs.

test_that("matchings are right on every route", {
  expect_routes_hold(400, routes_in("matching"), function() {
    g <- costed_graph()
    if (stats::runif(1) < 0.1) g <- c(plain_graph(80, 1:79, 2:80), list(cost = 1:79))
    values <- pick(g$cost, g$cost, wild_doubles(length(g$cost)))
    aim <- pick(list(), list(cost = values), list(cost = values), list(weights = values))
    seed <- sample.int(1e6, 1)
    solve <- function(...) do.call(whp_match, c(list(as_igraph(g), seed = seed, ...), aim))
    effort <- pick(0, 1, 1, 2)
    chosen <- on_any_threads(function(threads) solve(effort = effort, threads = threads))
    best <- solve(effort = 2)
    is_as_good <- (!is.null(aim$weights) || sum(chosen) == sum(best)) &&
      (length(aim) == 0 || exact_sign(c(values[chosen], -values[best])) == 0)
    c(
      maximal = is_maximal_matching(g, chosen, is.null(aim$weights) | values >= 0),
      proved = attr(best, "optimal"), proof = !attr(chosen, "optimal") || is_as_good,
      no_fewer = effort == 0 || is.null(aim$cost) ||
        sum(chosen) >= sum(whp_match(as_igraph(g), effort = effort, seed = seed))
    )
  })
})

# Regular graphs and repeats leave first fit with the most to do.
edge_color_graph <- function() {
  n <- 2 * sample(2:20, 1)
  regular <- function(to) plain_graph(n, rep(1:(n / 2), length(to) / (n / 2)), to)
  switch(sample.int(5, 1),
    random_graph(),
    simplified(random_graph(n, 8 * n)),
    from_igraph(igraph::sample_k_regular(n, sample.int(min(n - 1, 9), 1))),
    c(regular(n / 2 + c(replicate(sample(2:70, 1), sample(n / 2)))), is_two_sided = TRUE),
    plain_graph(9, c(sample(3, 8 * n, TRUE), 3:8), c(sample(3, 8 * n, TRUE), 4:9))
  )
}

test_that("edge colorings are right on every route, with each option", {
  expect_routes_hold(400, routes_in("edge_colors"), function() {
    g <- edge_color_graph()
    graph <- as_igraph(g)
    how <- list(effort = pick(0, 1, 1, 2), balance = pick(FALSE, TRUE), seed = sample.int(1e6, 1))
    most <- promised_colors(g, how$effort)
    if (isTRUE(g$is_two_sided) && how$effort == 2) most <- edge_degree(g)
    if (stats::runif(1) < 0.3) {
      other <- pick(1L, 3L) * whp_color_edges(graph, effort = 0)
      how$fixed <- replace(other, stats::runif(length(other)) < 0.8, NA)
      most <- promised_colors(g, 0)
    }
    if (stats::runif(1) < 0.2) {
      most <- how$max_colors <- max(1, most, how$fixed, na.rm = TRUE) + pick(0, 5)
    }
    color <- on_any_threads(function(threads) {
      do.call(whp_color_edges, c(list(graph, threads = threads), how))
    })
    sizes <- tabulate(color)
    c(
      proper = is_edge_coloring(g, color), fixed = all(color == how$fixed, na.rm = TRUE),
      bound = all(setdiff(color, how$fixed) <= most, na.rm = TRUE),
      check = whp_check(graph, color, of = "edges", fixed = how$fixed)$valid,
      no_gaps = !is.null(how$fixed) || all(sizes > 0) || all(is.na(color)),
      even = !how$balance || !is.null(how$fixed) || diff(range(sizes)) <= 1
    )
  })
})

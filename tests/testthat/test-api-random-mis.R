test_that("the oracle of the law is that of visiting every order, and can reject a near miss", {
  a <- adjacency(plain_graph(4, c(1, 2, 3, 1), c(2, 3, 4, 3)))
  prob <- c(1, 2, 3, 4)
  orders <- as.matrix(expand.grid(rep(list(1:4), 4)))
  orders <- orders[apply(orders, 1, anyDuplicated) == 0, ]
  chance <- apply(orders, 1, function(order) prod(prob[order] / rev(cumsum(rev(prob[order])))))
  sets <- apply(orders, 1, function(order) {
    Reduce(function(set, v) replace(set, v, !any(a[v, set])), order, logical(4))
  })
  expect_equal(set_law(a, prob), c(tapply(chance, set_names_of(sets), sum)))

  draws <- whp_random_mis(a, times = 20000, prob = c(1, 2, 3.5, 4), seed = 1)
  expect_lt(p_of_law(set_names_of(draws), set_law(a, prob)), least_p)
})

law_case <- function() {
  g <- random_graph(sample(1:8, 1), sample(0:12, 1))
  how <- list(distance = pick(1, 1, 2))
  apart <- if (how$distance == 2) squared(g) else g
  how$prob <- pick(NULL, stats::runif(g$n), 10^stats::runif(g$n, -2, 2))
  if (stats::runif(1) < 0.4) how$fixed <- random_presets(apart, 1:2) == 1
  law <- do.call(set_law, c(list(adjacency(apart)), how[intersect(c("prob", "fixed"), names(how))]))
  list(call = c(list(as_igraph(g)), how), law = law)
}

test_that("whole sets have the stated law, with and without prob, fixed and distance", {
  withr::local_seed(1)
  for (case in cases(60)) {
    made <- law_case()
    draws <- do.call(whp_random_mis, c(made$call, times = 20000))
    expect_gt(p_of_law(set_names_of(draws), made$law), least_p)
  }
})

test_that("the law holds on the routes of large graphs, and on any threads", {
  expect_routes_hold(60, c("dealt_order", "close_clocks"), function() {
    made <- law_case()
    draws <- on_any_threads(function(threads) {
      do.call(whp_random_mis, c(made$call, times = 2000, seed = 7, threads = threads))
    })
    c(law = p_of_law(set_names_of(draws), made$law) > least_p)
  })
})

test_that("chances of any size keep their ratios", {
  a <- adjacency(plain_graph(6, c(1, 1, 2, 4, 4, 5, 3), c(2, 3, 3, 5, 6, 6, 4)))
  for (prob in list(c(1:3 * 5e-324, 1:3 * 5e307), 1:6 * 1e-310, 1:6 * 2e307)) {
    draws <- whp_random_mis(a, times = 20000, prob = prob, seed = 1)
    expect_gt(p_of_law(set_names_of(draws), set_law(a, prob)), least_p)
  }
})

test_that("draws are independent of each other, within a call and between seeds", {
  a <- adjacency(plain_graph(5, 1:4, 2:5))
  for (prob in list(NULL, 1:5)) {
    law <- if (is.null(prob)) set_law(a) else set_law(a, prob)
    joint <- stats::setNames(c(outer(law, law)), outer(names(law), names(law), paste))
    draw <- function(seed) set_names_of(whp_random_mis(a, times = 40000, prob = prob, seed = seed))
    first <- draw(1)
    for (lag in c(1, 2, 32, 20000)) {
      at <- which((seq_along(first) - 1) %/% lag %% 2 == 0)
      expect_gt(p_of_law(paste(first[at], first[at + lag]), joint), least_p)
    }
    expect_gt(p_of_law(paste(first, draw(2)), joint), least_p)
    expect_gt(p_of_law(paste(first[-1], draw(2)[-40000]), joint), least_p)
  }
})

test_that("the first draws of consecutive seeds have the law, and groups are drawn independently", {
  two <- whp_graph(data.frame(k = rep(1:2, each = 2), from = 1:2, to = 2:3), by = "k")
  a <- unname(as.matrix(igraph::as_adjacency_matrix(igraph::as.igraph(two)))) > 0
  draws <- vapply(1:2000, function(seed) whp_random_mis(two, seed = seed)[, 1], logical(6))
  expect_gt(p_of_law(set_names_of(draws), set_law(a)), least_p)
})

test_that("a draw is the same alone or among many, on every route and form of graph", {
  routes <- c(routes_in("designs"), "claimed_groups", "waiting_by_priority", "hub_loop")
  expect_routes_hold(100, routes, function() {
    how <- list(seed = sample.int(1e6, 1))
    if (stats::runif(1) < 0.3) {
      groups <- group_family()
      graph <- whp_conflict_graph(groups$holds)
      g <- groups$pairs
    } else {
      g <- family_graph()
      graph <- as_igraph(g)
    }
    if (stats::runif(1) < 0.3) how$distance <- 2
    if (!is.null(how$distance)) g <- squared(g)
    how$prob <- pick(NULL, stats::rexp(g$n))
    fixed <- pick(rep(NA, g$n), random_presets(g, 1:4) == 1)
    draw <- function(graph, ...) do.call(whp_random_mis, c(list(graph, fixed = fixed, ...), how))
    one <- on_any_threads(function(threads) draw(graph, threads = threads))
    many <- draw(graph, times = 35)
    how$distance <- NULL
    c(
      same = identical(one, many[, 1, drop = FALSE]), form = identical(one, draw(as_igraph(g))),
      maximal = all(apply(many, 2, is_maximal_independent, g = g, barred = fixed %in% FALSE)),
      fixed = all(many == fixed, na.rm = TRUE)
    )
  })
})

test_that("the result is a matrix with the vertices' names, and follows set.seed()", {
  pairs <- data.frame(from = c("ann", "bob"), to = c("bob", "cy"))
  expect_identical(
    whp_random_mis(pairs, fixed = c(bob = TRUE)), cbind(c(ann = FALSE, bob = TRUE, cy = FALSE))
  )
  expect_identical(whp_random_mis(igraph::make_empty_graph(0), times = 2), matrix(NA, 0, 2))
  draw <- function(seed, ...) withr::with_seed(seed, whp_random_mis(pairs, times = 50, ...))
  expect_identical(draw(1), draw(1))
  expect_false(identical(draw(1), draw(2)))
  expect_identical(draw(1, prob = c(cy = 9, ann = 1, bob = 2)), draw(1, prob = c(1, 2, 9)))
  withr::local_seed(1)
  before <- .Random.seed
  whp_random_mis(pairs, seed = 1)
  expect_identical(.Random.seed, before)
})

test_that("bad input is refused by its cause, before any draw", {
  g <- igraph::make_ring(3)
  for (draw in list(whp_random_mis, whp_cluster)) {
    expect_whp_error(draw(g, prob = c(1, -1, 1)), "element 2 is -1")
    expect_whp_error(draw(g, prob = c(1, NA, 1)), "element 2 is NA")
    expect_whp_error(draw(g, prob = c(1, Inf, 1)), "element 2 is Inf")
    expect_whp_error(draw(g, prob = c(1, 0, 1)), "`prob` is 0 for vertex 2")
    expect_whp_error(draw(g, prob = 1:2), "one value for each of the 3 vertices")
    expect_whp_error(draw(g, prob = "a"), "`prob` must be a numeric vector")
    for (times in list(0, 1.5, NA, 1:2, 2^31)) expect_whp_error(draw(g, times = times), "`times`")
    huge <- function() draw(igraph::make_empty_graph(1e6), times = 2e9)
    expect_whp_error(huge(), "takes 8,000,000 GB", "whp_error_memory")
  }
  expect_whp_error(whp_random_mis(g, fixed = c(TRUE, TRUE, NA)), "is an edge", "whp_error_fixed")
  expect_whp_error(whp_random_mis(g, distance = 3), "`distance`")
  expect_whp_error(whp_cluster(g, radius = 0), "`radius`")
})

test_that("a result that R cannot allocate is a classed error too", {
  settings <- whp:::native_settings(1)
  input <- whp:::as_graph_input(igraph::make_empty_graph(1e6), "graph", settings)
  request <- whp:::draw_request(2e9, NULL, 1, input)
  expect_whp_error(
    whp:::with_room_for(1, 1, whp:::cpp_clusters(input$core, request, 1, settings)),
    "memory ran out. Lower `times`", "whp_error_memory"
  )
})

test_that("many draws show their progress, and a wrong one is never returned", {
  g <- igraph::make_ring(1000)
  withr::local_options(cli.progress_show_after = 0, cli.progress_handlers_only = "cli")
  for (draw in list(whp_random_mis, whp_cluster)) {
    # cli redraws a bar only a few times a second.
    rlang::with_bindings(on_poll = function(...) Sys.sleep(0.05), .env = whp:::the, {
      shown <- tryCatch(draw(g, times = 1e4, threads = 1), message = conditionMessage)
    })
    expect_match(shown, "Drawing")
  }
  local_knobs(spoil_results = 1)
  expect_whp_error(whp_random_mis(g, times = 33, seed = 4), "seed was 4", "whp_error_internal")
  expect_whp_error(whp_random_mis(g, distance = 2), "neighbors", "whp_error_internal")
  expect_whp_error(whp_random_mis(g, distance = 2, times = 5), "neighbors", "whp_error_internal")
  expect_whp_error(whp_cluster(g), "not connected", "whp_error_internal")
})

# Each option of whp_mis() on every route of large graphs, reached on small ones by the knobs.

# The option that is named, and now and then others.
set_case <- function(option) {
  has <- function(name, chance = 0.15) option == name || stats::runif(1) < chance
  how <- list(seed = sample.int(1e6, 1))
  if (option == "groups") {
    groups <- group_family()
    graph <- whp_conflict_graph(groups$holds)
    g <- groups$pairs
  } else {
    g <- route_graph()
    graph <- whp_graph(as_igraph(g))
  }
  rule <- if (option == "distance") list(distance = 2) else list()
  if (option == "distance") g <- squared(g)
  if (has("fixed")) {
    rule$fixed <- replace(random_presets(g, 1:2) == 1, stats::runif(g$n) < 0.8, NA)
  }
  if (has("priority", if (option %in% c("distance", "groups")) 0.15 else 0)) {
    rule$priority <- pick(seq_len(g$n), sample.int(20, g$n, TRUE), stats::runif(g$n))
  } else {
    how$effort <- pick(0, 1, 1, 2)
    if (has("paper", 0.1)) how$method <- "paper"
    if (has("pieces")) how$pieces <- pick(1, 2, 2, 3, 7)
    if (has("weights", 0.25)) {
      rule$weights <- pick(sample(0:9, g$n, TRUE), stats::runif(g$n), 10^stats::runif(g$n, 0, 30))
    }
  }
  list(graph = graph, g = g, how = how, rule = rule)
}

taken_in_order <- function(a, priority, fixed) {
  set <- fixed %in% TRUE
  for (v in order(-priority)) set[v] <- set[v] || (is.na(fixed[v]) && !any(a[v, set]))
  set
}

try_set <- function(option) {
  case <- set_case(option)
  rule <- case$rule
  g <- case$g
  solve <- function(...) {
    do.call(whp_mis, c(list(case$graph), utils::modifyList(c(case$how, rule), list(...))))
  }
  set <- on_any_threads(function(threads) solve(threads = threads))
  check <- do.call(whp_check, c(list(case$graph, set, effort = pick(0, 1, 2)), rule))
  fixed <- if (is.null(rule$fixed)) rep(NA, g$n) else rule$fixed
  total <- function(set) sum(if (is.null(rule$weights)) set else rule$weights[set])
  holds <- c(
    maximal = is_maximal_independent(g, set, fixed %in% FALSE),
    fixed = all(set == fixed, na.rm = TRUE), check = check$valid
  )
  if (!is.null(rule$priority)) {
    a <- adjacency(g)
    leads <- function(v) if (set[v]) v else c(which(a[v, ] & set), NA)[1]
    found <- whp_representative(case$graph, set, distance = max(1, rule$distance))
    return(c(holds,
      order = identical(set, taken_in_order(a, rule$priority, fixed)),
      representatives = identical(found, vapply(seq_len(g$n), leads, 0L))
    ))
  }
  other <- total(solve(effort = 2, seed = 1)) * (1 - 1e-12)
  c(holds,
    no_worse = total(set) >= total(solve(effort = 0)) * (1 - 1e-12),
    bound = check$upper_bound >= other, proof = !check$optimal || total(set) >= other
  )
}

# On one core a call has one lane, whatever `threads` says, and so no lanes share a bitmap.
allowed_cores <- if (.Platform$OS.type == "unix") parallel::mcaffinity()
has_one_core <- length(allowed_cores) == 1 || identical(parallel::detectCores(), 1L)
out_of_reach <- if (has_one_core) "shared_bitmap"

framework <- c(routes_in("framework"), "hub_loop", "shared_bitmap")
crowds <- c("thinned_crowd", "unreduced_pairs")
by_weight <- c("light_sweep", "proof_by_parts")
by_priority <- c("waiting_by_priority", "claimed_groups")
searches <- routes_but(routes_in("sets"), by_priority, crowds, by_weight)

routes_by_option <- list(
  none = c(framework, searches),
  paper = routes_but(c(framework, searches), "swept", "deferred_together", "deferred_split"),
  pieces = c(framework, searches),
  fixed = c(framework, searches),
  weights = c(framework, routes_but(searches, "guessed"), by_weight),
  priority = c("waiting_by_priority", "hub_loop"),
  distance = c(crowds, "walked_pairs", "swept", "claimed_groups"),
  groups = c("thinned_crowd", "walked_pairs")
)

for (option in names(routes_by_option)) {
  test_that(paste("sets are right on every route, with the option:", option), {
    expect_routes_hold(
      150, setdiff(routes_by_option[[option]], out_of_reach), function() try_set(option),
      seed = match(option, names(routes_by_option))
    )
  })
}

test_that("a vertex that a search left out of its graph is added if it fits", {
  expect_routes_hold(20, crowds, function() {
    turn_knobs(stored_group_size = 2, stored_group_pairs = 1, most_reduced_volume = 16)
    turn_knobs(crowd_size = pick(4, 200), thinning_steps = 1, most_listed_edges = 1)
    # The most promising members of the crowd 1:120 lose to their partners, and the others do not.
    partners <- lapply(1:120, function(v) c(v, 120 + v))
    groups <- c(list(1:120), partners, replicate(150, 240 + sample(80, 2), FALSE))
    holds <- t(vapply(groups, function(members) 1:320 %in% members, logical(320)))
    weights <- c(rep(c(2, 1, 3, 0), c(80, 40, 80, 40)), sample(0:3, 80, TRUE))
    barred <- 1:320 %in% c(201:240, 240 + sample(80, 20))
    set <- whp_mis(whp_conflict_graph(holds), weights = weights, fixed = ifelse(barred, FALSE, NA))
    shared <- crossprod(holds) > 0
    g <- graph_where(320, function(u, v) shared[cbind(u, v)])
    c(maximal = is_maximal_independent(g, set, barred))
  })
})

test_that("no route of sets is left out above", {
  expect_identical(setdiff(routes_in("sets"), unlist(routes_by_option)), character())
})

test_that("no bound is below a heaviest set, however short the budgets are", {
  expect_routes_hold(150, "searched_component", function() {
    g <- family_graph(sample(10:18, 1))
    weights <- sample.int(pick(1, 9), g$n, TRUE)
    set <- whp_mis(as_igraph(g), weights = weights)
    check <- whp_check(as_igraph(g), set, weights = weights, effort = pick(1, 2))
    best <- heaviest_by_branching(adjacency(g), weights)
    c(bound = check$upper_bound >= best, proof = !check$optimal || sum(weights[set]) == best)
  })
})

test_that("the partition's pieces and counts are right on every route", {
  expect_routes_hold(100, c("culled_at_once", "culled_in_phases"), function() {
    g <- simplified(route_graph())
    relief <- knob_value("culling_relief")
    how <- list(as_igraph(g), pieces = pick(2, 3), method = sample(methods, 1), seed = 1)
    found <- on_any_threads(function(threads) do.call(whp_partition, c(how, threads = threads)))
    inner <- found$piece[g$from][found$piece[g$from] == found$piece[g$to]]
    kept <- found$piece[g$from] > 0 & found$piece[g$to] > 0
    k <- how$pieces
    divisor <- if (how$method == "paper") k^4 * log2(g$n) else 3 * k^2 * log(g$n)
    c(
      edges = all(c(found$culled_edges, found$edges) == tabulate(inner + 1, k + 1)),
      culled = max(tabulate(c(g$from[kept], g$to[kept]), g$n)) <= relief * sum(kept) / divisor
    )
  })
})

# Each option of whp_color() on every route of large graphs, reached on small ones by the knobs.

some_bans <- function(n) {
  # Long runs of colors push the rest to the edge of what a word, or a byte, can hold.
  shared <- pick(integer(), 1L, seq_len(sample(58:64, 1)), seq_len(sample(250:255, 1)))
  vertices <- sample.int(n, pick(3, n))
  rbind(
    expand.grid(vertex = vertices, color = shared),
    data.frame(vertex = sample.int(n, n, TRUE), color = sample.int(6, n, TRUE))
  )
}

# With matrices, which is quick for dense graphs too.
keeps_star_rule <- function(a, color) {
  sees <- (a %*% outer(color, unique(color), "=="))[, match(color, unique(color))]
  !any(a & sees > 1 & t(sees) > 1)
}

# The option that is named, and now and then others.
color_case <- function(option) {
  has <- function(name, chance = 0.15) option == name || stats::runif(1) < chance
  how <- list(seed = sample.int(1e6, 1), effort = pick(0, 1, 1, 2))
  if (option == "groups") {
    groups <- group_family()
    graph <- whp_conflict_graph(groups$holds)
    g <- groups$pairs
  } else {
    g <- route_graph()
    graph <- whp_graph(as_igraph(g))
  }
  rule <- switch(option, distance = list(distance = 2), star = list(star = TRUE), list())
  if (option == "distance") g <- squared(g)
  if (option != "star") {
    if (has("paper", 0.1)) how$method <- "paper"
    if (has("pieces")) how$pieces <- pick(1, 2, 2, 3, 7)
    if (has("balance")) how$balance <- TRUE
  }
  if (has("fixed", if (option == "groups") 0.5 else 0.25)) {
    rule$fixed <- if (option == "star") {
      replace(whp_color(graph, distance = 2), stats::runif(g$n) < 0.8, NA)
    } else {
      random_presets(g, pick(1:3, c(2, 9, 19:21, 33, 300, 2e9)))
    }
  }
  if (has("forbidden")) {
    bans <- unique(some_bans(g$n))
    is_preset <- (rule$fixed[bans$vertex] == bans$color)[seq_len(nrow(bans))] %in% TRUE
    rule$forbidden <- bans[!is_preset, ]
  }
  degree <- degrees(g) + tabulate(as.integer(rule$forbidden$vertex), g$n)
  if (option == "max_colors") {
    # What effort 1 reaches, so that the limit binds at effort 0, and can be met at any.
    reached <- do.call(whp_color, c(list(graph), rule, utils::modifyList(how, list(effort = 1))))
    rule$max_colors <- if (is.null(rule$fixed)) max(reached) else max(degree + 1, reached)
  }
  list(graph = graph, g = g, how = how, rule = rule, degree = degree)
}

try_coloring <- function(option) {
  case <- color_case(option)
  rule <- case$rule
  solve <- function(...) {
    do.call(whp_color, c(list(case$graph), utils::modifyList(c(case$how, rule), list(...))))
  }
  color <- on_any_threads(function(threads) solve(threads = threads))
  check <- do.call(whp_check, c(list(case$graph, color), rule))
  a <- adjacency(case$g)
  free <- if (is.null(rule$fixed)) TRUE else is.na(rule$fixed)
  is_plain <- is.null(rule$fixed) && is.null(rule$forbidden) && is.null(rule$max_colors)
  is_clique <- check$proof == "clique"
  c(
    proper = is_proper(case$g, color) && all(color >= 1),
    fixed = all(color == rule$fixed, na.rm = TRUE),
    forbidden = all(color[rule$forbidden$vertex] != rule$forbidden$color),
    rule = if (option == "star") {
      keeps_star_rule(a, color)
    } else {
      all(color[free] <= max(case$degree + 1, rule$max_colors))
    },
    limit = all(color <= rule$max_colors),
    count = !isTRUE(case$how$balance) || !is.null(rule$max_colors) ||
      length(unique(color)) == length(unique(solve(balance = FALSE))),
    no_gaps = !is_plain || setequal(color, seq_len(max(color))),
    no_worse = !is_plain || max(color) <= max(solve(effort = 0, balance = FALSE)),
    check = check$valid,
    witness = !is_clique || sum(!a[check$witness, check$witness]) == check$lower_bound
  )
}

framework <- c(routes_in("framework"), "hub_loop")
crowds <- c("crowds_walked", "crowds_pinned", "longer_reach")
many_colors <- c("full_words_skipped", "hashed_colors")
plain <- routes_but(
  routes_in("coloring"), crowds, many_colors, "wide_color", "implicit_palette", "swept_in_stripes"
)
searches <- routes_but(plain, "lattice")
leaders <- c("all_leaders", "leader_batch")
sweeps <- c("swept", "deferred_together", "deferred_split", "deferred_hub", "random_draws")
counts <- c("further_targets", "chains_exchanged", "greedy_subset")

routes_by_option <- list(
  none = c(framework, plain),
  paper = routes_but(c(framework, searches, "implicit_palette"), sweeps, leaders),
  pieces = c(framework, routes_but(searches, leaders)),
  fixed = c(framework, searches),
  forbidden = c(framework, routes_but(searches, "leader_batch"), "wide_color"),
  max_colors = c(framework, searches),
  balance = c(framework, searches, counts),
  distance = c("walked_pairs", crowds[1:2], "swept", "eviction_round", "peeled_core"),
  groups = c("walked_pairs", crowds, "crowd_holders"),
  star = c("hashed_colors", "clique_tasks")
)

for (option in names(routes_by_option)) {
  test_that(paste("colorings are right on every route, with the option:", option), {
    expect_routes_hold(
      150, routes_by_option[[option]], function() try_coloring(option),
      seed = match(option, names(routes_by_option))
    )
  })
}

test_that("a mesh is colored band by band, also with stray vertices, presets and bans", {
  expect_routes_hold(40, c("swept_in_stripes", "deferred_together"), function() {
    turn_knobs(sweep_vertices = 4, all_leaders_size = 1)
    n <- sample(300:700, 1)
    steps <- pick(1, c(1, 5), c(1, 9, 10, 11))
    swapped <- sample.int(n, pick(0, 2, 6))
    label <- replace(seq_len(n), swapped, rev(swapped))
    from <- rep(label, length(steps))
    to <- label[outer(seq_len(n) - 1, steps, "+") %% n + 1]
    graph <- whp_graph(cbind(from, to), vertices = seq_len(n))
    fixed <- pick(NULL, replace(rep(NA, n), 7, 2))
    bans <- pick(NULL, data.frame(vertex = 20:90, color = 1))
    color <- on_any_threads(function(threads) {
      whp_color(graph, fixed = fixed, forbidden = bans, effort = 0, seed = 1, threads = threads)
    })
    c(
      proper = all(color[from] != color[to]), fixed = is.null(fixed) || color[7] == 2,
      banned = all(color[bans$vertex] != 1),
      few = max(color) <= max(tabulate(c(from, to))) + 1 + !is.null(bans)
    )
  })
})

test_that("hundreds of colors with gaps among them are still the first that fit", {
  expect_routes_hold(10, "full_words_skipped", function() {
    n <- sample(300:500, 1)
    gaps <- sample.int(300, pick(1, 3))
    expected <- setdiff(seq_len(n + 3), gaps)[seq_len(n)]
    bans <- expand.grid(vertex = seq_len(n), color = gaps)
    crowd <- whp_color(whp_conflict_graph(list(seq_len(n), 1:3)), forbidden = bans, effort = 0)
    # Between two hubs of one color, no two vertices can share theirs.
    hubs <- as_igraph(plain_graph(n + 2, rep(n + 1:2, each = n), rep(seq_len(n), 2)))
    star <- whp_color(hubs, star = TRUE, fixed = c(rep(NA, n), 1, 1), forbidden = bans, effort = 0)
    c(
      crowd = setequal(crowd, expected),
      star = setequal(star[seq_len(n)], setdiff(seq_len(n + 5), c(1, gaps))[seq_len(n)])
    )
  })
})

test_that("presets just above a crowd's size push no color past the largest degree plus one", {
  expect_routes_hold(30, "longer_reach", function() {
    turn_knobs(crowd_size = 8, stored_group_size = 8, stored_group_pairs = 1)
    holds <- t(vapply(group_shapes$decoy(40), function(members) 1:40 %in% members, logical(40)))
    fixed <- replace(rep(NA, 40), sample(38, 3), sample(19:27, 3))
    color <- whp_color(whp_conflict_graph(holds), fixed = fixed, effort = pick(0, 1))
    c(clique = setequal(color[1:27], 1:27), fixed = all(color == fixed, na.rm = TRUE))
  })
})

test_that("no route of coloring is left out above", {
  tried <- c(unlist(routes_by_option), "swept_in_stripes", "full_words_skipped")
  expect_identical(setdiff(routes_in("coloring", "framework"), tried), character())
})

test_that("a limit is called impossible only if a known coloring does not meet it", {
  expect_routes_hold(60, c("clique_tasks", "clique_by_degree", "wide_layer"), function() {
    graph <- whp_graph(as_igraph(family_graph()))
    limit <- max(whp_color(graph, effort = 2))
    impossible <- tryCatch(
      max(whp_color(graph, max_colors = limit, effort = 0)) > limit,
      whp_error_max_colors = function(error) error$impossible
    )
    c(possible = !impossible)
  })
})

test_that("the faults of any coloring are counted and listed on every route", {
  expect_routes_hold(120, c("hub_loop", "cut_batch"), function() {
    g <- family_graph()
    distance <- pick(1, 2, 2)
    color <- pick(whp_color(as_igraph(g)), sample.int(pick(2, 40), g$n, TRUE))
    check <- on_any_threads(function(threads) {
      whp_check(as_igraph(g), color, distance = distance, threads = threads)
    })
    a <- adjacency(if (distance == 2) squared(g) else g)
    clashes <- which(a & outer(color, color, "==") & lower.tri(a), arr.ind = TRUE)
    star <- whp_check(as_igraph(g), color, star = TRUE)$valid
    c(
      count = check$clashes == nrow(clashes),
      list = identical(c(check$edges), unname(c(clashes[, 2:1]))),
      star = star == (is_proper(g, color) && keeps_star_rule(adjacency(g), color))
    )
  })
})

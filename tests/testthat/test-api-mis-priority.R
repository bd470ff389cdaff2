serial_set <- function(g, priority, fixed = rep(NA, g$n)) {
  lists <- oracle_lists(g)
  set <- fixed
  set[unlist(lists[which(fixed)])] <- FALSE
  for (v in order(-priority, seq_len(g$n))) {
    if (!is.na(set[v])) next
    set[lists[[v]]] <- FALSE
    set[v] <- TRUE
  }
  set
}

test_that("the best vertex is kept, whatever its neighbors add up to", {
  edges <- data.frame(from = c(1, 1), to = c(2, 3))
  expect_equal(unname(whp_mis(edges, priority = -c(1e-12, 1e-8, 1e-9))), c(TRUE, FALSE, FALSE))
})

test_that("sets and representatives equal those of a serial loop", {
  withr::local_seed(1)
  for (case in cases(200)) {
    g <- random_graph()
    distance <- pick(1, 2)
    judged <- if (distance == 2) squared(g) else g
    priority <- pick(runif(g$n), sample(c(1:3, Inf, -Inf), g$n, TRUE))
    fixed <- replace(rep(NA, g$n), sample.int(g$n, 1), pick(NA, TRUE, FALSE))
    call <- function(f, ...) f(as_igraph(g), ..., priority = priority, distance = distance)
    set <- call(whp_mis, fixed = fixed)
    expect_identical(set, serial_set(judged, priority, fixed))
    expect_true(call(whp_check, set, fixed = fixed)$valid)

    a <- adjacency(judged)
    expected <- vapply(seq_len(g$n), FUN.VALUE = 0L, function(v) {
      members <- which(set & a[v, ])
      if (set[v]) v else members[which.max(priority[members])][1]
    })
    expect_identical(call(whp_representative, set), expected)
  }
})

test_that("large graphs take linear work, even if the priorities follow a path", {
  withr::local_seed(2)
  n <- 2e5
  for (g in list(random_graph(n, 5e5), plain_graph(n, 2:n, 2:n - 1))) {
    graph <- whp_graph(as_igraph(g))
    for (priority in list(runif(n), n:1)) {
      profile <- whp_profile(set <- whp_mis(graph, priority = priority))
      expect_identical(set, serial_set(g, priority))
      expect_lt(sum(profile$work), 15 * (n + length(g$from)))
    }
  }
})

test_that("priorities go by name, draw nothing, and refuse what they make pointless", {
  path <- igraph::make_graph(~ a - b - c)
  withr::local_seed(3)
  before <- .Random.seed
  set <- whp_mis(path, priority = c(b = 9, c = 1, a = 2))
  expect_identical(.Random.seed, before)
  expect_identical(whp_representative(path, set), c(a = 2L, b = 2L, c = 2L))
  expect_identical(whp_representative(path, !set), c(a = 1L, b = 1L, c = 3L))
  expect_output(print(whp_check(path, !set, priority = c(2, 9, 1))), "not as `priority` gives")
  expect_whp_error(whp_mis(path, priority = 1:3, weights = 1:3), "with `weights`")
  expect_whp_error(whp_mis(path, priority = 1:3, method = "paper"), "with `method`")
  expect_whp_error(whp_mis(path, priority = c(1, NA, 2)), 'none for vertex "b"')
  expect_whp_error(whp_check(path, 1:3, priority = 1:3), "applies to a set")
  expect_whp_error(whp_representative(path, c(TRUE, NA, TRUE)), "`set` has none")
})

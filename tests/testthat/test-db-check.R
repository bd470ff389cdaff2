test_engines("the check in a database agrees with plain R", {
  withr::local_seed(1)
  for (case in cases(8)) {
    g <- random_graph(8)
    edges <- lazy_edges(con, g)
    simple <- simplified(g)
    color <- pick(sample(4, 8, TRUE), 1:8)
    check <- whp_check(edges, as_lazy(con, data.frame(vertex = 1:8, color = color)))
    expect_identical(check$valid, is_proper(g, color))
    expect_equal(check$clashes, sum(color[simple$from] == color[simple$to]))
    expect_equal(check$sizes, c(table(color)))

    set <- pick(stats::runif(8) < 0.4, whp_mis(as_igraph(g)))
    given <- as_lazy(con, data.frame(vertex = 1:8, member = set))
    check <- whp_check(edges, given, vertices = 1:8, weights = 1:8 / 2)
    expect_identical(check$valid, is_maximal_independent(g, set))
    expect_setequal(check$vertices, as.character(which(!set & adjacency(g) %*% set == 0)))
    collected <- whp_check(edges, dplyr::collect(given), vertices = 1:8)
    expect_identical(collected$valid, is_maximal_independent(g, set))
    expect_equal(c(check$size, check$weight), c(sum(set), sum(which(set)) / 2))
  }
})

test_engines("the check in a database names faults, and refuses what it cannot judge", {
  edges <- as_lazy(con, data.frame(a = c("p", "q", "r", "s"), b = c("q", "r", "s", "t")))
  result <- function(...) as_lazy(con, data.frame(...))
  flawed <- result(vertex = c("p", "q", "r", "s"), color = c(1L, 1L, 7L, NA))
  check <- whp_check(edges, flawed, max_colors = 3, balance = TRUE)
  expect_identical(utils::capture.output(check), c(
    "Invalid coloring with 2 colors.", "1 clash: \"p\" -- \"q\"",
    "2 vertices without a color: \"s\", \"t\"", "1 vertex above `max_colors`: \"r\"",
    "Class sizes: 1 to 2."
  ))
  expect_whp_error(whp_check(edges, result(vertex = "p", color = 0.5)), "whole numbers")
  expect_whp_error(whp_check(edges, result(vertex = "p", color = "red")), "must hold numbers")
  expect_whp_error(whp_check(edges, result(vertex = "p", color = 1:2)), "more than once")
  expect_whp_error(whp_check(flawed, edges), "swapped")
  expect_whp_error(whp_check(edges, result(vertex = "p", keep = FALSE)), "name its column `member`")
  expect_whp_error(whp_check(edges, flawed, distance = 2), "`distance` does not apply")
  expect_whp_error(whp_check(data.frame(a = 1, b = 2), flawed), "must be a lazy table")
  expect_whp_error(
    whp_check(edges, result(vertex = "z", member = TRUE), vertices = letters[16:20]), "has \"z\""
  )
  expect_identical(working_tables(con), character())
})

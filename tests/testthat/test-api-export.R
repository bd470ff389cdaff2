test_that("a graph gives back its edges, once each, and its vertices", {
  withr::local_seed(1)
  for (case in cases(30)) {
    g <- random_graph()
    graph <- whp_graph(as_igraph(g))
    cells <- which(adjacency(g) & lower.tri(diag(g$n)), arr.ind = TRUE)
    expected <- data.frame(from = cells[, 2], to = cells[, 1], row.names = NULL)
    expect_identical(as.data.frame(graph), expected)
    expect_identical(adjacency(from_igraph(igraph::as.igraph(graph))), adjacency(g))
  }
  named <- whp_graph(data.frame(from = "b", to = "a"), vertices = c("a", "alone", "b"))
  expect_identical(as.data.frame(named), data.frame(from = "a", to = "b"))
  expect_identical(bare_graph(whp_graph(igraph::as.igraph(named))), bare_graph(named))
})

test_that("stored groups give their pairs, and a damaged graph an error", {
  local_knobs(stored_group_size = 2, stored_group_pairs = 1)
  groups <- whp_conflict_graph(list(1:30))
  expect_identical(c(groups$items, nrow(as.data.frame(groups))), c(30L, 435L))
  damaged <- whp_graph(igraph::make_ring(3))
  damaged$neighbors[1] <- 7L
  expect_error(as.data.frame(damaged), class = "whp_error_damaged")
})

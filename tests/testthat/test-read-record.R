test_that("a graph prints the columns, the groups and the rows that were dropped", {
  edges <- data.frame(
    note = "x", p = c("a", "b", "b", "c", NA, "d"), q = c("b", "a", "b", "d", NA, "e")
  )
  seen <- data.frame(kind = c("fox", "owl", "fox"), north = 0, east = 1:3, size = 2)
  expect_snapshot({
    whp_graph(edges, from = "p", to = "q", subset = 1:6 < 6)
    whp_conflict_graph(edges, item = "p", group = "q")
    whp_near_graph(seen, 2, by = "kind")
    whp_cor_graph(mtcars, 0.9, by = 1:11 > 4)
    whp_graph(igraph::make_ring(4), subset = 1:4 > 1)
  })
})

test_that("a damaged record is named", {
  graph <- whp_graph(data.frame(from = 1, to = 2))
  for (reading in list(1, list(columns = "a"), list(rows = 1), list(row_names = list()))) {
    graph$reading <- reading
    expect_whp_error(whp_color(graph), "`reading`", "whp_error_damaged")
  }
})

test_that("degrees and components are those that igraph finds, with stored groups too", {
  withr::local_seed(1)
  local_knobs(stored_group_size = 2, stored_group_pairs = 1)
  for (case in cases(40)) {
    groups <- if (case %% 2 == 0) group_family()
    g <- if (is.null(groups)) random_graph() else groups$pairs
    graph <- if (is.null(groups)) whp_graph(as_igraph(g)) else whp_conflict_graph(groups$holds)
    parts <- igraph::components(as_igraph(g))
    component <- match(parts$membership, unique(parts$membership))
    expect_identical(
      whp_vertices(graph), data.frame(vertex = seq_len(g$n), degree = degrees(g), component)
    )
    expect_equal(unclass(summary(graph))[-3], list(
      vertices = g$n, edges = length(simplified(g)$from), isolated = sum(degrees(g) == 0),
      components = parts$no, largest_component = max(parts$csize)
    ))
  }
})

test_that("the degrees in one large group take linear work", {
  graph <- whp_conflict_graph(list(1:50000, 50000:50001))
  expect_lt(work_of(found <- whp_vertices(graph)), 2e6)
  expect_identical(found$degree, rep(c(49999L, 50000L, 1L), c(49999, 1, 1)))
})

test_that("labels keep their type, in every form and after saving", {
  noon <- as.POSIXct("2024-05-01 12:00", "Asia/Tokyo")
  kinds <- list(
    c(7L, 3L, 5L), c(7, 3, 5), c(0.5, 1e15, 3), c("07", "3", "x"), as.Date("2024-01-01") + 3:1,
    factor(c("b", "a", "c"), c("c", "b", "a", "z")), ordered(3:1), noon + 1:3
  )
  if (requireNamespace("bit64", quietly = TRUE)) kinds <- c(kinds, list(bit64::as.integer64(3:1)))
  for (id in kinds) {
    table <- data.frame(from = id[c(1, 1, 2)], to = id[c(2, 2, 3)])
    stored <- unserialize(serialize(whp_graph(table), NULL))
    expect_identical(whp_vertices(stored)$vertex, id)
    expect_identical(whp_vertices(whp_graph(table, vertices = rev(id)))$vertex, rev(id))
    expect_identical(whp_vertices(whp_graph(table, by = c(1, 2, 1)))$vertex, id[c(1, 1, 2, 2, 3)])
    long <- data.frame(item = id, group = 1)
    expect_identical(whp_vertices(whp_conflict_graph(long))$vertex, id)
  }
  numbered <- igraph::set_vertex_attr(igraph::make_ring(3), "name", value = c(30, 10, 20))
  expect_identical(whp_vertices(numbered)$vertex, c(30, 10, 20))
  expect_identical(whp_vertices(whp_conflict_graph(list(3:2, 2:1)))$vertex, 3:1)
  expect_identical(whp_vertices(data.frame(from = 1L, to = "a"))$vertex, c("1", "a"))
  expect_identical(whp_vertices(data.frame(from = 1L, to = 2))$vertex, c(1, 2))
})

test_that("points and columns come with their keys, and are still solved as a whole", {
  points <- data.frame(x = c(0, 1, 0, 1), y = 0, kind = c("a", "a", "b", "b"))
  graph <- whp_near_graph(points, 2, by = "kind")
  expect_identical(whp_vertices(graph)[1:2], data.frame(kind = points$kind, vertex = 1:4))
  expect_identical(max(whp_color(graph, capacity = 1)), 4L)
  expect_identical(whp_vertices(whp_cor_graph(mtcars[1:3], 0.5, by = c(1, 1, 2)))$group, c(1, 1, 2))
})

test_that("a summary prints sizes, degrees, components and groups", {
  table <- data.frame(k = c("a", "a", "b", "b"), from = c(1, 2, 1, 3), to = c(2, 3, 2, 3))
  expect_identical(capture.output(summary(whp_graph(table, by = "k"))), c(
    "A graph of 6 vertices and 3 edges.", "Degrees: 0 to 2, median 1, mean 1.",
    "Components: 3, the largest of 3 vertices.", "Without a neighbor: 1 vertex.", "Groups: 2.",
    " k vertices edges largest_degree components", " a        3     2              2          1",
    " b        3     1              1          2"
  ))
  expect_output(print(summary(whp_graph(list()))), "^A graph of 0 vertices and 0 edges[.]$")
})

test_that("the vertices follow names that a graph was given later", {
  graph <- whp_graph(data.frame(from = 11, to = 12))
  expect_identical(whp_vertices(graph)$vertex, c(11, 12))
  graph$names <- c("a", "b")
  expect_identical(whp_vertices(graph)$vertex, c("a", "b"))
  graph$names <- NULL
  expect_identical(whp_vertices(graph)$vertex, 1:2)
})

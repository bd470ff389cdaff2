test_that("a graph stored in format 1 opens whole", {
  stored <- readRDS(test_path("fixtures", "format-1.rds"))
  karate <- igraph::set_vertex_attr(
    igraph::make_graph("Zachary"), "name", value = paste0("v", 1:34)
  )
  expect_identical(stored$format, 1L)
  expect_identical(whp_graph(stored), whp_graph(karate))
  expect_identical(stored$checksum, whp_graph(karate)$checksum)
  expect_identical(whp_color(stored, seed = 1), whp_color(karate, seed = 1))
})

test_that("damage is named", {
  graph <- whp_graph(igraph::make_graph(~ a - b - c - d))
  edit <- function(...) utils::modifyList(graph, list(...))
  expect_damage <- function(x, text) expect_whp_error(whp_color(x), text, "whp_error_damaged")
  expect_damage(edit(neighbors = graph$neighbors[-1]), "do not run from 0")
  expect_damage(edit(neighbors = replace(graph$neighbors, 1, 4L)), "out of range")
  expect_damage(edit(neighbors = replace(graph$neighbors, 1, NA)), "out of range")
  expect_damage(edit(neighbors = replace(graph$neighbors, 1, 3L)), "Vertex 1 lists a neighbor that")
  expect_damage(edit(neighbors = replace(graph$neighbors, 1, 0L)), "Vertex 1 lists itself")
  expect_damage(edit(neighbors = graph$neighbors + 0), "not integers")
  expect_damage(edit(offsets = c(0, 4, 3, 5, 6)), "not in order")
  expect_damage(edit(offsets = c(0, NA, 3, 5, 6)), "not in order")
  expect_damage(edit(offsets = c(0, 1.5, 3, 5, 6)), "not whole")
  expect_damage(edit(offsets = NULL), "`offsets`")
  expect_damage(edit(checksum = NULL), "`checksum`")
  expect_damage(edit(names = "a"), "`names`")
  expect_damage(edit(format = NULL), "no format version")
  expect_damage(structure(1, class = "whp_graph"), "not a list")
  expect_whp_error(whp_color(edit(format = 4L)), "newer version", "whp_error_format")
})

test_that("an edit that leaves a sound graph is accepted", {
  graph <- whp_graph(igraph::make_graph(~ a - b - c))
  graph$offsets <- c(graph$offsets, 4)
  graph$names <- c(graph$names, "z")
  expect_identical(whp_mis(graph), c(a = TRUE, b = FALSE, c = TRUE, z = TRUE))
})

test_that("any one changed entry is caught, wherever it lies", {
  withr::local_seed(1)
  graph <- whp_graph(igraph::sample_gnm(5000, 70000))
  for (case in cases(100)) {
    damaged <- graph
    field <- pick("neighbors", "offsets")
    at <- sample.int(length(graph[[field]]), 1)
    damaged[[field]][at] <- graph[[field]][at] + pick(-1L, 1L, 64L, 1000000000L)
    solve <- pick(whp_color, whp_mis, whp_partition, whp_graph)
    expect_error(solve(damaged), class = "whp_error_damaged")
  }
})

test_that("a graph stored in format 2 opens whole", {
  stored <- readRDS(test_path("fixtures", "format-2.rds"))
  expect_identical(stored, whp_conflict_graph(lapply(list(1:2100, 2100:2102), as.character)))
  expect_identical(whp_vertices(stored)[2102, "degree"], 2L)
  expect_identical(whp_graph(stored), stored)
  expect_equal(max(whp_color(stored)), 2100)
})

test_that("graphs stored in format 3 open whole, with what was read", {
  stored <- readRDS(test_path("fixtures", "format-3.rds"))
  expect_identical(lapply(stored, whp_graph), stored)
  expect_identical(lists_of(stored$points), list(3L, integer(), 1L))
  expect_identical(whp_mis(stored$points, priority = c("3" = 1, "1" = 5, "2" = 9)), 1:3 > 1)
  expect_output(print(stored$points), 'coords = c("x", "y"), by = "kind"', fixed = TRUE)
  expect_equal(max(whp_color(stored$groups)), 2100)
  expect_output(print(stored$groups), 'item = "exam", group = "student"', fixed = TRUE)
  expect_identical(stored$points$reading$places$y, c(0, 1, 0))
  expect_identical(whp_vertices(stored$years)[1:2], data.frame(
    year = rep(2024:2025, 3:2), vertex = factor(c("a", "b", "c", "a", "b"))
  ))
  expect_identical(whp_check(stored$years, whp_color(stored$years))$groups$colors, 3:2)
})

test_that("damage to stored groups is named", {
  graph <- whp_conflict_graph(list(1:2100, 2100:2102))
  edit <- function(...) utils::modifyList(graph, list(...))
  expect_damage <- function(x, text) expect_whp_error(whp_mis(x), text, "whp_error_damaged")
  expect_damage(edit(items = 2000L, names = NULL), "items and its groups apart")
  expect_damage(edit(items = 5000L), "`items`")
  expect_damage(edit(items = NA_integer_), "`items`")
  expect_damage(edit(memberships = NULL), "`memberships`")
  expect_damage(edit(memberships = list(offsets = 0)), "items")
  neighbors <- rev(graph$memberships$neighbors)
  expect_damage(edit(memberships = list(neighbors = neighbors)), "Vertex")
})

test_that("a stored conflict graph opens whole, with the groups that pairs share", {
  stored <- readRDS(test_path("fixtures", "conflicts.rds"))
  expect_identical(whp_graph(stored), stored)
  expect_identical(stored$names, c("math", "art", "law"))
  expect_identical(lists_of(stored), list(2:3, 1L, 1L))
  expect_identical(whp_check(stored, c(math = 1, art = 1, law = 2), penalty = c(10, 1))$cost, 21)
  stored$reading$memberships$neighbors <- "a"
  expect_whp_error(whp_schedule(stored, 2, penalty = 1), "damaged", "whp_error_damaged")
})

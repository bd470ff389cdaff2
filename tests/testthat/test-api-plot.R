# Plots on a device that keeps nothing. Gives the places, and the arguments of what was drawn.
drawn <- function(...) {
  withr::local_pdf(NULL)
  grDevices::dev.control("enable")
  places <- plot(...)
  steps <- lapply(grDevices::recordPlot()[[1]], function(step) as.list(step[[2]]))
  last <- function(name) Find(function(step) step[[1]]$name == name, steps, right = TRUE)
  list(places = places, points = last("C_plotXY"), edges = last("C_segments"), steps = steps)
}

fills_of <- function(picture) unname(picture$points[[7]][order(picture$points[[2]]$x)])

test_that("colors, sets and clusters show on the points' own places", {
  graph <- whp_near_graph(cbind(x = 1:4, y = c(5, 5, 6, 6)), 1.5)
  colored <- drawn(graph, c(1, 3, 1, 3))
  expect_identical(colored$places, cbind(x = 1:4, y = c(5, 5, 6, 6)))
  expect_identical(fills_of(colored), whp_palette(c(1, 3, 1, 3)))
  expect_identical(colored$edges[[2]], c(1, 2, 3))
  set <- drawn(graph, cbind(c(TRUE, FALSE, FALSE, TRUE)))
  expect_identical(fills_of(set) == "white", c(FALSE, TRUE, TRUE, FALSE))
  clusters <- drawn(graph, c(2, 2, 4, 4), main = "Clusters")
  expect_identical(fills_of(clusters), whp_palette(c(1, 1, 2, 2)))
  expect_identical(clusters$edges$col, c(whp_palette(1), "grey90", whp_palette(2)))
})

test_that("a layout is the same each time, and leaves R's random numbers alone", {
  graph <- whp_graph(igraph::make_graph("Zachary"))
  withr::local_seed(5)
  before <- .Random.seed
  first <- drawn(graph)$places
  expect_identical(.Random.seed, before)
  stats::runif(1)
  expect_identical(drawn(graph, whp_color(graph))$places, first)
  expect_identical(dim(drawn(whp_graph(list()))$places), c(0L, 2L))
})

test_that("given places go by name or in order, and bad ones are refused", {
  graph <- whp_graph(data.frame(from = "a", to = "b"))
  places <- cbind(x = c(a = 1, b = 2), y = 3:4)
  expect_identical(drawn(graph, coords = places[2:1, ])$places, places)
  expect_identical(drawn(graph, coords = data.frame(1:2, 3:4))$places, places)
  more <- data.frame(x = c(9, 2, 1), y = c(9, 4, 3), row.names = c("z", "b", "a"))
  expect_identical(drawn(graph, coords = more)$places, places)
  expect_whp_error(drawn(graph, coords = cbind(1:3, 1:3)), "each of the 2 vertices, not 3")
  expect_whp_error(drawn(graph, coords = 1:2), "two numeric columns")
  expect_whp_error(drawn(graph, 1:3), "one value for each of the 2 vertices")
  expect_whp_error(drawn(graph, whp_random_mis(graph, times = 3)), "`result[, 1]`")
  expect_whp_error(drawn(whp_graph(igraph::make_ring(2e5))), "Give `coords`", "whp_error_limit")
})

test_that("a map's graph is drawn at its shapes, or as them", {
  skip_if_not_installed("sf")
  board <- sf::st_make_grid(sf::st_as_sfc("POLYGON ((0 0, 4 0, 4 2, 0 2, 0 0))"), n = 2:1)
  graph <- whp_map_graph(board)
  expect_identical(drawn(graph)$places, cbind(x = c(1, 3), y = 1))
  picture <- drawn(graph, c(2, 5), coords = board)
  paths <- Filter(function(step) step[[1]]$name == "C_path", picture$steps)
  expect_identical(vapply(paths, `[[`, "", 6), whp_palette(c(2, 5)))
  expect_identical(drawn(graph, coords = sf::st_centroid(board))$places, picture$places)
})

test_that("a coloring with a clash passes for clusters only if its classes are connected", {
  graph <- whp_graph(igraph::make_graph(c(1, 2, 3, 4), directed = FALSE))
  centers <- function(values) whp:::result_look(values, whp:::edges_of(graph))$centers
  expect_null(centers(c(1, 1, 1, 1)))
  expect_identical(centers(c(1, 1, 4, 4)), c(1, 4))
})

test_that("places whose row names could be ids draw the warning", {
  nodes <- data.frame(id = c(2, 1, 3), x = c(20, 10, 30), y = 0)[c(2, 1, 3), ]
  edges <- data.frame(from = 1:2, to = 2:3)
  coords <- as.matrix(nodes[-1])
  places <- drawn(whp_graph(edges, vertices = nodes), coords = coords)$places
  expect_identical(places[, "x"], c("1" = 10, "2" = 20, "3" = 30))
  expect_one_doubt(drawn(whp_graph(edges, vertices = nodes$id), coords = coords), "names", "row")
})

test_that("a matching or an edge coloring shows on the edges, of the graph or of a table", {
  graph <- whp_near_graph(c(0, 1, 2, 3), 1)
  shown <- function(...) drawn(...)$edges[c(2, 4, 6)]
  matched <- list(c(0, 2), c(1, 3), whp_palette(c(1, 1)))
  expect_identical(unname(shown(graph, whp_match(graph))), matched)
  pairs <- whp_near_pairs(c(0, 1, 2, 3), 1)
  expect_identical(unname(shown(graph, pairs[whp_match(pairs), ])), matched)
  expect_identical(
    unname(shown(graph, data.frame(3:1, 4:2, round = c(5, NA, 2)))),
    list(c(2, 0), c(3, 1), whp_palette(c(5, 2)))
  )
  expect_one_doubt(drawn(graph, c(1, 1, 2)), "form", "has clashes there")
  expect_whp_error(drawn(graph, 1:4, of = "edges"), "each of the 3 edges")
  # A ring has as many edges as vertices.
  ring <- whp:::edges_of(whp_graph(igraph::make_ring(4)))
  expect_null(whp:::result_look(c(1, 2, 1, 2), ring)$pairs)
  six <- whp_graph(igraph::make_ring(6))
  expect_length(whp:::result_look(whp_match(six), whp:::edges_of(six))$pairs$hue, 3)
  expect_length(whp:::result_look(c(1, 2, 2, 1), ring)$pairs$hue, 4)
})

test_that("a frame of pairs finds its vertices by the keys of their groups", {
  ties <- data.frame(school = c("north", "south", "south"), from = "a", to = c("b", "b", "c"))
  graph <- whp_graph(ties, by = "school")
  ends <- function(result) whp:::result_look(result, whp:::edges_of(graph))$pairs
  at <- list(from = match("south a", graph$names), to = match("south c", graph$names))
  expect_identical(ends(ties[3, ])[1:2], at)
  expect_identical(ends(cbind(ties[2:3], round = 4, ties[1])[3, ]), c(at, hue = whp_palette(4)))
})

test_that("a small graph has labels, unless they are turned off", {
  written <- function(...) {
    unlist(lapply(Filter(function(step) step[[1]]$name == "C_text", drawn(...)$steps), `[[`, 3))
  }
  named <- whp_graph(data.frame(from = c("ann", "bob"), to = c("bob", "cy")))
  expect_identical(written(named), c("ann", "bob", "cy"))
  expect_null(written(named, labels = FALSE))
  ring <- whp_graph(igraph::make_ring(41))
  expect_null(written(ring))
  expect_equal(as.integer(written(ring, labels = TRUE)), 1:41)
  expect_whp_error(drawn(ring, labels = "yes"), "`labels`")
})

test_that("the clashes of an invalid result are marked, and no others", {
  graph <- whp_near_graph(c(0, 1, 2, 3, 4), 1)
  marks <- function(...) {
    steps <- Filter(function(step) "red2" %in% unlist(step[-1]), drawn(graph, ...)$steps)
    unlist(lapply(steps, function(step) if (is.list(step[[2]])) step[[2]]$x else step[[2]]))
  }
  expect_identical(marks(c(1, 2, 2, 1, 1)), c(1, 3))
  expect_identical(marks(c(FALSE, FALSE, TRUE, TRUE, FALSE)), 2)
  expect_identical(marks(data.frame(1:4, 2:5, round = c(1, 1, 2, 1))), 1)
  for (valid in list(whp_color, whp_mis, whp_clique, whp_cluster, whp_match, whp_color_edges)) {
    expect_null(marks(valid(graph, seed = 1)))
  }
})

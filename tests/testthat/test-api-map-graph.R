skip_if_not_installed("sf")

rectangle <- function(x, y, width = 1, height = 1) {
  sf::st_polygon(list(cbind(x + width * c(0, 1, 1, 0, 0), y + height * c(0, 0, 1, 1, 0))))
}
pairs_of <- function(...) do.call(paste, as.data.frame(whp_map_graph(...)))

test_that("shapes that meet are adjacent, and points get advice", {
  skip_if_not_installed("sf")
  square <- function(x) sf::st_polygon(list(cbind(x + c(0, 1, 1, 0, 0), c(0, 0, 1, 1, 0))))
  shapes <- sf::st_sfc(
    square(0), square(0.999), square(1.999), square(5), sf::st_linestring(cbind(c(2.5, 5.5), 0.5))
  )
  expected <- list(2L, c(1L, 3L), c(2L, 5L), 5L, 3:4)
  expect_identical(lists_of(whp_graph(shapes)), expected)
  map <- sf::st_sf(id = 1:5, area = 1, shapes, row.names = letters[1:5])
  expect_identical(lists_of(whp_graph(map)), expected)
  expect_named(whp_color(map), letters[1:5])
  expect_length(whp_color(map[0, ]), 0)
  expect_whp_error(whp_color(sf::st_centroid(shapes)), "`whp_near_graph(graph, within)`")
  expect_whp_error(whp_graph(map, vertices = 1:5), "is a map")
})

test_that("the pairs are those of GEOS, at any distance, with holes, parts and lines", {
  random_shape <- function() {
    place <- function(count) t(matrix(stats::runif(2 * count, 0, 4) + stats::runif(2, 0, 20), 2))
    center <- sf::st_point(stats::runif(2, 0, 20))
    ring <- function(radius) sf::st_buffer(center, radius, nQuadSegs = 5)
    pick(
      sf::st_convex_hull(sf::st_multipoint(place(6))), sf::st_linestring(place(4)), ring(0.3),
      sf::st_difference(ring(6), ring(4)), sf::st_union(ring(1), ring(1) + 5)
    )
  }
  expect_routes_hold(25, all_routes("long batch"), function() {
    shapes <- sf::st_sfc(replicate(25, random_shape(), simplify = FALSE))
    within <- pick(0, 0.5, 3)
    found <- on_any_threads(\(threads) whp_map_graph(shapes, within = within, threads = threads))
    c(pairs = identical(lists_of(found), matrix_lists(sf::st_distance(shapes) <= within)))
  })
})

test_that("without corners, the pairs are those that share more than a point", {
  withr::local_seed(1)
  for (case in cases(25)) {
    draw <- function(most) sample(most, 20, TRUE)
    shapes <- sf::st_sfc(Map(rectangle, draw(9), draw(9), draw(4), draw(4)))
    relation <- sf::st_relate(shapes)
    shares <- substr(relation, 1, 1) == "2" | substr(relation, 5, 5) == "1"
    # Turned, so that no place is exactly on another's edge.
    turned <- shapes * matrix(c(cos(1), sin(1), -sin(1), cos(1)), 2)
    expect_identical(lists_of(whp_map_graph(turned, corners = FALSE)), matrix_lists(shares))
  }
})

test_that("a gap counts if it is too small to see, or within the distance given", {
  apart <- function(gap, size, ...) {
    sf::st_sfc(rectangle(5e5, 0, size, size), rectangle(5e5 + size + gap, 0, size, size), ...)
  }
  expect_identical(pairs_of(apart(0.5, 1000)), "1 2")
  expect_length(pairs_of(apart(0.5, 1000), within = 0), 0)
  expect_length(pairs_of(apart(0.9, 200)), 0)
  expect_identical(pairs_of(apart(0.9, 200, crs = 32632), corners = FALSE), "1 2")
  expect_length(pairs_of(apart(0.9, 10, crs = 32632)), 0)
  street <- apart(20, 200, crs = 32632)
  for (shapes in list(street, sf::st_transform(street, 4326))) {
    expect_length(pairs_of(shapes, within = 19.5), 0)
    expect_identical(pairs_of(shapes, within = units::set_units(0.0205, "km")), "1 2")
  }
  unknown <- sf::st_set_crs(sf::st_transform(street, 4326), NA)
  expect_warning(pairs_of(unknown, within = 50), "degrees")
})

test_that("shapes meet across the date line, along a parallel and around a pole", {
  globe <- function(...) sf::st_sfc(..., crs = 4326)
  across <- sf::st_polygon(list(cbind(c(179, -179, -179, 179, 179), c(5, 5, 6, 6, 5))))
  shapes <- globe(
    rectangle(179, 0), rectangle(-180, 0), across, rectangle(-179, 5), rectangle(0, 5)
  )
  expect_true(all_routes("date line") %in% routes_of(found <- pairs_of(shapes)))
  expect_identical(found, c("1 2", "3 4"))
  expect_identical(pairs_of(globe(rectangle(-120, 49, 30, 5), rectangle(-106, 48))), "1 2")
  cap <- sf::st_polygon(list(cbind(c(0, 120, -120, 0), -70)))
  expect_identical(pairs_of(globe(cap, rectangle(-50, -80), rectangle(50, -60))), "1 2")
})

test_that("North Carolina has the borders that sf and spdep find, in any class", {
  counties <- sf::read_sf(system.file("shape/nc.shp", package = "sf"))
  expected <- lists_of(whp_graph(suppressMessages(sf::st_intersects(counties))))
  expect_identical(lists_of(whp_graph(counties)), expected)
  expect_warning(whp_graph(as.data.frame(counties)), "sf::st_as_sf(x)", fixed = TRUE)
  as_text <- data.frame(id = 1:100, name = counties$NAME, wkt = sf::st_as_text(counties$geometry))
  expect_warning(whp_graph(as_text), 'wkt = "wkt"')
  expect_whp_error(whp_map_graph(as.data.frame(counties)), "not an sf frame")
  skip_if_not_installed("spdep")
  rook <- whp_graph(spdep::poly2nb(counties, queen = FALSE))
  expect_identical(lists_of(whp_map_graph(counties, corners = FALSE)), lists_of(rook))
  expect_identical(lists_of(whp_graph(sf::as_Spatial(counties))), expected)
  skip_if_not_installed("terra")
  expect_identical(lists_of(whp_graph(terra::vect(counties))), expected)
})

test_that("a map that is not valid on the sphere is colored", {
  skip_if_not_installed("maps")
  states <- maps::map("state", fill = TRUE, plot = FALSE)
  shapes <- sf::st_as_sf(states)
  meets <- sf::st_intersects(sf::st_set_crs(shapes, NA))
  expect_identical(lists_of(expect_silent(whp_graph(shapes))), lists_of(whp_graph(meets)))
  expect_equal(max(whp_color(states, seed = 1)), 4)
})

test_that("on real maps no two shapes within a meter share a color", {
  source(corpus_file("read.R"), local = TRUE)
  for (file in list.files(corpus_file("maps"), full.names = TRUE)) {
    map <- read_corpus_map(file)
    color <- expect_silent(whp_color(map))
    middle <- colMeans(matrix(sf::st_bbox(map), 2, byrow = TRUE))
    local <- sf::st_transform(map, sprintf("+proj=aeqd +lon_0=%f +lat_0=%f", middle[1], middle[2]))
    near <- unclass(sf::st_distance(local)) <= 1
    expect_equal(sum(near & outer(color, color, "==")), nrow(map), label = basename(file))
    found <- lists_of(whp_graph(map))
    expect_length(unlist(Map(setdiff, matrix_lists(near), found)), 0)
  }
})

test_that("a shape that cannot be read is named", {
  expect_whp_error(whp_graph(sf::st_as_sfc("CIRCULARSTRING(0 0, 1 1, 2 0)")), "has curves")
  broken <- sf::st_sfc(rectangle(0, 0), rectangle(1, 0))
  attributes <- attributes(broken)
  broken <- unclass(broken)
  broken[[2]][[1]][2, 1] <- NaN
  attributes(broken) <- attributes
  expect_whp_error(whp_graph(broken), "Shape 2 of `x` is malformed")
  expect_whp_error(whp_map_graph(1:3), "a map of sf")
})

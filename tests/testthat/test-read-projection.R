skip_if_not_installed("sf")

# For each projection, the longitude and latitude of its center, and of places at its edges.
projections <- list(
  "EPSG:3857" = list(c(0, 0), c(20, 70), c(180, 0)), # Web Mercator
  "EPSG:3395" = list(c(0, 0), c(-60, -15), c(180, 5)), # Mercator
  "EPSG:4087" = list(c(0, 0), c(100, 60), c(180, 0)), # plate carree
  "EPSG:6933" = list(c(0, 30), c(0, 0), c(180, 30)), # EASE-Grid
  "EPSG:8857" = list(c(0, 0), c(170, 45), c(0, 80)), # Equal Earth
  "+proj=sinu +R=6371007.181" = list(c(0, 0), c(30, 25), c(140, -35), c(180, 0)), # MODIS
  "ESRI:54009" = list(c(0, 40), c(20, 40), c(170, 60)), # Mollweide
  "ESRI:54030" = list(c(0, 38), c(150, 38), c(0, -80)), # Robinson
  "ESRI:54012" = list(c(0, 40), c(160, 40)), # Eckert IV
  "ESRI:54052" = list(c(30, 0), c(-40, 5), c(140, 35)), # Goode's, interrupted
  "EPSG:32632" = list(c(9, 45), c(12, 0), c(30, 10)), # UTM
  "EPSG:31467" = list(c(9, 51), c(25, 51)), # Gauss-Krueger, northing first
  "EPSG:27700" = list(c(-2, 54), c(-8, 58)), # British grid
  "EPSG:2154" = list(c(3, 46), c(9, 41), c(3, 25)), # Lambert's conic
  "EPSG:2263" = list(c(-74, 41), c(-80, 25)), # the same, in feet
  "EPSG:2314" = list(c(-61, 10), c(-45, 10)), # Cassini, in Clarke's feet
  "EPSG:5070" = list(c(-96, 38), c(-124, 48), c(-150, 65)), # Albers
  "EPSG:3035" = list(c(10, 52), c(-20, 64), c(45, 25)), # Lambert's azimuthal, northing first
  "EPSG:3413" = list(c(-45, 70), c(0, 89.8), c(180, 50)), # polar stereographic
  "EPSG:3031" = list(c(0, -71), c(0, -89.8), c(180, -60)),
  "EPSG:5513" = list(c(15, 50), c(22, 48)), # Krovak, with axes to the south and the west
  "+proj=aeqd +datum=WGS84" = list(c(0, 0), c(25, 25), c(120, 40)),
  "+proj=ortho +datum=WGS84" = list(c(0, 0), c(15, 15), c(60, 40))
)

scattered <- function(center, count = 60) {
  east <- center[1] + stats::runif(count, -0.15, 0.15) / cospi(center[2] / 180)
  places <- data.frame((east + 180) %% 360 - 180, center[2] + stats::runif(count, -0.15, 0.15))
  sf::st_geometry(sf::st_as_sf(places, coords = 1:2, crs = "OGC:CRS84"))
}

# The pairs that are wrongly in or out of the graph, by more than 3% of the distance.
misjudged <- function(graph, places, meters) {
  apart <- unclass(sf::st_distance(places))
  is_edge <- matrix(FALSE, nrow(apart), nrow(apart))
  is_edge[as.matrix(as.data.frame(graph))] <- TRUE
  sum(upper.tri(apart) & ifelse(is_edge, apart > meters * 1.03, apart < meters / 1.03))
}

local_axis_order <- function(frame = parent.frame()) {
  before <- sf::st_axis_order(TRUE)
  withr::defer(sf::st_axis_order(before), frame)
}

ten_km <- units::set_units(10, "km")

test_that("near pairs are those on the globe, at the centers and edges of common projections", {
  withr::local_seed(1)
  for (crs in names(projections)) {
    for (center in rep(projections[[crs]], length(cases(1)))) {
      places <- scattered(center)
      graph <- expect_silent(whp_near_graph(sf::st_transform(places, crs), ten_km))
      expect_equal(misjudged(graph, places, 1e4), 0, label = paste(crs, toString(center)))
    }
  }
})

test_that("two points far from all others are measured truly", {
  withr::local_seed(2)
  places <- c(scattered(c(0, 0), 100), scattered(c(0, 70), 6), scattered(c(0, 1), 400))
  graph <- whp_near_graph(sf::st_transform(places, 3857), 2e4)
  expect_equal(misjudged(graph, places, 2e4), 0)
})

test_that("the order of the axes does not change the graph", {
  withr::local_seed(3)
  places <- scattered(c(20, 60))
  systems <- c(3857, 3035, 31467, 32634, 4326, 4258)
  graphs <- function() lapply(systems, \(crs) whp_near_graph(sf::st_transform(places, crs), ten_km))
  squares <- sf::st_buffer(sf::st_transform(places, 32634), 500, nQuadSegs = 1)
  map_in <- function(crs) whp_map_graph(sf::st_transform(squares, crs), within = ten_km)
  maps <- function() lapply(systems, map_in)
  expected <- c(graphs(), maps())
  far_east <- sf::st_transform(scattered(c(120, 60)), 4326)
  longitude_first <- whp_near_graph(far_east, ten_km)
  # Some builds of GDAL reuse a conversion that was made in the other order, so this one is by hand.
  flat <- sf::st_coordinates(sf::st_transform(places, 3035))
  local_axis_order()
  expect_identical(lapply(c(graphs(), maps()), bare_graph), lapply(expected, bare_graph))
  north_first <- sf::st_as_sf(as.data.frame(flat[, 2:1]), coords = 1:2, crs = 3035)
  expect_identical(whp_near_graph(north_first, ten_km)$reading$places, expected[[2]]$reading$places)
  expect_identical(whp_near_graph(far_east, ten_km), longitude_first)
})

test_that("a long edge keeps its course when a projection is undone", {
  # In degrees, a straight line between the ends passes 100 km from the middle.
  shapes <- sf::st_as_sfc(crs = 3857, c(
    "LINESTRING(0 6e6,3e6 9e6)", "LINESTRING(15e5 75e5,15e5 7e6)", "LINESTRING(1e6 701e4,1e6 8e6)"
  ))
  for (within in c(0, 100)) {
    expect_identical(lists_of(whp_map_graph(shapes, within = within)), list(2L, 1L, integer()))
  }
})

test_that("a projection that cannot be undone is pointed out, and a local grid is not", {
  points <- function(crs) sf::st_as_sfc(c("POINT(0 0)", "POINT(3 4)", "POINT(9e6 9e6)"), crs = crs)
  expected <- list(2L, 1L, integer())
  expect_warning(graph <- whp_near_graph(points("+proj=ortho"), 5), "no place on the earth")
  expect_identical(lists_of(graph), expected)
  grid <- points('LOCAL_CS["site", UNIT["metre", 1]]')
  expect_identical(lists_of(expect_silent(whp_near_graph(grid, 5))), expected)
})

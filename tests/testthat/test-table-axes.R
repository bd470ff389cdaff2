# Along a parallel these are 5.6 km apart, and 11.1 km if the two are swapped.
degrees <- function(names) stats::setNames(data.frame(60, c(10, 10.1)), names)
is_near <- function(...) length(whp_near_graph(...)$neighbors) == 2

test_that("degrees are found by their names, in any spelling", {
  spellings <- list(
    c("GPSLatitude", "GPSLongitude"), c("LATDD", "LONDD"), c("gpslat", "gpslong"), c("Y", "X"),
    c("site.latitude", "site.longitude"), c("Breite", "Laenge"), c("lat", "other")
  )
  for (names in spellings) expect_true(expect_silent(is_near(degrees(names), 1e4, longlat = TRUE)))
  wide <- cbind(degrees(c("lat", "lon")), lat_error = 1, long_name = "a", n = 3)
  expect_true(expect_silent(is_near(wide, 1e4, longlat = TRUE)))
})

test_that("if names do not settle it, the choice is told, and `coords` makes it", {
  unknown <- degrees(c("p", "q"))
  expect_warning(is_near(unknown, 1e4, longlat = TRUE), '"p" counts as the longitude')
  expect_true(expect_silent(is_near(unknown, 1e4, coords = c("q", "p"), longlat = TRUE)))
  expect_false(expect_silent(is_near(unknown, 1e4, coords = 1:2, longlat = TRUE)))
  expect_warning(is_near(degrees(c("lat", "lon")), 1, coords = 1:2, longlat = TRUE), "Swap")
  expect_whp_error(is_near(unknown, 1, coords = c(1, 1)), "different columns")
})

test_that("several pairs of coordinates give the right one, or a message", {
  both <- cbind(degrees(c("lat", "lon")), X = c(5e5, 5.2e5), Y = 6e6)
  expect_true(expect_silent(is_near(both, 1e4, longlat = TRUE)))
  expect_false(expect_silent(is_near(both, 1e4, longlat = FALSE)))
  expect_warning(is_near(both, 1e4), '"X", "Y"')
  trips <- cbind(degrees(c("start_lat", "start_lon")), degrees(c("end_lat", "end_lon")))
  expect_whp_error(is_near(trips, 1e4, longlat = TRUE), 'coords = c("start_lon", "start_lat")')
})

test_that("a measurement or a group is no axis", {
  soil <- data.frame(x = c(0, 3), y = c(0, 4), zinc = c(100, 900))
  expect_true(expect_silent(is_near(soil, 5)))
  expect_false(expect_silent(is_near(stats::setNames(soil, c("x", "y", "z")), 5)))
  expect_warning(is_near(stats::setNames(soil, c("x", "y", "depth")), 5), '"depth"')
  hits <- data.frame(CHR = 1:3, BP = c(1e6, 1.1e6, 1.2e6), P = 1e-9)
  expect_warning(whp_near_graph(hits, 5e5), '"CHR" of `x` counts as a coordinate')
  expect_warning(whp_near_graph(stats::setNames(hits, c("lg", "at", "p")), 5e5), '"lg"')
  expect_length(expect_silent(whp_near_graph(hits, 5e5, coords = "BP", by = "CHR"))$neighbors, 0)
})

test_that("row numbers, the ends of an interval and a chromosome are no axes", {
  expect_true(expect_silent(is_near(data.frame(X = c(1, 9), x = 0:1, y = 0), 1)))
  expect_warning(is_near(data.frame(start = c(0, 400), end = c(1, 401)), 500), "Choose one")
  expect_warning(is_near(data.frame(chr = 1:2, bp = 1e6), 5, coords = 1:2), '"chr" of `x` counts')
})

test_that("zones and hemispheres that the coordinates ignore are pointed out", {
  utm <- data.frame(zone = 32:33, easting = 5e5, northing = 5e6)
  expect_warning(is_near(utm, 1), '"zone"')
  expect_length(expect_silent(whp_near_graph(utm, 1, by = "zone"))$neighbors, 0)
  places <- data.frame(lat = 10, side = c("N", "S"), lon = 5)
  expect_warning(is_near(places, 1, longlat = TRUE), '"side"')
  places$lat <- c(10, -10)
  expect_false(expect_silent(is_near(places, 1, longlat = TRUE)))
})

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
  expect_routes_hold(25, "cut_batch", function() {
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

# Shapes with small whole coordinates, whose outlines often meet at vertices and along edges.
whole_shape <- function(most, kinds) {
  places <- function(count) matrix(as.double(sample(0:most, 2 * count, TRUE)), count)
  ring <- function() {
    corners <- places(sample(3:6, 1))
    corners <- corners[order(atan2(corners[, 2] - most / 2, corners[, 1] - most / 2)), ]
    rbind(corners, corners[1, ])
  }
  triangle <- function() places(3)[c(1:3, 1), ]
  small <- function() t(t(triangle() %% 3) + sample(0:(most - 2), 2, TRUE))
  frame <- function() most * cbind(c(0, 1, 1, 0, 0), c(0, 0, 1, 1, 0))
  switch(sample(kinds, 1),
    plain = sf::st_polygon(list(ring())),
    small = sf::st_polygon(list(small())),
    holed = sf::st_polygon(list(if (stats::runif(1) < 0.5) frame() else ring(), triangle())),
    parts = sf::st_multipolygon(list(list(small()), list(triangle()))),
    line = sf::st_linestring(places(sample(2:4, 1)))
  )
}

whole_map <- function(kinds = c("plain", "small", "small", "holed", "holed", "parts", "line")) {
  most <- sample(3:10, 1)
  shapes <- sf::st_sfc(replicate(14, whole_shape(most, kinds), simplify = FALSE))
  # GEOS needs valid polygons. It also overlooks a shared length on which a line crosses itself.
  shapes <- shapes[sf::st_is_valid(shapes) %in% TRUE]
  shapes[sf::st_is_simple(shapes)]
}

# By the nine intersections of GEOS: any point in common, or without corners, a length or an area.
geos_lists <- function(shapes, corners) {
  common <- gsub("(..).(..)....", "\\1\\2", sf::st_relate(shapes))
  matrix_lists(matrix(grepl(if (corners) "[012]" else "[12]", common), length(shapes)))
}

test_that("with whole coordinates, queen and rook adjacency are those of GEOS", {
  expect_routes_hold(250, "cut_batch", function() {
    shapes <- whole_map()
    within <- pick(NULL, 0)
    vapply(c(queen = TRUE, rook = FALSE), FUN.VALUE = TRUE, function(corners) {
      found <- whp_map_graph(shapes, within = within, corners = corners)
      identical(lists_of(found), geos_lists(shapes, corners))
    })
  })
})

test_that("adjacency is the same once a map is turned and moved, or put on the date line", {
  withr::local_seed(2)
  for (case in cases(40)) {
    shapes <- whole_map()
    angle <- stats::runif(1, 0, 2 * pi)
    turned <- shapes * matrix(c(cos(angle), sin(angle), -sin(angle), cos(angle)), 2) + 1e5 / 3
    wrap <- function(xy) `[<-`(xy, , 1, (xy[, 1] + 358) %% 360 - 180)
    wrapped <- lapply(shapes, \(s) if (is.list(s)) rapply(s, wrap, how = "replace") else wrap(s))
    for (corners in c(TRUE, FALSE)) {
      for (moved in list(turned, sf::st_sfc(wrapped, crs = 4326))) {
        found <- whp_map_graph(moved, within = 0, corners = corners)
        expect_identical(lists_of(found), geos_lists(shapes, corners))
      }
    }
  }
})

test_that("without corners, outlines may cross at vertices, and two corners make no border", {
  rook <- function(...) pairs_of(sf::st_as_sfc(c(...)), corners = FALSE)
  crossed <- c("POLYGON((0 0,4 6,4 1,1 0,0 0))", "POLYGON((4 3,0 7,6 7,6 4,4 3))")
  expect_identical(rook(crossed), "1 2")
  square <- "POLYGON((0 0,4 0,4 4,0 4,0 0))"
  expect_identical(rook(square, "POLYGON((2 0,4 2,2 4,0 2,2 0))"), "1 2")
  expect_length(rook(square, "POLYGON((4 0,8 2,4 4,6 2,4 0))"), 0)
  # Each corner has a vertex beside it, within the gap that is overlooked.
  expect_length(rook(square, "POLYGON((4 0,8 2,4 4,4 3.999,6 2,4 0.001,4 0))"), 0)
  # The border passes the place where the rings begin, and neither half is long enough.
  halves <- sf::st_as_sfc(sprintf("POLYGON((0 0,0 2,%d 0,0 -2,0 0))", c(-9, 9)))
  expect_identical(pairs_of(halves, within = 1, corners = FALSE), "1 2")
  expect_length(pairs_of(halves, within = 1.5, corners = FALSE), 0)
})

test_that("without corners, a long sliver of overlap is a border, and a sliver of gap is none", {
  beside <- function(shift) {
    slanted <- sf::st_polygon(list(cbind(c(shift, 3, 50, 50, shift), c(0, 400, 400, 0, 0))))
    pairs_of(sf::st_sfc(rectangle(-50, 0, 50, 400), slanted), within = 1, corners = FALSE)
  }
  expect_identical(beside(-0.5), "1 2")
  expect_length(beside(0), 0)
})

test_that("a gap of exactly `within` counts, in any direction", {
  for (angle in 0:20) {
    turn <- matrix(c(cos(angle), sin(angle), -sin(angle), cos(angle)), 2)
    shapes <- sf::st_sfc(rectangle(0, 0), rectangle(4, 5), rectangle(6, 0.5)) * turn
    expect_identical(pairs_of(shapes, within = 5), c("1 2", "1 3", "2 3"))
  }
})

test_that("the work follows the vertices and the pairs, in layouts that are hard for an index", {
  source(system.file("bench", "layouts.R", package = "whp"), local = TRUE)
  for (name in names(map_layouts)) {
    for (degrees in c(0, 45)) {
      work <- vapply(c(2000, 20000), FUN.VALUE = 0, function(size) {
        map <- turned_layout(name, size, degrees)
        build <- function() whp_map_graph(map$shapes, within = map$within, corners = FALSE)
        profile <- whp_profile(graph <- build())
        expect_length(graph$neighbors, 2 * map$pairs)
        sum(profile$work)
      })
      expect_lt(work[2] / work[1], 15, label = paste(name, degrees))
    }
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
  expect_true("across_date_line" %in% routes_of(found <- pairs_of(shapes)))
  expect_identical(found, c("1 2", "3 4"))
  expect_identical(pairs_of(globe(rectangle(-120, 49, 30, 5), rectangle(-106, 48))), "1 2")
  cap <- sf::st_polygon(list(cbind(c(0, 120, -120, 0), -70)))
  expect_identical(pairs_of(globe(cap, rectangle(-50, -80), rectangle(50, -60))), "1 2")
})

test_that("a ring may step from 180 to -180, enclose a pole, or be the whole globe", {
  ring <- function(x, y) cbind(x, y, deparse.level = 0)[c(seq_along(x), 1), ]
  probes <- list(
    date_line = c(-175, 4), greenwich = c(0, 4), north = c(-180, 85), temperate = c(30, 70),
    south = c(100, -80)
  )
  held_by <- function(...) {
    dots <- lapply(probes, function(at) rectangle(at[1], at[2]))
    shapes <- sf::st_sfc(c(list(sf::st_polygon(list(...))), unname(dots)), crs = 4326)
    held <- lists_of(whp_graph(shapes))[[1]]
    expect_identical(lists_of(whp_map_graph(shapes, corners = FALSE))[[1]], held)
    names(probes)[held - 1]
  }
  across <- ring(c(170, 180, -180, -170, -170, -180, 180, 170), rep(c(0, 10), each = 4))
  expect_identical(held_by(across), "date_line")
  band <- ring(c(-180, 180, 180, -180), c(0, 0, 10, 10))
  expect_identical(held_by(band), c("date_line", "greenwich"))
  round <- seq(-180, 180, 30)
  for (x in list(round, rev(round), round + 180, round[-1], round[-1] - 0.1)) {
    expect_identical(held_by(ring(x, 60)), c("north", "temperate"))
    expect_identical(held_by(ring(x, -60)), "south")
    expect_identical(held_by(ring(x, 60), ring(x, 80)), "temperate")
    expect_identical(held_by(ring(x, -10), ring(x, 30)), c("date_line", "greenwich"))
  }
  # It begins south of the equator, but its northern side is the smaller.
  expect_identical(held_by(ring(round[-1], c(-5, rep(60, 11)))), c("north", "temperate"))
  expect_identical(held_by(ring(c(round, 180, -180), c(rep(-60, 13), -90, -90))), "south")
  expect_identical(held_by(ring(0, -90)), names(probes))

  expect_whp_error(held_by(ring(round, 0)), "not clear which side")
  expect_whp_error(held_by(ring(c(-180, 180, 0), c(0, 0, 50))), "not clear which side")
  expect_whp_error(whp_graph(sf::st_sfc(sf::st_polygon(list(ring(0, -90))))), "whole globe")
})

test_that("a line may go round the globe any number of times", {
  east <- seq(0, 3600, 60)
  track <- sf::st_linestring(cbind((east + 180) %% 360 - 180, east / 60))
  stepping <- sf::st_linestring(cbind(c(170, 180, -180, -170), -9.5))
  shapes <- sf::st_sfc(
    track, rectangle(0, 53.5), rectangle(0, 51), stepping, rectangle(0, -10), rectangle(-175, -10),
    crs = 4326
  )
  expect_identical(pairs_of(shapes), c("1 2", "4 6"))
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

test_that("the advice for curves works, for each kind", {
  arc <- "CIRCULARSTRING(0 0,1 1,2 0)"
  bent <- sprintf("COMPOUNDCURVE(%s,(2 0,0 0))", arc)
  dome <- sprintf("CURVEPOLYGON(%s)", bent)
  kinds <- c("MULTICURVE", "MULTISURFACE", "GEOMETRYCOLLECTION")
  wholes <- sprintf("%s(%s)", kinds, c(arc, dome, dome))
  for (curved in c(arc, bent, dome, wholes)) {
    # The first line meets the arc, but not the chords between its three places.
    x <- sf::st_as_sfc(c("LINESTRING(0 1,0.4 0.6)", curved, "LINESTRING(5 5,6 6)"), crs = 32632)
    said <- conditionMessage(expect_whp_error(whp_graph(x), "Shape 2 of `x` has curves"))
    eval(parse(text = strsplit(said, "\n")[[1]][-1]))
    expect_identical(pairs_of(straight), "1 2")
  }
})

test_that("on real maps, shapes that share a length or an area have a border", {
  source(corpus_file("read.R"), local = TRUE)
  for (file in list.files(corpus_file("maps"), full.names = TRUE)) {
    shapes <- sf::st_set_crs(sf::st_geometry(read_corpus_map(file)), NA)
    shapes <- shapes[sf::st_is_valid(shapes)]
    found <- whp_map_graph(shapes, within = 0, corners = FALSE)
    expect_identical(lists_of(found), geos_lists(shapes, FALSE), label = basename(file))
  }
})

test_that("a shape that cannot be read is named", {
  broken <- sf::st_sfc(rectangle(0, 0), rectangle(1, 0))
  attributes <- attributes(broken)
  broken <- unclass(broken)
  broken[[2]][[1]][2, 1] <- NaN
  attributes(broken) <- attributes
  expect_whp_error(whp_graph(broken), "Shape 2 of `x` is malformed")
  expect_whp_error(whp_map_graph(1:3), "a map of sf")
})

random_points <- function(n, axes) {
  size <- n * axes
  cells <- pick(
    stats::runif(size), sample(-3:3, size, TRUE), sample(20, size, TRUE) / 10,
    stats::rnorm(size, sample(c(-50, 0, 1e6), size, TRUE), 0.1), 2^53 + 2 * sample(-9:9, size, TRUE)
  )
  points <- matrix(cells * pick(1, 1, 1e-100, 1e100), n)[sample.int(n, n, TRUE), , drop = FALSE]
  points[1, 1] <- pick(points[1, 1], points[1, 1], 1e15, -1e300)
  points
}

test_that("the graph is that of dist(), with ties, repeats, clusters and outliers", {
  withr::local_seed(1)
  for (case in cases(300)) {
    points <- random_points(pick(2, 10, 80), sample(3, 1))
    distances <- as.matrix(stats::dist(points))
    within <- pick(sample(distances, 1), sort(distances)[length(distances) %/% 4], 0, Inf)
    form <- pick(points, as.data.frame(points))
    graph <- whp_near_graph(form, within, coords = seq_len(ncol(form)), longlat = FALSE)
    expect_identical(lists_of(graph), matrix_lists(distances <= within), info = case)
  }
})

test_that("a large input gives dbscan's graph, on any number of threads", {
  skip_if_not_installed("dbscan")
  withr::local_seed(2)
  points <- matrix(stats::rnorm(1e5), ncol = 2)
  graph <- whp_near_graph(points, 0.03, threads = 1)
  expect_identical(graph[1:5], whp_graph(dbscan::frNN(points, 0.03))[1:5])
  expect_identical(whp_near_graph(points, 0.03, threads = 8), graph)
})

test_that("on the globe it is sf's, also at the date line and the poles", {
  skip_if_not_installed("sf")
  withr::local_seed(3)
  for (case in cases(40)) {
    spread <- pick(1e-4, 2, 90)
    center <- pick(c(180, 0), c(0, 90), c(-70, -90), c(10, 50))
    places <- data.frame(
      lon = (center[1] + stats::runif(40, -1, 1) * pick(spread, 180) + 180) %% 360 - 180,
      lat = pmax(-90, pmin(90, center[2] + stats::runif(40, -1, 1) * spread))
    )[sample(40, 50, TRUE), ]
    points <- sf::st_as_sf(places, coords = 1:2, crs = 4326)
    within <- pick(sample(as.double(sf::st_distance(points)), 1), 5e4 * spread, 3e7)
    expected <- whp_graph(sf::st_is_within_distance(points, dist = within))
    expect_identical(lists_of(whp_near_graph(points, within)), lists_of(expected))
    swapped <- whp_near_graph(places[2:1], within, longlat = TRUE)
    expect_identical(lists_of(swapped), lists_of(expected))
  }
})

test_that("units are converted, where the points have one", {
  skip_if_not_installed("sf")
  km <- function(x) units::set_units(x, "km")
  edges <- function(...) length(whp_near_graph(...)$neighbors) / 2
  places <- data.frame(site = c("a", "b"), decimalLatitude = 0, decimalLongitude = c(0, 1))
  expect_equal(edges(places, km(111), longlat = TRUE), 0)
  expect_equal(edges(places, km(112), longlat = TRUE), 1)
  feet <- sf::st_as_sf(data.frame(c(0, 3300), 0), coords = 1:2, crs = 2264)
  expect_equal(c(edges(feet, km(1)), edges(feet, km(1.01)), edges(feet, 3300)), c(0, 1, 1))
  expect_equal(edges(data.frame(x = units::set_units(c(0, 900, 2000), "m")), km(1)), 1)
  expect_equal(edges(feet[0, ], 1), 0)
  expect_whp_error(whp_near_graph(places, km(1)), "or `longlat = TRUE`")
  expect_whp_error(whp_near_graph(feet, units::set_units(1, "s")), "unit of length")
  expect_whp_error(whp_near_graph(feet, 1, longlat = TRUE), "says otherwise")
  expect_whp_error(whp_near_graph(sf::st_buffer(feet, 1), 1), "only points")
  expect_whp_error(whp_near_graph(sf::st_sfc(sf::st_point(1:2), sf::st_point()), 1), "Point 2")
})

test_that("doubtful coordinates get a message", {
  expect_warning(whp_near_graph(quakes[1:2], 1), "look like degrees", class = "whp_warning")
  expect_warning(whp_near_graph(cbind(c(5, 6), c(50, 51)), 1e4), "look like degrees")
  expect_warning(whp_near_graph(data.frame(id = 1:2, p = 0, q = 0), 1), '"id" of `x` counts')
  expect_silent(whp_near_graph(quakes[1:2], 1, longlat = FALSE))
  expect_whp_error(whp_near_graph(unname(quakes[1:2]), 1, longlat = TRUE), "seem swapped")
  expect_whp_error(whp_near_graph(cbind(5e5, 4e6), 1, longlat = TRUE), "not degrees")
  expect_whp_error(whp_near_graph(cbind(1:3, c(1, NA, 2)), 1), "Point 2 of `x` has a missing")
  expect_whp_error(whp_near_graph(mtcars, 1), "one to three coordinates")
  expect_whp_error(whp_near_graph(data.frame(a = "p", b = 1), 1), '"a" of `x` must be')
  expect_whp_error(whp_near_graph(1:3, -1), "`within` must be")
  named <- data.frame(kind = "oak", y = c(0, 0, 5), x = 1:3, row.names = c("a", "b", "c"))
  kept <- whp_mis(whp_near_graph(named, 1), priority = 3:1)
  expect_identical(kept, c(a = TRUE, b = FALSE, c = TRUE))
})

test_that("too many pairs are refused, and just those", {
  expect_whp_error(whp_near_graph(matrix(1, 1e6, 2), 1), "500,000,000 edges", "whp_error_limit")
  withr::local_options(whp.max_edges = 99)
  expect_length(whp_near_graph(1:100, 1.9)$neighbors, 198)
  expect_whp_error(whp_near_graph(1:101, 1.9), "over 99 edges", "whp_error_limit")
})

test_that("real records are thinned to the known best, with proof", {
  records <- utils::read.csv(corpus_file("tables", "heteromys.csv"))
  near <- whp_near_graph(records, 1e4, longlat = TRUE)
  check <- whp_check(near, whp_mis(near))
  expect_identical(check[c("size", "optimal")], list(size = 124L, optimal = TRUE))
})

test_that("`by` gives the pairs of plain R, in each of its forms", {
  withr::local_seed(4)
  for (case in cases(60)) {
    points <- data.frame(p = sample(9, 50, TRUE), q = sample(9, 50, TRUE))
    keys <- data.frame(kind = sample(c("a", "b", NA), 50, TRUE), year = sample(2, 50, TRUE))
    key <- do.call(paste, keys)
    expected <- as.matrix(stats::dist(points)) <= 3 & outer(key, key, "==")
    found <- pick(
      whp_near_graph(cbind(keys, points), 3, by = c("kind", "year")),
      whp_near_graph(as.matrix(points), 3, by = keys), whp_near_graph(points, 3, by = key)
    )
    expect_identical(lists_of(found), matrix_lists(expected))
  }
  expect_whp_error(whp_near_graph(1:3, 1, by = 1:2), "each of the 3 points")
  expect_whp_error(whp_near_graph(points, 1, by = "kind"), "absent")
})

test_that("many groups at one place cost no more than their points", {
  work <- function(n) work_of(whp_near_graph(numeric(2 * n), 1, by = rep(seq_len(n), 2))) / n
  expect_lt(work(1e5), 1.5 * work(1e4))
})

test_that("a grouped frame is thinned within its groups", {
  skip_if_not_installed("dplyr")
  seen <- dplyr::group_by(data.frame(species = c(1, 2, 1), x = 0, y = 0), species)
  expect_identical(lists_of(expect_silent(whp_near_graph(seen, 1))), list(3L, integer(), 1L))
  skip_if_not_installed("sf")
  located <- dplyr::group_by(sf::st_as_sf(dplyr::ungroup(seen), coords = c("x", "y")), species)
  expect_identical(lists_of(whp_near_graph(located, 1)), list(3L, integer(), 1L))
})

test_that("times are coordinates, in any unit", {
  expected <- list(2L, 1L, integer())
  days <- as.Date("2024-01-01") + c(0, 2, 5)
  for (x in list(days, as.POSIXct(days), as.POSIXlt(days), days - days[1], data.frame(days))) {
    expect_identical(lists_of(whp_near_graph(x, as.difftime(48, units = "hours"))), expected)
  }
  expect_identical(lists_of(whp_near_graph(days, 2)), expected)
  expect_identical(lists_of(whp_near_graph(as.POSIXct(days), 2 * 86400)), expected)
  expect_whp_error(whp_near_graph(data.frame(days, at = 1:3), 2), '"days" of `x` is a time')
  expect_whp_error(whp_near_graph(1:3, days[2] - days[1]), "coordinates are not")
})

test_that("a projection that distorts distances is measured on the globe", {
  skip_if_not_installed("sf")
  # 5.6 and 11.1 km apart.
  places <- sf::st_as_sf(data.frame(c(10, 10.1, 10.3), 60), coords = 1:2, crs = 4326)
  expected <- list(2L, 1L, integer())
  for (crs in c(3857, 4087, 32632, 4807)) {
    projected <- sf::st_transform(places, crs)
    expect_identical(lists_of(expect_silent(whp_near_graph(projected, 1e4))), expected)
  }
  expect_length(whp_near_graph(sf::st_transform(places, 3857), 1e4, longlat = FALSE)$neighbors, 0)
  for (crs in c(NA_integer_, 32632)) {
    mislabeled <- sf::st_set_crs(sf::st_set_crs(places, NA), crs)
    for (within in c(10, 1e4)) expect_warning(whp_near_graph(mislabeled, within), "st_set_crs")
  }
  skip_if_not_installed("sp")
  expect_identical(lists_of(whp_near_graph(sf::as_Spatial(places), 1e4)), expected)
  skip_if_not_installed("terra")
  expect_identical(lists_of(whp_near_graph(terra::vect(places), 1e4)), expected)
})

test_that("on the globe, a pair at just the limit falls as it does for sf", {
  skip_if_not_installed("sf")
  withr::local_seed(1)
  for (case in cases(30)) {
    places <- data.frame(lon = stats::runif(2, -20, 20), lat = stats::runif(2, -50, 50))
    points <- sf::st_as_sf(places, coords = 1:2, crs = 4326)
    within <- as.double(sf::st_distance(points)[1, 2])
    expected <- whp_graph(sf::st_is_within_distance(points, dist = within))
    expect_identical(lists_of(whp_near_graph(points, within)), lists_of(expected))
  }
})

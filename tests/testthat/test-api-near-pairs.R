test_that("the pairs and distances are those of dist(), on every route", {
  expect_routes_hold(80, c("tree_pairs", "two_sides", "counted_pairs"), function() {
    n <- sample(2:120, 1)
    axes <- sample(6, 1)
    x <- matrix(pick(sample(-3:3, n * axes, TRUE), stats::rnorm(n * axes)), n)
    within <- pick(0, 1, 2, 3, Inf)
    side <- pick(NULL, stats::runif(n) < 0.3, logical(n))
    by <- pick(NULL, sample(2, n, TRUE))
    distance <- as.matrix(stats::dist(x))
    allowed <- if (is.null(side)) upper.tri(distance) else outer(side, !side, "&")
    if (!is.null(by)) allowed <- allowed & outer(by, by, "==")
    at <- unname(which(t(distance <= within & allowed), arr.ind = TRUE)[, 2:1, drop = FALSE])
    withr::local_options(whp.max_edges = nrow(at))
    found <- on_any_threads(function(threads) {
      suppressWarnings(classes = "whp_warning_form", whp_near_pairs(
        x, within, between = side, by = by, coords = seq_len(axes), threads = threads
      ))
    })
    expected <- data.frame(from = at[, 1], to = at[, 2], distance = distance[at])
    c(same = isTRUE(all.equal(found, expected, tolerance = 1e-14)))
  })
})

test_that("pairs within one side cost nothing", {
  score <- c(0.5, seq(0, 1, length.out = 20000))
  withr::local_options(whp.max_edges = 20000)
  expect_lt(work_of(pairs <- whp_near_pairs(score, 1, between = 0:20000 == 0)), 100 * 20000)
  expect_identical(pairs$to, 2:20001)
  expect_whp_error(whp_near_pairs(score, 1), "Lower `within`", "whp_error_limit")
})

test_that("distances on the globe are in meters, and those of dates in days", {
  places <- data.frame(lon = c(179.5, -179.5, 0), lat = 0)
  expect_equal(whp_near_pairs(places, 2e5, longlat = TRUE)$distance, 6371010 * pi / 180)
  days <- as.Date("2024-01-01") + c(0, 3, 30)
  expect_identical(
    whp_near_pairs(days, as.difftime(1, units = "weeks")),
    data.frame(from = 1L, to = 2L, distance = 3)
  )
})

test_that("`between` can name a column, which is then no coordinate", {
  x <- data.frame(treated = c(0, 1, 0, 1), score = c(0.1, 0.2, 0.6, 0.9))
  expected <- whp_near_pairs(x$score, 0.35, between = x$treated == 1)
  expect_identical(expected[1:2], data.frame(from = c(2L, 4L), to = c(1L, 3L)))
  expect_identical(whp_near_pairs(x, 0.35, between = "treated"), expected)
  expect_identical(whp_near_pairs(as.matrix(x), 0.35, between = "treated"), expected)
  expect_one_doubt(whp_near_pairs(x, 0.35, between = x$treated), "columns", "Give `coords`")
  expect_one_doubt(
    whp_near_pairs(x, 0.35, between = "treated", coords = "score", by = "treated"),
    "form", "No group has points of both kinds"
  )
  expect_whp_error(whp_near_pairs(x$score, 1, between = c(0, 1, NA, 1)), "element 3 is NA")
  expect_whp_error(whp_near_pairs(x$score, 1, between = c(1, 2, 1, 2)), "element 2 is 2")
  expect_whp_error(whp_near_pairs(x$score, 1, between = TRUE), "each of the 4 points")
})

test_that("covariates count if they are a matrix or named, and none is dropped in silence", {
  x <- data.frame(a = c(0, 1), b = c(0, 1), c = c(0, 1), d = c(0, 1))
  expect_identical(whp_near_pairs(as.matrix(x), 2)$distance, 2)
  expect_identical(whp_near_pairs(x, 2, coords = names(x))$distance, 2)
  expect_whp_error(whp_near_pairs(x, 2), "Name the coordinates in `coords`")
  names(x)[1:2] <- c("x", "y")
  for (form in list(x, as.matrix(x))) {
    expect_one_doubt(whp_near_pairs(form, 2), "columns", "\"c\", \"d\" may count too")
  }
  plots <- cbind(easting = 0:1, northing = 0:1, age = 1:2)
  expect_one_doubt(whp_near_pairs(plots, 2), "columns", "\"age\" may count too")
})

test_that("ids, labels, sides, groups and the measurements at places are no covariates", {
  x <- data.frame(unit_id = 4:1, x = 1:4, y = 0, name = "a", treated = 0:1, site = c(7, 7, 9, 9))
  expected <- data.frame(from = c(2L, 4L), to = c(1L, 3L), distance = 1)
  expect_identical(whp_near_pairs(x, 2, between = "treated", by = "site"), expected)
  expect_identical(whp_near_pairs(x, 2, between = x$treated == 1, by = x$site), expected)
  expect_identical(whp_near_pairs(x, 2, between = x$treated, by = x["site"]), expected)
  expect_one_doubt(whp_near_pairs(x, 2, between = "treated"), "columns", "\"site\" may count")
  expect_no_warning(whp_near_pairs(data.frame(easting = 0:1, northing = 0:1, yield = 3:4), 2))
  expect_no_warning(whp_near_pairs(quakes, 1e4, longlat = TRUE))
})

test_that("ids under any name are doubted as a coordinate", {
  x <- data.frame(mrn = c(5012, 873, 2290, 41), ps = c(0.3, 0.31, 0.6, 0.62))
  expect_one_doubt(whp_near_pairs(x, 0.05), "columns", "looks like an id")
  x <- data.frame(SEQN = 101:108, age = c(30, 31, 55, 30, 54, 70, 31, 69))
  expect_one_doubt(whp_near_pairs(x, 2), "columns", "looks like an id")
  expect_no_warning(whp_near_pairs(data.frame(weight = c(70, 55, 81:76), age = x$age), 2))
  expect_no_warning(whp_near_pairs(women, 5))
})

test_that("names in another order, and keys in two spellings, draw a warning", {
  x <- c(a = 0.1, b = 0.11, c = 0.12)
  side <- c(a = TRUE, b = FALSE, c = FALSE)
  expect_identical(whp_near_pairs(x, 1, between = side)$from, c(1L, 1L))
  expect_one_doubt(whp_near_pairs(x, 1, between = rev(side)), "names", "`between` counts in order")
  expect_one_doubt(whp_near_pairs(x, 1, by = rev(side)), "names", "`by` counts in order")
  keys <- c("north", "North", "north ")
  expect_one_doubt(whp_near_pairs(x, 1, by = keys), "labels", "In `by`")
  expect_one_doubt(whp_graph(cbind(1:3, 2:4), by = factor(keys)), "labels", "In `by`")
})

test_that("scaled columns are coordinates, and the pairs of equal points are clean", {
  x <- data.frame(a = c(1, 1, 2, 9), b = c(3, 3, 4, 9))
  pairs <- whp_near_pairs(scale(x), 1)
  x[] <- lapply(x, scale)
  expect_identical(whp_near_pairs(x, 1), pairs)
  expect_no_warning(whp_graph(pairs[1:2, ]))
})

test_that("leftover groups of one point each draw a warning", {
  skip_if_not_installed("dplyr")
  x <- dplyr::group_by(data.frame(person = c("a", "b", "c"), score = c(1, 1.5, 4)), person)
  expect_one_doubt(whp_near_pairs(x, 1, coords = "score"), "form", "no group has two points")
  expect_identical(nrow(whp_near_pairs(x, 1, coords = "score", by = "person")), 0L)
})

test_that("pairs at the boundary follow the distances, however dist() rounds its squares", {
  withr::local_seed(1)
  for (axes in c(2, 3, 5)) {
    x <- matrix(stats::rnorm(40 * axes), ncol = axes)
    expect_identical(whp_near_pairs(x, Inf)$distance, as.vector(stats::dist(x)))
    found <- lapply(c(FALSE, TRUE), function(fuses) {
      rlang::local_bindings(dist_fuses = fuses, .env = whp:::the)
      all <- whp_near_pairs(x, Inf)$distance
      counts <- vapply(all[1:60], function(within) nrow(whp_near_pairs(x, within)), 0)
      expect_equal(counts, rank(all, ties.method = "max")[1:60])
      all
    })
    expect_false(identical(found[[1]], found[[2]]))
    expect_equal(found[[1]], found[[2]], tolerance = 1e-15)
  }
})

test_that("covariates, calipers and keys that cannot be meant are named", {
  x <- data.frame(age = c(30, 31, 40, 42), size = c(5, 7, 6, 6), treated = c(1, 0, 1, 0))
  side <- x$treated == 1
  expect_one_doubt(whp_near_pairs(scale(x), 1, between = side), "columns", "\"treated\"")
  expect_one_doubt(whp_near_pairs(-x, 1, between = side, coords = 1:3), "columns", "\"treated\"")
  expect_one_doubt(whp_near_pairs(x[1:2], c(age = 3)), "columns", "`within` is named \"age\"")
  expect_silent(whp_near_pairs(x, c(age = 3), coords = "age"))
  expect_silent(whp_near_pairs(as.matrix(x[1:2]), stats::quantile(x$age, 0.1)))
  for (blank in c(NA, "")) {
    expect_one_doubt(whp_near_pairs(x$age, 3, by = c("f", "f", blank, blank)), "labels", "missing")
  }
  expect_whp_error(whp_near_pairs(scale(cbind(x, ward = 1)), 1), "\"ward\" of `x` has only missing")
  expect_whp_error(whp_near_pairs(cbind(a = 1:2, b = c(1, NA)), 1), "in column \"b\"")
  skip_if_not_installed("utf8")
  towns <- c("Z\u00fcrich", "Zu\u0308rich", "Bern", "Bern")
  expect_one_doubt(whp_near_pairs(x$age, 3, by = towns), "labels", "Unicode form")
})

test_that("the nearest and those within calipers are those of dist(), on every route", {
  expect_routes_hold(150, "tied_neighbors", function() {
    how <- some_units(sample(2:70, 1))
    has_sides <- pick(TRUE, FALSE)
    treated <- how$treated
    distance <- unit_distances(how)
    if (!has_sides) {
      twice <- list(
        x = rbind(how$x, how$x), treated = rep(c(TRUE, FALSE), each = length(treated)),
        by = rep(how$by, 2)
      )
      distance <- unit_distances(replace(how, names(twice), twice))
      diag(distance) <- Inf
    }
    k <- pick(NULL, 1, 2, 5, 99)
    arguments <- c(
      how[names(how) != "treated"], list(between = if (has_sides) treated, nearest = k)
    )
    found <- on_any_threads(function(threads) {
      suppressWarnings(
        do.call(whp_near_pairs, c(arguments, threads = threads)), classes = "whp_warning"
      )
    })
    at <- cbind(found$from, found$to)
    if (has_sides) at <- cbind(cumsum(treated)[found$from], cumsum(!treated)[found$to])
    listed <- replace(distance + Inf, rbind(at, if (!has_sides) at[, 2:1]), found$distance)
    lowest <- function(x) apply(x, 1, function(row) utils::head(sort(row), min(k, Inf)))
    is_wanted <- distance <= apply(rbind(lowest(distance)), 2, max)
    c(
      distances = isTRUE(all.equal(found$distance, distance[at])) && all(found$distance < Inf),
      nearest = isTRUE(all.equal(lowest(listed), lowest(distance))),
      no_more = all((is_wanted | if (has_sides) FALSE else t(is_wanted))[at]) &&
        nrow(found) <= nrow(distance) * (min(k, Inf))
    )
  })
})

test_that("each point draws for itself among those that are equally near", {
  x <- c(rep(0, 900), 1, 1, 1, -1, 0.5, 9)
  pairs <- whp_near_pairs(x, nearest = 3, between = x == 0, seed = 1)
  drawn <- tapply(pairs$to - 900, pairs$from, toString)
  law <- equal_chances(apply(rbind(utils::combn(4, 2), 5), 2, toString))
  expect_gt(p_of_law(drawn, law), least_p)
  degree <- whp_vertices(whp_near_graph(numeric(3000), nearest = 1, seed = 1))$degree
  expect_true(min(degree) == 1 && max(degree) < 12)
})

test_that("the clusters of the nearest are blocks of a least size", {
  withr::local_seed(1)
  x <- matrix(stats::rnorm(3000), ncol = 6)
  for (k in c(2, 4)) expect_gte(min(table(whp_cluster(whp_near_graph(x, nearest = k - 1)))), k)
})

test_that("too many pairs are refused from a sample, and before they fill the memory", {
  withr::local_seed(1)
  x <- matrix(stats::rnorm(8000), ncol = 20)
  local_knobs(least_sampled_limit = 1)
  pairs <- nrow(whp_near_pairs(x, 6, by = 1:400 %% 3))
  withr::local_options(whp.max_edges = pairs)
  expect_identical(nrow(whp_near_pairs(x, 6, by = 1:400 %% 3)), pairs)
  routes <- routes_of(expect_whp_error(whp_near_pairs(x, 6), "`nearest`", "whp_error_limit"))
  expect_true("sampled_pairs" %in% routes && !"tree_pairs" %in% routes)
  expect_lte(nrow(whp_near_pairs(x, nearest = 2)), 800)
  withr::local_options(whp.max_edges = NULL)
  local_free_memory(1e6)
  expect_whp_error(whp_near_pairs(1:31000, Inf), "`whp_match_units()`", "whp_error_memory")
})

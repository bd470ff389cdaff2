names_of <- function(from, to, ...) whp_graph(vctrs::data_frame(from = from, to = to), ...)$names

test_that("vertices are ordered and named as igraph does it", {
  withr::local_seed(1)
  for (case in cases(30)) {
    labels <- pick(letters, 0:40, factor(sample(LETTERS)))
    edges <- data.frame(a = sample(labels, 30, TRUE), b = sample(labels, 30, TRUE))
    vertices <- pick(NULL, data.frame(name = sample(labels)))
    expected <- whp_graph(igraph::graph_from_data_frame(edges, vertices = vertices))
    expect_identical(bare_graph(whp_graph(edges, vertices = vertices)), bare_graph(expected))
  }
})

test_that("labels match by value across types", {
  expect_identical(names_of(c(1e5, 2), c("100000", "x")), c("100000", "2", "x"))
  expect_identical(names_of(c(1e5, 2), c("1e+05", "x")), c("100000", "2", "x"))
  expect_identical(names_of(c(7, 8), c("007", "x")), c("007", "8", "x"))
  both <- expect_one_doubt(names_of(c(7, 7), c("007", "7")), "labels", "count as two")
  expect_identical(both, c("7", "007"))
  expect_whp_error(names_of(c(7, 7), c("007", "07")), "could be any of")
  expect_identical(
    names_of(c(0, 1e15), c(-0, 1e15 + 1)), c("0", "1000000000000000", "1000000000000001")
  )
  expect_identical(names_of(0.3, 0.1 + 0.2), c("0.3", "0.30000000000000004"))
  expect_identical(names_of(factor(c("b", "a")), factor(c("a", "c"))), c("b", "a", "c"))
  expect_identical(names_of("\u00e9", latin1("\u00e9")), "\u00e9")
  expect_identical(names_of(as.Date("2020-01-02"), "2020-01-02"), "2020-01-02")
  skip_if_not_installed("bit64")
  expect_identical(names_of(bit64::as.integer64(7), "007"), "007")
  ids <- c("9007199254740993", "9007199254740992")
  expect_identical(names_of(bit64::as.integer64(ids), rev(ids)), ids)
})

test_that("blank rows are skipped, and half-blank rows are named", {
  expect_identical(names_of(c("a", "", NA), c("b", " ", "")), c("a", "b"))
  expect_identical(whp_graph(data.frame(c(NA, 5), c(NA, 6)))$neighbors, c(1L, 0L))
  expect_identical(whp_color(utils::read.csv(text = "from,to")), integer())
  expect_identical(names_of(NA, NA, vertices = "a"), "a")
  expect_identical(names_of("NA", "b"), c("NA", "b"))
  expect_snapshot(error = TRUE, {
    whp_graph(data.frame(a = c("x", "y"), b = c("y", "")))
    whp_graph(data.frame(a = c(1, 2, 8), b = c(2, 9, 1)), vertices = 1:3)
    whp_graph(data.frame(a = 1, b = 2), vertices = c(1, 2, 1))
    whp_graph(data.frame(a = 1, b = 2), vertices = c(1, 2, NA))
    whp_graph(data.frame(a = 1, b = 2), from = "c")
    whp_graph(data.frame(a = 1, b = 2), from = 2, to = "b")
    whp_graph(data.frame(a = 1, b = 2), from = TRUE)
    whp_graph(data.frame(a = 1))
    whp_graph(data.frame(a = 1, b = I(list(2))))
  })
})

test_that("frames that are not what they seem are caught", {
  expect_whp_error(whp_graph(as.data.frame(stats::cor(mtcars) > 0.8)), "as.matrix(x)")
  expect_whp_error(whp_graph(utils::read.csv(text = c("a,b", "T,F", "F,M"))), "labels as text")
  expect_warning(whp_graph(data.frame(X = 1, from = "a", to = "b")), "\"X\" and \"from\"")
  skip_if_not_installed("sf")
  expect_whp_error(whp_graph(sf::st_as_sf(quakes, coords = 2:1)), "has points")
})

test_that("R's short names for round numbers find their vertices", {
  edges <- data.frame(c(1e5, 2e5), c(2e5, 3e5))
  set <- whp_mis(edges, weights = stats::setNames(c(5, 1, 1), c(2e5, 1e5, 3e5)))
  expect_identical(names(which(set)), "200000")
})

test_that("labels that differ only by spaces draw a warning", {
  edges <- utils::read.csv(text = c("from,to", "a, b", "b, c"))
  expect_warning(graph <- whp_graph(edges), "\" b\"", class = "whp_warning")
  expect_length(graph$names, 4)
})

test_that("braces and percent signs stay text in messages", {
  edges <- data.frame(a = "{stop('x')} %s %d", b = "y")
  expect_whp_error(whp_graph(edges, vertices = "y"), edges$a)
  expect_whp_error(whp_color(edges, fixed = stats::setNames(c(1, 1), edges)), edges$a)
  expect_whp_error(whp_semisort(edges, edges$a), edges$a)
  expect_whp_error(whp_mis(edges, `{x} %s` = 1), "{x} %s")
})

test_that("any space or invisible character draws that warning", {
  spellings <- c(
    "Ann\u00a0Lee", latin1("Ann\u00a0Lee"), "Ann\xa0Lee", "Ann  Lee", "\ufeffAnn Lee", "Ann Lee\t"
  )
  for (odd in spellings) {
    expect_warning(names_of(c("Ann Lee", odd), "Bo"), "only by spaces", class = "whp_warning")
  }
  expect_silent(names_of(c("Ann Lee", "Ann\u00a0Li", "AnnLee", "\u00e9"), "Bo"))
  expect_identical(names_of(c("a", "\u00a0"), c("b", "")), c("a", "b"))
})

test_that("times match by instant", {
  twice <- as.POSIXct("2021-11-07 05:30", tz = "UTC") + c(0, 3600)
  attr(twice, "tzone") <- "America/New_York"
  graph <- whp_graph(data.frame(from = twice[1], to = twice[2]))
  expect_identical(graph$names, c("2021-11-07 01:30:00 -0400", "2021-11-07 01:30:00 -0500"))
  expect_length(graph$neighbors, 2)
  midnight <- as.POSIXct("2020-01-01", tz = "UTC") + c(0, 86400)
  expect_length(names_of(midnight, c(midnight[2], midnight[1] + 60)), 3)
  expect_length(names_of(midnight, `attr<-`(rev(midnight), "tzone", "Asia/Tokyo")), 2)
  expect_length(names_of(as.POSIXlt(midnight), midnight + c(0, 0.25)), 3)
})

test_that("labels can have several columns", {
  edges <- data.frame(
    f1 = c(1, 1, NA), i1 = c("a", "b", ""), f2 = c(2, 1, NA), i2 = c("a", "a", NA)
  )
  graph <- whp_graph(edges, from = c("f1", "i1"), to = 3:4)
  expect_identical(graph$names, c("1 a", "1 b", "2 a"))
  expect_identical(lists_of(graph), list(2:3, 1L, 1L))
  people <- data.frame(f = c(3, 2, 1, 1), i = c("a", "a", "a", "b"), age = 1:4)
  graph <- whp_graph(edges, from = 1:2, to = 3:4, vertices = people)
  expect_identical(lists_of(graph), list(integer(), 3L, c(2L, 4L), 3L))
  expect_whp_error(whp_graph(edges, from = 1:2, to = 3:4, vertices = "a"), "a data frame that")
  expect_whp_error(whp_graph(edges, from = 1:2, to = 3), "equally many columns")
  edges$i2[2] <- NA
  expect_whp_error(whp_graph(edges, from = 1:2, to = 3:4), "in row 2, is blank in another")
})

test_that("rows outside `subset` give vertices but no edge", {
  edges <- data.frame(from = c("a", "b", "d"), to = c("b", "c", NA))
  graph <- whp_graph(edges, subset = c(TRUE, FALSE, FALSE))
  expect_identical(graph$names, c("a", "b", "d", "c"))
  expect_identical(lists_of(graph), list(2L, 1L, integer(), integer()))
  expect_whp_error(whp_graph(edges, subset = c(TRUE, NA, FALSE)), "NA for row 2")
  expect_whp_error(whp_graph(edges, subset = 1:3), "a logical vector with a value for each")
})

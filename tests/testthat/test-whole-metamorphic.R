# Tables as analysts leave them: sorted, filtered, joined, grouped, saved and read back. Each
# builder gives the edges that plain R finds in the same rows, or else whp speaks.

# Each takes a frame, and the names of the columns that matter. Those keep their names, and a row
# keeps its values.
changes <- list(
  shuffle = function(x, kept) x[sample.int(nrow(x)), , drop = FALSE],
  filter = function(x, kept) x[stats::runif(nrow(x)) < 0.7, , drop = FALSE],
  add = function(x, kept) {
    n <- nrow(x)
    name <- pick("id", "n", "Z", "z_score", "n.x", "n.y", "note", "year", "start", "value", "X")
    if (!name %in% kept) {
      x[[name]] <- pick(seq_len(n), stats::runif(n, 0, 99), sample(2:9, n, TRUE), rep("k", n))
    }
    x
  },
  rename = function(x, kept) {
    at <- which(!names(x) %in% kept)[1]
    name <- make.unique(c(names(x), pick("size", "tag", "w")))[length(x) + 1]
    if (!is.na(at)) names(x)[at] <- name
    x
  },
  reorder = function(x, kept) x[sample.int(length(x))],
  group = function(x, kept) {
    if (rlang::is_installed("dplyr")) dplyr::grouped_df(x, pick(kept[1], kept[1:2])) else x
  },
  csv = function(x, kept) {
    text <- csv_lines(x, pick(TRUE, FALSE))
    utils::read.csv(text = text, stringsAsFactors = pick(TRUE, FALSE))
  }
)

# `build(x)` gives a graph, and `expected(x)` the pairs of its vertices as a logical matrix with
# their names. Returns the share of the cases in which whp was quiet.
expect_right_or_told <- function(start, kept, build, expected) {
  is_quiet <- vapply(cases(120), FUN.VALUE = TRUE, function(case) {
    x <- start()
    applied <- sample(names(changes), pick(1, 2, 4), TRUE)
    for (change in changes[applied]) x <- change(x, kept)
    found <- outcome_of(build(x))
    if (length(found$warnings) > 0 || !is.null(found$error)) {
      return(FALSE)
    }
    pairs <- expected(as.data.frame(x))
    diag(pairs) <- FALSE
    cells <- which(pairs, arr.ind = TRUE)
    wanted <- paste(rownames(pairs)[cells[, 1]], rownames(pairs)[cells[, 2]])
    ids <- if (is.null(found$value$names)) rownames(pairs) else found$value$names
    testthat::expect_identical(
      edge_text(found$value, ids), sort(wanted, method = "radix"),
      info = paste("case", case, toString(applied), "|", toString(names(x)))
    )
    TRUE
  })
  mean(is_quiet)
}

some_labels <- function(n, size) pick(paste0("v", 1:n), 100 + 1:n)[sample.int(n, size, TRUE)]

test_that("an edge table gives the same graph, or whp speaks", {
  withr::local_seed(1)
  for (ends in list(c("from", "to"), c("gene1", "gene2"))) {
    start <- function() stats::setNames(as.data.frame(matrix(some_labels(25, 80), 40)), ends)
    expected <- function(x) {
      labels <- lapply(x[ends], as.character)
      counts <- table(lapply(labels, factor, unique(unlist(labels))))
      unclass(counts + t(counts)) > 0
    }
    expect_gt(expect_right_or_told(start, ends, whp_graph, expected), 0.6)
    named <- function(x) whp_graph(x, from = ends[1], to = ends[2])
    expect_gt(expect_right_or_told(start, ends, named, expected), 0.95)
  }
})

# `is_right(x, result)` judges what `solve(x)` gives. Returns the share of quiet cases.
expect_rows_right_or_told <- function(start, kept, solve, is_right) {
  mean(vapply(cases(120), FUN.VALUE = TRUE, function(case) {
    x <- start()
    applied <- sample(names(changes), pick(1, 2, 4), TRUE)
    for (change in changes[applied]) x <- change(x, kept)
    found <- outcome_of(solve(x))
    is_quiet <- length(found$warnings) == 0 && is.null(found$error)
    info <- paste("case", case, toString(applied), "|", toString(names(x)))
    if (is_quiet) testthat::expect_true(is_right(as.data.frame(x), found$value), info = info)
    is_quiet
  }))
}

test_that("pairs with costs and games get a right result for each row, or whp speaks", {
  withr::local_seed(6)
  for (ends in list(c("from", "to"), c("home", "away"), c("donor", "recipient"))) {
    kinds <- if (ends[1] == "donor") TRUE
    start <- function() {
      pairs <- t(utils::combn(pick(paste0("v", 1:7), 100 + 1:7), 2))[sample.int(21, 12), ]
      stats::setNames(data.frame(pairs, sample.int(50, 12)), c(ends, "gap"))
    }
    graph_of <- function(x) {
      labels <- c(as.character(x[[ends[1]]]), paste0(x[[ends[2]]], if (isTRUE(kinds)) "'"))
      numbers <- matrix(match(labels, labels), ncol = 2)
      plain_graph(length(labels), numbers[, 1], numbers[, 2])
    }
    is_cheapest <- function(x, chosen) {
      merits <- all_matchings(graph_of(x)) %*% (1000 - x$gap)
      is_maximal_matching(graph_of(x), chosen) && sum(1000 - x$gap[chosen]) == max(merits)
    }
    match_rows <- function(x) whp_match(x, cost = "gap", bipartite = kinds)
    expect_gt(expect_rows_right_or_told(start, c(ends, "gap"), match_rows, is_cheapest), 0.5)
    color_rows <- function(x) whp_color_edges(x, bipartite = kinds)
    is_timetable <- function(x, color) is_edge_coloring(graph_of(x), color)
    expect_gt(expect_rows_right_or_told(start, ends, color_rows, is_timetable), 0.5)
  }
})

test_that("enrolments give the same graph, or whp speaks", {
  withr::local_seed(2)
  start <- function() data.frame(exam = some_labels(12, 60), student = sample(25, 60, TRUE))
  expected <- function(x) crossprod(table(x$student, as.character(x$exam))) > 0
  kept <- c("exam", "student")
  expect_gt(expect_right_or_told(start, kept, whp_conflict_graph, expected), 0.5)
  half <- function(x) whp_conflict_graph(x, item = "exam")
  expect_gt(expect_right_or_told(start, kept, half, expected), 0.6)
  named <- function(x) whp_conflict_graph(x, item = "exam", group = "student")
  expect_gt(expect_right_or_told(start, kept, named, expected), 0.95)
})

test_that("points give the same graph, or whp speaks", {
  withr::local_seed(3)
  for (axes in list(c("x", "y"), c("E", "N"), c("easting", "northing"), c("lon", "lat"))) {
    start <- function() stats::setNames(as.data.frame(matrix(sample(12, 60, TRUE) / 4, 30)), axes)
    expected <- function(x) as.matrix(stats::dist(unname(as.matrix(x[axes])))) <= 0.6
    build <- function(x) whp_near_graph(x, 0.6, longlat = FALSE)
    expect_gt(expect_right_or_told(start, axes, build, expected), 0.5)
  }
})

test_that("variables keep their pairs, or whp speaks", {
  withr::local_seed(4)
  kept <- c("mpg", "disp", "hp", "wt", "qsec")
  # A further column of numbers is a further variable.
  expected <- function(x) abs(stats::cor(x)) > 0.7
  build <- function(x) whp_cor_graph(x, 0.7)
  start <- function() `row.names<-`(mtcars[kept], NULL)
  expect_gt(expect_right_or_told(start, kept, build, expected), 0.6)
})

test_that("a map gives the same graph, and its rows keep their values", {
  skip_if_not_installed("sf")
  withr::local_seed(5)
  cells <- sf::st_make_grid(sf::st_as_sfc("POLYGON ((0 0, 5 0, 5 5, 0 5, 0 0))"), n = 5)
  board <- sf::st_sf(row = 0:24 %/% 5, column = 0:24 %% 5, geometry = cells)
  for (case in cases(20)) {
    x <- board
    applied <- sample(c("shuffle", "filter", "add", "reorder"), 3)
    for (change in changes[applied]) x <- change(x, "geometry")
    places <- sf::st_drop_geometry(x)[c("row", "column")]
    graph <- expect_silent(whp_map_graph(x))
    expect_identical(lists_of(graph), matrix_lists(as.matrix(stats::dist(places)) < 1.5))
    priority <- rowSums(places)
    expect_identical(whp_mis(graph, priority = priority), whp_mis(x, priority = unname(priority)))
  }
})

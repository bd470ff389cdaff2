rows_by <- function(key) unname(split(seq_along(key), match(key, unique(key))))

test_that("vectors of any type are split as split() does, in order of first appearance", {
  withr::local_seed(1)
  for (case in cases(100)) {
    n <- pick(1, 7, 300, 40000)
    values <- sample.int(n)
    x <- pick(
      values, values / 2, as.character(values), values > 3, factor(values %% 5), as.list(values),
      .Date(values), stats::setNames(values, values), complex(real = values)
    )
    key <- sample(c(NA, seq_len(pick(1, 5, 500))), n, TRUE)
    expected <- lapply(rows_by(key), function(rows) x[rows])
    expect_true(identical(whp_split(x, key), stats::setNames(expected, paste(unique(key)))))
  }
  expect_identical(whp_split(c("b", "a", "b")), list(b = c("b", "b"), a = "a"))
  expect_identical(whp_split(diag(2), 2:1), list("2" = cbind(1, 0), "1" = cbind(0, 1)))
  expect_length(whp_split(NULL), 0)
})

test_that("frames of each class are split as their `[` does", {
  skip_if_not_installed("dplyr")
  frame <- data.frame(key = c("b", "a", "b", "c", "a"), day = .Date(1:5 + 0), text = letters[1:5])
  frame$grid <- matrix(1:10, 5)
  frame$inner <- data.frame(x = 5:1)
  frame$items <- as.list(1:5)
  forms <- list(
    frame, frame[5:1, ], `row.names<-`(frame, LETTERS[1:5]), tibble::as_tibble(frame),
    dplyr::group_by(frame, text), dplyr::rowwise(frame),
    structure(frame, class = c("mine", "data.frame"), note = "kept")
  )
  if (requireNamespace("sf", quietly = TRUE)) {
    forms$map <- sf::st_as_sf(data.frame(frame[1:2], x = 1:5, y = 0), coords = c("x", "y"))
  }
  for (x in forms) {
    expected <- lapply(rows_by(x$key), function(rows) x[rows, , drop = FALSE])
    expect_identical(whp_split(x, "key"), stats::setNames(expected, unique(x$key)))
  }
  expect_length(whp_split(frame[0, ], "key"), 0)
})

test_that("the pieces of a data.table are tables of their own", {
  skip_if_not_installed("data.table")
  x <- data.table::data.table(g = c(2, 1, 2), v = 1:3, key = "v")
  pieces <- whp_split(x, "g")
  data.table::setnames(pieces[[1]], "v", "w")
  data.table::set(pieces[[2]], j = "new", value = 0)
  columns <- lapply(c(list(x), unname(pieces)), names)
  expect_identical(columns, list(c("g", "v"), c("g", "w"), c("g", "v", "new")))
  expect_identical(pieces[[1]]$w, c(1L, 3L))
})

test_that("collapse's groups follow the pieces, and stale attributes are refused", {
  odd <- structure(data.frame(g = c(1, 1, 2)), class = c("odd", "data.frame"), weight = c(5, 6, 7))
  expect_whp_error(whp_split(odd, "g"), "attribute `weight`")
  skip_if_not_installed("collapse")
  x <- collapse::fgroup_by(data.frame(g = c("a", "b", "a", "a"), h = c(1, 1, 1, 2), v = 2^(0:3)), g)
  sums <- lapply(whp_split(x, "h"), function(piece) collapse::fsum(piece)$v)
  expect_identical(sums, list("1" = c(5, 2), "2" = 8))
})

test_that("groups are named by their keys, and bad keys are named", {
  expect_named(whp_split(mtcars, c("cyl", "am"))[1:2], c("6.1", "4.1"))
  expect_named(whp_split(mtcars, mtcars$mpg > 20), c("TRUE", "FALSE"))
  expect_named(whp_split(mtcars, character()), "")
  keys <- list(c(1e5, NaN, NA), factor("a")[c(1, 1, 1)])
  expect_named(whp_split(1:3, keys), c("100000.a", "NaN.a", "NA.a"))
  times <- .POSIXct(c(0, 60), "UTC")
  expect_named(whp_split(1:2, times), paste("1970-01-01", c("00:00:00", "00:01:00")))
  expect_named(whp_split(1:2, cbind(1:2, 3)), c("1.3", "2.3"))
  expect_whp_error(whp_split(1:3, 1:2), "each of the 3 rows, not 2")
  expect_whp_error(whp_split(mtcars, "absent"), '"absent"')
})

test_that("text with a value for each row is keys, as for split()", {
  expect_identical(whp_split(iris, as.character(iris$Species)), split(iris, iris$Species))
  expect_whp_error(whp_split(iris[1:2, ], c("Specie", "Width")), "absent")
  expect_whp_error(whp_split(iris, ~Species), "not a formula")
})

test_that("no two groups have one name", {
  keys <- data.frame(a = c(1, 1.5, 3), b = c(5.2, 2, 4))
  expect_named(whp_split(1:3, keys), c('1."5.2"', '"1.5".2', "3.4"))
  expect_named(whp_split(1:3, c(NA, "NA", "x.y")), c("NA", '"NA"', "x.y"))
  expect_length(unique(names(whp_split(1:2, c(0.3, 0.1 + 0.2)))), 2)
})

test_that("periods are named by their whole length", {
  skip_if_not_installed("lubridate")
  expect_named(whp_split(1:2, lubridate::minutes(1:2)), c("1M 0S", "2M 0S"))
  periods <- data.frame(at = lubridate::minutes(c(1, 2, 9)))
  near <- whp_near_graph(periods, as.difftime(2, units = "mins"))
  expect_identical(lists_of(near), list(2L, 1L, integer()))
})

mixed_frame <- function(n = 40) {
  i <- sample.int(n, n, TRUE)
  frame <- data.frame(key = i %% 4, row = seq_len(n))
  for (type in setdiff(names(key_types), "frame")) frame[[type]] <- key_types[[type]](i)
  frame$labelled <- structure(i, label = "a note")
  frame
}

test_that("a data frame comes back as x[order, ], whatever its columns", {
  withr::local_seed(1)
  frame <- mixed_frame()
  frame$nested <- data.frame(a = frame$row)
  attr(frame, "note") <- "kept"
  for (by in c("key", "posixlt", "matrix", "list")) {
    expect_identical(whp_semisort(frame, by), frame[order(oracle_id(frame[by])), ])
  }
  expect_identical(whp_semisort(mtcars, "cyl"), mtcars[order(oracle_id(mtcars$cyl)), ])
  subclass <- structure(frame, class = c("mine", "data.frame"))
  expect_identical(whp_semisort(subclass, "key"), subclass[order(oracle_id(frame$key)), ])
})

test_that("a vector keeps its class and names", {
  withr::local_seed(2)
  for (type in key_types[names(key_types) != "frame"]) {
    x <- type(sample.int(6, 20, TRUE))
    order <- order(oracle_id(x))
    expect_identical(whp_semisort(x), if (is.matrix(x)) x[order, ] else x[order])
  }
  expect_identical(whp_semisort(c(a = 1, b = 2, c = 1)), c(a = 1, c = 1, b = 2))
})

test_that("a tibble comes back as x[order, ], and its groups point at the new rows", {
  skip_if_not_installed("dplyr")
  withr::local_seed(3)
  frame <- tibble::as_tibble(mixed_frame())
  order <- order(oracle_id(frame$key))
  expect_identical(whp_semisort(frame, "key"), frame[order, ])
  for (grouped in list(dplyr::group_by(frame, logical, factor), dplyr::rowwise(frame))) {
    expect_identical(whp_semisort(grouped, "key"), grouped[order, ])
  }
})

test_that("a data.table has no stale key or index, and takes := without touching the input", {
  skip_if_not_installed("data.table")
  table <- data.table::data.table(id = 1:6, group = c(2, 1, 2, 1, 3, 2), other = 6:1, key = "id")
  data.table::setindexv(table, "other")
  before <- data.table::copy(table)
  out <- whp_semisort(table, "group")
  expect_identical(out$id, c(1L, 3L, 6L, 2L, 4L, 5L))
  expect_null(data.table::key(out))
  expect_null(data.table::indices(out))
  # data.table's syntax works only outside a namespace that does not import it.
  expect_silent(eval(quote(out[, added := 1][1, id := 0L]), list(out = out), globalenv()))
  data.table::setnames(out, "other", "renamed")
  expect_named(out, c("id", "group", "renamed", "added"))
  expect_identical(as.list(table), as.list(before))
  expect_identical(data.table::indices(table), "other")
})

test_that("an sf frame comes back as x[order, ]", {
  skip_if_not_installed("sf")
  points <- sf::st_as_sf(data.frame(x = c(1, 2, 1, 3), y = 0, k = c(5, 6, 6, 5)), coords = 1:2)
  expect_identical(whp_semisort(points, "k"), points[c(1, 4, 2, 3), ])
  expect_identical(whp_semisort(points, "geometry"), points[c(1, 3, 2, 4), ])
})

test_that("strings outlive collections that fall within the gather", {
  size <- 4e5
  make <- function() sprintf("fresh%06d", seq_len(size))
  order <- size:1
  polls <- 0
  settings <- whp:::native_settings(1)
  settings$on_poll <- function(...) {
    if (polls == 0) gc()
    polls <<- polls + 1
  }
  out <- whp:::cpp_gather(list(make()), as.integer(order), settings)[[1]]
  expect_gt(polls, 1)
  for (i in 1:25) {
    gc(full = FALSE)
    filler <- paste0("filler", i, "-", 1:2e4)
  }
  expect_true(identical(out, make()[order]))
})

test_that("a subclass of data.table shares nothing with its input", {
  skip_if_not_installed("data.table")
  registerS3method("[", "sliced", function(x, ...) NextMethod())
  for (subclass in c("mine", "sliced")) {
    table <- data.table::data.table(id = 1:3, group = c(2, 1, 2), key = "id")
    data.table::setattr(table, "class", c(subclass, class(table)))
    before <- data.table::copy(table)
    out <- whp_semisort(table, "group")
    expect_identical(class(out), class(table))
    expect_identical(out$id, c(1L, 3L, 2L))
    expect_null(data.table::key(out))
    data.table::setnames(out, "id", "renamed")
    data.table::setcolorder(out, 2:1)
    data.table::set(out, 1L, "group", 9)
    data.table::set(out, j = "added", value = 1)
    expect_identical(as.list(table), as.list(before))
  }
})

test_that("collapse's groups point at the new rows", {
  for (package in c("collapse", "data.table", "tibble")) skip_if_not_installed(package)
  frame <- data.frame(g = c("b", "a", "b", "a"), v = c(1, 10, 2, 20))
  for (convert in list(identity, tibble::as_tibble, data.table::as.data.table)) {
    grouped <- collapse::fgroup_by(convert(frame), "g")
    out <- whp_semisort(grouped, "g")
    expect_equal(collapse::fsum(out)$v, c(30, 3))
    expect_equal(collapse::fmedian(out)$v, c(15, 1.5))
    expect_equal(collapse::ffirst(out, na.rm = FALSE)$v, c(10, 1))
    expect_equal(collapse::fcumsum(out)$v, c(1, 3, 10, 30))
    expect_equal(collapse::fsum(grouped)$v, c(30, 3))
    expect_warning(whp_group_id(grouped), 'by = "g"', class = "whp_warning")
  }
})

test_that("a class that would come back stale or unmoved is refused", {
  frame <- data.frame(key = c(2, 1, 2, 1), value = 1:4)
  tagged <- function(...) structure(frame, ..., class = c("tagged", "data.frame"))
  expect_whp_error(whp_semisort(tagged(rank = 4:1), "key"), "attribute `rank`")
  expect_whp_error(whp_semisort(tagged(index = list(list(c(1, 3), c(2, 4)))), "key"), "`index`")
  expect_equal(whp_semisort(tagged(note = "a", units = c("m", "s")), "key")$value, c(1, 3, 2, 4))
  registerS3method("[", "resorted", function(x, ...) x)
  expect_whp_error(
    whp_semisort(structure(frame, class = c("resorted", "data.frame")), "key"), "its own order"
  )
  skip_if_not_installed("zoo")
  series <- zoo::zoo(frame$key)
  expect_whp_error(whp_semisort(series), "<zoo>, which keeps its own order")
  frame$series <- zoo::zoo(1:4)
  expect_whp_error(whp_semisort(frame, "key"), 'Column "series" is a <zoo>')
  expect_identical(whp_group_order(series), c(1L, 3L, 2L, 4L))
})

test_that("a grouped tibble without `by` names the key that was probably meant", {
  skip_if_not_installed("dplyr")
  grouped <- dplyr::group_by(mtcars, cyl, am)
  expect_warning(whp_semisort(grouped), 'by = c("cyl", "am")', fixed = TRUE, class = "whp_warning")
  expect_silent(whp_semisort(grouped, "cyl"))
  expect_silent(whp_semisort(grouped[c("am", "cyl")]))
})

# Results that must not follow the changes of R and of the dependencies.

utc <- function(seconds) .POSIXct(seconds, "UTC")

# The names that these distinct values get, which must be the same on every way in.
expect_text <- function(values, text) {
  n <- length(text)
  expect_named(whp_split(seq_len(n), values), text)
  edges <- vctrs::data_frame(from = values, to = values[c(2:n, 1)])
  expect_identical(whp_graph(edges, from = 1, to = 2)$names, text)
  expect_identical(whp_conflict_graph(list(values[1], values[-1], values))$names, text)
  neighbors <- structure(as.list(c(2:n, 1L)), class = "nb", region.id = values)
  expect_identical(whp_graph(neighbors)$names, text)
}

test_that("times have one text, whatever the options", {
  for (digits in list(NULL, 3)) {
    withr::local_options(digits.secs = digits)
    expect_text(utc(c(0, 60)), c("1970-01-01 00:00:00", "1970-01-01 00:01:00"))
    expect_text(as.POSIXlt(utc(c(0, 60))), c("1970-01-01 00:00:00", "1970-01-01 00:01:00"))
    expect_text(utc(c(0, 86400)), c("1970-01-01", "1970-01-02"))
    expect_text(.POSIXct(c(15, 39) * 3600, "Asia/Tokyo"), c("1970-01-02", "1970-01-03"))
    expect_text(utc(c(-0.5, 1.75)), c("1969-12-31 23:59:59", "1970-01-01 00:00:01"))
    expect_text(
      utc(c(0, 0.25, 5)),
      paste0("1970-01-01 00:00:0", c("0.000000 +0000", "0.250000 +0000", "5"))
    )
    expect_text(utc(2^-(30:31)), c("9.3132257461547852e-10", "4.6566128730773926e-10"))
    expect_text(utc(c(0, Inf, -Inf)), c("1970-01-01", "Inf", "-Inf"))
  }
  expect_named(whp_split(1:3, utc(c(NA, 0, NA))), c("NA", "1970-01-01"))
})

test_that("so do dates, durations and complex numbers", {
  expect_text(.Date(c(0, 59.5, -0.5)), c("1970-01-01", "1970-03-01", "1969-12-31"))
  expect_text(.Date(c(365L, 366L)), c("1971-01-01", "1971-01-02"))
  expect_text(.Date(c(0, Inf, 1e12)), c("1970-01-01", "Inf", "1000000000000"))
  expect_text(as.difftime(c(1.5, 90), units = "mins"), c("1.5", "90"))
  expect_text(
    complex(real = c(1e5, 1234), imaginary = c(-2, 1 / 3)),
    c("100000-2i", "1234+0.333333333333333i")
  )
  odd <- data.frame(from = complex(real = NaN, imaginary = 1), to = 1i)
  expect_identical(whp_graph(odd)$names, c("NaN+1i", "0+1i"))
})

test_that("an instant is one item in all groups of a list", {
  graph <- whp_conflict_graph(list(utc(c(0, 86400)), utc(c(0, 60)), .POSIXct(60, "Asia/Tokyo")))
  expect_identical(lists_of(graph), list(2:3, 1L, 1L))
})

test_that("a midnight names its vertex with or without the clock", {
  for (other in c(60, 86400)) {
    edge <- data.frame(from = utc(0), to = utc(other))
    for (name in c("1970-01-01", "1970-01-01 00:00:00")) {
      expect_equal(whp_color(edge, fixed = stats::setNames(7, name))[[1]], 7)
    }
    expect_equal(whp_color(edge, forbidden = data.frame(utc(0), 1:2))[[1]], 3)
    expect_whp_error(whp_color(edge, fixed = c("1970-01-03" = 1)), "1970-01-03")
  }
})

test_that("NULL is an empty group or no key, whether or not R calls it atomic", {
  expect_identical(lists_of(whp_conflict_graph(list(NULL, 1:2, NULL))), list(2L, 1L))
  expect_null(whp_graph(dist(1:3) < 2)$names)
  expect_whp_error(whp_split(1:2, list(NULL)), "not NULL")
  hollow <- structure(list(a = NULL, b = 1:2), class = "data.frame", row.names = 1:2)
  expect_whp_error(whp_group_id(hollow), "not NULL")
  expect_whp_error(whp_graph(hollow), "not NULL")
  noted <- structure(data.frame(g = 1:2), class = c("mine", "data.frame"), note = list(NULL))
  expect_identical(whp_split(noted, "g")[[2]], noted[2, , drop = FALSE])
})

test_that("the tests refuse long conditions, and deprecated and superseded calls", {
  expect_error(c(TRUE, TRUE) && TRUE)
  soft <- function() lifecycle::deprecate_soft("1.0.0", "pkg::soft()")
  loud <- function() lifecycle::deprecate_warn("1.0.0", "pkg::loud()")
  old <- function() lifecycle::signal_stage("superseded", "pkg::old()")
  expect_error(soft(), "deprecated")
  expect_error(loud(), "deprecated")
  expect_error(old(), "superseded")
})

# Calls the core with `record`, and then with each way of spoiling it.
expect_strict <- function(record, run) {
  refused <- function(spoiled, text) expect_whp_error(run(spoiled), text, "whp_error_internal")
  testthat::expect_no_error(run(record))
  refused(c(record, extra = 1), "unknown")
  refused(c(record, record[1]), "unknown")
  refused(1, "record")
  for (name in names(record)) {
    refused(record[names(record) != name], "missing")
    refused(replace(record, name, list(1i)), "input")
  }
}

ring <- whp_graph(data.frame(from = 1:5, to = c(2:5, 1)))

test_that("a missing, unknown or wrongly typed field is an internal error", {
  settings <- whp:::native_settings(1)
  core <- whp:::stored_input(ring)$core
  options <- whp:::framework_options("tuned", NULL, 1)
  request <- whp:::color_request(5)
  expect_strict(settings, function(x) whp:::cpp_graph(core, x))
  expect_strict(core, function(x) whp:::cpp_graph(x, settings))
  expect_strict(options, function(x) whp:::cpp_color(core, x, request, settings))
  expect_strict(request, function(x) whp:::cpp_color(core, options, x, settings))
  expect_strict(whp:::set_request(), function(x) whp:::cpp_mis(core, options, x, settings))
  expect_strict(whp:::group_options(), function(x) whp:::cpp_int_order(2:1, x, settings))
  expect_strict(list(order = 1:2, starts = 1:3), function(x) whp:::cpp_split(NULL, x, settings))
  expect_strict(whp:::vertex_rule(2), function(x) {
    whp:::cpp_read_dense(diag(2), 2, 2, 0, FALSE, x, settings)
  })
})

test_that("so is one in a column of labels, and a vector of the wrong type", {
  settings <- whp:::native_settings(1)
  refused <- function(code, text) expect_whp_error(code, text, "whp_error_internal")
  index <- function(...) whp:::cpp_index_labels(list(list(...)), whp:::group_options(), settings)
  expect_identical(index(data = 1:2, skip = 0, size = 2)$rows, list(1:2))
  refused(index(data = 1:2, size = 2), "missing")
  refused(index(data = 1:2, skip = 0, size = 2, part = 1), "unknown")
  refused(index(data = list(1, 2), skip = 0, size = 2), "type")
  refused(index(index = 1, part = 1), "type")
  refused(whp:::cpp_int_order(c(2, 1), whp:::group_options(), settings), "type")
})

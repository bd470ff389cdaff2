# Seconds per element at the usual size and at ten times that. Needs about 8 GB.
at_both_sizes <- function(input, make, sizes, elements, calls, judge) {
  seconds <- vapply(sizes, FUN.VALUE = numeric(length(calls)), function(size) {
    set.seed(1)
    x <- make(size)
    race(lapply(calls, function(call) function() call(x)), judge(x), 3) / elements(x)
  })
  seconds <- matrix(seconds, ncol = 2)
  data.frame(input = input, call = names(calls), usual = seconds[, 1], tenfold = seconds[, 2])
}

on_keys <- lapply(names(key_sets)[2:3], function(name) {
  calls <- list(whp_group_order = whp_group_order)
  at_both_sizes(name, key_sets[[name]], c(1e7, 1e8), length, calls, order_judge)
})

graph_calls <- list(
  "color, effort 0" = function(x) whp_color(x, effort = 0),
  "MIS, effort 0" = function(x) whp_mis(x, effort = 0)
)
random_graph <- function(n) {
  whp_graph(matrix(sample.int(n, 20 * n, TRUE), ncol = 2), vertices = seq_len(n))
}
on_graph <- at_both_sizes(
  "gnm", random_graph, c(1e6, 1e7), function(x) length(x$neighbors) / 2, graph_calls,
  function(x) function(result, name) whp_check(x, unname(result))$valid
)

report(do.call(rbind, c(on_keys, list(on_graph))), "scale")

# The time of a call on 100 keys, on `g` with 100 vertices and 500 edges, or on `tiny` with 12 and
# 20.
set.seed(1)
g <- igraph::sample_gnm(100, 500)
keys <- sample.int(100, replace = TRUE)
tiny <- igraph::sample_gnm(12, 20)
time_calls <- function(calls, verify) race(calls, verify, times = 9, batch = 200)

seconds <- c(
  time_calls(verify = graph_judge(tiny), list(
    "whp_color(tiny, effort = 0)" = function() whp_color(tiny, effort = 0),
    "greedy_vertex_coloring(tiny)" = function() igraph::greedy_vertex_coloring(tiny)
  )),
  time_calls(verify = graph_judge(g), list(
    "whp_color(g, effort = 0)" = function() whp_color(g, effort = 0),
    "whp_mis(g, effort = 0)" = function() whp_mis(g, effort = 0),
    "whp_color(g)" = function() whp_color(g),
    "whp_mis(g)" = function() whp_mis(g),
    "greedy_vertex_coloring(g)" = function() igraph::greedy_vertex_coloring(g)
  )),
  time_calls(verify = order_judge(keys), list(
    "whp_group_order(x)" = function() whp_group_order(keys),
    "order(x)" = function() order(keys)
  )),
  time_calls(list("whp_int_order(x)" = function() whp_int_order(keys)), equal_judge(order(keys))),
  time_calls(
    list("whp_group_id(x)" = function() whp_group_id(keys)), equal_judge(expected_ids(keys))
  ),
  time_calls(
    list("whp_semisort(x)" = function() whp_semisort(keys)),
    equal_judge(keys[order(expected_ids(keys))])
  )
)
report(data.frame(call = names(seconds), seconds = seconds), "small")

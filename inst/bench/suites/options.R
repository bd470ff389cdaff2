# What each option costs on gnm, and how even `balance` makes the classes.
set.seed(1)
g <- large_graphs$gnm()
n <- igraph::vcount(g)
judge <- graph_judge(g)
kept <- stats::runif(n) < 0.5
colors <- replace(whp_color(g), !kept, NA)
members <- replace(whp_mis(g), !kept, NA)
weights <- stats::runif(n)

report(name = "options", for_each_input(
  list(whp_graph = function() whp_graph(g)),
  function(graph, name) {
    t(race(verify = judge, times = 3, list(
      color = function() whp_color(graph),
      color_fixed = function() whp_color(graph, fixed = colors),
      color_balance = function() whp_color(graph, balance = TRUE),
      color_max_colors = function() whp_color(graph, max_colors = 12),
      mis = function() whp_mis(graph),
      mis_fixed = function() whp_mis(graph, fixed = members | NA),
      mis_weights = function() whp_mis(graph, weights = weights),
      mis_priority = function() whp_mis(graph, priority = weights)
    )))
  }
))

report(name = "balance", for_each_input(large_graphs, function(g, name) {
  color <- whp_color(g, balance = TRUE, seed = 1)
  stopifnot(graph_judge(g)(color))
  data.frame(colors = max(color), largest_over_mean = max(tabulate(color)) / mean(tabulate(color)))
}))

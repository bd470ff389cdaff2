# Coloring and independent sets from an igraph object, beside igraph's greedy coloring; and from a
# built graph, beside plain serial loops.
Rcpp::sourceCpp(file.path(here, "greedy.cpp"))

report(name = "graphs", for_each_input(large_graphs, function(g, name) {
  peer <- NULL
  seconds <- race(verify = graph_judge(g), times = 3, list(
    igraph = function() peer <<- igraph::greedy_vertex_coloring(g),
    color_0 = function() whp_color(g, effort = 0),
    color_1 = function() whp_color(g),
    mis_0 = function() whp_mis(g, effort = 0),
    mis_1 = function() whp_mis(g)
  ))
  data.frame(
    t(seconds),
    igraph_colors = length(unique(peer)),
    colors_0 = max(whp_color(g, effort = 0, seed = 1)), colors_1 = max(whp_color(g, seed = 1)),
    set_0 = sum(whp_mis(g, effort = 0, seed = 1)), set_1 = sum(whp_mis(g, seed = 1))
  )
}))

report(name = "built", for_each_input(large_graphs, function(g, name) {
  built <- whp_graph(g)
  seconds <- race(verify = graph_judge(g), times = 15, list(
    greedy_color = function() greedy_color(built),
    color = function() whp_color(built, effort = 0),
    greedy_mis = function() greedy_mis(built),
    mis = function() whp_mis(built, effort = 0)
  ))
  data.frame(t(seconds), line = line_nanoseconds())
}))

# Coloring and independent sets from an igraph object, beside igraph's greedy coloring; and from a
# built graph, beside plain serial loops.
Rcpp::sourceCpp(file.path(here, "greedy.cpp"))

from_igraph <- function(g, times) {
  peer <- NULL
  seconds <- race(verify = graph_judge(g), times = times, list(
    igraph = function() peer <<- igraph::greedy_vertex_coloring(g),
    color_0 = function() whp_color(g, effort = 0),
    color_1 = function() whp_color(g),
    mis_0 = function() whp_mis(g, effort = 0),
    mis_1 = function() whp_mis(g)
  ))
  data.frame(
    edges = igraph::ecount(g), t(seconds), igraph_colors = length(unique(peer)),
    colors_0 = max(whp_color(g, effort = 0, seed = 1)), colors_1 = max(whp_color(g, seed = 1)),
    set_0 = sum(whp_mis(g, effort = 0, seed = 1)), set_1 = sum(whp_mis(g, seed = 1))
  )
}

from_built <- function(g) {
  built <- whp_graph(g)
  seconds <- race(verify = graph_judge(g), times = 9, list(
    greedy_color = function() greedy_color(built),
    color = function() whp_color(built, effort = 0),
    greedy_mis = function() greedy_mis(built),
    mis = function() whp_mis(built, effort = 0)
  ))
  largest_first <- max(greedy_color_in_order(built, order(-igraph::degree(g))))
  data.frame(t(seconds), largest_first, line = line_nanoseconds())
}

hard_graphs <- list("R-MAT" = rmat, "grg, shuffled" = function() shuffled(large_graphs$grg()))
report(name = "graphs", for_each_input(c(large_graphs, hard_graphs), function(g, name) {
  cbind(from_igraph(g, times = 3), from_built(g))
}))

middling <- function(n) lapply(large_graphs[c("gnm", "pa", "grg")], function(make) \() make(n))
report(name = "middling", do.call(rbind, lapply(c(1e3, 1e4, 1e5), function(n) {
  for_each_input(middling(n), function(g, name) from_igraph(g, times = 5))
})))

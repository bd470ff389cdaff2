# The default coloring of real networks from igraph objects, beside igraph's greedy coloring.

measure_network <- function(g, name) {
  times <- 11
  # igraph 2 expands an object's endpoints when they are first read, so each of these is used once.
  unread <- replicate(times, igraph::simplify(g), simplify = FALSE)
  turn <- 0
  seconds <- race(verify = graph_judge(g), times = times, list(
    igraph = function() igraph::greedy_vertex_coloring(g),
    first = function() whp_color(unread[[turn <<- turn + 1]]),
    whp = function() whp_color(g)
  ))
  data.frame(
    edges = igraph::ecount(g), t(seconds),
    igraph_colors = length(unique(igraph::greedy_vertex_coloring(g))),
    colors = max(whp_color(g, seed = 1))
  )
}

if (nzchar(corpus)) {
  files <- grep("^networks/", corpus_reference()$file, value = TRUE)
  found <- for_each_input(corpus_graphs(files), measure_network)
  found$input <- sub("[.].*", "", basename(found$input))
  report(found, "networks")
}

# Coloring real networks from igraph objects, beside igraph's greedy coloring and a plain loop.
Rcpp::sourceCpp(file.path(here, "greedy.cpp"))

measure_network <- function(g, name) {
  times <- 11
  # igraph 2 expands an object's endpoints when they are first read, so each of these is used once.
  unread <- replicate(times, igraph::simplify(g), simplify = FALSE)
  turn <- 0
  n <- igraph::vcount(g)
  seconds <- race(verify = graph_judge(g), times = times, list(
    igraph = function() igraph::greedy_vertex_coloring(g),
    first = function() whp_color(unread[[turn <<- turn + 1]]),
    whp = function() whp_color(g),
    one_thread = function() whp_color(g, threads = 1),
    effort_0 = function() whp_color(g, effort = 0),
    plain = function() plain_color(n, .subset2(g, 3), .subset2(g, 4))
  ))
  data.frame(
    edges = igraph::ecount(g), t(seconds),
    igraph_colors = length(unique(igraph::greedy_vertex_coloring(g))),
    colors = mean(vapply(1:20, function(seed) max(whp_color(g, seed = seed)), 0))
  )
}

if (nzchar(corpus)) {
  files <- grep("^networks/", corpus_reference()$file, value = TRUE)
  found <- for_each_input(corpus_graphs(files), measure_network)
  found$input <- sub("[.].*", "", basename(found$input))
  report(found, "networks")
}

# The default coloring of gnm from each form, beside igraph's greedy coloring of the igraph object;
# and reading a dense matrix, beside sum() of it.
source(file.path(here, "forms.R"))
set.seed(1)
g <- large_graphs$gnm()
peer <- race(list(igraph = function() igraph::greedy_vertex_coloring(g)), graph_judge(g), 3)

report(name = "forms", for_each_input(graph_forms(g), function(x, name) {
  built <- whp_graph(x)
  labels <- if (is.null(built$names)) seq_len(igraph::vcount(g)) else built$names
  weights <- stats::setNames(stats::runif(length(labels)), labels)[sample.int(length(labels))]
  in_order <- unname(weights[as.character(labels)])
  is_right <- function(result, name) whp_check(built, unname(result))$valid
  stopifnot(length(built$neighbors) == 2 * igraph::ecount(g))
  data.frame(igraph = unname(peer), t(race(verify = is_right, times = 3, list(
    color = function() whp_color(x),
    weights = function() whp_mis(x, weights = in_order, effort = 0),
    weights_by_name = function() whp_mis(x, weights = weights, effort = 0)
  ))))
}))

matrices <- lapply(c("0.1% TRUE" = 0.001, "1% TRUE" = 0.01, "10% TRUE" = 0.1), function(share) {
  function() {
    x <- matrix(stats::runif(1e8) < share / 2, 1e4)
    x | t(x)
  }
})
report(name = "dense", for_each_input(matrices, function(x, name) {
  arcs <- sum(x) - sum(diag(x))
  is_right <- function(result, name) name == "sum" || length(result$neighbors) == arcs
  t(race(list(sum = function() sum(x), build = function() whp_graph(x)), is_right))
}))

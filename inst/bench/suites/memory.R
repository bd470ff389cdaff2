# Peak memory beyond the input and the result.

on_keys <- for_each_input(key_sets[1:6], function(keys, name) {
  bytes_per(length(keys), keys, expression(whp_group_order(x), whp_group_id(x), whp_semisort(x)))
})

on_graphs <- for_each_input(large_graphs, function(g, name) {
  m <- igraph::ecount(g)
  from_igraph <- bytes_per(m, g, expression(whp_color(x)))
  from_igraph$call <- "whp_color(x) from igraph"
  calls <- expression(whp_color(x, effort = 0), whp_color(x), whp_mis(x))
  built <- bytes_per(m, whp_graph(g), calls)
  rbind(from_igraph, built)
})
report(rbind(on_keys, on_graphs), "memory")

source(file.path(here, "forms.R"))
set.seed(1)
report(name = "forms_memory", for_each_input(graph_forms(large_graphs$gnm()), function(x, name) {
  bytes_per(1e7, x, expression(whp_color(x)))["bytes"]
}))

wide <- matrix(stats::rnorm(200 * 50000), 200)
report(bytes_per(1, wide, expression(whp_cor_graph(x, 0.3)))["bytes"], "correlated_memory")

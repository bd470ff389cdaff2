# Peak memory beyond the input and the result. Each call runs in a new R process, so that it cannot
# reuse memory that an earlier one freed. Linux only.
bytes_per <- function(elements, input, calls) {
  file <- tempfile()
  on.exit(unlink(file))
  saveRDS(input, file, compress = FALSE)
  bytes <- vapply(calls, FUN.VALUE = 0, function(call) {
    worker <- parallel::makePSOCKcluster(1)
    on.exit(parallel::stopCluster(worker))
    parallel::clusterCall(worker, eval, bquote({
      library(whp)
      loadNamespace("igraph")
      loadNamespace("Matrix")
      x <- readRDS(.(file))
      if (igraph::is_igraph(x)) igraph::vcount(x) # igraph rebuilds a stored object on first use.
      .(peak_bytes)(function() .(call))
    }), globalenv())[[1]]
  })
  data.frame(call = vapply(calls, deparse, ""), bytes = bytes / elements)
}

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

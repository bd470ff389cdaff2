# The results of every function that takes a seed, for comparing two builds of whp.
#
#   Rscript .ci/seeded.R FILE    # stores them in FILE, or compares them with those that it has
library(whp)
options(cli.progress_show_after = Inf)
file <- commandArgs(trailingOnly = TRUE)

set.seed(1)
graphs <- list(
  dense = igraph::sample_gnp(150, 0.3), sparse = igraph::sample_gnm(3000, 12000),
  hubs = igraph::sample_pa(5000, m = 4, directed = FALSE), near = igraph::sample_grg(2000, 0.04),
  large = igraph::sample_gnm(1e5, 6e5)
)

calls <- alist(
  whp_color(g, effort = effort), whp_color(g, effort = effort, method = "paper"),
  whp_color(g, effort = effort, balance = TRUE, weights = weights),
  whp_color(g, effort = effort, weights = weights, capacity = max(weights, sum(weights) / 20)),
  whp_color(g, effort = min(effort, 1), distance = 2), whp_color(g, effort = effort, star = TRUE),
  whp_mis(g, effort = effort), whp_mis(g, effort = effort, weights = weights),
  whp_mis(g, effort = effort, method = "paper"), whp_mis(g, effort = effort, distance = 2),
  whp_clique(g, effort = effort), whp_partition(g, pieces = 2 + effort),
  whp_match(g, effort = effort), whp_match(g, effort = effort, cost = round(3 * costs)),
  whp_match(g, effort = effort, weights = costs),
  whp_color_edges(g, effort = min(effort, 1), balance = TRUE),
  whp_random_mis(g, times = 3), whp_random_mis(g, prob = weights, times = 3),
  whp_cluster(g, radius = 1 + effort), whp_cluster(g, prob = weights),
  whp_schedule(g, 40, penalty = c(Inf, 3.3, 0.7), cost = costs, effort = min(effort, 1)),
  whp_schedule(g, 3, penalty = 0.3, weights = weights, capacity = 0.34 * sum(weights), effort = 1),
  whp_match(arcs, bipartite = TRUE, capacity = 1 + effort, cost = costs),
  whp_match_units(points, treated, ratio = 1 + effort), whp_match_units(weights, treated),
  whp_match_units(points, treated, full = TRUE, metric = "mahalanobis"),
  whp_near_pairs(round(points, 1), nearest = 2), whp_near_graph(points, nearest = 1 + effort),
  in_database(whp_color_db, g), in_database(whp_mis_db, g)
)

exported <- mget(getNamespaceExports("whp"), asNamespace("whp"))
seeded <- names(Filter(function(f) "seed" %in% names(formals(f)), exported))
stopifnot(seeded %in% unlist(lapply(calls, all.names)))

in_database <- function(solve, g, seed) {
  connection <- DBI::dbConnect(RSQLite::SQLite())
  on.exit(DBI::dbDisconnect(connection))
  DBI::dbWriteTable(connection, "edges", utils::head(igraph::as_data_frame(g), 20000))
  found <- dplyr::collect(solve(dplyr::tbl(connection, "edges"), seed = seed))
  found[[2]][order(found[[1]])]
}

results <- list()
for (name in names(graphs)) {
  g <- graphs[[name]]
  weights <- stats::rexp(igraph::vcount(g))
  costs <- stats::runif(igraph::ecount(g))
  arcs <- igraph::as_data_frame(g)
  points <- matrix(stats::rnorm(3 * length(weights)), ncol = 3)
  treated <- stats::runif(length(weights)) < 0.2
  for (effort in if (name %in% c("dense", "sparse")) 0:2 else 0:1) {
    for (call in calls) {
      call$seed <- 7 + effort
      results[[paste(name, effort, deparse1(call))]] <- eval(call)
    }
  }
}

if (!file.exists(file)) {
  saveRDS(results, file)
} else {
  differs <- !mapply(identical, results, readRDS(file))
  if (any(differs)) stop("The builds differ in:\n", paste(names(which(differs)), collapse = "\n"))
  cat("All", length(results), "results are the same.\n")
}

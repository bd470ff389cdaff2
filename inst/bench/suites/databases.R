# Streaming a lazy table, and the quality of results that are made inside a database.
source(file.path(here, "databases.R"), local = TRUE)

report(name = "streaming", on_engines(function(con, connector, engine) {
  write_pairs(con, 1e7)
  runs <- replicate(3, c(
    in_new_process(connector, quote(dplyr::collect(edges)))["seconds"],
    in_new_process(connector, quote(whp_graph(edges)), quote(length(result$neighbors) > 1.99e7))
  ))
  runs <- apply(runs, 1, stats::median)
  data.frame(collect = runs[[1]], whp_graph = runs[[2]], bytes = runs[["rise"]] / 1e7)
}))

corpus <- Sys.getenv("WHP_CORPUS")
if (nzchar(corpus)) {
  source(file.path(corpus, "read.R"), local = TRUE)
  reference <- utils::read.csv(file.path(corpus, "reference.csv"))
  report(name = "database_quality", on_engines(function(con, connector, engine) {
    ratios <- sapply(reference$file[reference$set == "networks"], function(file) {
      g <- read_corpus_graph(file.path(corpus, file))
      ends <- igraph::as_edgelist(g, names = FALSE)
      rows <- data.frame(from = as.integer(ends[, 1]), to = as.integer(ends[, 2]))
      DBI::dbWriteTable(con, "whp_bench", rows, overwrite = TRUE)
      solved <- function(solve, ...) {
        all <- seq_len(igraph::vcount(g))
        found <- dplyr::collect(solve(dplyr::tbl(con, "whp_bench"), vertices = all, seed = 1, ...))
        found <- found[[2]][order(found$vertex)]
        if (identical(solve, whp_mis_db)) found <- as.logical(found)
        stopifnot(whp_check(g, found, effort = 0)$valid)
        found
      }
      weights <- stats::runif(igraph::vcount(g))
      c(
        colors = max(solved(whp_color_db)) / max(whp_color(g, effort = 0, seed = 1)),
        set = sum(solved(whp_mis_db)) / sum(whp_mis(g, effort = 0, seed = 1)),
        weight = sum(weights[solved(whp_mis_db, weights = weights)]) /
          sum(weights[whp_mis(g, weights = weights, effort = 0, seed = 1)])
      )
    })
    data.frame(networks = ncol(ratios), t(apply(ratios, 1, geometric_mean)))
  }))
}

# Lazy tables, on SQLite and, if WHP_POSTGRES is the port of a server on loopback, on PostgreSQL.
# Timed calls run in new R processes, whose whole peak size is then theirs. Linux only.
connectors <- list(SQLite = bquote(DBI::dbConnect(RSQLite::SQLite(), .(tempfile()))))
if (nzchar(Sys.getenv("WHP_POSTGRES"))) {
  Sys.setenv(TZ = "UTC") # Else RPostgres may ask systemd.
  connectors$PostgreSQL <- quote(DBI::dbConnect(
    RPostgres::Postgres(),
    host = "127.0.0.1", port = Sys.getenv("WHP_POSTGRES"), user = "postgres"
  ))
}

# Random pairs, ten for each vertex.
write_pairs <- function(con, m) {
  for (part in seq_len(m / 1e6)) {
    ends <- function() sample.int(m / 10, 1e6, TRUE)
    rows <- data.frame(from = ends(), to = ends())
    DBI::dbWriteTable(con, "whp_bench", rows, overwrite = part == 1, append = part > 1)
  }
  DBI::dbExecute(con, "ANALYZE whp_bench")
}

in_new_process <- function(connector, call, verify = TRUE) {
  worker <- parallel::makePSOCKcluster(1)
  on.exit(parallel::stopCluster(worker))
  parallel::clusterCall(worker, eval, bquote({
    library(whp)
    edges <- dplyr::tbl(.(connector), "whp_bench")
    dplyr::collect(utils::head(edges))
    rise <- .(peak_bytes)(function() {
      seconds <<- system.time(result <<- .(call), gcFirst = FALSE)[["elapsed"]]
    })
    peak <- grep("VmHWM", readLines("/proc/self/status"), value = TRUE)
    stopifnot(.(verify))
    c(seconds = seconds, rise = rise, peak = 1024 * as.double(gsub("[^0-9]", "", peak)))
  }), globalenv())[[1]]
}

on_engines <- function(measure) {
  do.call(rbind, lapply(names(connectors), function(engine) {
    con <- eval(connectors[[engine]])
    on.exit({
      DBI::dbExecute(con, "DROP TABLE IF EXISTS whp_bench")
      DBI::dbDisconnect(con)
    })
    set.seed(1)
    data.frame(engine, measure(con, connectors[[engine]], engine))
  }))
}

report(name = "streaming", on_engines(function(con, connector, engine) {
  write_pairs(con, 1e7)
  runs <- replicate(3, c(
    in_new_process(connector, quote(dplyr::collect(edges)))["seconds"],
    in_new_process(connector, quote(whp_graph(edges)), quote(length(result$neighbors) > 1.99e7))
  ))
  runs <- apply(runs, 1, stats::median)
  data.frame(collect = runs[[1]], whp_graph = runs[[2]], bytes = runs[["rise"]] / 1e7)
}))

report(name = "in_database", on_engines(function(con, connector, engine) {
  do.call(rbind, lapply(c(5e6, if (engine == "PostgreSQL") 2e7), function(m) {
    write_pairs(con, m)
    call <- quote(whp_color_db(edges, seed = 1))
    run <- in_new_process(connector, call, quote(whp_check(edges, dplyr::collect(result))$valid))
    streamed <- in_new_process(connector, quote(whp_color(edges)))[["seconds"]]
    data.frame(edges = m, seconds = run[["seconds"]], streamed, peak = run[["peak"]])
  }))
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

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

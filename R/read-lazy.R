# A graph from a lazy table, streamed. C++ keeps a number for each endpoint, and R the labels as
# they first appear. At the end these are matched as those of a frame are.

lazy_input <- function(x, arg, settings, from, to, vertices, subset) {
  con <- lazy_connection(x, arg)
  if (!is.null(subset)) {
    abort_whp("A lazy table takes no `subset`: use `dplyr::filter()`, and give `vertices`.")
  }
  at <- lazy_endpoints(x, arg, from, to, sampled_rows, settings)
  listed <- listed_columns(vertices, at)
  streams <- list(cpp_new_stream(settings), cpp_new_stream(settings))
  for (stream in streams) at_exit(environment(), cpp_release, stream)
  runs <- with_database(con, stream_ends(x, at, streams, arg, settings))

  check_size(sum(vapply(c(listed, flatten(runs)), function(run) run[[1]]$size, 0)), arg, "labels")
  labels <- number_endpoints(listed, flatten(runs), settings, has_rows = FALSE)
  if (!is.null(labels$unlisted)) abort_unlisted(labels$names[labels$unlisted], arg)
  ends <- lapply(1:2, function(side) {
    columns <- labels$columns[rep(1:2, lengths(runs)) == side]
    list(stream = streams[[side]], numbers = unlist(lapply(columns, label_numbers, settings)))
  })
  n <- length(labels$names)
  if (n > tuned("tidied_vertices")) {
    gc(verbose = FALSE, full = FALSE)
    cpp_trim_heap()
    on.exit(cpp_keep_spares(TRUE), add = TRUE)
    cpp_keep_spares(FALSE)
  }
  read <- cpp_read_table(ends[[1]], ends[[2]], NULL, vertex_rule(n), settings)
  if (!is.null(read$fault)) abort_missing_endpoint(arg)
  # The graph is built here, without the streams and the spare scratch, to keep the peak memory low.
  for (stream in streams) cpp_release(stream)
  arrays <- cpp_graph(graph_input(n, NULL, read$pending)$core, settings)
  graph_input(n, labels$names, arrays = arrays, integers = labels$integers)
}

# For each side, its new labels in runs of one type, each a list of columns. A driver may change a
# column's type between batches, as RSQLite does on meeting a large integer.
stream_ends <- function(x, at, streams, arg, settings) {
  wanted <- rlang::set_names(unlist(at), paste0("end_", seq_along(unlist(at))))
  result <- DBI::dbSendQuery(dbplyr::remote_con(x), lazy_sql(x, wanted))
  on.exit(try(DBI::dbClearResult(result), silent = TRUE))
  fetches <- 0
  following <- NULL
  fetch <- function(...) {
    fetches <<- fetches + 1
    if (fetches %% tuned("fetches_per_collection") == 0) gc(verbose = FALSE, full = FALSE)
    batch <- fetch_labels(result, wanted, arg)
    following <<- split(batch, rep(1:2, lengths(at)))
  }
  fetch()
  runs <- list(list(), list())
  types <- list(NULL, NULL)
  while (!is.null(following)) {
    batch <- following
    following <- NULL
    before <- types
    types <- lapply(batch, lapply, function(column) column$data[0])
    for (side in which(!mapply(identical, types, before))) {
      cpp_forget_labels(streams[[side]])
      runs[[side]] <- c(runs[[side]], list(list()))
    }
    done <- batch[[1]][[1]]$size == 0 || DBI::dbHasCompleted(result)
    new_rows <- cpp_stream_labels(streams, batch, if (done) identity else fetch, settings)
    runs <- Map(extend_run, runs, batch, new_rows)
  }
  for (stream in streams) cpp_forget_labels(stream)
  lapply(runs, lapply, function(run) {
    lapply(do.call(Map, c(c, run)), function(labels) label_column(narrowed(labels)))
  })
}

fetch_labels <- function(result, wanted, arg) {
  batch <- withCallingHandlers(
    DBI::dbFetch(result, n = tuned("rows_per_fetch")),
    warning = function(w) if (grepl("mixed type.*string", conditionMessage(w))) abort_mixed(arg)
  )
  lapply(seq_along(wanted), function(j) {
    check_labels(batch[[j]], sprintf("Column %d of `%s`", wanted[j], arg))
    label_column(batch[[j]])
  })
}

extend_run <- function(runs, columns, rows) {
  last <- length(runs)
  runs[[last]] <- c(runs[[last]], list(lapply(columns, labels_at, rows)))
  runs
}

# A graph from a lazy table, streamed. C++ keeps a number for each endpoint, and R the labels as
# they first appear. At the end these are matched as those of a frame are.

rows_per_fetch <- 2^17

lazy_input <- function(x, arg, settings, from, to, vertices, subset) {
  con <- lazy_connection(x, arg)
  if (!is.null(subset)) {
    abort_whp("A lazy table takes no `subset`: use `dplyr::filter()`, and give `vertices`.")
  }
  at <- lazy_endpoints(x, arg, from, to, 4000, settings)
  listed <- if (!is.null(vertices)) list(vertex_columns(vertices, length(at[[1]]), attr(at, "ids")))
  streams <- list(cpp_new_stream(settings), cpp_new_stream(settings))
  for (stream in streams) release_with(environment(), stream)
  runs <- with_database(con, stream_ends(x, at, streams, arg, settings))

  parts <- do.call(Map, c(list, listed, runs[[1]], runs[[2]]))
  check_size(sum(vapply(parts[[1]], `[[`, 0, "size")), arg, "labels")
  labels <- number_compound_labels(parts, settings, has_rows = FALSE)
  owner <- rep(0:2, c(length(listed), lengths(runs)))
  numbers <- function(side) unlist(lapply(labels$columns[owner == side], label_numbers, settings))
  n <- length(labels$names)
  if (!is.null(listed)) {
    known <- numbers(0)
    check_vertices(known, labels$names)
    if (n > length(known)) abort_unlisted(labels$names[length(known) + 1], arg)
  }
  ends <- lapply(1:2, function(side) list(stream = streams[[side]], numbers = numbers(side)))
  read <- cpp_read_table(ends[[1]], ends[[2]], NULL, list(n = n), settings)
  if (!is.null(read$fault)) abort_missing_endpoint(arg)
  pending_input(read, n, labels$names, labels$integers)
}

# For each side, its new labels in runs of one type, each a list of columns. A driver may change a
# column's type between batches, as RSQLite does on meeting a large integer.
stream_ends <- function(x, at, streams, arg, settings) {
  wanted <- rlang::set_names(unlist(at), paste0("end_", seq_along(unlist(at))))
  result <- DBI::dbSendQuery(dbplyr::remote_con(x), lazy_sql(x, wanted))
  on.exit(try(DBI::dbClearResult(result), silent = TRUE))
  sides <- split(seq_along(wanted), rep(1:2, lengths(at)))
  runs <- list(list(), list())
  types <- list(NULL, NULL)
  collect <- garbage_collector(8)
  repeat {
    batch <- fetch_labels(result, wanted, arg)
    for (side in 1:2) {
      type <- lapply(batch[sides[[side]]], function(column) column$data[0])
      if (identical(type, types[[side]])) next
      types[[side]] <- type
      cpp_forget_labels(streams[[side]])
      runs[[side]] <- c(runs[[side]], list(list()))
    }
    firsts <- cpp_stream_labels(streams, lapply(sides, function(j) batch[j]), settings)
    runs <- Map(extend_run, runs, lapply(sides, function(j) batch[j]), firsts)
    done <- batch[[1]]$size == 0 || DBI::dbHasCompleted(result)
    batch <- NULL
    collect(last = done)
    if (done) break
  }
  for (stream in streams) cpp_forget_labels(stream)
  lapply(runs, lapply, function(run) {
    lapply(do.call(Map, c(c, run)), function(labels) label_column(narrowed(labels)))
  })
}

fetch_labels <- function(result, wanted, arg) {
  batch <- DBI::dbFetch(result, n = the$rows_per_fetch %||% rows_per_fetch)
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

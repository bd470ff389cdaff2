# A graph from a lazy table, streamed. C++ keeps a number for each endpoint, and R the labels as
# they first appear. At the end these are matched as those of a frame are.

lazy_input <- function(x, arg, settings, from, to, vertices, subset) {
  source <- as_source(x, arg)
  if (!is.null(subset)) {
    abort_whp("A lazy table takes no `subset`: use `dplyr::filter()`, and give `vertices`.")
  }
  table <- lazy_endpoints(source, arg, from, to, vertices, sampled_rows, settings)
  at <- table$chosen
  listed <- listed_columns(vertices, at)
  survey <- survey_columns(numbered_columns(source, unlist(at)), arg)
  read <- stream_all(survey, at, arg, settings)
  respelled <- if (identical(survey$text, c(TRUE, TRUE))) {
    respelled_source(survey$plain, streamed_labels(read$runs), listed[[1]][[1]])
  }
  if (!is.null(respelled)) read <- stream_all(survey_columns(respelled, arg), at, arg, settings)
  table$rows <- read$rows
  input <- streamed_input(read$streams, read$runs, listed, table, settings)
  check_if_complete(input, table)
}

# The distinct ones that are not blank.
streamed_labels <- function(runs) {
  found <- unlist(lapply(flatten(runs), function(run) as.character(run[[1]]$data)))
  unique(found[grepl("[^ ]", found, useBytes = TRUE)])
}

# Streams the rows, and compares their number with the database's count. If a cursor gives another,
# it is the table that has changed or the driver that has failed, and a second count tells which.
stream_all <- function(survey, at, arg, settings, frame = parent.frame()) {
  link <- survey$source$link
  for (batches in c(if (link$engine$cursor) cursor_batches, range_batches)) {
    streams <- list(cpp_new_stream(settings), cpp_new_stream(settings))
    for (stream in streams) at_exit(frame, cpp_release, stream)
    read <- with_database(link$con, stream_ends(survey, batches, at, streams, arg, settings))
    if (read$rows == survey$rows) {
      return(read)
    }
    is_cursor <- identical(batches, cursor_batches)
    if (is_cursor && survey_columns(survey$plain, arg)$rows != survey$rows) {
      if (read$rows == 0) abort_read_once(arg)
      came <- counted(read$rows, "row")
      warn_whp("`%s` changed while it was read. Its graph has the %s that came.", arg, came)
      return(read)
    }
  }
  abort_miscounted(arg, read$rows, survey$rows)
}

streamed_input <- function(streams, runs, listed, table, settings) {
  arg <- table$arg
  check_size(sum(vapply(c(listed, flatten(runs)), function(run) run[[1]]$size, 0)), arg, "labels")
  labels <- number_endpoints(listed, flatten(runs), settings, has_rows = FALSE)
  if (!is.null(labels$unlisted)) abort_unlisted(labels$names[labels$unlisted], arg)
  check_spellings(labels$texts, arg, table$given, settings, table$seen$values[1:2])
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
  read <- cpp_read_table(ends[[1]], ends[[2]], NULL, vertex_rule(n), FALSE, settings)
  if (!is.null(read$fault)) abort_missing_endpoint(arg)
  # The graph is built here, without the streams and the spare scratch, to keep the peak memory low.
  for (stream in streams) cpp_release(stream)
  arrays <- cpp_graph(graph_input(n, NULL, read$pending)$core, settings)
  graph_input(n, labels$names,
    arrays = arrays, integers = labels$integers, settings = settings,
    reading = table_reading(table, NULL, read, labels$values)
  )
}

# Returns the `streams`, the number of `rows`, and for each side its new labels in `runs` of one
# type, each a list of columns. A driver may change a column's type between batches, as RSQLite does
# on meeting a large integer.
stream_ends <- function(survey, batches, at, streams, arg, settings) {
  next_batch <- batches(survey, arg, environment())
  rows <- 0
  fetches <- 0
  following <- NULL
  fetch <- function(...) {
    fetches <<- fetches + 1
    if (fetches %% tuned("fetches_per_collection") == 0) gc(verbose = FALSE, full = FALSE)
    batch <- next_batch() %||% if (fetches == 1) blank_frame(survey$source$names)
    rows <<- rows + NROW(batch)
    if (!is.null(batch)) following <<- batch_labels(without_decimals(batch, survey), at, arg)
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
    runs <- Map(extend_run, runs, batch, cpp_stream_labels(streams, batch, fetch, settings))
  }
  for (stream in streams) cpp_forget_labels(stream)
  runs <- lapply(runs, lapply, function(run) {
    lapply(do.call(Map, c(c, run)), function(labels) label_column(narrowed(labels)))
  })
  list(streams = streams, rows = rows, runs = runs)
}

# For each side, its columns.
batch_labels <- function(batch, at, arg) {
  columns <- lapply(seq_along(unlist(at)), function(j) {
    check_labels(batch[[j]], sprintf("Column %d of `%s`", unlist(at)[j], arg))
    label_column(batch[[j]])
  })
  split(columns, rep(1:2, lengths(at)))
}

extend_run <- function(runs, columns, rows) {
  last <- length(runs)
  runs[[last]] <- c(runs[[last]], list(lapply(columns, labels_at, rows)))
  runs
}

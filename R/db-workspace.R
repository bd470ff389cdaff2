# A workspace: the working tables of one call in a database. A table has a role, such as "edges", by
# which statements name it. Its real name has a random prefix.

# The tables are dropped when `frame` ends, however it does. A first, empty table tests the
# right to write.
local_workspace <- function(link, frame = parent.frame()) {
  guard_transaction(link)
  prefix <- paste0("whp_", substr(rlang::hash(list(tempfile(), Sys.time())), 1, 16), "_")
  space <- rlang::env(emptyenv(), link = link, engine = link$engine, prefix = prefix)
  space$tables <- list()
  at_exit(frame, clean_up, space)
  trial <- creation(space, "trial", "create_empty", columns = "id INTEGER")
  with_database(
    link$con, from_driver(DBI::dbExecute(link$con, trial)),
    "Could not create a working table. The connection needs the right to write.", "write"
  )
  tune_session(space)
  space
}

# Runs a call of the driver, and restores R's generator, from which some name their savepoints.
in_workspace <- function(space, expr) {
  global <- globalenv()
  state <- global$.Random.seed
  if (!is.null(state)) on.exit(global$.Random.seed <- state)
  with_database(space$link$con, expr, table = space$tables$trial)
}

table_name <- function(space, role) space$engine$fold(paste0(space$prefix, role))

quoted_name <- function(space, role) quoted_identifier(space$link, table_name(space, role))

sql_for <- function(space, statement, ...) {
  words <- space$engine[c("text", "double", "big", "all_bits")]
  render_sql(statement, c(list(...), space$tables, words))
}

execute_sql <- function(space, sql) {
  in_workspace(space, from_driver(DBI::dbExecute(space$link$con, sql)))
}

run_sql <- function(space, statement, ...) execute_sql(space, sql_for(space, statement, ...))

fetch_sql <- function(space, statement, ...) {
  in_workspace(space, fetch_rows(space$link$con, sql_for(space, statement, ...)))
}

# The first rows of a statement. Its columns of `labels` come as text, which loses no digit.
fetch_first <- function(space, statement, ..., labels = "vertex", others = NULL, rows = 1) {
  query <- sql_for(space, statement, ...)
  first <- in_workspace(space, limited_sql(space$link, query, rows, if (rows > 1) labels))
  columns <- c(sprintf("CAST(%1$s AS %2$s) AS %1$s", labels, space$engine$text), others)
  found <- fetch_sql(space, "as_text", query = first, columns = toString(columns))
  if (nrow(found) == 0) found <- blank_frame(c(labels, others))
  if (identical(space$labels$kind, "numbers")) found[labels] <- lapply(found[labels], plain_numbers)
  found
}

count_sql <- function(space, statement, ...) {
  as.double(fetch_sql(space, "count", query = sql_for(space, statement, ...))$n)
}

# The SQL that makes a table. The table is noted first, so that no interrupt leaves it behind. A
# pool may show the result through another connection, which sees no temporary table of this one.
creation <- function(space, role, template, ...) {
  space$tables[[role]] <- quoted_name(space, role)
  is_temporary <- space$engine$temporary && !(role == "result" && space$link$is_pool)
  kind <- if (is_temporary) "TEMPORARY TABLE" else "TABLE"
  values <- list(kind = kind, table = space$tables[[role]], ...)
  fill_template(space$engine[[template]], values)
}

create_table <- function(space, role, statement, ...) {
  query <- sql_for(space, statement, ...)
  if (space$engine$untyped && !is.null(space$text$collation)) {
    # SQLite forgets a collation in a table that is made by a query.
    no_rows <- limited_sql(space$link, query, 0)
    names <- names(in_workspace(space, fetch_rows(space$link$con, no_rows)))
    columns <- paste(names, ifelse(names %in% c("a", "b", "vertex"), space$text$collation, ""))
    execute_sql(space, creation(space, role, "create_empty", columns = toString(columns)))
    run_sql(space, "insert", table = space$tables[[role]], query = query)
  } else {
    execute_sql(space, creation(space, role, "create", query = query))
  }
  if (space$engine$name == "PostgreSQL") run_sql(space, "analyze", table = space$tables[[role]])
}

index_table <- function(space, role, first, second = NULL, is_sorted = FALSE) {
  template <- (if (is_sorted) space$engine$ranges) %||% space$engine$index
  if (!is.null(template)) {
    execute_sql(space, fill_template(template, list(
      name = quoted_name(space, paste0(role, "_index")), table = space$tables[[role]],
      first = first, rest = if (is.null(second)) "" else paste0(", ", second)
    )))
  }
}

drop_table <- function(space, role) {
  execute_sql(space, fill_template(space$engine$drop, list(table = space$tables[[role]])))
  space$tables[[role]] <- NULL
}

# Temporary tables also go with a lost connection, or with the transaction that an error spoiled.
clean_up <- function(space) {
  suspendInterrupts({
    restore_session(space)
    for (role in rev(names(space$tables))) try(drop_table(space, role), silent = TRUE)
  })
  if (!space$engine$temporary && length(space$tables) > 1) {
    warn_whp("Could not drop the working tables. Their names start with %s.", space$prefix)
  }
}

# Leaves a table in the database. Returns its `name`, and whether it `has_text_flags`.
keep_table <- function(space, role, is_set) {
  whole <- new_source(space$link, sql_for(space, "all", table = space$tables[[role]]), NULL)
  has_text_flags <- is_set && is.character(first_value(whole, "member"))
  space$tables[[role]] <- NULL
  list(name = table_name(space, role), has_text_flags = has_text_flags)
}

# The lazy table that the user gets. A pool may have no other connection to show it through.
kept_lazy_table <- function(link, kept) {
  force(kept)
  close_link(link)
  table <- with_database(link$owner, dplyr::tbl(link$owner, kept$name))
  if (any(colnames(table) != tolower(colnames(table)))) table <- dplyr::rename_with(table, tolower)
  if (kept$has_text_flags) class(table) <- c("whp_lazy_set", class(table))
  table
}

# A workspace: the working tables of one call in a database. A table has a role, such as "edges", by
# which statements name it. Its real name has a random prefix.

# The tables are dropped when `frame` ends, however it does. A first, empty table tests the
# right to write.
local_workspace <- function(con, frame = parent.frame()) {
  prefix <- paste0("whp_", substr(rlang::hash(list(tempfile(), Sys.time())), 1, 16), "_")
  space <- rlang::env(emptyenv(), con = con, dialect = dialect_of(con), prefix = prefix)
  space$tables <- list()
  at_exit(frame, clean_up, space)
  with_database(
    con, DBI::dbExecute(con, creation(space, "trial", "create_empty", columns = "id INTEGER")),
    "Could not create a working table. The connection needs the right to write.", "write"
  )
  if (space$dialect$tune) {
    space$before <- fetch_sql(space, "tunable")
    for (name in space$before$name) run_sql(space, "tune", name = name, setting = "off")
  }
  space
}

# Runs a call of the driver, and restores R's generator, from which some name their savepoints.
in_workspace <- function(space, expr) {
  global <- globalenv()
  state <- global$.Random.seed
  if (!is.null(state)) on.exit(global$.Random.seed <- state)
  with_database(space$con, expr, table = space$tables$trial)
}

quoted_name <- function(space, role) {
  as.character(dbplyr::escape(dbplyr::ident(paste0(space$prefix, role)), con = space$con))
}

sql_for <- function(space, statement, ...) {
  render_sql(statement, c(list(...), space$tables, space$dialect[c("text", "double")]))
}

execute_sql <- function(space, sql) in_workspace(space, DBI::dbExecute(space$con, sql))

run_sql <- function(space, statement, ...) execute_sql(space, sql_for(space, statement, ...))

fetch_sql <- function(space, statement, ...) {
  in_workspace(space, DBI::dbGetQuery(space$con, sql_for(space, statement, ...)))
}

# The SQL that makes a table. The table is noted first, so that no interrupt leaves it behind.
creation <- function(space, role, statement, ...) {
  space$tables[[role]] <- quoted_name(space, role)
  kind <- if (space$dialect$temporary) "TEMPORARY TABLE" else "TABLE"
  sql_for(space, statement, kind = kind, table = space$tables[[role]], ...)
}

create_table <- function(space, role, statement, ...) {
  execute_sql(space, creation(space, role, "create", query = sql_for(space, statement, ...)))
  if (space$dialect$analyze) run_sql(space, "analyze", table = space$tables[[role]])
}

index_table <- function(space, role, columns, statement = "index") {
  if (space$dialect$index) {
    name <- quoted_name(space, paste0(role, "_index"))
    run_sql(space, statement, name = name, table = space$tables[[role]], columns = columns)
  }
}

# Appends a frame of integers.
append_rows <- function(space, role, rows) {
  if (space$dialect$append) {
    in_workspace(space, DBI::dbAppendTable(space$con, paste0(space$prefix, role), rows))
    return(invisible())
  }
  tuples <- sprintf("(%s)", do.call(paste, c(rows, sep = ", ")))
  for (some in split(tuples, seq_along(tuples) %/% tuned("rows_per_insert"))) {
    run_sql(space, "insert", table = space$tables[[role]], rows = toString(some))
  }
}

# A query for the rows of a frame, once they are in the database.
uploaded <- function(space, role, frame) {
  space$tables[[role]] <- quoted_name(space, role)
  name <- paste0(space$prefix, role)
  temporary <- space$dialect$temporary
  in_workspace(space, DBI::dbWriteTable(space$con, name, frame, temporary = temporary))
  sql_for(space, "all", table = space$tables[[role]])
}

drop_table <- function(space, role) {
  run_sql(space, "drop", table = space$tables[[role]])
  space$tables[[role]] <- NULL
}

# Temporary tables also go with a lost connection, or with the transaction that an error spoiled.
clean_up <- function(space) {
  restore <- function(...) try(run_sql(space, "tune", ...), silent = TRUE)
  suspendInterrupts({
    Map(restore, name = space$before$name, setting = space$before$setting)
    for (role in rev(names(space$tables))) try(drop_table(space, role), silent = TRUE)
  })
  if (!space$dialect$temporary && length(space$tables) > 1) {
    warn_whp("Could not drop the working tables. Their names start with %s.", space$prefix)
  }
}

# Hands a table over to the user.
keep_table <- function(space, role) {
  table <- in_workspace(space, dplyr::tbl(space$con, paste0(space$prefix, role)))
  space$tables[[role]] <- NULL
  table
}

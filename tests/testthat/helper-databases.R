# WHP_POSTGRES is the port of a PostgreSQL server on loopback that trusts the user "postgres".
engines <- c("SQLite", "PostgreSQL", "DuckDB")

local_database <- function(engine = "SQLite", frame = parent.frame()) {
  driver <- c(SQLite = "RSQLite", PostgreSQL = "RPostgres", DuckDB = "duckdb")[[engine]]
  port <- Sys.getenv("WHP_POSTGRES")
  testthat::skip_if(engine == "PostgreSQL" && port == "", "WHP_POSTGRES is not set")
  for (package in c("dbplyr", "bit64", driver)) testthat::skip_if_not_installed(package)
  makers <- c(RSQLite = "SQLite", RPostgres = "Postgres", duckdb = "duckdb")
  connect <- getExportedValue(driver, makers[[driver]])
  withr::local_envvar(TZ = "UTC", .local_envir = frame) # Else RPostgres may ask systemd.
  withr::local_options(cli.progress_show_after = Inf, .local_envir = frame)
  con <- switch(engine,
    SQLite = DBI::dbConnect(connect()),
    PostgreSQL = DBI::dbConnect(connect(), host = "127.0.0.1", port = port, user = "postgres"),
    DuckDB = DBI::dbConnect(suppressMessages(connect()), bigint = "integer64")
  )
  withr::defer(suppressWarnings(try(DBI::dbDisconnect(con), silent = TRUE)), frame)
  con
}

# Runs a test on each engine, with its connection as `con`.
test_engines <- function(description, code) {
  code <- substitute(code)
  for (engine in engines) {
    test <- bquote(testthat::test_that(.(paste0(description, ", on ", engine)), {
      engine <- .(engine)
      con <- local_database(engine)
      .(code)
    }))
    eval(test, parent.frame())
  }
}

as_lazy <- function(con, frame, name = basename(tempfile("table"))) {
  DBI::dbWriteTable(con, name, frame, temporary = TRUE)
  dplyr::tbl(con, dbplyr::ident(name))
}

lazy_edges <- function(con, g) {
  as_lazy(con, data.frame(from = as.integer(g$from), to = as.integer(g$to)))
}

# A lazy result as a vector in the order of `labels`, which must be exactly its vertices.
in_order <- function(result, labels) {
  rows <- dplyr::collect(result)
  vertices <- as.character(rows$vertex)
  stopifnot(length(vertices) == length(labels), setequal(vertices, as.character(labels)))
  values <- rows[[2]][match(as.character(labels), vertices)]
  if (names(rows)[2] == "member") as.logical(values) else as.integer(values)
}

working_tables <- function(con) grep("^whp_.{16}_", DBI::dbListTables(con), value = TRUE)

# Until the test ends, `action` is given the value of each call of one of whp's functions.
local_spy <- function(name, action, frame = parent.frame()) {
  whp <- asNamespace("whp")
  suppressMessages(trace(name, exit = bquote(.(action)(returnValue())), print = FALSE, where = whp))
  withr::defer(suppressMessages(untrace(name, where = whp)), frame)
}

# WHP_POSTGRES is the port of a PostgreSQL server on loopback that trusts the user "postgres".
# WHP_MARIADB is the socket of a MariaDB server that lets the current user write to "test".
postgres_at <- function() {
  list(host = "127.0.0.1", port = Sys.getenv("WHP_POSTGRES"), user = "postgres")
}

# For each way to connect: its package, the function that makes its driver, and any server.
drivers <- list(
  SQLite = list("RSQLite", "SQLite"),
  PostgreSQL = list("RPostgres", "Postgres", server = "WHP_POSTGRES", at = postgres_at),
  MariaDB = list("RMariaDB", "MariaDB", server = "WHP_MARIADB", at = function() {
    list(unix.socket = Sys.getenv("WHP_MARIADB"), user = Sys.info()[["user"]], dbname = "test")
  }),
  DuckDB = list("duckdb", "duckdb", at = function() list(bigint = "integer64")),
  RPostgreSQL = list("RPostgreSQL", "PostgreSQL", server = "WHP_POSTGRES", at = postgres_at),
  odbc = list("odbc", "odbc", server = "WHP_POSTGRES", at = function() {
    with(postgres_at(), list(driver = "PostgreSQL Unicode", server = host, port = port, uid = user))
  })
)

local_database <- function(engine = "SQLite", ..., connect = DBI::dbConnect,
                           frame = parent.frame()) {
  driver <- drivers[[engine]]
  for (name in driver$server) testthat::skip_if(Sys.getenv(name) == "", paste(name, "is not set"))
  for (package in c("dbplyr", "bit64", driver[[1]])) testthat::skip_if_not_installed(package)
  withr::local_envvar(TZ = "UTC", .local_envir = frame) # Else RPostgres may ask systemd.
  withr::local_options(cli.progress_show_after = Inf, .local_envir = frame)
  made <- suppressMessages(getExportedValue(driver[[1]], driver[[2]])())
  arguments <- utils::modifyList(if (is.null(driver$at)) list() else driver$at(), list(...))
  con <- do.call(connect, c(list(made), arguments))
  close <- if (inherits(con, "Pool")) pool::poolClose else DBI::dbDisconnect
  withr::defer(suppressWarnings(try(close(con), silent = TRUE)), frame)
  con
}

# Runs a test on each engine, or through each of some drivers, with its connection as `con`.
test_engines <- function(description, code, on = c("SQLite", "PostgreSQL", "MariaDB", "DuckDB")) {
  code <- substitute(code)
  for (engine in on) {
    test <- bquote(testthat::test_that(.(paste0(description, ", on ", engine)), {
      engine <- .(engine)
      con <- local_database(engine)
      .(code)
    }))
    eval(test, parent.frame())
  }
}

expect_contract <- function(con) {
  force(con)
  contract <- new.env()
  sys.source(system.file("bench", "engine.R", package = "whp"), contract)
  utils::capture.output(found <- contract$check_engine(con, edges = 200))
  testthat::expect_identical(paste(found$clause, found$outcome)[!found$held], character())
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

# MariaDB does not list its temporary tables.
working_tables <- function(con) grep("^whp_.{16}_", DBI::dbListTables(con), value = TRUE)

# Until the test ends, `action` is given the value of each call of one of whp's functions.
local_spy <- function(name, action, frame = parent.frame()) {
  whp <- asNamespace("whp")
  suppressMessages(trace(name, exit = bquote(.(action)(returnValue())), print = FALSE, where = whp))
  withr::defer(suppressMessages(untrace(name, where = whp)), frame)
}

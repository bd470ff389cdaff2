# A driver with the bad habits of others, on top of SQLite. Each is named in `habits`:
# * "completed": dbHasCompleted() is always TRUE, and dbExecute() returns 0.
# * "endless": past the end, dbFetch() repeats the last row after some rows of NA.
# * "capped": dbFetch() gives at most three rows. "whole": it refuses a count of rows.
# * "lossy": a query loses its last row, if it has over five.
# * "null": a failed query warns and returns NULL.
# * "secret": it does not say which engine it is. "narrow": it has no window functions.
# * "spark": it has sparklyr's class, takes only what Spark takes, and writes views.
# * "databricks": it has current_version(). "snowflake", "oracle", "bigquery": it has that name.
#   "mysql": it has that version. "open": these say that a transaction is open.
spark_habits <- c("completed", "endless", "spark")

mock_database <- function(habits, frame = parent.frame()) {
  bigint <- if ("spark" %in% habits) "numeric" else "integer64"
  real <- local_database(bigint = bigint, frame = frame)
  RSQLite::initExtension(real)
  define_mock_driver()
  class <- if ("spark" %in% habits) "spark_connection" else "MockConnection"
  methods::new(class, real = real, habits = habits, log = new.env())
}

# Spark's SQL in SQLite's words. It stops at what Spark would refuse, or send through one worker.
from_spark <- function(sql) {
  refused <- "TEMPORARY TABLE|DOUBLE PRECISION|CREATE INDEX|OVER [(](?!PARTITION)|INSERT.*VALUES"
  if (grepl(refused, sql, perl = TRUE)) stop("Not on Spark: ", sql)
  if (grepl("^CREATE TABLE", sql) && !grepl("USING parquet", sql)) stop("Hive is off.")
  words <- c(
    " USING parquet" = "", "AS STRING" = "AS TEXT", "LN[(]" = "LOG(",
    "BIT_OR[(]" = "SUM(DISTINCT ",
    "PMOD[(]XXHASH64[(]vertex, (\\d+)[)], (\\d+)[)]" = "(UNICODE(vertex) + vertex * 37 % 101)"
  )
  for (word in names(words)) sql <- gsub(word, words[[word]], sql)
  sql
}

# What other engines say of themselves, by their manuals; or NULL.
mock_answer <- function(habits, sql) {
  asks <- function(habit, words) habit %in% habits && grepl(words, sql, fixed = TRUE)
  if (asks("mysql", "RELEASE SAVEPOINT") && !"open" %in% habits) {
    stop("SAVEPOINT whp_probe does not exist [1305]")
  }
  if (asks("mysql", "SELECT version()")) {
    "SELECT '8.0.36-0ubuntu0.22.04.1'"
  } else if (asks("mysql", "SAVEPOINT") || asks("databricks", "current_version()")) {
    "SELECT 0"
  } else if (asks("snowflake", "CURRENT_TRANSACTION()")) {
    sub("CURRENT_TRANSACTION()", if ("open" %in% habits) "'17'" else "NULL", sql, fixed = TRUE)
  }
}

mock_sql <- function(conn, sql) {
  conn@log$statements <- c(conn@log$statements, as.character(sql))
  if ("secret" %in% conn@habits && grepl("version()", sql, fixed = TRUE)) stop("No such function.")
  if ("narrow" %in% conn@habits && grepl(" OVER ", sql)) stop("No window functions.")
  answer <- mock_answer(conn@habits, sql)
  if (!is.null(answer)) return(answer)
  if ("databricks" %in% conn@habits) sql <- sub("^(CREATE TABLE \\S+)", "\\1 USING parquet", sql)
  if ("spark" %in% conn@habits) from_spark(sql) else as.character(sql)
}

mock_fetch <- function(res, n = -1, ...) {
  has <- function(habit) habit %in% res@habits
  rows <- res@rows
  if (has("lossy") && nrow(rows) > 5) rows <- rows[-nrow(rows), , drop = FALSE]
  if (n < 0) {
    return(rows)
  }
  if (has("whole")) stop("Only all rows can be fetched.")
  at <- res@state$done + seq_len(if (has("capped")) min(n, 3) else n)
  res@state$done <- max(0, at)
  inside <- at[at <= nrow(rows)]
  rows[if (length(inside) == 0 && has("endless")) c(NA, NA, nrow(rows)) else inside, , drop = FALSE]
}

define_mock_driver <- function(where = globalenv()) {
  if (methods::isClass("MockConnection")) {
    return()
  }
  slots <- c(real = "ANY", habits = "character", log = "environment")
  methods::setClass("MockConnection", slots = slots, contains = "DBIConnection", where = where)
  methods::setClass("spark_connection", contains = "MockConnection", where = where)
  slots <- c(rows = "data.frame", habits = "character", state = "environment")
  methods::setClass("MockResult", slots = slots, contains = "DBIResult", where = where)
  define <- function(name, signature, method) {
    methods::setMethod(getExportedValue("DBI", name), signature, method, where = where)
  }
  define("dbSendQuery", c("MockConnection", "character"), function(conn, statement, ...) {
    rows <- tryCatch(DBI::dbGetQuery(conn@real, mock_sql(conn, statement)), error = function(e) {
      if ("null" %in% conn@habits) warning(conditionMessage(e)) else stop(e)
    })
    if (is.data.frame(rows)) {
      methods::new("MockResult", rows = rows, habits = conn@habits, state = rlang::env(done = 0))
    }
  })
  define("dbExecute", c("MockConnection", "character"), function(conn, statement, ...) {
    0 * DBI::dbExecute(conn@real, mock_sql(conn, statement))
  })
  define("dbWriteTable", c("MockConnection", "character"), function(conn, name, value, ...) {
    # As in sparklyr, an integer64 arrives as the double with its bits.
    value[] <- lapply(value, function(x) if (inherits(x, "integer64")) unclass(x) else x)
    DBI::dbWriteTable(conn@real, name, value)
  })
  define("dbGetInfo", "MockConnection", function(dbObj, ...) { # nolint: object_name_linter.
    named <- intersect(dbObj@habits, c("snowflake", "oracle", "bigquery"))
    list(dbms.name = if (length(named) > 0) named)
  })
  define("dbFetch", "MockResult", mock_fetch)
  define("dbHasCompleted", "MockResult", function(res, ...) TRUE)
  define("dbClearResult", "MockResult", function(res, ...) invisible(TRUE))
  registerS3method("dbplyr_edition", "MockConnection", \(con) 2L, asNamespace("dbplyr"))
}

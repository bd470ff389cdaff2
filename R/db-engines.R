# What whp must know of each database engine. The engine is asked what it is, since one engine has
# many drivers, and one driver (odbc) many engines.

# * `version`: a pattern for its answer to version(), or else `driver` for its driver's name.
# * `text`, `double`, `big`, `decimal`: its types, as CAST takes them. `column` is text in a table.
# * `remainder`, `limit`, `create`, `create_empty`, `drop`: templates. Without the first two,
#   dbplyr's serve.
# * `all_bits`: the aggregate of all bits in `flag`, of which each row has one.
# * `ranges`: the statement for an index on a column that the rows are sorted by, if not `index`.
# * `fold`: what it does to a name that is not in quotes.
# * `temporary`: whether it has temporary tables. `index`: the statement for one, if it uses any.
# * `upload`: how rows get there: as "values", as "arrays", or "staged" in a table of the driver's.
# * `exact`: a template for text that equals only itself.
# * `cursor`: whether a result can be fetched in parts. `spread`: whether it runs on many machines.
# * `untyped`: whether one column can hold both numbers and text.
# * `commits`: whether making a working table ends an open transaction. See db-session.R.
# * `tested`: if not, each call first tries the engine on a few rows.
engine_record <- function(...) {
  standard <- list(
    text = "VARCHAR(255)", double = "DOUBLE PRECISION", big = "BIGINT", decimal = "DECIMAL(38, 0)",
    create = "CREATE {kind} {table} AS\n{query}",
    create_empty = "CREATE {kind} {table} ({columns})", drop = "DROP TABLE IF EXISTS {table}",
    fold = identity, temporary = FALSE, upload = "values", cursor = TRUE, spread = FALSE,
    all_bits = "SUM(DISTINCT flag)", untyped = FALSE, commits = FALSE, tested = FALSE
  )
  utils::modifyList(standard, list(...))
}

trailing_limit <- "{query} LIMIT {rows}"

tested_engine <- function(...) {
  usual <- list(
    text = "TEXT", remainder = "({x}) % {y}", limit = trailing_limit, temporary = TRUE,
    all_bits = "BIT_OR(flag)", tested = TRUE
  )
  do.call(engine_record, utils::modifyList(usual, list(...)))
}

plain_index <- "CREATE INDEX {name} ON {table} ({first}{rest})"

engines <- list(
  SQLite = tested_engine(
    index = plain_index, untyped = TRUE, decimal = "NUMERIC", exact = "{column} COLLATE BINARY",
    all_bits = "SUM(DISTINCT flag)"
  ),
  PostgreSQL = tested_engine(
    version = "^PostgreSQL (?!.*Redshift)", index = plain_index, upload = "arrays",
    ranges = "CREATE INDEX {name} ON {table} USING brin ({first}) WITH (pages_per_range = 8)",
    exact = "CAST({column} AS TEXT) COLLATE \"C\""
  ),
  # It cannot index long text together with another column, and a plain DROP would commit.
  MariaDB = tested_engine(
    version = "MariaDB", text = "CHAR", column = "TEXT CHARACTER SET utf8mb4", double = "DOUBLE",
    big = "SIGNED", index = "CREATE INDEX {name} ON {table} ({first})",
    drop = "DROP TEMPORARY TABLE IF EXISTS {table}", commits = TRUE,
    exact = "CONVERT({column} USING utf8mb4) COLLATE utf8mb4_bin"
  ),
  DuckDB = tested_engine(
    version = "^v[0-9]+[.]", upload = "staged", exact = "{column} COLLATE \"C\""
  ),
  # Without USING, it makes a text table of Hive's, or fails.
  Spark = tested_engine(
    version = "^[0-9.]+ [0-9a-f]{40}$", driver = "spark", text = "STRING", double = "DOUBLE",
    create = "CREATE {kind} {table} USING parquet AS\n{query}",
    create_empty = "CREATE {kind} {table} ({columns}) USING parquet",
    temporary = FALSE, upload = "staged", cursor = FALSE, spread = TRUE
  ),
  # MySQL answers with a bare version number. Its drivers also serve MariaDB, so their names do not
  # tell the two apart.
  MySQL = engine_record(
    version = "^[5-9][.][0-9]+[.][0-9]+(-|$)", text = "CHAR", column = "TEXT", double = "DOUBLE",
    big = "SIGNED", limit = trailing_limit, commits = TRUE
  ),
  Oracle = engine_record(driver = "oracle|^OraConnection$", commits = TRUE),
  Snowflake = engine_record(
    driver = "snowflake", limit = trailing_limit, temporary = TRUE, fold = toupper, commits = TRUE
  ),
  BigQuery = engine_record(
    driver = "bigquery", text = "STRING", double = "FLOAT64", decimal = "BIGNUMERIC",
    remainder = "MOD({x}, {y})", limit = trailing_limit
  )
)

# It takes Spark's SQL, but is another engine. Its own tables are Delta's, which need no USING.
engines$Databricks <- utils::modifyList(engines$Spark, list(
  version = NULL, driver = "databricks", create = engine_record()$create,
  create_empty = engine_record()$create_empty, tested = FALSE
))

# The record of a connection's engine, with its `name`. Tests can set `the$engine` to any record.
engine_of <- function(con) {
  ask <- function(sql) tryCatch(as.character(fetch_rows(con, sql)[[1]]), error = function(e) NULL)
  matching <- function(field, text) {
    fits <- function(engine) any(grepl(engine[[field]] %||% "$.", text, TRUE, perl = TRUE))
    names(Filter(fits, engines))
  }
  told <- tryCatch(DBI::dbGetInfo(con)[["dbms.name"]], error = function(error) NULL)
  name <- matching("driver", c(class(con), told))
  # PostgreSQL must understand the first question, since an error would spoil a transaction.
  if (length(name) == 0) name <- matching("version", version <- ask("SELECT version()"))
  if (length(name) == 0 && length(ask("SELECT sqlite_version()")) > 0) name <- "SQLite"
  if ("Spark" %in% name && is_databricks(con, name, ask)) name <- "Databricks"
  engine <- the$engine %||% if (length(name) > 0) c(engines[[name[1]]], name = name[1])
  engine %||% engine_record(name = c(told, version, class(con))[1])
}

# Databricks looks like Spark, both by its version and to most drivers. sparklyr keeps the method by
# which it connected, and open-source Spark has no current_version().
is_databricks <- function(con, names, ask) {
  "Databricks" %in% names || is.list(con) && any(grepl("databricks", con[["method"]])) ||
    length(ask("SELECT current_version() IS NULL")) > 0
}

# Values go in at once, so that none is searched for braces. Numbers must be whole.
fill_template <- function(template, values) {
  holes <- gregexpr("[{][a-z_]+[}]", template)
  fills <- values[gsub("[{}]", "", regmatches(template, holes)[[1]])]
  text <- function(value) if (is.character(value)) value else sprintf("%.0f", as.double(value))
  regmatches(template, holes) <- list(vapply(fills, text, ""))
  template
}

remainder_sql <- function(link, x, y) {
  if (!is.null(link$engine$remainder)) {
    return(fill_template(link$engine$remainder, list(x = x, y = y)))
  }
  operands <- lapply(list(paste0("(", x, ")"), sprintf("%.0f", y)), dbplyr::sql)
  as.character(dbplyr::translate_sql(!!operands[[1]] %% !!operands[[2]], con = link$con))
}

# The first rows of a query, in the order of the columns `by`.
limited_sql <- function(link, query, rows, by = NULL, falling = FALSE) {
  keys <- if (length(by) > 0) paste0(by, if (falling) " DESC")
  if (is.null(link$engine$limit)) {
    lazy <- dplyr::arrange(dplyr::tbl(link$con, dbplyr::sql(query)), !!!lapply(keys, dbplyr::sql))
    return(as.character(dbplyr::sql_render(utils::head(lazy, rows))))
  }
  order <- if (length(by) > 0) paste("ORDER BY", toString(keys))
  whole <- paste(c(sprintf("SELECT * FROM (%s) l", query), order), collapse = " ")
  fill_template(link$engine$limit, list(query = whole, rows = rows))
}

# ?whp_databases: engines, labels, and what a call does in a database. The code is in db-*.R.

#' Databases: engines, labels, and what a call does there
#'
#' @description
#' Read this before you run [whp_color_db()] or [whp_mis_db()] on a database that others use. It
#' says which engines were run, how much room a call needs, and which tables it leaves behind.
#' `vignette("databases")` has a worked example.
#'
#' @section Supported databases:
#' whp asks the engine what it is, so any driver may do. This table holds for lazy tables in
#' [whp_graph()] too.
#'
#' | Engine | Driver | Was it run? |
#' |---|---|---|
#' | SQLite | RSQLite | Yes |
#' | PostgreSQL 15 | RPostgres, RPostgreSQL, odbc; RPostgres in a pool | Yes |
#' | MariaDB 10.11 | RMariaDB | Yes |
#' | DuckDB 1.5 | duckdb | Yes |
#' | Spark 3.5 | sparklyr | Yes, on one machine |
#' | Snowflake, BigQuery, Databricks | Any | No. The SQL follows their manuals |
#' | Others | Any | No. They get standard SQL |
#'
#' An engine that was not run must first solve a graph of four edges, in each call, or it is
#' refused. To put a connection through all that whp promises, call `check_engine(con)` after
#' `source(system.file("bench", "engine.R", package = "whp"))`.
#'
#' @section What happens in your database:
#' * Working tables need room for about three copies of the distinct edges. Their names start with
#'   `whp_` and a random part. They are dropped after success, an error or an interrupt, though a
#'   driver may finish its current statement before it heeds an interrupt.
#' * On SQLite, PostgreSQL, MariaDB and DuckDB, all these tables are temporary, and the result lasts
#'   as long as the connection.
#' * On Spark and unknown engines, and through a pool, the result is an ordinary table, which you
#'   must drop yourself. A pool lends one connection for the whole call.
#' * On PostgreSQL, the call turns off `enable_hashagg`, `enable_mergejoin` and `jit`, and raises
#'   `work_mem` to 256 MB. Afterwards all are as they were, even if you used `SET LOCAL`.
#' * On MariaDB, MySQL and Snowflake, a call inside a transaction is refused, since it would commit
#'   it. Oracle would too, but whp cannot tell if one is open there, so each call warns. On an
#'   unknown engine, end your transaction first.
#' * Your queries run several times. So copy one that reads an Arrow stream, which DuckDB can read
#'   only once, with `dplyr::compute()`. Otherwise you get an error.
#'
#' @section Labels:
#' The labels that identify the vertices must be all integers, of any width, or all text, and
#' each must be in a single column. Text includes PostgreSQL's `uuid`, `citext`, `char(n)` and
#' enums. The engine decides which labels are equal: under a collation that ignores case, `Ann` and
#' `ANN` are one vertex. If the two columns are different enums, as two factors become in DuckDB,
#' the labels are plain text.
#'
#' The order within a pair does not matter, and neither do repeated pairs. A row that pairs a label
#' with itself gives a vertex but no edge. A row in which both labels are blank (null, empty or only
#' spaces) is skipped; just one blank label is an error.
#'
#' @section How it is solved:
#' The database orders the vertices and cuts them into pieces. R solves one piece at a time, and a
#' join carries the solution so far to the next piece. In all, R fetches a row for each vertex and
#' at most a twelfth of the edges.
#'
#' A result depends only on the labels, the set of edges, the weights, `memory`, the seed and the
#' version of whp. With integer labels it is the same on every database engine but Spark. With text
#' it also depends on how the engine sorts text (its collation).
#'
#' @section Checking a result:
#' If `result` is a lazy table (of dbplyr) with the columns `vertex` and either `color` or `member`,
#' as from [whp_color_db()], then [whp_check()] runs in the database:
#'
#' * `graph` must be a lazy table on the same connection.
#' * Of the constraints and aims, you can give `max_colors`, `balance` and `weights`, the last in
#'   the forms that [whp_mis_db()] takes.
#' * Unless you give `vertices`, a label found only in `result` counts as a vertex without edges.
#' * No proof is sought, so the bounds are `NA`.
#' * The returned `edges` and `vertices` hold labels as text, up to 1,000 for each kind of fault.
#'
#' @name whp_databases
NULL

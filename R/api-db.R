# whp_color_db() and whp_mis_db(). The method is in db-framework.R.

#' Color a graph, or find an independent set, inside a database
#'
#' For edge tables whose graph does not fit in memory. The database orders the vertices, cuts them
#' into pieces, and carries the solution from piece to piece with a join. R fetches a row for each
#' vertex and at most a twelfth of the edges, a piece at a time. If the graph does fit, pass the
#' lazy table to [whp_color()] or [whp_mis()], which are much faster and search for better results.
#'
#' The results are about as good as those of `effort = 0`. They depend only on the labels, the set
#' of edges, the weights, `memory`, the seed and the version of whp. For integer labels they are the
#' same on every engine; text is ranked by the engine's collation. Each is checked against the
#' edges, in the database, before it is returned.
#'
#' @section Labels:
#' Labels are integers, 64-bit integers or text, in one column and of one kind throughout. The
#' engine decides which are equal. Direction and repeats do not matter, and loops give a vertex but
#' no edge. A row with both endpoints blank (null, empty or only spaces) is skipped; one is an
#' error.
#'
#' @section Engines and tables:
#' The tests have been run on SQLite, PostgreSQL 15 (through RPostgres) and DuckDB 2.0. Statements
#' for Spark SQL are rendered, but have never been run. Other engines get standard SQL with `LIMIT`
#' and `%`, untested.
#'
#' Your tables are only read. The working tables, whose names start with `whp_` and a random part,
#' need room for about three copies of the distinct edges. They are dropped after success, an error
#' or an interrupt, though a driver may finish its statement before it heeds one. On SQLite,
#' PostgreSQL and DuckDB all are temporary, and the result lasts as long as the connection: keep it
#' with `dplyr::compute(result, "name", temporary = FALSE)`. Elsewhere the result is an ordinary
#' table, which is yours to drop. On PostgreSQL, `enable_hashagg` and `jit` are off in your session
#' for the length of the call.
#'
#' @param edges A lazy table of dbplyr, with a row for each edge.
#' @param from,to The names or positions of the endpoint columns; by default as in [whp_graph()].
#' @param vertices The labels of all vertices, isolated ones included: a lazy table or a frame with
#'   them in its first column, or a vector.
#' @param weights A finite number from 0 up for each vertex, to seek a heavy set: the name of a
#'   column of `vertices`; a lazy table or a frame with the columns `vertex` and `weight` (or just
#'   two, in that order); or a vector, named by label or in the order of `vertices`. Weights of
#'   other labels are ignored.
#' @param memory The bytes that R may spend on a piece. A piece that needs more is halved, so a low
#'   bound means more statements. R's own size and its uncollected garbage come on top.
#' @inheritParams whp_color
#' @return A lazy table on the same connection, with a row for each `vertex`, in no order. Its other
#'   column is the `color`, from 1 to at most the largest degree plus one, or whether it is a
#'   `member`. SQLite has 1 and 0 for `TRUE` and `FALSE`.
#' @seealso [whp_check()], which verifies such a result in the database, and
#'   `vignette("databases")`.
#' @export
#' @examplesIf rlang::is_installed(c("dbplyr", "RSQLite"))
#' con <- DBI::dbConnect(RSQLite::SQLite())
#' DBI::dbWriteTable(con, "ring", data.frame(from = 1:7, to = c(2:7, 1L)))
#' edges <- dplyr::tbl(con, "ring")
#'
#' color <- whp_color_db(edges, seed = 1)
#' dplyr::collect(color)
#' whp_check(edges, color)
#'
#' set <- whp_mis_db(edges, vertices = 1:8, weights = 8:1, seed = 1)
#' dplyr::collect(dplyr::filter(set, member))
#' DBI::dbDisconnect(con)
whp_color_db <- function(edges, ..., from = NULL, to = NULL, vertices = NULL, memory = 2e8,
                         seed = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(edges), "edges")
  solve_in_database(coloring_problem, edges, from, to, vertices, NULL, memory, seed, threads)
}

#' @rdname whp_color_db
#' @export
whp_mis_db <- function(edges, ..., from = NULL, to = NULL, vertices = NULL, weights = NULL,
                       memory = 2e8, seed = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(edges), "edges")
  solve_in_database(set_problem, edges, from, to, vertices, weights, memory, seed, threads)
}

# `problem` is described in db-framework.R.
solve_in_database <- function(problem, edges, from, to, vertices, weights, memory, seed, threads) {
  con <- check_lazy(edges, "edges", sprintf("For a graph in memory, use `%s()`.", problem$instead))
  settings <- native_settings(threads)
  memory <- check_number(memory, "memory", "a number of bytes, from 10,000 up", 1e4)
  options <- framework_options("tuned", NULL, seed, effort = 0)
  weights <- if (!is.null(weights)) weight_table(weights, vertices)

  space <- local_workspace(con)
  load_graph(space, edges, "edges", from, to, vertices, settings)
  if (!is.null(weights)) load_weights(space, weights)
  scores <- if (is.null(weights)) "scores" else "weighted_scores"
  totals <- order_vertices(space, options$seed, scores, sign = problem$degree_sign)
  solver <- problem$solver(space, options, settings)
  solve_in_pieces(space, solver, totals, min(memory, max_piece_bytes), settings)
  checked_result(space, problem$kind, options$seed)
}

# whp_color_db() and whp_mis_db(). The method is in db-framework.R.

#' Color a graph, or find an independent set, inside a database
#'
#' @description
#' Use these when your table of conflicting pairs is in a database and is too large for R's memory.
#' `whp_color_db()` gives each thing a number (a *color*) so that the two of every pair differ.
#' `whp_mis_db()` keeps things so that no two are a pair and no more can be added (a *maximal
#' independent set*). The data and the result both stay in the database.
#'
#' ```r
#' con <- DBI::dbConnect(RSQLite::SQLite())
#' DBI::dbWriteTable(con, "calls", data.frame(from = c("ann", "bob"), to = c("bob", "cy")))
#' color <- whp_color_db(dplyr::tbl(con, "calls"), seed = 1)
#' dplyr::collect(color)
#' DBI::dbDisconnect(con)
#' ```
#'
#' Each thing is a *vertex* of the graph, and each pair is an *edge*. If the graph does fit in
#' memory, pass the same table to [whp_color()] or [whp_mis()], which are much faster and search for
#' better results.
#'
#' @section What to expect:
#' The results are about as good as those of `effort = 0` in memory. Each is checked against the
#' edges, in the database, before it is returned.
#'
#' Your own tables are only read. On most engines the result is a temporary table; to keep it, use
#' `dplyr::compute(result, "name", temporary = FALSE)`.
#'
#' [whp_databases] says which engines were run, which labels they take, and what a call does in your
#' database.
#'
#' @param edges A table in a database, with a row for each pair: a *lazy table* of dbplyr, as from
#'   [dplyr::tbl()].
#' @param from,to The names or positions of the two columns that hold the pairs. By default they are
#'   chosen as in [whp_graph()].
#' @param vertices The labels of all vertices, including those that are in no pair: a vector, or a
#'   lazy table or frame with the labels in its first column.
#' @param weights How much each vertex is worth, as finite numbers from 0 up, if you want a set of
#'   large total weight. Weights for labels that are not vertices are ignored. One of:
#'   * the name of a column of `vertices`;
#'   * a lazy table or frame with the columns `vertex` and `weight` (or just two, in that order);
#'   * a vector, named by label or in the order of `vertices`.
#' @param memory The bytes that R may spend on one piece of the graph. A piece that needs more is
#'   halved, so a low limit means more SQL statements. R's own size, and memory that it has not yet
#'   freed, come on top.
#' @inheritParams whp_color
#' @return A lazy table on the same connection, with a row for each vertex, in no particular order.
#'   Its columns are `vertex` and one of:
#'   * `color`: from 1 to at most one more than the most edges at any vertex;
#'   * `member`: whether the vertex is kept. SQLite and MariaDB have 1 and 0 for `TRUE` and `FALSE`.
#' @seealso [whp_check()], which verifies such a result in the database, and
#'   `vignette("databases")`.
#' @export
#' @examplesIf rlang::is_installed(c("dbplyr", "RSQLite"))
#' # Seven vertices in a ring, each paired with the next.
#' con <- DBI::dbConnect(RSQLite::SQLite())
#' DBI::dbWriteTable(con, "ring", data.frame(from = 1:7, to = c(2:7, 1L)))
#' edges <- dplyr::tbl(con, "ring")
#'
#' color <- whp_color_db(edges, seed = 1)
#' dplyr::collect(color)
#' whp_check(edges, color)
#'
#' # Add an eighth vertex that is in no pair, and prefer the low numbers.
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
  instead <- sprintf("For a graph in memory, use `%s()`.", problem$instead)
  edges <- lazy_source(edges, "edges", instead)
  settings <- native_settings(threads)
  memory <- check_number(memory, "memory", "a number of bytes, from 10,000 up", 1e4)
  options <- framework_options("tuned", NULL, seed, effort = 0)
  weights <- if (!is.null(weights)) weight_table(weights, vertices)
  if (!edges$link$engine$tested) try_engine(problem, edges$link, options, settings)

  solve <- function() {
    space <- local_workspace(edges$link)
    load_graph(space, edges, "edges", from, to, vertices, settings)
    if (!is.null(weights)) load_weights(space, weights)
    solve_loaded(space, problem, options, min(memory, max_piece_bytes), settings)
    keep_table(space, "result", problem$kind == "set")
  }
  kept_lazy_table(edges$link, solve())
}

solve_loaded <- function(space, problem, options, memory, settings) {
  scores <- if (is.null(space$tables$weights)) "scores" else "weighted_scores"
  totals <- order_vertices(space, options$seed, scores, sign = problem$degree_sign)
  solve_in_pieces(space, problem$solver(space, options, settings), totals, memory, settings)
  make_checked_result(space, problem$kind, options$seed)
}

# An engine that whp was not tested on must first solve a triangle with a tail, and R judges that.
try_engine <- function(problem, link, options, settings) {
  space <- local_workspace(link)
  pairs <- vctrs::data_frame(a = c(1L, 2L, 3L, 3L), b = c(2L, 3L, 1L, 4L))
  failure <- tryCatch(whp_error = identity, {
    upload_table(space, "pairs", pairs)
    query <- sql_for(space, "all", table = space$tables$pairs)
    edges <- new_source(link, query, link$engine$fold(names(pairs)))
    load_graph(space, edges, "edges", 1, 2, NULL, settings)
    solve_loaded(space, problem, options, max_piece_bytes, settings)
    found <- fetch_sql(space, "all", table = space$tables$result)
    if (!whp_check(pairs, found, from = 1)$valid) abort_whp("Its result was wrong.")
  })
  if (inherits(failure, "whp_error_connection")) stop(failure)
  if (!is.null(failure)) {
    abort_whp(
      "whp cannot work inside %s, which failed a trial on four rows. `%s()` can stream the table.",
      link$engine$name, problem$instead,
      class = "database", parent = failure
    )
  }
}

test_engines("the contract holds", expect_contract(con), on = names(drivers))

test_that("the contract holds through a pool of one connection, which is given back", {
  skip_if_not_installed("pool")
  pool <- local_database("PostgreSQL", connect = pool::dbPool, minSize = 1, maxSize = 1)
  expect_contract(pool)
  expect_equal(pool$counters$taken, 0)
  expect_identical(working_tables(pool), character())
})

test_that("the contract holds on a driver with each bad habit", {
  habits <- list("completed", "endless", "capped", "whole", "null", "secret", spark_habits)
  for (habit in habits) expect_contract(mock_database(habit))
})

test_that("all rows are streamed, wherever the batches and ranges end", {
  withr::local_seed(1)
  for (habit in list("endless", "whole", spark_habits)) {
    con <- mock_database(habit)
    for (rows in c(1, 4, 5, 8, 30)) {
      local_knobs(rows_per_fetch = 4, rows_per_range = 4)
      g <- random_graph(6, rows)
      frame <- data.frame(from = c(g$from, NA), to = c(g$to, NA))[seq_len(rows + rows %% 2), ]
      for (label in list(identity, function(v) letters[v])) {
        edges <- as_lazy(con, as.data.frame(lapply(frame, label)))
        graph <- whp_graph(edges, from = 1, vertices = label(1:6))
        expect_identical(lists_of(graph), oracle_lists(g))
      }
    }
  }
})

test_that("a driver that loses rows is caught, and a query that changes is pointed out", {
  edges <- lazy_edges(mock_database("lossy"), plain_graph(9, 1:8, 2:9))
  expect_whp_error(whp_graph(edges), "counts 8 rows in `x`, but its driver handed over 7")
  con <- local_database()
  edges <- lazy_edges(con, plain_graph(9, 1:8, 2:9))
  delete <- sprintf("DELETE FROM %s WHERE `from` = 1", dbplyr::remote_name(edges))
  local_spy("survey_columns", function(survey) DBI::dbExecute(con, delete))
  expect_warning(graph <- whp_graph(edges), "changed while it was read")
  expect_length(graph$names, 8)
})

test_engines("the database's own error is passed on", on = c("RPostgreSQL", "odbc"), {
  DBI::dbExecute(con, "CREATE TEMPORARY TABLE e AS SELECT 1 AS a, 0 AS b")
  edges <- dplyr::mutate(dplyr::tbl(con, "e"), a = dbplyr::sql("a / b"))
  for (solve in list(whp_graph, whp_color_db)) {
    expect_whp_error(solve(edges), "division by zero", "whp_error_database")
  }
})

test_engines("PostgreSQL has temporary tables and logical sets", on = c("RPostgreSQL", "odbc"), {
  DBI::dbExecute(con, "CREATE TEMPORARY TABLE e AS SELECT 1 AS a, 2 AS b")
  set <- whp_mis_db(dplyr::tbl(con, "e"), vertices = 1:3)
  expect_identical(sort(dplyr::pull(set, "member")), c(FALSE, TRUE, TRUE))
  kinds <- "SELECT DISTINCT relpersistence::text FROM pg_class WHERE relname LIKE 'whp%result'"
  expect_identical(DBI::dbGetQuery(con, kinds)[[1]], "t")
})

test_that("PostgreSQL's settings are as they were, in a transaction and after it", {
  con <- local_database("PostgreSQL")
  edges <- lazy_edges(con, plain_graph(2, 1, 2))
  settings <- function() DBI::dbGetQuery(con, "SELECT name, setting FROM pg_settings")
  DBI::dbExecute(con, "SET work_mem = '5MB'")
  before <- settings()
  whp_color_db(edges)
  expect_identical(settings(), before)
  DBI::dbWithTransaction(con, {
    DBI::dbExecute(con, "SET LOCAL work_mem = '6MB'")
    DBI::dbExecute(con, "SET LOCAL jit = off")
    inside <- settings()
    whp_color_db(edges)
    expect_identical(settings(), inside)
  })
  expect_identical(settings(), before)
})

test_that("MariaDB does not start inside a transaction, which stays open", {
  con <- local_database("MariaDB")
  edges <- lazy_edges(con, plain_graph(2, 1, 2))
  DBI::dbBegin(con)
  DBI::dbExecute(con, paste("DELETE FROM", dbplyr::remote_name(edges)))
  expect_whp_error(whp_color_db(edges), "would commit")
  DBI::dbRollback(con)
  expect_equal(nrow(dplyr::collect(edges)), 1)
})

test_that("MariaDB does not start inside a transaction that has touched no table yet", {
  con <- local_database("MariaDB")
  edges <- dplyr::tbl(con, dbplyr::sql("SELECT 1 AS a, 2 AS b"))
  DBI::dbBegin(con)
  expect_whp_error(whp_color_db(edges), "would commit")
  DBI::dbRollback(con)
  expect_equal(nrow(dplyr::collect(expect_silent(whp_color_db(edges)))), 2)
})

test_that("an engine that would commit refuses or warns before it makes any table", {
  makes_table <- function(con) any(grepl("^CREATE", con@log$statements))
  for (engine in c("mysql", "snowflake")) {
    con <- mock_database(c(engine, "open"))
    edges <- lazy_edges(con, plain_graph(2, 1, 2))
    given <- as_lazy(con, data.frame(vertex = 1:2, color = 1:2))
    expect_whp_error(whp_color_db(edges), "would commit", "whp_error_database")
    expect_whp_error(whp_check(edges, given), "would commit", "whp_error_database")
    expect_length(whp_color(edges), 2)
    expect_false(makes_table(con))
    expect_silent(whp_color_db(lazy_edges(mock_database(engine), plain_graph(2, 1, 2))))
  }
  con <- mock_database("oracle")
  edges <- lazy_edges(con, plain_graph(2, 1, 2))
  said <- tryCatch(whp_color_db(edges), whp_warning = conditionMessage)
  expect_match(said, "commits any open transaction")
  expect_false(makes_table(con))
})

test_that("BigQuery gets a plain LIMIT, and no query by way of a lazy table", {
  con <- mock_database("bigquery")
  edges <- lazy_edges(con, plain_graph(3, 1:2, 2:3))
  con@log$statements <- NULL
  expect_identical(lists_of(whp_graph(edges)), list(2L, c(1L, 3L), 2L))
  expect_match(grep("LIMIT", con@log$statements, value = TRUE), "^SELECT [*] FROM .* LIMIT \\d+$")
  expect_false(any(grepl("0 = 1", con@log$statements)))
})

test_that("Databricks is not taken for Spark, and so gets a trial", {
  trials <- 0
  local_spy("try_engine", function(value) trials <<- trials + 1)
  whp_color_db(lazy_edges(mock_database(spark_habits), plain_graph(2, 1, 2)))
  expect_equal(trials, 0)
  con <- mock_database(c(spark_habits, "databricks"))
  expect_setequal(in_order(whp_color_db(lazy_edges(con, plain_graph(2, 1, 2))), 1:2), 1:2)
  expect_equal(trials, 1)
  edges <- lazy_edges(mock_database(c(spark_habits, "databricks", "narrow")), plain_graph(2, 1, 2))
  expect_whp_error(whp_color_db(edges), "cannot work inside Databricks")
})

test_that("an unknown engine that fails its trial is refused by name", {
  con <- mock_database(c("secret", "narrow"))
  edges <- lazy_edges(con, plain_graph(2, 1, 2))
  expect_whp_error(whp_color_db(edges), "cannot work inside MockConnection", "whp_error_database")
  expect_identical(working_tables(con@real), character())
  expect_length(whp_color(edges), 2)
})

test_that("on Spark the statements follow the pieces, and a small graph is one piece", {
  withr::local_seed(2)
  con <- mock_database(spark_habits)
  g <- random_graph(300, 2000)
  edges <- lazy_edges(con, g)
  pieces <- 0
  local_spy("inner_graph", function(input) pieces <<- pieces + 1)
  statements <- function() {
    pieces <<- 0
    con@log$statements <- NULL
    expect_true(is_proper(g, in_order(whp_color_db(edges, vertices = 1:300, seed = 1), 1:300)))
    length(con@log$statements)
  }
  expect_lt(statements(), 50)
  expect_lte(pieces, 1)
  local_knobs(edges_per_statement = 2, vertices_per_worker = 16)
  expect_lt(statements(), 50 + 7 * pieces)
  expect_gt(pieces, 20)
})

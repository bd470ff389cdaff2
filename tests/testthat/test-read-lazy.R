test_engines("a streamed table gives the graph that igraph makes of its rows", {
  withr::local_seed(1)
  local_knobs(rows_per_fetch = 700)
  big <- bit64::as.integer64("9007199254740993")
  kinds <- list(identity, function(v) paste0("v';", v), function(v) v / 4, function(v) big + v)
  for (label in kinds) {
    g <- random_graph(3000, 5000)
    edges <- as_lazy(con, data.frame(from = label(g$from), to = label(g$to)))
    rows <- lapply(dplyr::collect(edges), as.character)
    expected <- igraph::graph_from_data_frame(data.frame(rows))
    graph <- whp_graph(edges)
    expect_identical(graph$names, igraph::V(expected)$name)
    expect_identical(lists_of(graph), oracle_lists(from_igraph(expected)))
  }
})

test_engines("streaming takes columns, vertices and queries", {
  frame <- data.frame(w = 1:4 / 8, x = c("a", "b", "c", NA), y = c("b", "c", "c", " "))
  edges <- as_lazy(con, frame)
  people <- as_lazy(con, data.frame(id = c("d", "c", "b", "a")))
  graph <- whp_graph(dplyr::group_by(edges, w), from = "x", to = "y", vertices = people)
  expect_identical(graph$names, c("d", "c", "b", "a"))
  expect_identical(lists_of(graph), list(integer(), 3L, c(2L, 4L), 3L))
  expect_identical(whp_mis(dplyr::select(edges, x, y)), c(a = TRUE, b = FALSE, c = TRUE))
  expect_true(whp_check(edges, c(a = 1, b = 2, c = 1), from = "x", to = "y")$valid)
  expect_length(whp_color(dplyr::select(dplyr::filter(edges, w > 1), x, y)), 0)
  expect_warning(whp_graph(dplyr::filter(edges, w < 0.4)), "look more like a pair")

  expect_whp_error(whp_graph(edges, from = 1, to = 2), "has a missing endpoint")
  expect_whp_error(whp_graph(edges, from = 2, to = 3, vertices = c("a", "b")), "endpoint \"c\"")
  expect_whp_error(whp_graph(edges, subset = TRUE), "dplyr::filter()")
  expect_whp_error(whp_graph(edges, from = "z"), "absent")
  expect_whp_error(whp_conflict_graph(edges), "dplyr::collect()")
})

test_engines("a streamed kinship table has families in its labels only if ids repeat", {
  local_knobs(rows_per_fetch = 2)
  kin <- data.frame(FID1 = 1:3, IID1 = c("a", "b", "c"), FID2 = 1:3, IID2 = c("x", "y", "z"))
  expect_identical(whp_graph(as_lazy(con, kin))$names, c("a", "b", "c", "x", "y", "z"))
  kin$IID2[3] <- "a"
  graph <- whp_graph(as_lazy(con, kin))
  expect_identical(graph$names, c("1 a", "2 b", "3 c", "1 x", "2 y", "3 a"))
  expect_identical(lists_of(graph), as.list(c(4:6, 1:3)))
  kin$FID1[2] <- NA
  expect_whp_error(whp_graph(as_lazy(con, kin)), "The label with \"b\" is blank")
})

test_that("a column may change its type between batches", {
  con <- local_database()
  local_knobs(rows_per_fetch = 2)
  DBI::dbExecute(con, "CREATE TABLE e (a, b)")
  DBI::dbExecute(con, "INSERT INTO e VALUES (NULL, NULL), (NULL, NULL), (1, 2), (2, 3),
    (5000000000, 1), (3, 1)")
  graph <- whp_graph(dplyr::tbl(con, "e"))
  expect_identical(graph$names, c("1", "2", "5000000000", "3"))
  expect_identical(lists_of(graph), list(2:4, c(1L, 4L), 1L, 1:2))
})

test_that("streaming says when the connection is gone, or was never there", {
  con <- local_database()
  edges <- as_lazy(con, data.frame(a = 1, b = 2))
  DBI::dbDisconnect(con)
  expect_whp_error(whp_color(edges), "is lost", "whp_error_connection")
  expect_whp_error(whp_color(dbplyr::lazy_frame(a = 1, b = 2)), "without a DBI connection")
})

test_that("a stream that the server cuts short is an error, not a smaller graph", {
  con <- local_database("PostgreSQL")
  other <- local_database("PostgreSQL")
  pid <- DBI::dbGetQuery(con, "SELECT pg_backend_pid() AS pid")$pid
  long <- dplyr::tbl(con, dbplyr::sql("SELECT generate_series(1, 3000000) AS a, 0 AS b"))
  local_spy("batch_labels", function(batch) {
    end <- "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE pid = $1"
    DBI::dbGetQuery(other, end, params = list(pid))
  })
  expect_whp_error(whp_graph(long, from = 1), "is lost", "whp_error_connection")
})

test_that("an Arrow stream is refused with a cure that works, and an Arrow table is read", {
  con <- local_database("DuckDB")
  skip_if_not_installed("arrow")
  arrow <- asNamespace("arrow")
  path <- arrow$arrow_table(from = 1:5, to = 2:6)
  stream <- function() arrow$to_duckdb(arrow$as_record_batch_reader(path), con)
  plain <- lazy_edges(con, plain_graph(2, 1, 2))
  calls <- list(
    whp_graph, whp_color_db, \(x) whp_graph(dplyr::union_all(plain, x)),
    \(x) whp_graph(plain, vertices = x), \(x) whp_mis_db(plain, weights = x)
  )
  for (call in calls) expect_whp_error(call(stream()), "read only once", "whp_error_database")
  spent <- stream()
  dplyr::collect(spent)
  expect_warning(whp_graph(spent), "used up")
  for (edges in list(dplyr::compute(stream()), arrow$to_duckdb(path, con))) {
    graph <- expect_silent(whp_graph(edges))
    expect_identical(lists_of(graph), oracle_lists(plain_graph(6, 1:5, 2:6)))
    expect_equal(nrow(dplyr::collect(whp_color_db(edges))), 6)
  }
})

test_that("a table that loses all its rows while it is read is no empty graph", {
  for (step in c("first_value", "survey_columns")) {
    local({
      con <- local_database()
      edges <- lazy_edges(con, plain_graph(3, 1:2, 2:3))
      delete <- paste("DELETE FROM", dbplyr::remote_name(edges))
      local_spy(step, function(value) DBI::dbExecute(con, delete))
      expect_whp_error(whp_graph(edges), "read only once", "whp_error_database")
    })
  }
})

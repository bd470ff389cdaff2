triangle <- plain_graph(3, 1:3, c(2, 3, 1))

# A table of pairs with a declared type, whose labels are given as SQL.
typed_edges <- function(con, type, from, to = from[c(2, 3, 1)]) {
  name <- basename(tempfile("typed"))
  DBI::dbExecute(con, sprintf("CREATE TEMPORARY TABLE %s (a %2$s, b %2$s)", name, type))
  DBI::dbExecute(con, paste("INSERT INTO", name, "VALUES", toString(sprintf("(%s, %s)", from, to))))
  dplyr::tbl(con, name)
}

as_text <- function(result) dplyr::mutate(result, vertex = as.character(vertex))

test_that("wide numbers stay apart, whatever type the driver gives them", {
  ways <- list(
    list("SQLite", bigint = "numeric"), list("SQLite", bigint = "integer"), list("RPostgreSQL"),
    list("PostgreSQL", bigint = "numeric"), list("PostgreSQL", bigint = "integer"),
    list("PostgreSQL"), list("MariaDB")
  )
  for (way in ways) {
    con <- do.call(local_database, way)
    types <- c(BIGINT = "400000000000000000", "NUMERIC(20)" = "1844674407370955161")
    for (type in names(types)[c(TRUE, way[[1]] != "SQLite")]) {
      labels <- c("1", paste0(types[[type]], 1:2))
      edges <- typed_edges(con, type, labels)
      expect_identical(whp_graph(edges, from = 1)$names, labels)
      listed <- dplyr::select(edges, "b")
      expect_identical(whp_graph(edges, from = 1, vertices = listed)$names, labels[c(2, 3, 1)])
      color <- whp_color_db(edges, vertices = labels)
      expect_true(is_proper(triangle, in_order(as_text(color), labels)))
      clashes <- whp_check(edges, dplyr::mutate(color, color = 1L))$edges
      expect_identical(clashes[3, ], c(from = labels[2], to = labels[3]))
    }
  }
})

test_that("labels that the database tells apart by their case raise a doubt", {
  skip_if_not_installed("dbplyr")
  skip_if_not_installed("RSQLite")
  con <- withr::local_db_connection(DBI::dbConnect(RSQLite::SQLite()))
  edges <- as_lazy(con, data.frame(a = c("ann", "bob"), b = c("bob", "Ann"), note = "x"))
  for (read in list(whp_graph, whp_color_db)) expect_warning(read(edges), "count as two labels")
})

test_engines("labels that the database takes for equal are one vertex", {
  types <- switch(engine,
    PostgreSQL = {
      DBI::dbExecute(con, "CREATE EXTENSION IF NOT EXISTS citext")
      DBI::dbExecute(con, paste(
        "CREATE COLLATION pg_temp.nocase",
        "(provider = icu, locale = 'und-u-ks-level2', deterministic = false)"
      ))
      c("citext", "TEXT COLLATE pg_temp.nocase")
    },
    MariaDB = "VARCHAR(9) COLLATE utf8mb4_unicode_ci",
    "TEXT COLLATE NOCASE"
  )
  for (type in types) {
    from <- c("'ann'", "'BOB'", "'Cy'", "'Ann'")
    edges <- typed_edges(con, type, from, c("'bob'", "'cy'", "'ANN'", "'Bob'"))
    expect_identical(lists_of(whp_graph(edges, from = 1)), oracle_lists(triangle))
    for (vertices in list(NULL, c("aNN", "bOB", "cY"))) {
      expect_length(whp_graph(edges, from = 1, vertices = vertices)$neighbors, 6)
      color <- whp_color_db(edges, from = 1, vertices = vertices)
      expect_setequal(dplyr::pull(color, "color"), 1:3)
      expect_equal(nrow(dplyr::collect(dplyr::inner_join(color, edges, c(vertex = "a")))), 4)
    }
    # With a third column, the first rows are looked at.
    expect_no_warning(whp_color_db(dplyr::mutate(edges, note = "x")))
    given <- as_lazy(con, data.frame(vertex = c("ANN", "bob", "cy"), color = c(1L, 2L, 1L)))
    expect_equal(whp_check(edges, given, from = 1)$clashes, 1)
    twice <- c("ann", "ANN", "bob", "cy")
    expect_whp_error(whp_color_db(edges, from = 1, vertices = twice), "more than once")
  }
})

test_engines("labels from R fit any type", on = c("PostgreSQL", "RPostgreSQL", "odbc"), {
  DBI::dbExecute(con, "CREATE TYPE pg_temp.mood AS ENUM ('sad', 'ok', 'glad', 'calm')")
  kinds <- list(
    uuid = paste0("a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a1", 1:4), "char(5)" = c("a", "bb", "ccc", "d"),
    pg_temp.mood = c("sad", "ok", "glad", "calm")
  )
  for (type in names(kinds)) {
    labels <- kinds[[type]]
    edges <- suppressWarnings(typed_edges(con, type, sprintf("'%s'", labels[1:3])))
    set <- suppressWarnings(whp_mis_db(edges, vertices = labels, weights = c(1, 9, 1, 1)))
    expect_identical(in_order(as_text(set), labels), c(FALSE, TRUE, FALSE, TRUE))
    given <- dplyr::tbl(con, dbplyr::sql(paste(
      sprintf("SELECT CAST('%s' AS TEXT) AS vertex, %d AS color", labels, 1:4),
      collapse = " UNION ALL "
    )))
    expect_true(whp_check(edges, given)$valid)
    expect_true(whp_check(edges, stats::setNames(1:4, labels), vertices = labels)$valid)
  }
})

test_engines("the two endpoints may be different enums", on = c("PostgreSQL", "DuckDB"), {
  enum <- function(name, levels) {
    levels <- sprintf("ENUM (%s)", toString(sprintf("'%s'", levels)))
    if (engine == "DuckDB") return(levels)
    DBI::dbExecute(con, sprintf("CREATE TYPE pg_temp.%s AS %s", name, levels))
    paste0("pg_temp.", name)
  }
  types <- c(enum("one", c("z", "c", "b", "a")), enum("other", c("a", "b", "c", "d")), "TEXT")
  labels <- letters[1:5]
  third <- enum("third", rev(labels))
  DBI::dbExecute(con, sprintf("CREATE TEMPORARY TABLE listed (vertex %s)", third))
  DBI::dbExecute(con, paste("INSERT INTO listed VALUES", toString(sprintf("('%s')", labels))))
  g <- plain_graph(5, c(2, 1, 3, 3, 1), c(1, 2, 4, 1, 4))
  rows <- toString(sprintf("('%s', '%s')", labels[g$from], labels[g$to]))
  for (pair in c(list(1:2, c(1, 3), 3:2), if (engine == "DuckDB") list(c(2, 2)))) {
    name <- paste0("e", pair[1], pair[2])
    columns <- toString(paste(c("a", "b"), types[pair]))
    DBI::dbExecute(con, sprintf("CREATE TEMPORARY TABLE %s (%s)", name, columns))
    DBI::dbExecute(con, paste("INSERT INTO", name, "VALUES", rows))
    edges <- dplyr::tbl(con, name)
    expect_true(is_proper(g, c(in_order(whp_color_db(edges), labels[1:4]), 1)))
    set <- whp_mis_db(edges, weights = c(a = 1, b = 9, c = 9, d = 1, y = 1))
    expect_identical(in_order(set, labels[1:4]), c(FALSE, TRUE, TRUE, FALSE))
    for (vertices in list(labels, dplyr::tbl(con, "listed"))) {
      expect_identical(lists_of(whp_graph(edges, from = 1, vertices = vertices)), oracle_lists(g))
      color <- whp_color_db(edges, vertices = vertices)
      expect_true(is_proper(g, in_order(color, labels)))
      alike <- dplyr::mutate(color, color = 1L)
      expect_equal(whp_check(edges, alike, vertices = vertices)$clashes, 4)
    }
  }
})

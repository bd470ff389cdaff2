expect_solved <- function(con, g, ...) {
  edges <- lazy_edges(con, g)
  all <- seq_len(g$n)
  color <- in_order(whp_color_db(edges, vertices = all, seed = 1, ...), all)
  set <- in_order(whp_mis_db(edges, vertices = all, seed = 1, ...), all)
  expect_true(is_proper(g, color) && all(color >= 1 & color <= max(0, degrees(g)) + 1))
  expect_true(is_maximal_independent(g, set))
  invisible(list(color = color, set = set))
}

test_engines("extreme and random graphs get valid results", {
  withr::local_seed(1)
  graphs <- c(
    shapes()[c("nothing", "loop", "edgeless", "repeats")],
    list(plain_graph(3000, rep(7, 3000), 1:3000), from_igraph(igraph::make_full_graph(130))),
    lapply(cases(3), function(case) random_graph())
  )
  for (g in graphs) expect_solved(con, g)
  if (engine != "MariaDB") expect_length(working_tables(con), 2 * length(graphs))
})

test_engines("a low bound on memory makes smaller pieces", {
  withr::local_seed(2)
  sizes <- NULL
  local_spy("inner_graph", function(input) sizes <<- c(sizes, input$n))
  expect_solved(con, random_graph(4000, 6000), memory = 2e4)
  expect_lte(max(sizes), 100)
  expect_equal(sum(sizes), 2 * 4000)
})

test_engines("few rows are fetched, even if neighbors have like degrees", {
  rows <- c(inner = 0, other = 0)
  local_spy("fetch_sql", function(found) {
    kind <- if (identical(names(found), c("a", "b"))) "inner" else "other"
    rows[kind] <<- rows[kind] + nrow(found)
  })
  cliques <- igraph::disjoint_union(lapply(c(2:30, 100), igraph::make_full_graph))
  for (solve in list(whp_color_db, whp_mis_db)) {
    rows[] <- 0
    solve(lazy_edges(con, from_igraph(cliques)), seed = 1)
    expect_lte(rows[["inner"]], igraph::ecount(cliques) / 10)
    expect_lte(rows[["other"]], 3 * igraph::vcount(cliques))
  }
})

test_engines("corpus networks get valid results, near those of effort 0", {
  reference <- utils::read.csv(corpus_file("reference.csv"))
  source(corpus_file("read.R"), local = TRUE)
  files <- reference$file[reference$set == "networks" & reference$edges < 6e4 * length(cases(1))]
  ratios <- vapply(files, FUN.VALUE = numeric(2), function(file) {
    read <- read_corpus_graph(corpus_file(file))
    found <- expect_solved(con, from_igraph(read))
    c(
      max(found$color) / max(whp_color(read, effort = 0, seed = 1)),
      sum(found$set) / sum(whp_mis(read, effort = 0, seed = 1))
    )
  })
  expect_lte(exp(mean(log(ratios[1, ]))), 1.1)
  expect_gte(exp(mean(log(ratios[2, ]))), 0.97)
})

test_engines("the seed fixes the result, whatever the engine and the order of the rows", {
  withr::local_seed(3)
  g <- random_graph(500, 3000)
  weights <- sample(9, 500, TRUE)
  solve <- function(con, g, seed) {
    edges <- lazy_edges(con, g)
    state <- .Random.seed
    on.exit(expect_identical(.Random.seed, state))
    results <- list(
      whp_color_db(edges, vertices = 1:500, seed = seed),
      whp_mis_db(edges, vertices = 1:500, seed = seed),
      whp_mis_db(edges, vertices = 1:500, weights = weights, seed = seed)
    )
    lapply(results, in_order, 1:500)
  }
  found <- solve(con, g, 5)
  other <- local_database()
  expect_identical(solve(other, plain_graph(500, rev(g$to), rev(g$from)), 5), found)
  expect_false(identical(solve(other, g, 6)[[1]], found[[1]]))
})

test_engines("labels may be wide integers or any text, and names any text", {
  texts <- c("it's", "a\"b", "x; DROP TABLE y; --", "{edges}", "\\", "\u00e9", "A", "a", "1", "01")
  if (engine == "MariaDB") texts[7] <- "B" # It ignores case.
  g <- plain_graph(10, c(1:10, 1), c(2:10, 1, 3))
  for (labels in list(texts, bit64::as.integer64("9007199254740992") + 1:10)) {
    frame <- stats::setNames(data.frame(1:11, labels[g$from], labels[g$to]), c("a", texts[c(3, 4)]))
    name <- paste("it's; a \"table\"", class(labels))
    edges <- as_lazy(con, frame, name)
    color <- whp_color_db(edges, from = texts[3], to = texts[4])
    set <- whp_mis_db(edges, from = 2, to = 3, weights = stats::setNames(1:10, labels))
    expect_true(is_proper(g, in_order(color, labels)))
    expect_true(is_maximal_independent(g, in_order(set, labels)))
    expect_true(whp_check(edges, color, from = 2, to = 3)$valid)
    expect_identical(as.data.frame(dplyr::collect(edges)), frame)
  }
})

test_engines("blank endpoints and `vertices` follow the rules for frames", {
  edges <- as_lazy(con, data.frame(a = c("x", NA, "", "z"), b = c("y", NA, "  ", "z")))
  expect_identical(sort(in_order(whp_color_db(edges), c("x", "y", "z"))), c(1L, 1L, 2L))
  people <- as_lazy(con, data.frame(id = c("w", "x", "y", "z")))
  expect_equal(sum(in_order(whp_mis_db(edges, vertices = people), c("w", "x", "y", "z"))), 3)

  for (blank in c(NA, " ")) {
    half <- as_lazy(con, data.frame(a = c("x", "y"), b = c("y", blank)))
    expect_whp_error(whp_color_db(half), "has a missing endpoint")
  }
  expect_whp_error(whp_color_db(edges, vertices = c("x", "y")), "endpoint \"z\"")
  expect_whp_error(whp_color_db(edges, vertices = c("x", "y", "z", "x")), "\"x\" more than once")
  expect_whp_error(whp_color_db(edges, vertices = c("x", "y", "z", "")), "a blank label")
  mixed <- as_lazy(con, data.frame(a = 1L, b = "2"))
  expect_whp_error(whp_color_db(mixed), "numbers in column 1 of `edges`, but text in column 2")
})

test_engines("weights come in any of their forms", {
  edges <- lazy_edges(con, plain_graph(3, 1:2, 2:3))
  frame <- data.frame(vertex = 1:3, note = "x", weight = c(1, 5, 1))
  table <- as_lazy(con, frame)
  ways <- list(
    list(weights = table), list(weights = frame), list(weights = c("2" = 5, "1" = 1, "3" = 1)),
    list(weights = "weight", vertices = table), list(weights = c(1, 1, 5), vertices = c(3, 1, 2))
  )
  for (way in ways) {
    expect_identical(in_order(do.call(whp_mis_db, c(list(edges), way)), 1:3), c(FALSE, TRUE, FALSE))
  }
  expect_whp_error(whp_mis_db(edges, weights = frame[1:2, ]), "none for vertex \"3\"")
  expect_whp_error(whp_mis_db(edges, weights = 1:3), "needs names")
  expect_whp_error(whp_mis_db(edges, weights = "weight"), "a column's name in `vertices`")
  expect_whp_error(whp_mis_db(edges, weights = "note", vertices = table), "must be numbers")
  expect_whp_error(whp_mis_db(edges, weights = frame[c(2, 2, 3)]), "must have the columns")
  for (bad in c(-1, NA, Inf, NaN)) {
    expect_whp_error(whp_mis_db(edges, weights = c(1, bad, 1), vertices = 1:3), "of vertex \"2\"")
  }
})

test_engines("no working table outlives an error or an interrupt", {
  edges <- lazy_edges(con, plain_graph(9, 1:8, 2:9))
  trouble <- NULL
  local_spy("append_rows", function(value) trouble())
  trouble <- function() stop("Trouble")
  expect_error(whp_color_db(edges), "Trouble")
  trouble <- rlang::interrupt
  expect_identical(tryCatch(whp_mis_db(edges), interrupt = function(condition) "cut"), "cut")
  expect_identical(working_tables(con), character())
  if (engine == "PostgreSQL") expect_equal(DBI::dbGetQuery(con, "SHOW enable_hashagg")[[1]], "on")

  trouble <- function() {
    if (engine == "PostgreSQL") {
      try(DBI::dbGetQuery(con, "SELECT pg_terminate_backend(pg_backend_pid())"), silent = TRUE)
    } else {
      DBI::dbDisconnect(con)
    }
  }
  expect_whp_error(whp_color_db(edges), "is lost", "whp_error_connection")
})

test_engines("a refusal by the database names its cause", {
  edges <- lazy_edges(con, plain_graph(2, 1, 2))
  gone <- as_lazy(con, data.frame(from = 1, to = 2), "gone")
  DBI::dbExecute(con, "DROP TABLE gone")
  expect_whp_error(whp_color_db(gone), "refused a statement", "whp_error_database")
  skip_if(engine == "DuckDB", "DuckDB always allows temporary tables")
  lock <- c(
    SQLite = "PRAGMA query_only = 1", PostgreSQL = "SET default_transaction_read_only = on",
    MariaDB = "SET SESSION TRANSACTION READ ONLY"
  )
  DBI::dbExecute(con, lock[[engine]])
  expect_whp_error(whp_color_db(edges), "the right to write", "whp_error_write")
})

test_engines("the user's columns may have the names of working ones, in any order", {
  g <- plain_graph(4, 1:3, 2:4)
  for (names in list(c("b", "a"), c("end_2", "end_1"), c("whp_column_1", "whp_column"))) {
    edges <- as_lazy(con, stats::setNames(data.frame(g$from, g$to), names))
    expect_true(is_proper(g, in_order(whp_color_db(edges, from = 1), 1:4)))
    expect_identical(lists_of(whp_graph(edges, from = 1, vertices = 1:4)), oracle_lists(g))
  }
  weights <- as_lazy(con, data.frame(amount = 1:4, vertex = c(9, 1, 1, 9)))
  set <- whp_mis_db(edges, from = 1, vertices = weights, weights = "vertex")
  expect_identical(in_order(set, 1:4), c(TRUE, FALSE, FALSE, TRUE))
})

test_that("text among the numbers of an SQLite column is refused on either route", {
  con <- local_database()
  DBI::dbExecute(con, "CREATE TABLE e (a INTEGER, b INTEGER)")
  DBI::dbExecute(con, "INSERT INTO e VALUES (1, 2), (2, 'x'), ('x', 'y'), ('', '')")
  edges <- dplyr::tbl(con, "e")
  expect_whp_error(whp_color_db(edges), "both numbers and text")
  expect_whp_error(whp_graph(edges, from = 1), "both numbers and text")
  text <- dplyr::mutate(edges, a = as.character(a), b = as.character(b))
  expect_true(is_proper(plain_graph(4, 1:3, 2:4), in_order(whp_color_db(text), c(1, 2, "x", "y"))))
})

test_that("SQLite scans no table once for each row of another", {
  con <- local_database()
  nested <- character()
  joins <- 0
  local_spy("sql_for", function(sql) {
    if (!grepl("^SELECT.*(JOIN|EXISTS)", sql)) {
      return()
    }
    plan <- DBI::dbGetQuery(con, paste("EXPLAIN QUERY PLAN", sql))
    scans <- plan[grepl("^SCAN", plan$detail), ]
    inner <- scans$parent %in% plan$id[grepl("CORRELATED", plan$detail)]
    joins <<- joins + 1
    if (anyDuplicated(scans$parent) > 0 || any(inner)) nested <<- c(nested, sql)
  })
  for (label in list(identity, as.double, as.character)) {
    edges <- as_lazy(con, data.frame(from = label(1:2), to = label(2:3)))
    people <- as_lazy(con, data.frame(id = label(1:4), w = 1))
    set <- whp_mis_db(edges, vertices = people, weights = "w")
    whp_check(edges, set, vertices = people, weights = "w")
    whp_check(edges, whp_color_db(edges))
    whp_check(edges, people)
  }
  expect_gt(joins, 30)
  expect_identical(nested, character())
})

test_that("standard SQL, and masks over several queries, give the same result", {
  con <- local_database()
  withr::local_seed(4)
  g <- from_igraph(igraph::sample_gnp(150, 0.97))
  expected <- expect_solved(con, g)
  expect_gt(max(expected$color), 64)
  local_state(engine = whp:::engine_record(name = "Other", fold = toupper))
  local_knobs(slots_per_query = 2)
  expect_identical(expect_solved(con, g), expected)
  expect_length(grep("^WHP_", DBI::dbGetQuery(con, "SELECT name FROM sqlite_master")$name), 2)

  local_spy("inner_graph", function(value) DBI::dbDisconnect(con))
  expect_warning(
    expect_error(whp_color_db(lazy_edges(con, g)), class = "whp_error_connection"),
    "Could not drop"
  )
})

test_that("PostgreSQL finds the same colors in an array as by a join", {
  con <- local_database("PostgreSQL")
  withr::local_seed(4)
  g <- from_igraph(igraph::sample_gnp(90, 0.97))
  ways <- logical()
  local_spy("suits_array", function(way) ways <<- c(ways, way))
  expected <- expect_solved(con, g)
  expect_gt(max(expected$color), 30)
  expect_true(all(ways))
  local_knobs(most_array_colors = 10)
  expect_identical(expect_solved(con, g), expected)
  expect_false(all(ways))
})

test_that("bad arguments are refused", {
  con <- local_database()
  edges <- as_lazy(con, data.frame(a = 1, b = 2, c = 3, d = 4))
  expect_whp_error(whp_color_db(data.frame(a = 1, b = 2)), "use `whp_color()`")
  expect_whp_error(whp_mis_db(edges, memory = 10), "`memory` must be")
  expect_whp_error(whp_color_db(edges, from = 1:2, to = 3:4), "several columns")
  expect_whp_error(whp_color(edges, vertices = 1:2), "Give it to `whp_graph()`")
  expect_whp_error(whp_color_db(edges, from = 1, vertices = Sys.Date()), "of class <Date>")
  numbered <- as_lazy(con, data.frame(id = 1:2, from = 3:4, to = 4:5))
  expect_warning(whp_mis_db(numbered), "to `whp_mis_db()`", fixed = TRUE)
  elsewhere <- as_lazy(local_database(), data.frame(id = 1:2))
  expect_whp_error(whp_color_db(edges, from = 1, vertices = elsewhere), "same connection")
})

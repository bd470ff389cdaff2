# What happens if a solver goes wrong. The audit's verdicts themselves are tested in tests/core.

test_that("a wrong result is an internal error that asks for a report, with any option", {
  g <- igraph::make_ring(10)
  groups <- whp_conflict_graph(list(1:2100))
  local_knobs(spoil_results = 1)
  refused <- function(code, fault) {
    error <- expect_whp_error(code, fault, "whp_error_internal")
    expect_match(conditionMessage(error), "report")
  }
  refused(whp_color(g, seed = 42), "Two neighbors have one color. The seed was 42.")
  refused(whp_color(g, distance = 2), "one color")
  refused(whp_color(g, star = TRUE), "one color")
  refused(whp_color(groups), "one color")
  refused(whp_color(g, fixed = c(2, rep(NA, 9))), "lost its `fixed` color")
  refused(whp_color(g, forbidden = data.frame(3, 1)), "has a `forbidden` color")
  refused(whp_mis(g, method = "paper"), "members of the set are neighbors")
  refused(whp_mis(g, priority = 1:10), "neighbors")
  refused(whp_mis(groups), "neighbors")
  refused(whp_mis(igraph::make_empty_graph(2), fixed = c(NA, FALSE)), "not as `fixed` has it")
})

test_that("a wrong matching, proof or edge coloring is an internal error too", {
  g <- igraph::make_ring(10)
  refused <- function(code, fault) expect_whp_error(code, fault, "whp_error_internal")
  local_knobs(spoil_candidates = 1)
  refused(whp_match(g, cost = 1:10, effort = 2), "proof of a matching leaves out an edge")
  local_knobs(spoil_candidates = 0, spoil_results = 1)
  for (effort in 0:1) {
    refused(whp_match(g, effort = effort), "in two pairs")
    refused(whp_color_edges(g, effort = effort), "one color")
  }
})

test_that("a candidate that is not valid never wins, however good it looks", {
  withr::local_seed(1)
  g <- from_igraph(igraph::sample_gnp(100, 0.2))
  hub <- plain_graph(100, c(rep(1, 70), g$from[1:300]), c(2:71, g$to[1:300]))
  results <- function(effort) {
    how <- list(effort = effort, seed = 1)
    list(
      do.call(whp_color, c(list(as_igraph(g)), how)),
      do.call(whp_color, c(list(as_igraph(g), star = TRUE), how)),
      do.call(whp_color, c(list(as_igraph(hub), distance = 2), how)),
      do.call(whp_mis, c(list(as_igraph(g)), how)),
      do.call(whp_mis, c(list(as_igraph(hub), distance = 2), how))
    )
  }
  local_knobs(spoil_candidates = 1, most_long_steps = 1e5)
  plain <- results(0)
  expect_true("refused_candidate" %in% routes_of(searched <- results(2)))
  expect_identical(searched, plain)
})

test_that("a wrong result in a database is an internal error too, and leaves no table", {
  skip_if_not_installed("dbplyr")
  skip_if_not_installed("RSQLite")
  con <- withr::local_db_connection(DBI::dbConnect(RSQLite::SQLite()))
  DBI::dbWriteTable(con, "ring", data.frame(from = 1:7, to = c(2:7, 1L)))
  edges <- dplyr::tbl(con, "ring")
  refused <- function(solve, fault, ...) {
    statements <- utils::modifyList(whp:::statements, list(...))
    locked <- rlang::env_binding_unlock(asNamespace("whp"), "statements")
    withr::defer(if (locked) lockBinding("statements", asNamespace("whp")))
    rlang::local_bindings(statements = statements, .env = asNamespace("whp"))
    expect_whp_error(solve(edges), fault, "whp_error_internal")
    expect_identical(DBI::dbListTables(con), "ring")
  }
  colors <- function(color, rest = "") {
    paste("SELECT vertex,", color, "AS color FROM {ordered}", rest)
  }
  refused(whp_color_db, "one color", coloring = colors("1 + id % 2"))
  refused(whp_color_db, "out of range", coloring = colors("id"))
  refused(whp_color_db, "one value for each", coloring = colors("id", "WHERE id < 3"))
  refused(whp_color_db, "one value for each", coloring = colors("id", "UNION SELECT 9, 1"))
  refused(whp_mis_db, "are neighbors", set = "SELECT vertex, 1 AS member FROM {ordered}")
  refused(whp_mis_db, "could be added", set = "SELECT vertex, id = 1 AS member FROM {ordered}")
})

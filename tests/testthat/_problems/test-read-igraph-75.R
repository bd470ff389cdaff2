# Extracted from test-read-igraph.R:75

# setup ------------------------------------------------------------------------
library(testthat)
test_env <- simulate_test_env(package = "whp", path = "..")
attach(test_env, warn.conflicts = FALSE)

# prequel ----------------------------------------------------------------------
in_place <- all_routes("stored ends")
is_read_in_place <- function(x, g = from_igraph(x)) {
  taken <- routes_of(graph <- whp_graph(x))
  expect_identical(lists_of(graph), oracle_lists(g))
  in_place %in% taken
}
local_igraph <- function(..., frame = parent.frame()) {
  igraph <- asNamespace("igraph")
  rlang::env_binding_unlock(igraph, ...names())
  withr::defer(rlang::env_binding_lock(igraph, ...names()), frame)
  rlang::local_bindings(..., .env = igraph, .frame = frame)
}
saved <- function(x) unserialize(serialize(x, NULL))
changes <- list(
  none = identity,
  saved = saved,
  added = function(x) igraph::add_edges(igraph::add_vertices(x, 2), c(1, igraph::vcount(x) + 2)),
  deleted = function(x) igraph::delete_edges(igraph::delete_vertices(x, 3), 2:9),
  simplified = igraph::simplify,
  permuted = function(x) igraph::permute(x, sample.int(igraph::vcount(x))),
  reversed = igraph::reverse_edges,
  named = function(x) igraph::set_vertex_attr(x, "name", value = paste0("v", igraph::V(x))),
  tidy = function(x) structure(x, class = c("tbl_graph", "igraph"))
)

# test -------------------------------------------------------------------------
withr::local_seed(3)
x <- as_igraph(random_graph(500, 10000))
versions <- list(function(x) 5L, function(x) "1.0.0", function(x) NULL, function(x) stop("Gone."))
for (version in versions) {
    local_igraph(graph_version = version)
    expect_false(is_read_in_place(x))
  }

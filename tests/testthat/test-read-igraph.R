# Whether `x` was read where it lies. Either way it must give the graph `g`.
is_read_in_place <- function(x, g = from_igraph(x)) {
  expect_identical(lists_of(whp_graph(x)), oracle_lists(g))
  is.null(whp:::igraph_input(x, "x", whp:::native_settings(NULL))$core$exported)
}

# Stands in for another igraph until the calling test or function ends.
local_igraph <- function(..., frame = parent.frame()) {
  igraph <- asNamespace("igraph")
  bind <- function(values) {
    rlang::env_binding_unlock(igraph, names(values))
    list2env(values, igraph)
    rlang::env_binding_lock(igraph, names(values))
  }
  before <- mget(...names(), igraph)
  withr::defer(bind(before), frame)
  bind(list(...))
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

test_that("both routes read an object as igraph does, whatever was done to it", {
  withr::local_seed(1)
  for (case in cases(60)) {
    x <- as_igraph(random_graph(40, 300), directed = pick(TRUE, FALSE))
    for (change in sample(changes, 3)) {
      local_knobs(least_edges_in_place = 1, many_vertices = pick(1, Inf))
      x <- change(x)
      expect_true(is_read_in_place(x))
      local_knobs(least_edges_in_place = Inf)
      expect_false(is_read_in_place(x))
    }
  }
})

test_that("a large object is read in place as it stands, and is left as it was", {
  withr::local_seed(2)
  g <- random_graph(500, 40000)
  x <- as_igraph(g)
  changed <- igraph::delete_edges(x, 1:100)
  expect_true(is_read_in_place(changed, plain_graph(500, g$from[-(1:100)], g$to[-(1:100)])))
  expect_true(is_read_in_place(x, g))
  expect_true(igraph::identical_graphs(x, as_igraph(g)))
})

test_that("a vertex sequence made before a call keeps its attributes", {
  withr::local_seed(2)
  x <- igraph::set_vertex_attr(as_igraph(random_graph(500, 40000)), "age", value = 1:500)
  first <- igraph::V(x)[1:3]
  for (many in c(1, Inf)) {
    local_knobs(many_vertices = many)
    whp_color(x)
    expect_identical(first$age, 1:3)
    expect_true(igraph::igraph_opt("return.vs.es"))
  }
})

test_that("only edges in strict order go unsorted", {
  withr::local_seed(5)
  local_knobs(least_edges_in_place = 1)
  pairs <- t(utils::combn(12, 2))
  for (case in cases(40)) {
    kept <- pairs[sample(nrow(pairs), 30), ]
    by <- pick(1:2, 2:1)
    kept <- kept[order(kept[, by[1]], kept[, by[2]]), ]
    at <- sample(29, 1)
    orders <- list(1:30, sort(c(1:30, at)), c(at + 1, setdiff(1:30, at + 1)))
    for (i in 1:3) {
      g <- plain_graph(12, kept[orders[[i]], by[1]], kept[orders[[i]], by[2]])
      taken <- routes_of(graph <- whp_graph(as_igraph(g, directed = pick(TRUE, FALSE))))
      expect_identical(lists_of(graph), oracle_lists(g))
      if (i < 3) expect_identical("ordered_edges" %in% taken, i == 1)
    }
  }
})

test_that("objects with no vertex, no edge or one edge are read", {
  local_knobs(least_edges_in_place = 1)
  for (g in list(plain_graph(0), plain_graph(3), plain_graph(2, 2, 1), plain_graph(1, 1, 1))) {
    for (directed in c(TRUE, FALSE)) {
      x <- as_igraph(g, directed)
      expect_identical(is_read_in_place(x, g), length(g$from) > 0)
      expect_identical(is_read_in_place(saved(x), g), length(g$from) > 0)
    }
  }
})

test_that("an unknown version of the layout, or a failure to tell it, costs only speed", {
  withr::local_seed(3)
  local_knobs(least_edges_in_place = 1)
  x <- as_igraph(random_graph(500, 10000))
  versions <- list(function(x) 5L, function(x) "1.0.0", function(x) NULL, function(x) stop("Gone."))
  g <- from_igraph(x)
  for (version in versions) {
    local_igraph(graph_version = version)
    expect_false(is_read_in_place(x, g))
  }
})

test_that("another layout under a known version costs only speed", {
  withr::local_seed(4)
  local_knobs(least_edges_in_place = 1)
  g <- random_graph(500, 10000)
  real <- saved(as_igraph(g))
  # These answer for the real graph, whatever the object holds.
  accessors <- c(
    "vcount", "ecount", "ends", "as_edgelist", "vertex_attr_names", "edge_attr_names",
    "graph_version"
  )
  told <- lapply(rlang::set_names(accessors), function(name) {
    accessor <- getExportedValue("igraph", name)
    function(graph, ...) accessor(real, ...)
  })
  rlang::inject(local_igraph(!!!told))
  stored_as <- function(change) {
    parts <- unclass(real)
    parts[3:4] <- lapply(parts[3:4], change)
    structure(parts, class = "igraph")
  }
  expect_true(is_read_in_place(stored_as(identity), g))
  layouts <- list(
    function(ends) ends + 1, as.integer, rev, sort, function(ends) NULL, as.list, as.character,
    function(ends) c(ends, 0), function(ends) ends[-1], function(ends) ends * NA,
    function(ends) structure(ends, class = "integer64")
  )
  for (layout in layouts) expect_false(is_read_in_place(stored_as(layout), g))
  # The second edge is not in the sample.
  for (end in c(-1, -1e-20, 1e-20, 0.5, 500, 2^32, 2^32 - 1, 2^52, NA, NaN, Inf, -Inf)) {
    for (size in c(1, 2^18)) {
      local_knobs(direct_size = size)
      expect_false(is_read_in_place(stored_as(function(ends) replace(ends, 2, end)), g))
    }
    color <- whp_color_edges(stored_as(function(ends) replace(ends, 2, end)))
    expect_true(is_edge_coloring(g, color))
  }
})

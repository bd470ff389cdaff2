test_that("the clique is as large as igraph's, or else is not called optimal", {
  expect_routes_hold(300, "larger_clique", function() {
    is_ample <- pick(TRUE, FALSE)
    if (is_ample) turn_knobs(most_clique_steps = 1e8, most_candidates = 1000)
    g <- pick(random_graph(), graph_where(sample(5:80, 1), \(u, v) by_chance(u, pick(0.2, 0.5))))
    effort <- if (is_ample) 1 else pick(0, 1, 2)
    clique <- on_any_threads(\(n) whp_clique(as_igraph(g), effort = effort, seed = 1, threads = n))
    is_largest <- sum(clique) == igraph::clique_num(as_igraph(simplified(g)))
    c(
      clique = sum(!adjacency(g)[clique, clique]) == sum(clique),
      proof = is_largest || !attr(clique, "optimal"), ends = !is_ample || attr(clique, "optimal")
    )
  })
})

test_that("it takes names, groups and empty graphs", {
  friends <- data.frame(from = c("a", "a", "b", "c"), to = c("b", "c", "c", "d"))
  expected <- structure(c(a = TRUE, b = TRUE, c = TRUE, d = FALSE), optimal = TRUE)
  expect_identical(whp_clique(friends), expected)
  expect_identical(whp_clique(igraph::make_empty_graph(0)), structure(logical(), optimal = TRUE))
  expect_equal(sum(whp_clique(igraph::make_empty_graph(3))), 1)
  local_knobs(stored_group_size = 2, stored_group_pairs = 1, crowd_size = 8)
  # Three groups that make one larger clique.
  clique <- whp_clique(whp_conflict_graph(group_shapes$decoy(40)))
  expect_setequal(names(which(clique)), as.character(1:27))
})

test_that("real networks have their largest cliques proved", {
  source(corpus_file("read.R"), local = TRUE)
  clique <- whp_clique(read_corpus_graph(corpus_file("networks", "facebook_combined.txt.gz")))
  expect_true(sum(clique) == 69 && attr(clique, "optimal"))
})

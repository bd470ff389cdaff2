# Twins, which are adjacent and have the same other neighbors and weight, have equal chances.

test_that("each of a pair of relatives, or of some points at one place, is as likely to be kept", {
  withr::local_seed(1)
  pairs <- igraph::make_graph(1:4000, directed = FALSE)
  points <- whp_near_graph(cbind(x = rep(1:2000, each = 3), y = 0), 1)
  for (effort in 0:2) {
    for (method in methods) {
      kept <- which(whp_mis(pairs, effort = effort, method = method))
      expect_gt(p_of_law(as.character(kept %% 2), equal_chances(0:1)), least_p)
      kept <- which(whp_mis(points, effort = effort, method = method))
      expect_gt(p_of_law(as.character(kept %% 3), equal_chances(0:2)), least_p)
    }
  }
  expect_identical(unname(which(whp_mis(pairs, priority = rep(1, 4000)))), seq(1L, 3999L, 2L))
})

test_that("just the twins are drawn among, evenly, in every form and with every option", {
  withr::local_seed(2)
  copies <- 400
  for (case in cases(40)) {
    local_knobs(crowd_size = pick(2, 4, 1000))
    n <- sample(5:9, 1)
    groups <- replicate(sample(2:6, 1), sample(n, sample(2:4, 1)), simplify = FALSE)
    shares <- tcrossprod(vapply(groups, function(group) 1:n %in% group, logical(n))) + diag(n) > 0
    all <- unlist(lapply(n * (1:copies - 1), function(by) lapply(groups, `+`, by)), FALSE)
    group <- rep(seq_along(all), lengths(all))
    incidence <- Matrix::sparseMatrix(unlist(all), group, dims = c(n * copies, length(all)))
    listed <- whp_graph(Matrix::tcrossprod(incidence) > 0)
    distance <- pick(1, 1, 2)
    graph <- if (distance == 2) listed else pick(listed, whp_conflict_graph(Matrix::t(incidence)))
    if (distance == 2) shares <- shares %*% shares > 0
    weights <- pick(rep(1, n), sample(c(1, 1, 1.5), n, TRUE))
    fixed <- replace(rep(NA, n), pick(0, 1), FALSE)
    kept <- whp_mis(graph,
      weights = rep(weights, copies), fixed = rep(fixed, copies), distance = distance,
      effort = pick(0, 1)
    )
    counts <- rowSums(matrix(kept, n))
    for (twins in split(counts, paste(apply(shares, 1, toString), weights, fixed))) {
      if (sum(twins) == 0) next
      drawn <- as.character(rep(seq_along(twins), twins))
      expect_gt(p_of_law(drawn, equal_chances(seq_along(twins))), least_p)
    }
  }
})

test_that("thinning a file that is sorted by a null outcome does not shift its mean", {
  withr::local_seed(3)
  shifts <- replicate(60, {
    outcome <- sort(stats::rnorm(200))
    kept <- whp_mis(whp_near_graph(cbind(x = sample(rep(1:50, 4)), y = 0), 0))
    mean(outcome[kept]) - mean(outcome)
  })
  expect_gt(stats::t.test(shifts)$p.value, 1e-4)
})

test_that("twins in a large crowd, and a graph of many near twins, take linear work", {
  per_size <- function(make) {
    work <- vapply(c(1, 4), FUN.VALUE = 0, function(size) {
      profile <- whp_profile(make(size))
      sum(profile$work[profile$phase == "twins"]) / size^2
    })
    work[2] / work[1]
  }
  star <- function(size) whp_mis(igraph::make_star(3000 * size^2, "undirected"), distance = 2)
  parts <- function(size) {
    part <- rep(1:3, each = 30 * size)
    whp_mis(as_igraph(graph_where(length(part), function(u, v) part[u] != part[v])))
  }
  withr::local_seed(4)
  expect_lt(max(per_size(star), per_size(parts)), 2)
})

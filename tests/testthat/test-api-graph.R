test_that("the builder symmetrizes, sorts, and drops loops and repeats", {
  withr::local_seed(1)
  hub <- plain_graph(3000, rep(1, 150000), sample.int(3000, 150000, TRUE))
  graphs <- c(lapply(cases(50), function(i) random_graph()), list(random_graph(4000, 1e5), hub))
  for (g in graphs) expect_identical(lists_of(whp_graph(as_igraph(g, TRUE))), oracle_lists(g))
})

test_that("one graph in every form gives one result", {
  for (package in c("Matrix", "network", "tidygraph", "bit64")) skip_if_not_installed(package)
  withr::local_seed(2)
  g <- simplified(random_graph(60, 100))
  a <- adjacency(g)
  lists <- oracle_lists(g)
  sparse <- Matrix::sparseMatrix(g$from, g$to, x = -1, dims = c(60, 60))
  nb <- structure(lapply(lists, function(x) if (length(x)) x else 0L), class = "nb")
  edges <- data.frame(weight = 1, b = g$to, a = g$from)
  forms <- list(
    tidygraph::as_tbl_graph(as_igraph(g)), network::network(a * 1, directed = FALSE),
    a, a * 0.5, a * upper.tri(a) + diag(60), sparse, Matrix::t(sparse), sparse != 0,
    Matrix::forceSymmetric(sparse), Matrix::triu(sparse), Matrix::Matrix(a * 1, sparse = FALSE),
    methods::as(sparse, "TsparseMatrix"), methods::as(sparse, "RsparseMatrix"),
    methods::as(sparse, "nMatrix"),
    lists, igraph::as_adj_list(as_igraph(g)), split(g$to, factor(g$from, 1:60)),
    stats::setNames(lapply(lists, sprintf, fmt = "v%d"), paste0("v", 1:60)),
    nb, structure(list(neighbours = nb), class = c("listw", "nb")),
    structure(lists, ncol = 60L, class = c("sgbp", "list")),
    whp_graph(edges, from = "a", to = "b", vertices = 1:60),
    whp_graph(cbind(g$from, g$to) - 1, vertices = 0:59),
    whp_graph(data.frame(factor(g$from), as.character(g$to)), vertices = data.frame(id = 1:60)),
    whp_graph(data.frame(bit64::as.integer64(g$from), g$to), vertices = 1:60)
  )
  for (form in forms) {
    expect_identical(unname(whp_color(form, seed = 1)), whp_color(as_igraph(g), seed = 1))
    expect_identical(unname(whp_mis(form, seed = 1)), whp_mis(as_igraph(g), seed = 1))
  }
})

test_that("spatial neighbors from sf and spdep agree", {
  skip_if_not_installed("sf")
  skip_if_not_installed("spdep")
  square <- sf::st_as_sfc(sf::st_bbox(c(xmin = 0, ymin = 0, xmax = 4, ymax = 4)))
  cells <- sf::st_make_grid(square, n = 4)
  cells <- c(cells, cells[1] + 10)
  nb <- suppressWarnings(spdep::poly2nb(cells)) # Later releases warn of the island.
  expected <- lists_of(whp_graph(sf::st_intersects(cells)))
  expect_equal(sum(lengths(expected)), 2 * 42)
  expect_identical(lists_of(whp_graph(nb)), expected)
  expect_identical(lists_of(whp_graph(spdep::nb2listw(nb, zero.policy = TRUE))), expected)
  cells <- sf::st_set_crs(cells, 3857)
  expect_identical(
    whp_mis(nb, weights = sf::st_area(cells), seed = 1), whp_mis(nb, weights = rep(1, 17), seed = 1)
  )
  expect_whp_error(whp_graph(sf::st_intersects(cells, cells[1:3])), "two different sets")
})

test_that("matrices give their names, and a stored zero is no edge", {
  a <- matrix(c(0, 1, 0, 0, 0, 0, 0, 0, 0), 3, dimnames = list(letters[1:3], letters[1:3]))
  expect_identical(whp_graph(a[, 3:1]), whp_graph(a))
  expect_identical(whp_graph(`rownames<-`(a, NULL))$names, letters[1:3])
  expect_identical(whp_graph(`colnames<-`(a, c("V1", "V2", "V3"))), whp_graph(a))
  expect_whp_error(whp_graph(table(c("a", "b", "c"), c("b", "c", "d"))), "\"d\" is not once")
  skip_if_not_installed("Matrix")
  zeros <- Matrix::sparseMatrix(c(1, 2), c(2, 3), x = c(0, 1), dims = c(3, 3))
  expect_identical(lists_of(whp_graph(zeros)), list(integer(), 3L, 2L))
  huge <- Matrix::sparseMatrix(1, 1e6, dims = c(1e6, 1e6))
  expect_equal(whp_graph(huge)$neighbors, c(999999, 0))
  zeros[3, 1] <- NA
  expect_whp_error(whp_graph(zeros), "cell [3, 1]")
  zeros@i[1] <- 99L
  expect_whp_error(whp_graph(zeros), "not a sound Matrix")
})

test_that("bad matrices and lists are named", {
  expect_snapshot(error = TRUE, {
    whp_graph(matrix(1:4, 2))
    whp_graph(matrix(0, 3, 4))
    whp_graph(matrix(c(0, NA, 0), 3, 3))
    whp_graph(matrix("a", 3, 3))
    whp_graph(list(2, 5))
    whp_graph(list(a = "b", b = "z"))
    whp_graph(list(2, "a"))
    whp_graph(igraph::make_ring(3), vertices = 1:3)
    whp_graph(sum)
  })
  expect_length(whp_graph(matrix(1:4, 2) != 0)$offsets, 3)
  expect_length(whp_graph(as.data.frame(matrix(1:4, 2)))$offsets, 5)
  expect_whp_error(whp_graph(structure(list(1), class = "igraph")), "not a sound igraph")
})

test_that("lists whose numbers may not be positions are caught", {
  expect_warning(whp_graph(list("2" = 3, "3" = 2, "1" = NULL)), "count as positions")
  expect_whp_error(whp_graph(igraph::as_adj_edge_list(igraph::make_ring(4))), "element 1 is not")
})

test_that("a graph prints", {
  expect_snapshot(whp_graph(data.frame(letters[1:8], "a")))
})

test_that("large inputs of every form cross the readers' blocks unharmed", {
  skip_if_not_installed("Matrix")
  withr::local_seed(3)
  g <- random_graph(20000, 3e5)
  expected <- oracle_lists(g)
  n <- g$n
  ids <- sprintf("v%d", seq_len(n))
  one_way <- unname(split(g$to, factor(g$from, seq_len(n))))
  sparse <- Matrix::sparseMatrix(g$from, g$to, x = 1, dims = c(n, n), dimnames = list(ids, ids))
  forms <- list(
    as_igraph(g), one_way, expected, lapply(expected, function(x) as.double(rev(c(x, x)))),
    stats::setNames(lapply(expected, function(x) ids[x]), ids),
    split(factor(g$to, 1:n, ids), factor(g$from, 1:n, ids)),
    sparse, sparse + Matrix::t(sparse), sparse[, sample(n)], methods::as(sparse, "TsparseMatrix"),
    methods::as(sparse, "RsparseMatrix")
  )
  for (form in forms) expect_identical(lists_of(whp_graph(form)), expected)
  for (label in list(seq_len(n), ids, 1e9 * seq_len(n), seq_len(n) / 7, factor(ids))) {
    for (luck in list(character(), "long_probes")) {
      edges <- data.frame(from = label[g$from], to = label[g$to])
      graph <- with_bad_luck(luck, whp_graph(edges, vertices = label))
      expect_identical(lists_of(graph), expected)
    }
  }
  profile <- with_bad_luck("long_probes", whp_profile(whp_graph(data.frame(from = ids, to = "v1"))))
  expect_gte(sum(profile$fallbacks), 1)
})

test_that("dense matrices of any density, size and storage match the oracle", {
  skip_if_not_installed("Matrix")
  withr::local_seed(4)
  for (case in cases(40)) {
    n <- pick(1, 3, 63, 64, 65, 200, 700)
    a <- matrix(stats::runif(n^2) < pick(0.002, 0.05, 0.6), n)
    edges <- function(a) oracle_lists(plain_graph(n, row(a)[a], col(a)[a]))
    with_gaps <- `diag<-`(a * 2.5, NA)
    order <- sample.int(n)
    named <- structure(a, dimnames = list(1:n, 1:n))[, order, drop = FALSE]
    dense <- methods::new("dgeMatrix", x = c(with_gaps), Dim = dim(a))
    for (form in list(a, with_gaps, named, dense, methods::as(dense, "CsparseMatrix"))) {
      expect_identical(lists_of(whp_graph(form)), edges(a))
    }
    for (side in c("U", "L")) {
      half <- Matrix::forceSymmetric(dense, side)
      expected <- edges(a & if (side == "U") upper.tri(a) else lower.tri(a))
      expect_identical(lists_of(whp_graph(half)), expected)
      expect_identical(lists_of(whp_graph(Matrix::pack(half))), expected)
    }
    if (n > 1) expect_identical(lists_of(whp_graph(a[lower.tri(a)])), edges(a & lower.tri(a)))
  }
})

test_that("triplets that cancel are no edge, and a missing one is named", {
  skip_if_not_installed("Matrix")
  triplets <- function(x) {
    methods::new("dgTMatrix", i = c(0L, 0L, 2L), j = c(1L, 1L, 2L), x = x, Dim = c(3L, 3L))
  }
  expect_length(whp_graph(triplets(c(1, -1, 1)))$neighbors, 0)
  expect_length(whp_graph(triplets(c(1, 0, NA)))$neighbors, 2)
  expect_whp_error(whp_graph(triplets(c(1, NA, 1))), "cell [1, 2]")
})

test_that("a square matrix whose two sets of names are strangers draws a warning", {
  k33 <- matrix(1, 3, 3, dimnames = list(c("ann", "bob", "cy"), c("art", "law", "math")))
  expect_warning(whp_graph(k33), "no name in common", class = "whp_warning")
  for (names in list(paste0("V", 1:3), paste0("X", 0:2), 1:3, c("Ann", "Bob", "Cy"))) {
    expect_silent(whp_graph(`colnames<-`(k33, names)))
  }
  read <- utils::read.csv(text = ",12,11,13\n11,1,0,0\n12,0,1,0\n13,0,0,0", row.names = 1)
  expect_identical(lists_of(whp_graph(as.matrix(read))), list(2L, 1L, integer()))
  expect_warning(whp_graph(cbind(from = 1:3, to = 2:4, weight = 1)), "x[, 1:2]", fixed = TRUE)
})

test_that("distances, nearest neighbors and networkLite are taken", {
  withr::local_seed(5)
  points <- matrix(stats::runif(200), 100)
  near <- lists_of(whp_graph(as.matrix(stats::dist(points)) < 0.1))
  expect_identical(lists_of(whp_graph(stats::dist(points) < 0.1)), near)
  expect_whp_error(whp_graph(stats::dist(points)), "as in `x < 2`")
  skip_if_not_installed("dbscan")
  expect_identical(lists_of(whp_graph(dbscan::frNN(points, 0.1))), near)
  nearest <- apply(as.matrix(stats::dist(points)), 1, order)[2:4, ]
  expected <- oracle_lists(plain_graph(100, c(col(nearest)), c(nearest)))
  expect_identical(lists_of(whp_graph(dbscan::kNN(points, 3))), expected)
  expect_whp_error(whp_graph(dbscan::kNN(points, 3, query = points[1:5, ])), "among other points")
  skip_if_not_installed("networkLite")
  lite <- network::add.edges(networkLite::networkLite(4), 1:2, 2:3)
  expect_identical(lists_of(whp_graph(lite)), list(2L, c(1L, 3L), 2L, integer()))
})

test_that("R allocates no vector that grows with the edges", {
  skip_if_not(capabilities("profmem"))
  skip_if_not_installed("Matrix")
  withr::local_seed(6)
  n <- 3000
  g <- igraph::sample_gnm(n, 2e6)
  ends <- igraph::as_edgelist(g)
  ids <- sprintf("v%d", seq_len(n))
  text <- data.frame(a = ids[ends[, 1]], b = ids[ends[, 2]], weight = 1)
  sparse <- Matrix::sparseMatrix(ends[, 1], ends[, 2], x = 1, dims = c(n, n))
  forms <- list(
    g, ends, as.data.frame(ends), text, data.frame(lapply(text, factor)), sparse, as.matrix(sparse),
    methods::as(sparse, "TsparseMatrix"), lists_of(whp_graph(g)), split(text$b, factor(text$a, ids))
  )
  weights <- stats::setNames(seq_len(n), rev(ids))
  keep <- rep(TRUE, nrow(text))
  whp_graph(g) # igraph 2 makes its vectors of endpoints when they are first read.
  log <- withr::local_tempfile()
  utils::Rprofmem(log, threshold = 2e6) # A byte an edge.
  for (form in forms) whp_color(form, effort = 0)
  whp_mis(text, weights = weights, effort = 0)
  whp_graph(text, vertices = ids, subset = keep)
  utils::Rprofmem(NULL)
  large <- grep("^[0-9]", readLines(log), value = TRUE)
  expect_length(large, 1) # The neighbors in the result of whp_graph().
})

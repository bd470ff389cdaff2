geometric_mean <- function(x) exp(mean(log(x)))

test_that("corpus graphs get valid results, as good as the reference figures", {
  reference <- utils::read.csv(corpus_file("reference.csv"))
  source(corpus_file("read.R"), local = TRUE)
  found <- t(vapply(reference$file, FUN.VALUE = numeric(6), function(file) {
    read <- read_corpus_graph(corpus_file(file))
    g <- simplified(from_igraph(read))
    ways <- list(list(effort = 0), list(effort = 1), list(method = "paper"))
    colors <- lapply(ways, function(way) do.call(whp_color, c(list(read, seed = 1), way)))
    sets <- lapply(ways, function(way) do.call(whp_mis, c(list(read, seed = 1), way)))
    expect_true(all(vapply(colors, is_good_coloring, TRUE, g = g)), label = file)
    expect_true(all(vapply(sets, is_maximal_independent, TRUE, g = g)), label = file)
    partition <- whp_partition(read, seed = 1)
    c(
      colors_0 = max(colors[[1]]), colors_1 = max(colors[[2]]),
      set_0 = sum(sets[[1]]), set_1 = sum(sets[[2]]), culled = mean(partition$piece == 0),
      piece = max(partition$edges) * length(partition$edges)^2 / length(g$from)
    )
  }))
  sets <- split(cbind(reference, found), reference$set)

  with(sets$networks, {
    expect_lt(max(culled), 0.02)
    expect_lte(max(piece), 1.5)
    expect_lte(geometric_mean(colors_0 / igraph_colors), 1.2)
    expect_lte(geometric_mean(colors_1 / dsatur_colors), 1.01)
    expect_gte(geometric_mean(set_0 / min_degree_mis), 0.97)
    expect_gte(geometric_mean(set_1 / min_degree_mis), 1)
  })
  with(sets$dimacs, {
    expect_lte(geometric_mean(colors_1 / dsatur_colors), 0.99)
    expect_gte(geometric_mean(set_1 / min_degree_mis), 1)
  })
})

test_that("enrolment lists give the known clashes and short timetables", {
  known <- list("hec-s-92.stu.gz" = c(1363, 19), "car-s-91.stu.gz" = c(29814, 31))
  for (file in names(known)) {
    exams <- strsplit(trimws(readLines(corpus_file("tables", file))), " +")
    long <- data.frame(student = rep(seq_along(exams), lengths(exams)), exam = unlist(exams))
    graph <- whp_conflict_graph(long, item = "exam", group = "student")
    slot <- whp_color(graph, seed = 1)
    expect_equal(length(graph$neighbors) / 2, known[[file]][1])
    expect_lte(max(slot), known[[file]][2])
    expect_equal(anyDuplicated(paste(long$student, slot[long$exam])), 0)
  }
})

test_that("kinship and LD tables give sets with no related pair", {
  kin <- utils::read.delim(corpus_file("tables", "MXL_ASW.kin0.gz"))
  related <- kin[kin$Kinship > 0.0442, ]
  everyone <- union(kin$ID1, kin$ID2)
  keep <- whp_mis(whp_graph(related, from = "ID1", to = "ID2", vertices = everyone))
  expect_length(keep, 173)
  g <- plain_graph(173, match(related$ID1, everyone), match(related$ID2, everyone))
  expect_true(is_maximal_independent(g, keep))

  ld <- utils::read.table(corpus_file("tables", "plink.ld.gz"), header = TRUE)
  keep <- whp_mis(ld[c("SNP_A", "SNP_B")])
  g <- plain_graph(length(keep), match(ld$SNP_A, names(keep)), match(ld$SNP_B, names(keep)))
  expect_true(is_maximal_independent(g, keep))
})

test_that("an edge list with loops and Matrix Market files are colored", {
  edges <- utils::read.csv(corpus_file("tables", "chameleon_edges.csv.gz"))
  expect_true(is_good_coloring(from_igraph(igraph::graph_from_data_frame(edges)), whp_color(edges)))
  skip_if_not_installed("Matrix")
  read <- function(name) Matrix::readMM(corpus_file("tables", paste0(name, ".mtx.gz")))
  for (x in list(read("zenios"), read("west0067"))) {
    cells <- which(as.matrix(x) != 0, arr.ind = TRUE)
    g <- simplified(plain_graph(nrow(x), cells[, 1], cells[, 2]))
    expect_length(whp_graph(x)$neighbors, 2 * length(g$from))
    expect_true(is_good_coloring(g, whp_color(x)))
  }
  jacobian <- read("lp_afiro")
  color <- whp_color(whp_conflict_graph(jacobian))
  expect_equal(max(rowsum(t(as.matrix(jacobian) != 0) + 0, color)), 1)
})

test_that("real kinship tables, passed as read, have people as their vertices", {
  for (file in c("MXL_ASW.kin0.gz", "bats.genome.gz", "hapmap3-pihat0.2.genome.gz")) {
    kin <- utils::read.table(corpus_file("tables", file), header = TRUE)
    close <- if (is.null(kin$PI_HAT)) kin$Kinship > 0.0442 else kin$PI_HAT > 0.2
    keep <- expect_silent(whp_mis(whp_graph(kin, subset = close)))
    people <- union(kin[[2]], kin[[4]])
    expect_identical(names(keep), people)
    g <- plain_graph(length(people), match(kin[close, 2], people), match(kin[close, 4], people))
    expect_true(is_maximal_independent(g, keep))
  }
  ld <- utils::read.table(corpus_file("tables", "plink.ld.gz"), header = TRUE)
  expect_warning(whp_graph(ld), 'from = "SNP_A", to = "SNP_B"', fixed = TRUE)
})

test_that("real instances that reduce are solved and proved, and no bound is too low", {
  reference <- utils::read.csv(corpus_file("sets.csv"))
  source(corpus_file("read.R"), local = TRUE)
  small <- reference[reference$edges < 1e5 & !is.na(reference$best), ]
  for (i in seq_len(nrow(small))) {
    instance <- read_corpus_instance(corpus_file(small$file[i]))
    graph <- whp_graph(instance$edges, vertices = seq_len(instance$n))
    set <- unname(whp_mis(graph, weights = instance$weights, seed = 1))
    g <- plain_graph(instance$n, instance$edges[, 1], instance$edges[, 2])
    check <- whp_check(graph, set, weights = instance$weights)
    expect_true(is_maximal_independent(g, set), label = small$file[i])
    expect_gte(check$upper_bound, small$best[i] * (1 - 1e-9))
    if (isTRUE(small$near_linear[i] == small$near_linear_bound[i])) {
      expect_true(check$optimal && sum(set) == small$best[i], label = small$file[i])
    }
  }
})

test_that("the networks get LEMON's matchings, and at most one edge color over their degree", {
  skip_if_not_installed("rlemon")
  source(corpus_file("read.R"), local = TRUE)
  withr::local_seed(1)
  for (file in list.files(corpus_file("networks"), full.names = TRUE)) {
    graph <- igraph::simplify(read_corpus_graph(file))
    g <- from_igraph(graph)
    cost <- sample(1000, length(g$from), TRUE)
    chosen <- whp_match(graph, cost = cost, effort = 2)
    # LEMON's own total is a 32-bit integer, so its pairs are added up here.
    other <- matrix(unlist(rlemon::MaxMatching(g$from, g$to, 1e8 - cost, g$n)$edges), 2)
    at <- match(other[1, ] * (g$n + 1) + other[2, ], g$from * (g$n + 1) + g$to)
    expect_identical(c(sum(chosen), sum(cost[chosen])), c(length(at), sum(cost[at])))
    expect_gte(sum(whp_match(graph)), 0.995 * length(at))
    expect_lte(max(whp_color_edges(graph)), edge_degree(g) + 1)
  }
})

plots <- function() {
  d <- data.frame(x = c(0, 1, 2, 10, 11, 30), y = 0, a = c(9, 1, 1, 1, 9, 5), b = 1)
  d$key <- c(3, 1, 6, 2, 5, 4)
  d[order(d$key), ]
}

test_that("values that are named by a frame's row names are in the order of its rows", {
  for (d in list(plots(), plots()[-2, ])) {
    graph <- whp_near_graph(d, 1.5)
    weights <- rowSums(d[3:4])
    fitted <- stats::predict(stats::lm(a ~ key, d))
    color <- expect_silent(whp_color(graph, weights = weights, capacity = 10, seed = 1))
    expect_lte(max(tapply(weights, color, sum)), 10)
    expect_identical(color, whp_color(graph, weights = unname(weights), capacity = 10, seed = 1))
    kept <- expect_silent(whp_mis(graph, priority = fitted))
    expect_identical(kept, whp_mis(graph, priority = unname(fitted)))
    expect_true(expect_silent(whp_check(graph, stats::setNames(kept, row.names(d))))$valid)
    stored <- unserialize(serialize(graph, NULL))
    expect_identical(whp_mis(stored, priority = fitted), kept)
  }
})

test_that("so they are for shapes, their relations and a frame of vertices", {
  d <- plots()
  weights <- rowSums(d[3:4])
  expected <- whp_mis(whp_near_graph(d, 1.5), priority = unname(weights))
  pairs <- as.data.frame(whp_near_graph(d, 1.5))
  for (id in list(1:6, letters[1:6])) {
    edges <- data.frame(from = id[pairs$from], to = id[pairs$to])
    graph <- whp_graph(edges, vertices = cbind(id, d))
    expect_identical(unname(expect_silent(whp_mis(graph, priority = weights))), expected)
  }
  skip_if_not_installed("sf")
  located <- sf::st_as_sf(d, coords = 1:2)
  discs <- sf::st_buffer(located, 0.75)
  for (x in list(whp_near_graph(located, 1.5), discs, sf::st_intersects(discs))) {
    expect_identical(expect_silent(whp_mis(x, priority = weights)), expected)
  }
})

test_that("other numbers as names stay positions, with a warning if the rows have others", {
  d <- plots()
  graph <- whp_near_graph(d, 1.5)
  expect_true(expect_one_doubt(whp_mis(graph, fixed = c("1" = TRUE)), "names", "positions")[1])
  expect_true(expect_silent(whp_mis(graph, fixed = c("5" = TRUE)))[5])
  expect_silent(whp_mis(whp_near_graph(d[order(d$x), ], 1.5), fixed = c("3" = TRUE)))
  for (unnamed in list(whp_near_graph(d$x, 1.5), stats::dist(d$x) < 1.5)) {
    expect_one_doubt(whp_mis(unnamed, weights = rowSums(d[3:4])), "names", "may be row names")
    expect_silent(whp_mis(unnamed, fixed = c("3" = TRUE)))
  }
  # No vertex has the position 6 here, so that can only be a row's name.
  expect_true(expect_silent(whp_mis(whp_near_graph(d[3:4, ], 40), fixed = c("6" = TRUE)))[2])
  nodes <- data.frame(id = c(2, 3, 1))
  graph <- whp_graph(data.frame(from = 1, to = 2), vertices = nodes)
  expect_one_doubt(whp_mis(graph, weights = c("1" = 1, "2" = 2, "3" = 3)), "names", "as labels")
})

test_that("what summarise() leaves of the coordinates is no group", {
  skip_if_not_installed("dplyr")
  withr::local_seed(1)
  seen <- data.frame(lon = sample(40, 300, TRUE) / 20, lat = 50 + sample(9, 300, TRUE) / 20)
  counts <- dplyr::summarise(dplyr::group_by(seen, lon, lat), n = dplyr::n(), .groups = "drop_last")
  expected <- lists_of(whp_near_graph(cbind(counts$lon, counts$lat), 1e4, longlat = TRUE))
  for (coords in list(NULL, c("lon", "lat"))) {
    graph <- expect_silent(whp_near_graph(counts, 1e4, coords = coords, longlat = TRUE))
    expect_identical(lists_of(graph), expected)
  }
  renamed <- dplyr::rename(counts, p = lon, q = lat, size = n)
  for (x in list(renamed, renamed[1:2])) {
    expect_one_doubt(whp_near_graph(x, 0.1, longlat = FALSE), "columns", 'same "p" can be near')
  }
  skip_if_not_installed("sf")
  located <- sf::st_as_sf(counts, coords = 1:2, crs = 4326, remove = FALSE)
  expect_one_doubt(whp_near_graph(located, 1e4), "columns", "ungroup")
})

test_that("an axis that a name only suggests is pointed out", {
  near <- function(...) length(whp_near_graph(data.frame(..., check.names = FALSE), 5)$neighbors)
  p <- c(0, 3)
  q <- c(0, 4)
  far <- c(0, 900)
  expect_equal(expect_silent(near(x = p, y = q, z_score = far)), 2)
  expect_equal(expect_silent(near(E = p, N = q, n.x = far, n.y = far)), 2)
  expect_equal(expect_silent(near(x = p, y = q, n.x = far, n.y = far)), 2)
  expect_equal(expect_silent(near(X_m = p, Y_m = q, Z_m = far, n = 1)), 0)
  expect_equal(expect_silent(near(fish_x = p, fish_y = q)), 2)
  expect_one_doubt(near(x = p, y = q, Z = far), "columns", '"Z" may be a measurement')
  expect_one_doubt(near(x = p, y = q, z_value = far, n = 1), "columns", '"z_value" may be')
  expect_one_doubt(near(u = p, v = q, n.x = far, n.y = far), "columns", "only resemble")
  expect_one_doubt(near(u = p, v = q, age_x = far, age_y = far), "columns", "only resemble")
  expect_one_doubt(near(u = p, v = q, zinc = far), "columns", '"zinc" of `x` counts')
  expect_one_doubt(near(x = p, zinc = far), "columns", "on a line")
  expect_one_doubt(near(scaffold = 1:2, start = far), "columns", '"scaffold" of `x` counts')
  expect_one_doubt(near(lg = c(1, 1, 40), at = c(1, 5e5, 9e5)), "columns", '"lg" of `x` counts')
})

test_that("a graph that is complete while its values go unused names `subset`", {
  withr::local_seed(2)
  pairs <- t(utils::combn(paste0("s", 1:8), 2))
  kin <- data.frame(FID1 = 0, IID1 = pairs[, 1], FID2 = 0, IID2 = pairs[, 2], PI_HAT = 1:28 / 50)
  roads <- as.matrix(eurodist)
  weighted <- igraph::graph_from_adjacency_matrix(roads, "undirected", weighted = TRUE)
  crossed <- cbind(expand.grid(who = letters[1:4], what = LETTERS[5:9]), fit = 1:20)
  tables <- list(kin, kin[sample(28), ], kin[-1, ], kin[c(2, 4, 5)], crossed, roads, weighted)
  for (x in c(tables, list(roads * lower.tri(roads)))) {
    expect_one_doubt(whp_mis(x), "rows", "`subset`")
    all <- expect_silent(whp_graph(x, subset = TRUE))
    expect_identical(bare_graph(all), bare_graph(suppressWarnings(whp_graph(x))))
  }
  expect_one_doubt(whp_graph(kin, from = "IID1", to = "IID2"), "rows", '"PI_HAT"')
  expect_one_doubt(whp_conflict_graph(crossed, item = 2, group = 1), "rows", "whp_conflict_graph()")
  expect_one_doubt(whp_conflict_graph(roads[1:5, ]), "rows", "whp_conflict_graph()")
  for (x in list(kin[1:4], roads > 0, 2 * (roads > 0), igraph::make_full_graph(5), crossed[1:2])) {
    expect_silent(whp_graph(x))
  }
  skip_if_not_installed("Matrix")
  expect_one_doubt(whp_graph(Matrix::Matrix(roads)), "rows", "`subset`")
  skip_if_not_installed("network")
  statnet <- network::network(roads, directed = FALSE, ignore.eval = FALSE, names.eval = "km")
  expect_one_doubt(whp_graph(statnet), "rows", '"km"')
  near <- whp_graph(statnet, subset = network::get.edge.attribute(statnet, "km") < 500)
  expect_identical(lists_of(near), matrix_lists(roads < 500))
})

test_that("`subset` chooses the edges of an igraph, the cells of a matrix and memberships", {
  roads <- as.matrix(eurodist)
  weighted <- igraph::graph_from_adjacency_matrix(roads, "undirected", weighted = TRUE)
  graphs <- list(
    whp_graph(roads, subset = unname(roads) < 500),
    whp_graph(weighted, subset = igraph::E(weighted)$weight < 500)
  )
  for (graph in graphs) {
    expect_identical(lists_of(graph), matrix_lists(roads < 500))
    expect_identical(graph$names, rownames(roads))
  }
  expect_whp_error(whp_graph(weighted, subset = c(TRUE, FALSE)), "each of the 210 edges")
  expect_whp_error(whp_graph(roads, subset = roads), "a logical matrix of the shape")
  expect_whp_error(whp_conflict_graph(list(1:2), subset = TRUE), "but `x` is a list")
  takes <- rbind(ann = c(art = 1, law = 1, math = 0, music = 0), bob = c(0, 1, 1, 0))
  long <- as.data.frame(as.table(takes))
  expected <- bare_graph(whp_conflict_graph(takes))
  graph <- expect_silent(whp_conflict_graph(long, item = 2, group = 1, subset = long$Freq > 0))
  expect_identical(bare_graph(graph), expected)
  expect_identical(bare_graph(whp_conflict_graph(takes + 1, subset = takes > 0)), expected)
})

test_that("an unused column of values that has zeros names `subset`", {
  withr::local_seed(3)
  long <- expand.grid(a = paste0("v", 1:9), b = paste0("v", 1:9))[sample(81, 30), ]
  flags <- rep(0:1, 15)
  noise <- stats::runif(30)
  for (values in list(
    list(value = flags), list(Freq = flags > 0), list(tie = flags * noise),
    list(noise = noise, tie = flags), list(weight = flags * noise, hour = 0:29)
  )) {
    expect_one_doubt(whp_graph(cbind(long, values)), "rows", "is 0. Choose")
    expect_one_doubt(whp_conflict_graph(cbind(long, values), item = 2), "rows", "`subset`")
  }
  for (values in list(
    list(id = 0:29), list(week = 0:29), list(code = 0:29 %% 3 - 1),
    list(weight = noise, kin = flags), list(chr1 = 0, chr2 = flags)
  )) {
    expect_silent(whp_graph(cbind(long, values)))
  }
  path <- igraph::set_edge_attr(igraph::make_ring(6), "weight", value = 0:5)
  expect_one_doubt(whp_color(path), "rows", "`weight` is 0")
})

test_that("names count in a reordered list of neighbors, and on a matrix of one row", {
  g <- igraph::make_graph(~ a - b - c - d, b - e)
  lists <- igraph::as_adj_list(g)
  plain <- lapply(lists, function(v) stats::setNames(as.integer(v), names(v)))
  for (x in list(lists[c(3, 1, 5, 2, 4)], rev(plain))) {
    graph <- expect_silent(whp_graph(x))
    expect_identical(edge_text(graph), edge_text(whp_graph(g)))
    expect_identical(graph$names, names(x))
  }
  expect_whp_error(whp_graph(lists[1:3]), 'neighbor "e"')
  twice <- igraph::set_vertex_attr(g, "name", value = c("a", "a", "c", "d", "e"))
  expect_identical(lists_of(whp_graph(igraph::as_adj_list(twice))), lists_of(whp_graph(g)))
  weights <- c(e = 1, d = 1, c = 1, b = 9, a = 1)
  expect_identical(names(which(whp_mis(g, weights = t(weights)))), c("b", "d"))
  color <- whp_color(igraph::make_empty_graph(3), capacity = t(c("2" = 3, "1" = 0)))
  expect_identical(color, rep(2L, 3))
})

test_that("two kinds of numbers, and the ends of intervals, are pointed out", {
  withr::local_seed(4)
  rated <- data.frame(user_id = c(1, 1, 2), movieId = c(2, 3, 3))
  expect_one_doubt(whp_color(rated), "labels", "two kinds")
  expect_one_doubt(whp_graph(rated, from = 1, to = 2), "labels", "two kinds")
  expect_silent(whp_graph(rated, vertices = 1:3))
  expect_silent(whp_graph(transform(rated, movieId = movieId + 100)))
  unnamed <- data.frame(V1 = sample(60, 400, TRUE), V2 = sample(20, 400, TRUE))
  expect_one_doubt(whp_graph(unnamed), "labels", "two kinds")
  expect_silent(whp_graph(data.frame(employee_id = 1:30, manager_id = c(30, 2:30 %/% 2))))
  days <- as.Date("2024-05-01") + c(0, 3, 4)
  for (x in list(
    data.frame(start = c(1, 5, 6), end = c(7, 9, 8)), data.frame(arrives = days, leaves = days + 2),
    data.frame(startTime = c("09:00", "09:30"), endTime = c("10:00", "11:00"))
  )) {
    expect_one_doubt(whp_color(x), "columns", "intervals")
    expect_silent(whp_graph(x, from = 1, to = 2))
  }
  expect_silent(whp_graph(data.frame(start = c(1, 5, 6), end = c(5, 6, 1))))
  expect_silent(whp_graph(data.frame(start = c("Ely", "Rye"), end = c("Rye", "York"))))
})

test_that("correlations without fractions are taken as such, or pointed out", {
  design <- stats::cor(expand.grid(a = c(-1, 1), b = c(-1, 1)))
  expect_length(expect_silent(whp_cor_graph(design, 0.5))$neighbors, 0)
  expect_one_doubt(whp_cor_graph(diag(3), 0.4), "form", "looks like correlations")
  skip_if_not_installed("Matrix")
  expect_one_doubt(whp_cor_graph(Matrix::Diagonal(3), 0.4), "form", "looks like correlations")
})

test_that("memberships that give no edge, or columns that are alternatives, get the cure", {
  games <- data.frame(game = 1:4, home = c("ox", "elk", "owl", "ox"))
  games$visitor <- c("elk", "owl", "ox", "elk")
  numbered <- data.frame(game = 1:3, home = c(1, 2, 3), visitor = c(2, 3, 1))
  for (x in list(games, games[1:3, ], numbered)) {
    teams <- c("home", "visitor")
    expect_one_doubt(whp_conflict_graph(x, item = "game", group = teams), "form", "stack them")
  }
  expect_one_doubt(whp_conflict_graph(games, item = 2, group = 1), "form", "nothing conflicts")
  expect_silent(whp_conflict_graph(list("art", "law")))
})

test_that("a column that was left to its default is doubted by the names beside it", {
  long <- data.frame(year = c(1, 1, 2), exam = c("art", "law", "art"), student = c("a", "a", "b"))
  expect_one_doubt(whp_conflict_graph(long, item = "exam"), "roles", "`group = 3`")
  expect_silent(whp_conflict_graph(long[3:1], item = "exam"))
  named <- data.frame(Name = c("a", "a"), Course = c("art", "art2"))
  expect_match(outcome_of(whp_conflict_graph(named))$warnings[1], "`item = 2`")
  genes <- data.frame(pair = c("p", "q"), gene1 = c("a", "b"), gene2 = c("b", "c"))
  expect_one_doubt(whp_graph(genes, from = "gene1"), "roles", "`to = 3`")
})

test_that("spellings are doubted whoever chose the columns, and wherever they lie", {
  long <- data.frame(who = c(1, 1, 2, 2), exam = c("ALGEBRA", "LATIN", "Algebra", "Latin"))
  both <- '"ALGEBRA" and "Algebra"'
  expect_one_doubt(whp_conflict_graph(long, item = "exam", group = "who"), "labels", both)
  expect_one_doubt(whp_conflict_graph(split(long$exam, long$who)), "labels", both)
  expect_one_doubt(whp_graph(long, from = 2, to = 1), "labels", both)
  expect_silent(whp_graph(long, vertices = unique(unlist(long))))
  expect_silent(whp_graph(data.frame(from = c("AA", "Aa"), to = "aa")))
  many <- data.frame(from = paste0("cs", 1:20000), to = "hub")
  for (odd in c("CS7", "<b>cs7</b>", "cs7.", "**cs7**")) {
    many$from[12345] <- odd
    expect_one_doubt(whp_graph(many), "labels", '"cs7" and')
  }
  for (odd in c("1e+05", "100000.0", "0100000")) {
    expect_one_doubt(whp_graph(data.frame(from = c("100000", odd), to = "7")), "labels", odd)
  }
  genes <- data.frame(human = paste0("SOX", 1:20), mouse = paste0("Sox", 20:1))
  expect_silent(whp_graph(genes))
  skip_if_not(l10n_info()$`UTF-8`)
  expect_one_doubt(whp_graph(cbind(c("\u00c9lan", "\u00e9lan"), "x")), "labels", "two")
})

test_that("a sequence of igraph's vertices is a set", {
  for (g in list(igraph::make_ring(6), igraph::make_graph(~ e - d - c - b - a))) {
    largest <- igraph::largest_ivs(g)[[1]]
    check <- expect_silent(whp_check(g, largest))
    expect_true(check$valid && check$size == 3 && check$optimal)
    expect_true(whp_check(rev(as.data.frame(whp_graph(g))), largest)$valid)
    expect_false(whp_check(g, igraph::V(g)[1:3])$valid)
    expect_setequal(whp_representative(g, largest), as.integer(largest))
  }
  expect_whp_error(whp_check(g, igraph::V(igraph::make_ring(9))), "another graph")
  expect_one_doubt(whp_check(g, which(whp_mis(g))), "form", "positions of vertices")
  expect_whp_error(whp_check(g, c(1, 3, 5)), "To check a set")
})

test_that("a refusal has its cure, and the cure works", {
  edges <- data.frame(from = c("a", "b", "d"), to = c("b", "c", NA))
  expect_whp_error(whp_color(edges), "`subset`")
  expect_length(whp_color(whp_graph(edges, subset = !is.na(edges$to))), 4)
  weights <- c(a = 1, b = 1, c = 1, z = 1)
  expect_whp_error(whp_mis(edges[1:2, ], weights = weights), "`vertices`")
  expect_true(whp_mis(whp_graph(edges[1:2, ], vertices = names(weights)), weights = weights)[["z"]])
  expect_whp_error(whp_mis(edges[1:2, ], weights = c(p = 1, q = 1, r = 1)), "`unname(weights)`")
  short <- data.frame(from = "1e+05", to = "7")
  expect_whp_error(whp_graph(short, vertices = c("7", "100000")), "scientific = FALSE")
  expect_whp_error(whp_mis(short, weights = c("7" = 1, "100000" = 1)), "scientific = FALSE")
  read <- function(...) utils::read.csv(text = c(...))
  expect_whp_error(whp_graph(read("from\tto", "Ann Lee\tBob Ray", "Bob Ray\tCy")), 'sep = "\\t"')
  expect_whp_error(whp_graph(read("from;to", "Ann Lee;Bob Ray")), 'sep = ";"')
  expect_whp_error(whp_near_graph(read("x;y", "1;2"), 1), 'sep = ";"')
  expect_whp_error(whp_cor_graph(read("x y", "1 2"), 1), 'sep = " "')
  split_badly <- utils::read.csv(text = c("Li, Al\tRay, Bo", "Ray, Bo\tOrr, Cy"), header = FALSE)
  expect_one_doubt(whp_graph(split_badly), "file", 'sep = "\\t"')
})

test_that("nearest neighbors, two layers, ids and margins are pointed out", {
  withr::local_seed(5)
  points <- matrix(stats::runif(80), 40)
  nearest <- t(unname(apply(as.matrix(stats::dist(points)), 1, order))[2:4, ])
  expect_one_doubt(whp_graph(nearest[, 1:2]), "columns", "`asplit(x, 1)`")
  expect_whp_error(whp_graph(nearest), "`asplit(x, 1)`")
  expected <- oracle_lists(plain_graph(40, c(row(nearest)), c(nearest)))
  expect_identical(lists_of(whp_graph(asplit(nearest, 1))), expected)

  takes <- matrix(stats::rbinom(60, 1, 0.4), 12, dimnames = list(NULL, letters[1:5]))
  expect_silent(whp_conflict_graph(takes))
  expect_one_doubt(whp_conflict_graph(cbind(101:112, takes)), "form", "looks like ids")
  for (sides in list(1, 2, 1:2)) {
    expect_one_doubt(whp_conflict_graph(stats::addmargins(takes, sides)), "form", "their sum")
  }
  expect_one_doubt(whp_graph(stats::addmargins(crossprod(takes))), "form", "their sum")
  expect_whp_error(whp_graph(cbind(1:5, crossprod(takes))), "holds ids")
  expect_one_doubt(whp_cor_graph(cbind(id = 1:32, mtcars), 0.5), "form", "looks like ids")
  expect_one_doubt(whp_cor_graph(rbind(mtcars, colSums(mtcars)), 0.5), "form", "their sum")
  expect_silent(whp_cor_graph(cbind(mtcars, total = rowSums(mtcars)), 0.5))

  skip_if_not_installed("sf")
  discs <- sf::st_buffer(sf::st_as_sf(as.data.frame(points), coords = 1:2), 0.1)
  for (relate in list(sf::st_intersects, sf::st_overlaps)) {
    expect_one_doubt(whp_graph(relate(discs[1:20, ], discs[21:40, ])), "form", "two layers")
  }
  expected <- lists_of(expect_silent(whp_graph(sf::st_intersects(discs))))
  expect_identical(lists_of(expect_silent(whp_graph(sf::st_overlaps(discs)))), expected)
  expect_silent(whp_graph(sf::st_intersects(discs, remove_self = TRUE)))
  expect_silent(whp_graph(sf::st_equals(discs, retain_unique = TRUE)))
})

test_that("a decimal comma changes nothing", {
  withr::local_options(OutDec = ",")
  edges <- data.frame(from = c(0.5, 1.5), to = c(1.5, 2.5))
  expect_identical(expect_silent(whp_graph(edges))$names, c("0.5", "1.5", "2.5"))
  check <- expect_silent(whp_check(edges, c(TRUE, FALSE, TRUE), weights = c(1000.5, 1, 1)))
  expect_output(expect_no_warning(print(check)), "1,001.5", fixed = TRUE)
})

test_that("a streamed table raises the same doubts, and its graph has a record too", {
  con <- local_database()
  pairs <- stats::setNames(as.data.frame(t(utils::combn(letters[1:6], 2))), c("p", "q"))
  kin <- as_lazy(con, cbind(pairs, share = 1:15 / 20))
  expect_one_doubt(whp_graph(kin, from = "p", to = "q"), "rows", "dplyr::filter()")
  expect_output(print(expect_silent(whp_graph(as_lazy(con, pairs)))), "Rows: 15")
  many <- data.frame(from = c(paste0("cs", 1:5000), "CS7"), to = "hub")
  expect_one_doubt(whp_graph(as_lazy(con, many), from = 1, to = 2), "labels", '"CS7"')
})

test_that("row names that pass for the ids in a vector of `vertices` draw the warning", {
  nodes <- data.frame(id = c(2, 1, 3), u = c(50, 1, 1), v = c(50, 1, 1))
  edges <- data.frame(a = 1:2, b = 2:3)
  for (d in list(nodes, nodes[order(nodes$id), ])) {
    for (ids in list(d$id, as.character(d$id), factor(d$id))) {
      graph <- whp_graph(edges, vertices = ids)
      weights <- stats::setNames(rowSums(d[-1]), rownames(d))
      expect_one_doubt(whp_mis(graph, weights = weights), "names", "may be row names")
      expect_named(which(whp_mis(graph, weights = unname(weights))), "2")
      # These are surely named by labels.
      expect_named(which(whp_mis(graph, weights = table(c(1, 2, 2, 2, 3)))), "2")
      expect_named(which(whp_mis(graph, weights = stats::setNames(d$u, d$id))), "2")
      expect_true(whp_check(graph, c("3" = 1, "1" = 1, "2" = 2))$valid)
    }
  }
  graph <- whp_graph(edges + 10, vertices = c(12, 11, 13))
  expect_named(which(whp_mis(graph, weights = c("11" = 1, "12" = 5, "13" = 1))), "12")
})

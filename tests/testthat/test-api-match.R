test_that("the default equals the best of all matchings, over the whole range of doubles", {
  withr::local_seed(1)
  for (case in cases(200)) {
    g <- random_graph(sample(2:9, 1), sample(14, 1))
    m <- length(g$from)
    values <- pick(sample(-3:3, m, TRUE), wild_doubles(m), wild_doubles(m) * sign(stats::rnorm(m)))
    most <- whp_match(pair_table(g))
    cheapest <- whp_match(pair_table(g), bipartite = FALSE, cost = values)
    heaviest <- whp_match(pair_table(g), bipartite = FALSE, weights = values)
    all <- rbind(cheapest, heaviest, all_matchings(g))
    pairs <- rowSums(all)
    ranks <- exact_ranks(all, values)
    expect_true(all(
      is_maximal_matching(g, most), is_maximal_matching(g, cheapest),
      is_maximal_matching(g, heaviest, values >= 0), c(sum(most), sum(cheapest)) == max(pairs),
      attr(most, "optimal"), attr(cheapest, "optimal"), attr(heaviest, "optimal"),
      ranks[1:2] == c(min(ranks[pairs == max(pairs)]), max(ranks))
    ))
  }
})

test_that("the default is exact, and effort 1 finds no fewer pairs with costs than without", {
  withr::local_seed(1)
  x <- round(2 * stats::rnorm(4000))
  pairs <- whp_near_pairs(x, 1, between = stats::runif(4000) < stats::plogis(x / 2))
  best <- whp_match(pairs, cost = "distance")
  expect_identical(list(sum(best), attr(best, "optimal")), list(1659L, TRUE))
  size <- function(...) sum(whp_match(pairs, ..., effort = 1, seed = 1))
  expect_gte(size(cost = "distance"), size(cost = FALSE))
})

test_that("effort 2 equals LEMON with ties, negative costs and nested odd cycles", {
  skip_if_not_installed("rlemon")
  withr::local_seed(2)
  bonus <- 1e6
  agrees <- vapply(cases(1000), FUN.VALUE = TRUE, function(case) {
    g <- costed_graph()
    if (case %% 4 == 0) {
      weights <- max(g$cost, 0) - g$cost - 1
      chosen <- whp_match(pair_table(g), bipartite = FALSE, weights = weights, effort = 2)
      return(sum(weights[chosen]) == lemon_total(g, weights))
    }
    chosen <- whp_match(pair_table(g), bipartite = FALSE, cost = g$cost, effort = 2)
    sum(bonus - g$cost[chosen]) == lemon_total(g, bonus - g$cost)
  })
  expect_identical(which(!agrees), integer())
})

test_that("effort 0 with costs or weights is the greedy matching", {
  withr::local_seed(3)
  for (case in cases(20)) {
    g <- random_graph(200, 3000)
    values <- pick(stats::rnorm(3000), 1 + 2^-45 * 3000:1)
    greedy <- function(...) as.vector(whp_match(pair_table(g), bipartite = FALSE, ..., effort = 0))
    expect_identical(greedy(cost = values), taken_in_turn(g, order(values)))
    expect_identical(
      greedy(weights = values), taken_in_turn(g, intersect(order(-values), which(values >= 0)))
    )
    # Among equal costs, the chosen rows may have come first.
    tied <- sample(c(-1, -0, 0, 1), 3000, TRUE)
    chosen <- greedy(cost = tied)
    expect_identical(chosen, taken_in_turn(g, order(tied, !chosen)))
  }
})

test_that("small costs count beside a huge one, in one component or in another", {
  for (huge in c(1e22, 1e99, .Machine$double.xmax)) {
    x <- data.frame(from = c(1, 3, 2, 4, 1), to = c(2, 4, 3, 1, 3), cost = c(100, 100, 1, 1, huge))
    expect_identical(which(whp_match(x, cost = "cost")), 3:4)
    expect_identical(which(whp_match(x, cost = x$cost / 1e9)), 3:4)
    expect_false(whp_check(x, 1:5 <= 2, of = "edges", cost = "cost")$optimal)
  }
  apart <- data.frame(from = c(1, 2, 4), to = c(2, 3, 5), w = c(1e-300, 2e-300, 1e300))
  expect_identical(which(whp_match(apart, weights = "w")), 2:3)
})

test_that("the result follows the rows of a table, with its repeats, loops and blanks", {
  x <- data.frame(
    id = 1:6, gap = c(0, 5, 3, 0, 1, 4),
    p = c("a", "a", "b", NA, "b", "c"), q = c("a", "b", "a", NA, "c", "d")
  )
  chosen <- whp_match(x, cost = "gap", from = "p", to = "q")
  expect_identical(chosen, structure(1:6 %in% c(3, 6), optimal = TRUE))
  expect_identical(whp_match(as.matrix(x[3:4]), cost = x$gap), chosen)
  expect_identical(whp_match(x[3:4], cost = as.difftime(x$gap, units = "days")), chosen)
  expect_identical(whp_match(x[0, 3:4], cost = numeric()), structure(logical(), optimal = TRUE))
  expect_identical(whp_color_edges(x[4, 3:4]), NA_integer_)
  names(x)[3:4] <- c("from", "to")
  expect_one_doubt(whp_match(x), "columns", "to `whp_match()`")
})

test_that("the result follows igraph's edges, read in place or not", {
  g <- igraph::make_graph(c(3, 4, 2, 1, 1, 2, 2, 3, 4, 4), directed = FALSE)
  igraph::E(g)$gap <- c(1, 5, 2, 0, 0)
  for (least in c(1, 100)) {
    local_knobs(least_edges_in_place = least)
    expect_identical(which(whp_match(g, cost = "gap")), c(1L, 3L))
  }
  expect_whp_error(whp_match(g, cost = "km"), "edge attribute \"km\", which is absent")
})

test_that("other forms follow the graph's own list of edges", {
  forms <- list(list(c(3, 2), 1, c(4, 1), 3), adjacency(plain_graph(4, c(4, 1, 1), c(3, 3, 2))))
  for (x in c(forms, lapply(forms, whp_graph))) {
    edges <- as.data.frame(whp_graph(x))
    expect_identical(unlist(edges[whp_match(x), ], use.names = FALSE), c(1L, 3L, 2L, 4L))
    expect_identical(which(whp_match(x, weights = c(1, 3, 1))), 2L)
    expect_whp_error(whp_match(x, cost = "gap"), "is no frame or network")
    expect_whp_error(whp_match(x, cost = 1:2), "the rows of `as.data.frame(whp_graph(graph))`")
  }
  skip_if_not_installed("network")
  net <- network::network(cbind(c(3, 3, 2), c(4, 1, 1)), matrix.type = "edgelist")
  network::set.edge.attribute(net, "worth", c(5, 7, 1))
  expect_identical(which(whp_match(net, weights = "worth")), 2L)
})

test_that("a table of all pairs is clean, and one of counts with zeros is not", {
  pairs <- whp_near_pairs(c(1, 1, 2, 4, 8), Inf)
  expect_no_warning(whp_match(pairs, cost = FALSE))
  expect_no_warning(whp_color_edges(pairs))
  full <- igraph::set_edge_attr(igraph::make_full_graph(5), "weight", value = 0:9)
  expect_no_warning(whp_match(full, weights = "weight"))
  melted <- data.frame(a = c("p", "p", "q"), b = c("q", "r", "r"), n = c(1, 0, 2))
  expect_one_doubt(whp_color_edges(melted), "rows", "Drop such rows")
  kinds <- data.frame(user = c(1, 2, 3), item = c(2, 1, 2))
  expect_one_doubt(whp_match(kinds), "labels", "`bipartite = TRUE`")
  sorted <- pairs[order(pairs$distance), ]
  cost <- stats::setNames(pairs$distance, rownames(pairs))
  expect_one_doubt(whp_match(sorted, cost = cost), "names", "named by the rows in another")
})

test_that("bad costs and options are refused by name", {
  x <- data.frame(from = 1:3, to = 2:4, note = "a")
  for (bad in c(NA, NaN, Inf, -Inf)) {
    expect_whp_error(whp_match(x, cost = c(1, bad, 1)), paste("is", bad, "for row 2"))
  }
  expect_whp_error(whp_match(x, weights = 1:2), "one value for each of the 3 rows")
  expect_whp_error(whp_match(x, cost = "note"), "`cost` must be a numeric vector")
  expect_whp_error(whp_match(x, cost = "gap"), "the column \"gap\", which is absent")
  expect_whp_error(whp_match(x, cost = 1:3, weights = 1:3), "Give one of them")
  expect_whp_error(whp_match(x, subset = TRUE), "no argument `subset`. Pass just the rows")
  expect_whp_error(whp_match(data.frame(from = 1:2, to = c(2, NA))), "Row 2 of `graph` has a")
})

test_that("a seed fixes the result, and leaves R's generator alone", {
  g <- withr::with_seed(1, igraph::sample_gnm(500, 3000))
  state <- globalenv()$.Random.seed
  first <- whp_match(g, effort = 0, seed = 1)
  expect_identical(globalenv()$.Random.seed, state)
  expect_identical(whp_match(g, effort = 0, seed = 1), first)
  expect_false(identical(whp_match(g, effort = 0, seed = 2), first))
})

test_that("the work of efforts 0 and 1 stays linear on shapes that could make it quadratic", {
  makers <- list(
    star = function(m) plain_graph(m + 1, rep(1, m), 1 + seq_len(m)),
    path = function(m) plain_graph(m + 1, seq_len(m), 1 + seq_len(m)),
    hubs = function(m) plain_graph(m / 4 + 4, rep(1:4, m / 4), 4 + rep(seq_len(m / 4), each = 4)),
    fan = function(m) plain_graph(m / 2 + 2, c(rep(1, m / 2), 1 + 1:(m / 2)), 2 + 1:(m / 2))
  )
  local_knobs(long_search_steps = 1)
  for (make in makers) {
    per_edge <- vapply(c(4000, 64000), FUN.VALUE = numeric(5), function(m) {
      x <- pair_table(make(m))
      c(
        work_of(whp_match(x, effort = 0, seed = 1)), work_of(whp_match(x, effort = 1, seed = 1)),
        work_of(whp_match(x, cost = 1:m, effort = 0, seed = 1)),
        work_of(whp_match(x, cost = m:1, effort = 1, seed = 1)),
        work_of(whp_color_edges(x, effort = 0, seed = 1))
      ) / m
    })
    expect_lt(max(per_edge[, 2] / per_edge[, 1]), 1.3)
  }
})

test_that("columns that may not be the pair draw a warning", {
  x <- data.frame(
    pair_id = paste0("p", 1:4), giver = c("t1", "t1", "t2", "t2"), taker = c("c1", "c2"),
    age = c(30, 30, 41, 41)
  )
  expect_one_doubt(whp_match(x), "columns", "a new label in each row")
  expect_one_doubt(whp_graph(x), "columns", "a new label in each row")
  expect_one_doubt(whp_match(x[c(2, 4, 3)]), "roles", "other columns could be meant")
  expect_one_doubt(whp_match(x, from = "giver"), "roles", "other columns could be meant")
  expect_no_warning(whp_match(x[-1]))
  lessons <- data.frame(no = 1:6 + 10, expand.grid(teacher = c("a", "b"), class = c("x", "y", "z")))
  expect_one_doubt(whp_color_edges(lessons), "columns", "a new label in each row")
  expect_no_warning(whp_color_edges(cbind(lessons[-1], subject = "art")))
  games <- data.frame(id = 1:3, home = c("a", "b", "c"), away = c("b", "c", "a"))
  expect_one_doubt(whp_color_edges(games, from = "home"), "roles", "`to = 3`")
})

test_that("a side whose members each have one partner is clean, unless it looks like ids of rows", {
  x <- data.frame(coach = c("a", "a", "b"), runner = c("p", "q", "r"), topic = c("x", "y", "x"))
  codes <- c("R17", "R4", "R9")
  expect_identical(sum(whp_match(x)), 2L)
  expect_identical(sum(whp_match(x[c(2, 1, 3)])), 2L)
  expect_identical(sum(whp_match(transform(x, runner = codes))), 2L)
  expect_identical(sum(whp_match(cbind(student_id = codes, x[-2]))), 2L)
  expect_identical(sum(whp_match(cbind(mentee = codes, mentor = x$coach, x[3]))), 2L)
  expect_one_doubt(whp_match(cbind(ref = codes, x[-2])), "columns", "a new label in each row")
  expect_one_doubt(whp_match(cbind(x[1], game = codes, x[3])), "columns", "a new label in each row")
})

test_that("treated units and controls with the same ids draw a warning", {
  for (ids in list(1:5, paste0("S", 1:5))) {
    expect_one_doubt(whp_match(expand.grid(treated = ids, control = ids)), "labels", "two kinds")
  }
  expect_no_warning(whp_match(data.frame(mentor = c("ann", "bob"), mentee = c("bob", "cy"))))
})

test_that("a matrix of distances gets the cure, which works", {
  distances <- stats::dist(c(a = 0, b = 0, c = 5, d = 7))
  expect_whp_error(whp_match(distances), "cost = TRUE")
  expect_whp_error(whp_match(matrix(1:12 / 7, 3)), "cost = TRUE")
  expect_one_doubt(whp_match(matrix(1:8 / 9, 4)), "columns", "cost = TRUE")
  expect_one_doubt(whp_color_edges(2 - 2 * diag(4)), "rows", "counts as one pair")
  melted <- as.data.frame(as.table(as.matrix(distances)))
  melted$Freq[1] <- NA # That of a loop takes no part.
  expect_identical(sum(melted$Freq[whp_match(melted, cost = "Freq")]), 2)
  expect_whp_error(whp_near_pairs(distances, 2), "holds distances")
  expect_one_doubt(whp_near_pairs(as.matrix(distances), 2), "form", "like their distances")
})

test_that("groups that share a label draw a warning, and the cure works", {
  skip_if_not_installed("dplyr", "1.1.0")
  x <- dplyr::group_by(data.frame(from = "a", to = c("b", "c"), site = 1:2), site)
  expect_one_doubt(whp_match(x), "form", "\"a\" is one thing")
  expect_true(all(dplyr::mutate(x, chosen = whp_match(dplyr::pick(from, to)))$chosen))
  expect_no_warning(whp_match(dplyr::group_by(x, to)))
})

test_that("the ids of two joined tables are found, whatever marks their sides", {
  one <- data.frame(id = 1:4, age = c(30, 41, 41, 52), sex = c("f", "m"))
  other <- transform(one, id = id + 10)
  marks <- list(c("_t", "_c"), c("_case", "_ctrl"), c("", "_control"), c("", ".1"), c(".p", ".q"))
  for (mark in marks) {
    for (by in list(NULL, "age", c("age", "sex"))) {
      joined <- merge(one, other, by = by, suffixes = mark)
      cure <- sprintf("from = \"id%s\", to = \"id%s\"", mark[1], mark[2])
      expect_one_doubt(whp_match(joined), "columns", cure)
      expect_one_doubt(whp_graph(joined), "columns", cure)
    }
  }
  expect_one_doubt(whp_match(cbind(one, i.id = other$id)), "columns", "to = \"i.id\"")
  expect_no_warning(whp_match(data.frame(id = 4:1, friend = c(2:4, 1), household_id = 1:2)))
  expect_no_warning(whp_graph(data.frame(ant = "a", on = c("x", "y"), grid_x = 1:2, grid_y = 3:4)))
})

test_that("a league and a day before the teams draw a warning", {
  teams <- subset(expand.grid(a = letters[1:4], b = letters[1:4]), a != b)
  days <- sprintf("%02d/08/2024", 1:6)
  for (names in list(c("HomeTeam", "AwayTeam"), c("Team1", "Team2"))) {
    games <- cbind(Div = "E0", Date = days, stats::setNames(teams, names))
    expect_one_doubt(whp_color_edges(games), "columns", sprintf("from = \"%s\"", names[1]))
    expect_one_doubt(whp_graph(games), "columns", sprintf("from = \"%s\"", names[1]))
  }
  for (first in list(cbind(tour = "open", court = c("x", "y")), cbind(court = c("x", "y"), days))) {
    games <- data.frame(first, winner = teams$a, loser = teams$b, row.names = NULL)
    expect_one_doubt(whp_color_edges(games), "roles", "other columns could be meant")
  }
  x <- data.frame(site = "A", sex = "F", treated = 1:3, control = 4:6)
  expect_one_doubt(whp_match(x), "columns", "from = \"treated\"")
  lessons <- data.frame(teacher = c("a", "a", "b"), room = c("x", "y", "y"), start = "9", end = "9")
  expect_no_warning(whp_color_edges(lessons))
  expect_no_warning(whp_color_edges(cbind(lessons[1:2], aide1 = c("u", "v", "u"), aide2 = "v")))
})

test_that("a melted matrix whose sides are two kinds of things draws a warning", {
  withr::local_seed(1)
  melted <- function(x) as.data.frame(as.table(x))
  for (size in list(c(20, 30), c(30, 20), c(6, 6), c(90, 100))) {
    cost <- matrix(stats::runif(prod(size)), size[1])
    expect_one_doubt(whp_match(melted(cost), cost = "Freq"), "labels", "two kinds")
    dimnames(cost) <- list(paste0("t", 1:size[1]), paste0("c", 1:size[2]))
    expect_equal(sum(whp_match(melted(cost), cost = "Freq")), min(size))
  }
  for (x in list(expand.grid(i = 1:4, j = 1:5), expand.grid(teacher = 1:4, class = 1:4))) {
    expect_one_doubt(whp_color_edges(x), "labels", "two kinds")
    expect_no_warning(whp_color_edges(stats::setNames(x, c("from", "to"))))
  }
  one_way <- matrix(stats::runif(36), 6) * (1 - diag(6))
  expect_no_warning(whp_match(melted(one_way), cost = "Freq"))
  expect_no_warning(whp_match(melted(crossprod(one_way)), cost = "Freq"))
})

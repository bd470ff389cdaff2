# Graphs with `by`. The oracle is a loop over the groups' own tables.

grouped_table <- function(count = sample.int(5, 1), size = 30) {
  tables <- lapply(seq_len(count), function(k) {
    g <- random_graph(1 + sample.int(size, 1), sample.int(3 * size, 1))
    data.frame(k = letters[k], from = g$from, to = g$to)
  })
  table <- do.call(rbind, tables)
  table[sample.int(nrow(table)), ]
}

# `solve(graph, at)` on each group's own graph, whose vertices are those `at` of the whole.
by_loop <- function(table, graph, build, solve) {
  keys <- whp_vertices(graph)$k
  found <- lapply(split(table[-1], table$k), build)
  unsplit(Map(function(own, k) unname(c(solve(own, keys == k))), found, names(found)), keys)
}

# Random options of whp_color() or whp_mis(), for `n` vertices.
some_options <- function(n, is_set) {
  has <- function() stats::runif(1) < 0.3
  how <- list(distance = pick(1, 1, 2))
  if (is_set) {
    if (has()) how$fixed <- ifelse(stats::runif(n) < 0.2, FALSE, NA)
    how[[pick("weights", "priority")]] <- pick(NULL, stats::runif(n))
    return(how)
  }
  if (has()) how$fixed <- ifelse(stats::runif(n) < 0.1, 5 + seq_len(n), NA)
  if (has()) how$forbidden <- lapply(seq_len(n), function(v) if (stats::runif(1) < 0.1) 1:2)
  if (has()) how$balance <- TRUE
  if (has()) how[c("weights", "capacity")] <- list(sample.int(4, n, TRUE), 9)
  if (is.null(c(how$balance, how$capacity)) && has()) how$star <- TRUE
  how
}

options_at <- function(how, at) {
  by_vertex <- intersect(names(how), c("fixed", "forbidden", "weights", "priority"))
  replace(how, by_vertex, lapply(how[by_vertex], `[`, at))
}

# Values without names are then known to follow the vertices.
in_own_order <- function(table) whp_graph(table, vertices = whp_graph(table)$names)

test_that("each group gets the result and the verdict that it gets alone", {
  expect_routes_hold(120, "hub_loop", function() {
    table <- grouped_table()
    graph <- whp_graph(table, by = "k")
    is_set <- stats::runif(1) < 0.4
    solver <- if (is_set) whp_mis else whp_color
    how <- some_options(length(graph$names), is_set)
    effort <- if (is.null(how$priority)) list(effort = pick(0, 1, 2))
    solve <- function(graph, how, ...) do.call(solver, c(list(graph, seed = 3, ...), effort, how))
    found <- on_any_threads(function(threads) solve(graph, how, threads = threads))
    alone <- by_loop(table, graph, in_own_order, \(own, at) solve(own, options_at(how, at)))

    spoiled <- replace(unname(found), sample.int(length(found), pick(0, 2)), found[1])
    check <- do.call(whp_check, c(list(graph, spoiled), how))
    keys <- whp_vertices(graph)$k
    checks <- lapply(check$groups$k, function(k) {
      own <- in_own_order(table[table$k == k, -1])
      do.call(whp_check, c(list(own, spoiled[keys == k]), options_at(how, keys == k)))
    })
    figures <- setdiff(names(check$groups), c("k", "vertices"))
    agrees <- function(name) {
      own <- sapply(checks, function(x) if (name %in% names(x)) x[[name]] else NA)
      identical(check$groups[[name]], own)
    }
    faulty <- unlist(Map(function(x, k) which(keys == k)[x$vertices], checks, check$groups$k))
    c(
      same = identical(unname(found), alone), vapply(figures, agrees, TRUE),
      valid = check$valid == all(check$groups$valid), faulty = setequal(check$vertices, faulty),
      edges = nrow(check$edges) == check$clashes &&
        all(spoiled[check$edges[, 1]] == spoiled[check$edges[, 2]])
    )
  })
})

test_that("items and their groups are both separate in each group of `by`", {
  withr::local_seed(1)
  for (stores in c(FALSE, TRUE)) {
    if (stores) local_knobs(stored_group_size = 2, stored_group_pairs = 1)
    for (case in cases(15)) {
      table <- data.frame(
        k = sample(letters[1:3], 150, TRUE), exam = sample(25, 150, TRUE),
        student = sample(12, 150, TRUE)
      )
      graph <- whp_conflict_graph(table, by = "k")
      expect_identical(inherits(graph, "whp_group_graph"), stores)
      for (solver in list(whp_color, whp_mis, whp_clique)) {
        alone <- by_loop(table, graph, whp_conflict_graph, function(own, at) solver(own, seed = 1))
        expect_identical(unname(c(solver(graph, seed = 1))), alone)
      }
      degree <- function(own, at) diff(own$offsets)
      expect_equal(whp_vertices(graph)$degree, by_loop(table, graph, whp_conflict_graph, degree))
      expect_true(all(whp_check(graph, whp_color(graph, distance = 2), distance = 2)$groups$valid))
      expect_identical(nrow(whp_check(graph, whp_mis(graph))$groups), 3L)
    }
  }
})

ties <- data.frame(
  school = c("north", "north", "north", "south"), from = c(1L, 2L, 3L, 1L), to = c(2L, 3L, 1L, 2L)
)

test_that("keys can be names, vectors or lists, and no column of theirs is an endpoint", {
  graph <- expect_silent(whp_graph(ties, by = "school"))
  expect_identical(graph$names, c("north 1", "north 2", "north 3", "south 1", "south 2"))
  same <- function(other) expect_identical(other[2:5], graph[2:5])
  same(expect_silent(whp_graph(ties, by = ties$school)))
  same(whp_graph(ties[2:3], by = list(factor(ties$school))))
  same(whp_graph(ties, by = ties["school"]))
  same(whp_graph(ties[c(2, 1, 3)], by = "school"))
  same(whp_graph(ties, by = "school", from = 2, to = 3))
  same(whp_graph(as.matrix(ties), by = "school"))
  expect_identical(whp_graph(graph), graph)
  expect_identical(whp_graph(ties[2:3], by = character())$names, c("1", "2", "3"))
  expect_named(whp_vertices(whp_graph(ties[2:3], by = list(1:4, b = 1:4)))[1:2], c("group1", "b"))
  expect_named(whp_vertices(whp_graph(ties[2:3], by = list(degree = 1:4)))[1], "degree.1")
  expect_output(print(graph), "Groups: 2, each solved alone")
  expect_identical(nrow(whp_vertices(whp_graph(ties[0, ], by = "school"))), 0L)
})

test_that("keys and labels that read alike stay apart, and NA is a key", {
  table <- data.frame(k = c("a b", "a", NA, "NA"), from = c("c", "b c"), to = "d")
  expect_identical(whp_vertices(whp_graph(table, by = "k"))$component, c(1:4, 1:4))
})

test_that("blank rows make no group, and rows outside the subset add their vertices", {
  table <- data.frame(k = c(1, 2, 3, 3), from = c(NA, "a", "a", "b"), to = c(NA, "b", NA, "c"))
  found <- whp_vertices(whp_graph(table, by = "k", subset = c(TRUE, TRUE, FALSE, TRUE)))
  expect_identical(paste(found$k, found$vertex, found$degree)[1:3], c("2 a 1", "3 a 0", "3 b 1"))
  expect_identical(nrow(found), 5L)
  expect_whp_error(whp_graph(table, by = "k"), "Row 3 of `x` has a missing endpoint")
})

test_that("`vertices` has keys and labels, and gives the order", {
  school <- rep(c("south", "west", "north"), c(2, 1, 3))
  pupils <- data.frame(id = c(2L, 1L, 9L, 1:3), school)
  found <- whp_vertices(whp_graph(ties, by = "school", vertices = pupils))
  expect_identical(found[1:2], data.frame(school = pupils$school, vertex = pupils$id))
  expect_identical(found$degree, c(1L, 1L, 0L, 2L, 2L, 2L))
  expect_true(whp_check(ties, c(1, 2, 1, 1:3), by = "school", vertices = pupils)$optimal)
  expect_identical(whp_vertices(whp_graph(ties, by = "school", vertices = found)), found)
  refused <- function(vertices, text) {
    expect_whp_error(whp_graph(ties, by = "school", vertices = vertices), text)
  }
  refused(1:3, 'a data frame of "school" and then the labels')
  refused(pupils[-1, ], '"south 2", which is not in `vertices`')
  refused(pupils[c(1:6, 1), ], '"south 2" more than once')
  refused(transform(pupils, school = 1), "not of the types")
})

test_that("a grouped frame is still one graph", {
  skip_if_not_installed("dplyr")
  grouped <- dplyr::group_by(ties[-3, c(2, 3, 1)], school)
  expect_identical(expect_silent(whp_graph(grouped))$names, c("1", "2", "3"))
  expect_length(whp_graph(grouped, by = dplyr::group_vars(grouped))$names, 5)
})

test_that("what a group cannot meet is refused in its name", {
  graph <- whp_graph(ties[4:1, ], by = "school")
  error <- expect_whp_error(whp_color(graph, max_colors = 2), '"north"', "whp_error_max_colors")
  expect_identical(list(error$group, error$colors), list(data.frame(school = "north"), 3L))
  expect_identical(max(whp_color(graph, max_colors = 3, capacity = 1)), 3L)
  expect_whp_error(whp_color(graph, max_colors = 2, capacity = 1), '"north"', "whp_error_capacity")
  heavy <- function() whp_color(graph, weights = c(1, 1, 1, 1, 2), capacity = 1)
  expect_whp_error(heavy(), 'Vertex "south 2" weighs 2', "whp_error_capacity")
  clash <- c("north 1" = 1, "north 2" = 1)
  error <- expect_whp_error(whp_color(graph, fixed = clash), "is an edge", "whp_error_fixed")
  expect_setequal(graph$names[error$edge], names(clash))
  expect_whp_error(whp_mis(graph, fixed = clash == 1), '"north 2" -- "north 1"', "whp_error_fixed")
  expect_whp_error(whp_color(graph, fixed = c("3" = 1)), 'the label, as "north 3"')
  expect_whp_error(whp_color(graph, forbidden = data.frame(vertex = 3, color = 1)), "not exactly")
})

test_that("a verdict has a line for each group, the worst first", {
  graph <- whp_graph(ties, by = "school")
  expect_identical(capture.output(whp_check(graph, c(1, 2, 3, 1, 1))), c(
    "Invalid coloring in 1 of 2 groups.", '"south": Invalid coloring with 1 color.',
    '  1 clash: "south 1" -- "south 2"', '"north": Valid coloring with 3 colors.',
    "  Provably optimal for this graph: it has a clique of 3 vertices."
  ))
  many <- whp_graph(data.frame(k = 1:9, from = 1, to = 2), by = "k")
  expect_output(print(whp_check(many, whp_mis(many))), "best in 9 of 9 groups.*And 3 more groups")
})

test_that("doubts look within the groups, and not at their keys", {
  pairs <- expand.grid(from = letters[1:4], to = letters[1:4], arm = 0:1)
  sparse <- pairs[as.integer(pairs$from) + 1 == as.integer(pairs$to), ]
  expect_silent(whp_graph(sparse, by = "arm"))
  expect_warning(whp_graph(cbind(pairs, km = 1:32), by = "arm"), class = "whp_warning_rows")
  expect_silent(whp_graph(data.frame(k = 1:9, from = 1, to = 2, km = 1:9 + 0.5), by = "k"))
  crossed <- cbind(stats::setNames(pairs, c("exam", "student", "term")), mark = 1:32)
  expect_warning(whp_conflict_graph(crossed, by = "term"), class = "whp_warning_rows")
  shifted <- data.frame(k = 1, row = 1:4, from = c("a", "b"), to = c("b", "c"))
  expect_warning(whp_graph(shifted, by = "k"), "give `from = 2, to = 3`")
})

test_that("a bad `by` is refused by its cause", {
  expect_whp_error(whp_graph(ties, by = 1:3), "a key for each of the 4 rows, not 3")
  expect_whp_error(whp_graph(ties, by = "class"), '"class", which is absent')
  expect_whp_error(whp_graph(ties, by = ~school), "not a formula")
  expect_whp_error(whp_graph(ties[1:2], by = "school"), "two columns beside those of `by`")
  expect_whp_error(whp_graph(igraph::make_ring(3), by = 1:3), "apply to an edge table")
  expect_whp_error(whp_conflict_graph(list(1:2), by = 1), "applies to a long data frame")
  expect_whp_error(whp_color(ties, by = "school"), "Give it to `whp_graph()`")
})

test_that("damage to the groups is named", {
  graph <- whp_graph(ties, by = "school")
  for (group in list(1:5, c(1L, 1L, 1L, 2L, NA), rep(1L, 5), 1:2, c(1L, 1L, 2L, 2L, 2L))) {
    graph$by$group <- group
    expect_whp_error(whp_color(graph), "`by`", "whp_error_damaged")
  }
})

test_that("the pairs of a grouped graph come with their keys", {
  expected <- data.frame(school = ties$school, from = c(1L, 1L, 2L, 1L), to = c(2L, 3L, 3L, 2L))
  expect_identical(as.data.frame(whp_graph(ties, by = "school")), expected)
})

test_that("a frame finds its vertices by their keys and labels", {
  graph <- whp_graph(ties, by = "school")
  bans <- data.frame(school = "south", vertex = c(1, 1, 2, 2), color = 1:2)
  pupils <- whp_vertices(graph)
  pupils$color <- whp_color(graph, forbidden = bans)
  expect_setequal(paste(pupils$school, pupils$color), c(paste("north", 1:3), paste("south", 3:4)))
  expect_true(whp_check(graph, pupils[c(4, 1, 5, 2, 3), ], forbidden = bans)$valid)
  expect_whp_error(whp_color(graph, forbidden = transform(bans, school = "west")), "of no group")
})

test_that("a table of keys and labels gives each vertex its own cell, or a warning", {
  exam <- c(1, 2, 2, 2, 3, 1, 1, 2, 3)
  taken <- data.frame(term = rep(c("a", "b"), 5:4), exam, student = 1)
  graph <- whp_conflict_graph(taken, by = "term")
  read <- function(x, graph) whp:::check_weights(x, whp:::as_graph_input(graph, "x", settings))
  settings <- whp:::native_settings(1)
  sizes <- c(1, 3, 1, 2, 1, 1)
  expect_identical(expect_silent(read(table(taken$term, taken$exam), graph)), sizes)
  expect_identical(expect_silent(read(table(taken[2:1]), graph)), sizes)
  expect_identical(read(table(taken[1:2]), whp_conflict_graph(taken[-9, ], by = "term")), sizes[-6])
  expect_warning(read(table(toupper(taken$term), taken$exam), graph), "whatever their names")

  # Keys and labels that are the same numbers.
  taken <- data.frame(term = c(1, 1, 1, 2, 2), exam = c(1, 2, 2, 1, 2), student = 1)
  graph <- whp_conflict_graph(taken, by = "term")
  for (ways in list(1:2, 2:1)) {
    expect_identical(expect_silent(read(table(taken[ways]), graph)), c(1, 2, 1, 1))
  }
  expect_warning(read(table(taken$term, taken$exam), graph), "rows of `weights` count as the")
  expect_warning(whp_color(graph, capacity = c("1" = 1, "2" = 1)), "named like the groups")
  by_school <- c(north = 1, south = 2)
  expect_whp_error(whp_color(whp_graph(ties, by = "school"), capacity = by_school), "named like")
})

test_that("a result can be a table of keys and labels that has empty cells", {
  graph <- whp_graph(data.frame(k = c("a", "b"), from = "u", to = c("v", "w")), by = "k")
  for (result in list(c(1, 2, 2, 1), c(TRUE, FALSE, FALSE, TRUE))) {
    cells <- tapply(result, whp_vertices(graph)[1:2], identity)
    expect_identical(sum(is.na(cells)), 2L)
    expect_identical(whp_check(graph, cells), whp_check(graph, result))
  }
})

test_that("a matrix of one row takes `by`", {
  graph <- whp_graph(cbind(k = "a", from = "u", to = "v"), by = "k")
  expect_identical(as.data.frame(graph), data.frame(k = "a", from = "u", to = "v"))
})

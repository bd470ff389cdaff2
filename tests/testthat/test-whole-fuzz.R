# Wrong types, lengths and values, and malformed lists, frames and matrices.
junk <- function() {
  n <- sample(0:5, 1)
  atoms <- function(size) {
    values <- pick(
      c(TRUE, FALSE, NA), c(1:4, 0L, -1L, NA), c(1, 2, 0.5, -1, NA, NaN, Inf, 2^31, 1e300),
      c("a", "b", "", NA, "{x}", "%s", "tuned", "1", "\xff"), as.raw(0:2), c(1i, NA), 1:2
    )
    sample(values, size, TRUE)
  }
  classes <- c(
    "whp_graph", "nb", "listw", "sgbp", "factor", "Date", "integer64", "POSIXlt", "data.frame",
    "table", "AsIs", "mine", "sfc", "difftime"
  )
  switch(sample.int(14, 1),
    NULL,
    atoms(1),
    atoms(n),
    stats::setNames(atoms(n), sample(c(letters[1:4], NA, ""), n, TRUE)),
    matrix(atoms(n * n), n),
    matrix(atoms(2 * n), n, 2),
    array(atoms(8), c(2, 2, 2)),
    lapply(seq_len(n), function(i) atoms(sample(0:2, 1))),
    list(junk(), a = junk()),
    data.frame(a = atoms(n), b = atoms(n)),
    structure(list(a = junk(), b = junk()), class = "data.frame", row.names = seq_len(n)),
    tryCatch(
      structure(pick(atoms(n), list(junk())), class = sample(classes, 1)),
      condition = identity
    ),
    factor(sample(letters[1:3], n, TRUE)),
    pick(sum, globalenv(), quote(x), y ~ x, matrix(list(1), 2, 2), Sys.Date())
  )
}

ring <- igraph::make_graph(~ a - b - c - d - a)
long <- data.frame(a = c(1, 2, 1), b = c("x", "x", "y"))
good_arguments <- list(
  whp_color = list(graph = ring), whp_mis = list(graph = ring), whp_partition = list(graph = ring),
  whp_clique = list(graph = ring), whp_random_mis = list(graph = ring),
  whp_cluster = list(graph = ring), whp_vertices = list(graph = ring),
  whp_match = list(graph = ring), whp_color_edges = list(graph = ring),
  whp_schedule = list(graph = ring, slots = 3),
  whp_match_units = list(x = c(1, 2, 4, 8), treated = c(TRUE, FALSE, TRUE, FALSE)),
  whp_near_pairs = list(x = cbind(1:4, 0), within = 1),
  whp_graph = list(x = long), whp_conflict_graph = list(x = long),
  whp_check = list(graph = ring, result = c(1, 2, 1, 2)), whp_palette = list(color = 1:3),
  whp_semisort = list(x = long), whp_group_order = list(x = long), whp_group_id = list(x = long),
  whp_int_order = list(x = 3:1), whp_profile = list(expr = 1),
  whp_near_graph = list(x = cbind(1:4, 0), within = 1), whp_split = list(x = long, by = "a"),
  whp_cor_graph = list(x = cbind(1:3, c(1, 3, 4)), above = 0.5),
  whp_map_graph = list(x = if (rlang::is_installed("sf")) sf::st_as_sfc("LINESTRING (0 0, 1 1)")),
  whp_recover = list(pattern = diag(2), color = c(1, 1), compressed = matrix(3:4)),
  whp_representative = list(graph = ring, set = c(TRUE, FALSE, TRUE, FALSE))
)

is_adjacency <- function(x) {
  is.matrix(x) && nrow(x) == ncol(x) && !is.character(x) && (ncol(x) != 2 || is.logical(x))
}

is_pair_table <- function(x) {
  is.matrix(x) || is.data.frame(x) && identical(class(x[[1]]), class(x[[2]]))
}

graph_of_pairs <- function(x) {
  labels <- if (is.matrix(x)) c(x) else c(x[[1]], x[[2]])
  text <- trimws(if (is.numeric(labels)) sprintf("%.17g", labels) else as.character(labels))
  text[is.na(labels) | text == ""] <- NA
  ends <- matrix(match(text, unique(text[!is.na(text)])), ncol = 2)
  plain_graph(max(0, ends, na.rm = TRUE), stats::na.omit(ends[, 1]), stats::na.omit(ends[, 2]))
}

# The graph by the manual's words, in plain R; or NULL for a form that has no such reading here.
as_judged <- function(x, distance = NULL) {
  g <- if (inherits(x, "igraph")) {
    from_igraph(x)
  } else if (is_adjacency(x)) {
    plain_graph(nrow(x), row(x)[which(x != 0)], col(x)[which(x != 0)])
  } else if (is_pair_table(x)) {
    graph_of_pairs(x)
  } else if (rlang::is_bare_list(x) && is.numeric(c(0, unlist(x)))) {
    plain_graph(length(x), rep(seq_along(x), lengths(x)), as.integer(unlist(x)))
  }
  if (!is.null(g) && isTRUE(distance == 2)) squared(g) else g
}

# `holds(g)` must be TRUE of the graph that the arguments stand for.
suits_graph <- function(args, holds) {
  g <- tryCatch(as_judged(args$graph, args$distance), error = function(error) NULL)
  is.null(g) || holds(g)
}

suits_edges <- function(args, holds) !identical(args$graph, ring) || holds(from_igraph(args$graph))

# vctrs refuses some malformed objects that have an obvious grouping. Those have no oracle.
agrees_with_vctrs <- function(result, args, transform) {
  keys <- if (is.null(args$by)) args$x else args$x[unique(as.vector(args$by))]
  expected <- tryCatch(oracle_id(keys), condition = function(condition) NULL)
  is.null(expected) || identical(result, transform(expected))
}

cells_of <- function(x) unlist(unclass(x), use.names = FALSE)

is_right <- function(name, result, args) {
  force(result)
  switch(name,
    whp_color = suits_graph(args, function(g) is_proper(g, result)),
    whp_mis = suits_graph(args, function(g) {
      is_maximal_independent(g, result, barred = rep(!is.null(args$fixed), g$n))
    }),
    whp_clique = suits_graph(args, function(g) sum(!adjacency(g)[result, result]) == sum(result)),
    whp_random_mis = suits_graph(args, function(g) {
      is_maximal_independent(g, result[, 1], barred = rep(!is.null(args$fixed), g$n))
    }),
    whp_cluster = all(as.matrix(result)[as.matrix(result)[, 1], 1] == as.matrix(result)[, 1]),
    whp_vertices = suits_graph(args, function(g) identical(result$degree, degrees(g))),
    whp_match = suits_edges(args, function(g) {
      is_maximal_matching(g, result, wanted = is.null(args$weights))
    }),
    whp_color_edges = suits_edges(args, function(g) is_edge_coloring(g, result)),
    whp_schedule = all(result %in% seq_len(args$slots), is.finite(attr(result, "cost"))),
    whp_match_units = identical(is.na(result$set), result$weight == 0),
    whp_near_pairs = all(result$from != result$to, result$distance >= 0),
    whp_split = sum(vapply(result, NROW, 0)) == NROW(args$x),
    whp_graph = ,
    whp_map_graph = ,
    whp_near_graph = ,
    whp_cor_graph = ,
    whp_conflict_graph = identical(
      whp_graph(utils::modifyList(result, list(checksum = 0))), result
    ),
    whp_partition = all(result$piece %in% 0:length(result$edges)),
    whp_check = is.character(utils::capture.output(result)) && !is.na(result$valid),
    whp_representative = all(result %in% c(seq_along(result), NA)),
    whp_recover = identical(dim(result), dim(args$pattern)),
    whp_palette = length(result) == length(args$color),
    whp_group_id = agrees_with_vctrs(result, args, identity),
    whp_group_order = agrees_with_vctrs(result, args, order),
    whp_semisort = is.null(args$x) || agrees_with_vctrs(cells_of(result), args, function(id) {
      cells_of(vctrs::vec_slice(args$x, order(id)))
    }),
    whp_int_order = identical(result, order(as.vector(unclass(args$x)))),
    whp_profile = nrow(result) == 0
  )
}

call_by_name <- function(name, args) {
  do.call(name, lapply(stats::setNames(nm = names(args)), as.name), envir = list2env(args))
}

in_database <- c("whp_color_db", "whp_mis_db")

test_that("every export is fuzzed", {
  exports <- grep("^whp_", getNamespaceExports("whp"), value = TRUE)
  expect_setequal(c(names(good_arguments), in_database), exports)
})

test_that("an option whose class does not fit its type is refused", {
  expect_whp_error(whp_color(ring, effort = structure(integer(), class = "POSIXlt")), "`effort`")
  expect_whp_error(whp_color(ring, balance = structure(FALSE, class = "integer64")), "`balance`")
  expect_whp_error(whp_group_id(long, structure(NA_character_, class = "Date")), "`by`")
})

test_that("random bad arguments give right results or whp_errors", {
  faults <- character()
  for (case in cases(1200)) {
    withr::with_seed(case, {
      name <- sample(names(good_arguments), 1)
      args <- good_arguments[[name]]
      formal <- setdiff(names(formals(name)), "...")
      for (arg in sample(c(formal, rep(formal[1], 3)), pick(1, 1, 2))) args[arg] <- list(junk())
      outcome <- tryCatch(
        if (!is_right(name, call_by_name(name, args), args)) "a wrong result",
        whp_error_internal = conditionMessage,
        whp_error = function(error) NULL,
        whp_warning = function(warning) NULL,
        condition = conditionMessage
      )
    })
    faults <- c(faults, sprintf("Case %d, %s: %s", case, name, outcome))
  }
  expect_identical(faults, character())
})

test_that("random bad arguments beside a lazy table give right results or whp_errors", {
  con <- local_database()
  edges <- as_lazy(con, data.frame(a = 1L, b = 2L))
  faults <- character()
  for (case in cases(150)) {
    withr::with_seed(case, {
      name <- sample(in_database, 1)
      args <- list(edges = edges)
      formal <- setdiff(names(formals(name)), "...")
      args[sample(c(formal, "vertices", formal[5]), 1)] <- list(junk())
      outcome <- tryCatch(
        if (!whp_check(edges, call_by_name(name, args))$valid) "a wrong result",
        whp_error_internal = conditionMessage,
        whp_error = function(error) NULL,
        condition = conditionMessage
      )
    })
    faults <- c(faults, sprintf("Case %d, %s: %s", case, name, outcome))
  }
  expect_identical(faults, character())
})

test_that("an object that only claims to be a date or a geometry is refused as labels", {
  for (odd in list(structure(as.raw(1), class = "Date"), structure(NA, class = "sfc"))) {
    expect_error(whp_conflict_graph(long, vertices = odd), class = "whp_error")
    expect_error(whp_match_units(1, TRUE, by = odd), class = "whp_error")
  }
  expect_length(whp_near_graph(data.frame(a = integer(), b = numeric()), 1)$neighbors, 0)
})

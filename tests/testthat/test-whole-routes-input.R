# The readers, the builder and the keys on every route of large inputs, reached by the knobs.

# With repeats, in a random order or by vertex.
with_repeats <- function(g) {
  rows <- c(seq_along(g$from), sample.int(length(g$from), pick(0, length(g$from)), TRUE))
  rows <- pick(rows, rows[sample.int(length(rows))])
  plain_graph(g$n, g$from[rows], g$to[rows])
}

# Each makes the arguments of whp_graph() that give `g`.
forms <- list(
  igraph = function(g) list(pick(as_igraph(g, directed = TRUE), igraph::simplify(as_igraph(g)))),
  table = function(g) {
    labels <- pick(seq_len(g$n), sample.int(1e9, g$n), stats::runif(g$n), paste0("v", sample(g$n)))
    list(data.frame(labels[g$from], labels[g$to]), from = 1, to = 2, vertices = labels)
  },
  lists = function(g) {
    lists <- pick(oracle_lists(g), unname(split(g$to, factor(g$from, seq_len(g$n)))))
    names <- paste0("v", seq_len(g$n))
    list(pick(lists, stats::setNames(lapply(lists, function(v) names[v]), names)))
  },
  dense = function(g) list(adjacency(g) * pick(TRUE, 1, lower.tri(diag(g$n)))),
  sparse = function(g) {
    cells <- Matrix::sparseMatrix(g$from, g$to, x = 1, dims = c(g$n, g$n), repr = pick("C", "T"))
    list(pick(cells, cells + Matrix::t(cells)), subset = TRUE)
  },
  stored = function(g) list(whp_graph(as_igraph(g)))
)

building <- c(
  "unpacked_arcs", "shared_band", "radix_sorted_list", "parallel_sorted_list", "closed_up_lists"
)
routes_by_form <- list(
  igraph = c(building, "numbered_ends", "direct_arcs", "ordered_edges"),
  table = c(building, routes_in("labels")),
  lists = c(building, "copied_lists", "built_lists", "label_sketch"),
  dense = c("bit_matrix", "thin_matrix"),
  sparse = c(building, "copied_lists", "built_lists"),
  stored = building
)

for (form in names(forms)) {
  test_that(paste("a graph is read right on every route, from the form:", form), {
    if (form == "sparse") skip_if_not_installed("Matrix")
    expect_routes_hold(80, routes_by_form[[form]], function() {
      g <- with_repeats(family_graph())
      given <- forms[[form]](g)
      read <- function(threads) do.call(whp_graph, c(given, threads = threads))
      graph <- with_bad_luck(pick(NULL, NULL, "long_probes"), on_any_threads(read))
      c(lists = identical(lists_of(graph), oracle_lists(g)))
    })
  })
}

test_that("labels are numbered by first appearance on every route, in memory and streamed", {
  skip_if_not_installed("dbplyr")
  skip_if_not_installed("RSQLite")
  con <- withr::local_db_connection(DBI::dbConnect(RSQLite::SQLite()))
  expect_routes_hold(20, c("label_array", "label_sketch"), function() {
    g <- family_graph(60)
    labels <- pick(sample(g$n), sample(g$n), sample.int(1e9, g$n), paste0("v", sample(g$n)))
    edges <- data.frame(from = labels[g$from], to = labels[g$to])
    DBI::dbWriteTable(con, "edges", edges, overwrite = TRUE)
    seen <- unique(c(edges$from, edges$to))
    lists <- oracle_lists(plain_graph(length(seen), match(edges$from, seen), match(edges$to, seen)))
    is_right <- function(x) {
      graph <- on_any_threads(function(threads) whp_graph(x, from = 1, to = 2, threads = threads))
      identical(graph$names, as.character(seen)) && identical(lists_of(graph), lists)
    }
    c(frame = is_right(edges), streamed = is_right(dplyr::tbl(con, "edges")))
  })
})

test_that("groups give their pairs on every route", {
  skip_if_not_installed("Matrix")
  expect_routes_hold(60, c("thin_matrix", "built_lists", "shared_band"), function() {
    groups <- group_family()
    padded <- rbind(groups$holds, matrix(FALSE, pick(0, 700), groups$pairs$n))
    given <- pick(padded, Matrix::Matrix(padded, sparse = TRUE))
    graph <- on_any_threads(function(threads) whp_conflict_graph(given, threads = threads))
    c(lists = identical(lists_of(graph), oracle_lists(groups$pairs)))
  })
})

test_that("near points and correlated columns are found on every route", {
  expect_routes_hold(60, c("counted_pairs", "full_batch", "cut_batch"), function() {
    n <- sample(20:200, 1)
    steps <- matrix(sample(-2:2, n * pick(1, 2, 3), TRUE), n)
    points <- pick(apply(steps, 2, cumsum), steps * 3)
    within <- pick(1, 3, 8)
    near <- as.matrix(stats::dist(points)) <= within
    withr::local_options(whp.max_edges = (sum(near) - n) / 2)
    find_near <- function(threads) {
      whp_near_graph(points, within, longlat = FALSE, threads = threads)
    }
    found <- on_any_threads(find_near)
    withr::local_options(whp.max_edges = NULL)

    x <- matrix(sample(0:3, 8 * 40, TRUE), 8)
    x[sample.int(length(x), pick(0, 20))] <- NA
    window <- pick(NULL, 5, 17)
    size <- abs(suppressWarnings(stats::cor(x, use = "pairwise")))
    strong <- size > 0.5 & abs(row(size) - col(size)) <= min(window, Inf)
    linked <- on_any_threads(function(threads) {
      whp_cor_graph(x, 0.5, window = window, threads = threads)
    })
    c(
      near = identical(lists_of(found), matrix_lists(near)),
      correlated = identical(lists_of(linked), matrix_lists(strong))
    )
  })
})

# Beside the skews: runs that come back, runs that fill words of bits, and keys first met late.
key_shapes <- c(skews, list(
  runs = function(n) rep_len(rep(sample.int(30, 60, TRUE), sample.int(25, 60, TRUE)), n),
  aligned = function(n) rep_len(rep(sample.int(5, 20, TRUE), each = 64), n),
  late = function(n) sample.int(8, n, TRUE) + seq_len(n) %/% (n %/% 3 + 1) * 8L
))

for (method in methods) {
  test_that(paste("keys are grouped, split and sorted right on every route of:", method), {
    routes <- if (method == "tuned") routes_in("keys") else c("two_passes", "large_bucket")
    expect_routes_hold(200, routes, function() {
      numbers <- sample(key_shapes, 1)[[1]](sample(20:pick(100, 900), 1))
      type <- sample(c("integer", "double", "character", "frame"), 1)
      keys <- pick(numbers, key_types[[type]](numbers))
      id <- oracle_id(keys)
      integers <- pick(numbers, key_types$integer(numbers), numbers * numbers)
      frame <- vctrs::data_frame(key = id, row = seq_along(id) / 2, text = as.character(numbers))
      found <- on_any_threads(function(threads) {
        list(
          id = whp_group_id(keys, method = method, threads = threads),
          order = whp_group_order(keys, method = method, threads = threads),
          sorted = whp_int_order(integers, method = method, threads = threads),
          rows = as.list(whp_semisort(frame, "key", method = method, threads = threads)),
          split = unname(lapply(whp_split(frame, "key", threads = threads), as.list))
        )
      })
      mapply(identical, found, list(
        id, order(id), order(integers), as.list(frame[order(id), ]),
        unname(lapply(split(seq_along(id), id), function(rows) lapply(frame, `[`, rows)))
      ))
    })
  })
}

test_that("no route of reading is left out above", {
  tried <- c(unlist(routes_by_form), "cut_batch")
  expect_identical(setdiff(routes_in("reading", "labels"), tried), character())
})

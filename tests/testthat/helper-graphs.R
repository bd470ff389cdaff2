# Oracles in plain R, and graphs to try. A graph here is list(n, from, to).

# WHP_CASES multiplies the number of cases in the seeded property tests.
cases <- function(count) seq_len(count * as.numeric(Sys.getenv("WHP_CASES", "1")))

methods <- c("tuned", "paper")

pick <- function(...) list(...)[[sample.int(...length(), 1)]]

plain_graph <- function(n, from = integer(), to = integer()) list(n = n, from = from, to = to)

as_igraph <- function(g, directed = FALSE) {
  igraph::make_graph(as.double(rbind(g$from, g$to)), n = g$n, directed = directed)
}

from_igraph <- function(g) {
  ends <- igraph::as_edgelist(g, names = FALSE)
  plain_graph(igraph::vcount(g), ends[, 1], ends[, 2])
}

# With loops, repeats and, half the time, hubs.
random_graph <- function(n = sample.int(40, 1), m = sample.int(4 * n, 1) - 1) {
  prob <- if (stats::runif(1) < 0.5) 1 / seq_len(n)
  plain_graph(n, sample.int(n, m, TRUE, prob), sample.int(n, m, TRUE))
}

random_forest <- function(n) {
  child <- which(stats::runif(n) < 0.95 & seq_len(n) > 1)
  label <- sample.int(n)
  plain_graph(n, label[child], label[ceiling(stats::runif(length(child)) * (child - 1))])
}

simplified <- function(g) {
  low <- pmin(g$from, g$to)
  high <- pmax(g$from, g$to)
  keep <- low != high & !duplicated(as.double(low) * g$n + high)
  plain_graph(g$n, low[keep], high[keep])
}

degrees <- function(g) {
  g <- simplified(g)
  tabulate(c(g$from, g$to), g$n)
}

adjacency <- function(g) {
  a <- matrix(FALSE, g$n, g$n)
  a[cbind(c(g$from, g$to), c(g$to, g$from))] <- TRUE
  diag(a) <- FALSE
  a
}

squared <- function(g) {
  a <- adjacency(g)
  near <- a
  for (v in seq_len(g$n)) near[a[, v], a[, v]] <- TRUE
  pairs <- which(near & upper.tri(a), arr.ind = TRUE)
  plain_graph(g$n, pairs[, 1], pairs[, 2])
}

is_proper <- function(g, color) {
  length(color) == g$n && !anyNA(color) && all(color[g$from] != color[g$to] | g$from == g$to)
}

# Proper, within the largest degree plus one, and numbered from 1 without gaps.
is_good_coloring <- function(g, color) {
  is.integer(color) && is_proper(g, color) && setequal(color, seq_len(max(0, color))) &&
    all(color <= max(0, degrees(g)) + 1)
}

is_maximal_independent <- function(g, set, barred = logical(g$n)) {
  edge <- g$from != g$to
  from <- g$from[edge]
  to <- g$to[edge]
  covered <- replace(set | barred, c(to[set[from]], from[set[to]]), TRUE)
  is.logical(set) && length(set) == g$n && all(covered) && !any(set[from] & set[to])
}

# By trying every subset.
heaviest_set <- function(g, weights = rep(1, g$n)) {
  subsets <- as.matrix(expand.grid(rep(list(0:1), g$n)))
  independent <- rowSums((subsets %*% adjacency(g)) * subsets) == 0
  max(subsets[independent, , drop = FALSE] %*% weights)
}

shapes <- function() {
  list(
    nothing = plain_graph(0),
    point = plain_graph(1),
    loop = plain_graph(1, 1, 1),
    edgeless = plain_graph(50),
    repeats = plain_graph(3, c(1, 2, 1, 2, 3), c(2, 1, 2, 2, 3)),
    star = plain_graph(40000, rep(7, 40000), 1:40000),
    clique = from_igraph(igraph::make_full_graph(300)),
    path = plain_graph(30000, 1:29999, 2:30000),
    wheel = plain_graph(20001, c(rep(20001, 20000), 1:20000), c(1:20000, 2:20000, 1))
  )
}

corpus_file <- function(...) {
  testthat::skip_if(Sys.getenv("WHP_CORPUS") == "", "WHP_CORPUS is not set")
  file.path(Sys.getenv("WHP_CORPUS"), ...)
}

expect_whp_error <- function(code, text, class = "whp_error") {
  error <- testthat::expect_error(code, class = class)
  testthat::expect_match(gsub("\\s+", " ", conditionMessage(error)), text, fixed = TRUE)
  invisible(error)
}

# The `values` of each of the owners 1..n. factor() would spend long on writing the owners as text.
by_owner <- function(values, owner, n) {
  unname(split(values, structure(owner, levels = as.character(seq_len(n)), class = "factor")))
}

lists_of <- function(graph) {
  degree <- diff(graph$offsets)
  by_owner(graph$neighbors + 1L, rep(seq_along(degree), degree), length(degree))
}

oracle_lists <- function(g) {
  g <- simplified(g)
  neighbor <- as.integer(c(g$to, g$from))
  sorted <- order(neighbor)
  by_owner(neighbor[sorted], as.integer(c(g$from, g$to))[sorted], g$n)
}

# By branching on a vertex of highest degree; for graphs too large to try every subset.
heaviest_by_branching <- function(a, weights) {
  degree <- rowSums(a)
  if (all(degree == 0)) {
    return(sum(weights))
  }
  v <- which.max(degree)
  within <- function(kept) heaviest_by_branching(a[kept, kept, drop = FALSE], weights[kept])
  others <- seq_along(weights) != v
  max(within(others), weights[v] + within(others & !a[v, ]))
}

random_presets <- function(g, colors) {
  presets <- ifelse(stats::runif(g$n) < 0.3, colors[sample.int(length(colors), g$n, TRUE)], NA)
  clash <- which(presets[g$from] == presets[g$to] & g$from != g$to)
  replace(presets, g$from[clash], NA)
}

# Whether no path of four vertices has two colors, by listing all walks of three edges.
is_star_coloring <- function(g, color) {
  g <- simplified(g)
  arcs <- data.frame(x = c(g$from, g$to), y = c(g$to, g$from))
  walks <- merge(stats::setNames(arcs, c("a", "b")), stats::setNames(arcs, c("b", "c")))
  walks <- walks[walks$a != walks$c & color[walks$a] == color[walks$c], ]
  walks <- merge(walks, stats::setNames(arcs, c("c", "d")))
  is_proper(g, color) && !any(walks$b != walks$d & color[walks$b] == color[walks$d])
}

# The pattern of a grid with these sides, in which a cell meets those for which near(steps).
stencil_pattern <- function(sides, near) {
  cells <- as.matrix(expand.grid(lapply(sides, seq_len)))
  steps <- as.matrix(expand.grid(rep(list(-1:1), length(sides))))
  steps <- steps[apply(steps, 1, near), , drop = FALSE]
  pairs <- do.call(rbind, lapply(seq_len(nrow(steps)), function(i) {
    moved <- t(cells) + steps[i, ]
    inside <- which(colSums(moved < 1 | moved > sides) == 0)
    cbind(inside, inside + sum(steps[i, ] * cumprod(c(1, sides))[seq_along(sides)]))
  }))
  Matrix::sparseMatrix(pairs[, 1], pairs[, 2])
}

# Whether no row of a sparse pattern has two columns of one color.
splits_rows <- function(pattern, color) {
  cells <- Matrix::summary(methods::as(pattern, "generalMatrix"))
  anyDuplicated(cells$i + as.double(nrow(pattern)) * color[cells$j]) == 0
}

# The lists of a logical matrix, in which NA is no edge.
matrix_lists <- function(a) {
  lapply(seq_len(nrow(a)), function(v) setdiff(which(unname(a[v, ])), v))
}

work_of <- function(code) sum(whp_profile(code)$work)

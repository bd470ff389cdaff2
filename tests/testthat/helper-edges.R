# Oracles in plain R for matchings and edge colorings, on a graph list(n, from, to) with repeats.

pair_table <- function(g) data.frame(from = as.integer(g$from), to = as.integer(g$to))

edge_degree <- function(g) max(0, tabulate(c(g$from, g$to)[g$from != g$to], g$n))

is_maximal_matching <- function(g, chosen, wanted = TRUE) {
  ends <- c(g$from[chosen], g$to[chosen])
  is_open <- g$from != g$to & !g$from %in% ends & !g$to %in% ends
  is.logical(chosen) && length(chosen) == length(g$from) && !anyDuplicated(ends) &&
    !any(is_open & wanted)
}

is_edge_coloring <- function(g, color) {
  is_edge <- g$from != g$to
  is.integer(color) && identical(!is.na(color), is_edge) && all(color >= 1, na.rm = TRUE) &&
    !anyDuplicated(paste(c(g$from, g$to), color)[is_edge])
}

# The most colors that the help allows.
promised_colors <- function(g, effort) {
  degree <- edge_degree(g)
  is_simple <- length(simplified(g)$from) == sum(g$from != g$to)
  if (effort == 0) max(0, 2 * degree - 1) else if (is_simple) degree + 1 else floor(1.5 * degree)
}

# A row for every matching, with a column for each edge.
all_matchings <- function(g) {
  found <- matrix(FALSE, 1, length(g$from))
  for (e in which(g$from != g$to)) {
    meets <- g$from %in% c(g$from[e], g$to[e]) | g$to %in% c(g$from[e], g$to[e])
    more <- found[rowSums(found[, meets, drop = FALSE]) == 0, , drop = FALSE]
    more[, e] <- TRUE
    found <- rbind(found, more)
  }
  found
}

taken_in_turn <- function(g, order) {
  chosen <- logical(length(g$from))
  is_free <- rep(TRUE, g$n)
  for (e in order[g$from[order] != g$to[order]]) {
    chosen[e] <- is_free[g$from[e]] && is_free[g$to[e]]
    if (chosen[e]) is_free[c(g$from[e], g$to[e])] <- FALSE
  }
  chosen
}

# Odd rings of odd rings, of which the inner ones cost least, with some other edges. Has a `cost`.
nested_rings <- function(depth = sample(2:3, 1)) {
  g <- c(plain_graph(1), list(cost = numeric()))
  for (level in seq_len(depth)) {
    copies <- pick(3, 3, 5)
    starts <- g$n * (seq_len(copies) - 1)
    any_of <- function(starts) starts + sample.int(g$n, copies, TRUE)
    g <- list(
      n = g$n * copies, from = c(outer(g$from, starts, "+"), any_of(starts)),
      to = c(outer(g$to, starts, "+"), any_of(c(starts[-1], 0))),
      cost = c(rep(g$cost, copies), 10 * level + sample(0:2, copies, TRUE))
    )
  }
  more <- sample.int(g$n %/% 2, 1)
  n <- g$n + sample(0:5, 1)
  list(
    n = n, from = c(g$from, sample.int(n, more, TRUE)), to = c(g$to, sample.int(n, more, TRUE)),
    cost = c(g$cost, sample(10:60, more, TRUE))
  )
}

# With a whole `cost` for each edge: tied, negative, nested, or distances in a plane.
costed_graph <- function() {
  if (stats::runif(1) < 0.3) {
    return(nested_rings())
  }
  g <- random_graph(sample(4:pick(20, 90), 1))
  place <- complex(real = stats::runif(g$n), imaginary = stats::runif(g$n))
  m <- length(g$from)
  c(g, list(cost = pick(
    sample(1:2, m, TRUE), sample(-9:9, m, TRUE), sample(1000, m, TRUE),
    round(1000 * Mod(place[g$from] - place[g$to]))
  )))
}

# LEMON's greatest total of whole `weights`.
lemon_total <- function(g, weights) {
  at <- g$from != g$to
  if (any(at)) rlemon::MaxMatching(g$from[at], g$to[at], weights[at], g$n)$value else 0
}

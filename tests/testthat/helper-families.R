# Graphs of about n vertices whose numbering follows their structure, as that of real data does.
# Random graphs never put many neighbors in one run, task or region.

# The pairs of 1..n for which joined(u, v), with u < v.
graph_where <- function(n, joined) {
  pairs <- which(outer(seq_len(n), seq_len(n), joined) & upper.tri(diag(n)), arr.ind = TRUE)
  plain_graph(n, pairs[, 1], pairs[, 2])
}

by_chance <- function(u, chance) stats::runif(length(u)) < chance

families <- list(
  band = function(n, width = pick(1, 2, 3, 10, 30)) graph_where(n, function(u, v) v - u <= width),
  ring = function(n, width = pick(1, 2, 5, 20)) {
    graph_where(n, function(u, v) pmin(v - u, n - v + u) <= width)
  },
  track = function(n, within = pick(1, 2, 4)) {
    place <- cumsum(complex(modulus = 1, argument = cumsum(stats::rnorm(n, 0, pick(0.3, 1)))))
    graph_where(n, function(u, v) Mod(place[u] - place[v]) <= within)
  },
  blocks = function(n, size = pick(5, 12, 40, 70), chance = pick(0.2, 0.5, 1)) {
    graph_where(n, function(u, v) u %/% size == v %/% size & by_chance(u, chance))
  },
  layers = function(n, size = pick(3, 10, 30), chance = pick(0.2, 0.5, 1), count = pick(3, 5, n)) {
    graph_where(n, function(u, v) (v %/% size - u %/% size) %% count == 1 & by_chance(u, chance))
  },
  hubs = function(n, count = pick(1, 2, 5), chance = pick(0.4, 1)) {
    is_hub <- seq_len(n) %in% (pick(0, n %/% 2, n - count) + seq_len(count))
    rim <- pick(0, 1)
    graph_where(n, function(u, v) (is_hub[u] != is_hub[v] & by_chance(u, chance)) | v - u == rim)
  },
  grid = function(n, side = pick(5, 9, 14), steps = pick(1, 2)) {
    apart <- function(u, v) {
      abs((u - 1) %% side - (v - 1) %% side) + (v - 1) %/% side - (u - 1) %/% side
    }
    graph_where(n, function(u, v) apart(u, v) <= steps)
  },
  random = function(n) random_graph(n, pick(2, 3, 8) * n),
  dense = function(n) graph_where(min(n, 70), function(u, v) by_chance(u, 0.5))
)

# Now and then with a hub, or a tail of low degrees, beside its own structure.
family_graph <- function(n = sample(30:pick(80, 300), 1)) {
  g <- sample(families, 1)[[1]](n)
  added <- g$n + seq_len(pick(0, 0, 1, 1, g$n %/% 3))
  spokes <- if (length(added) == 1) sample.int(g$n, g$n %/% pick(1, 2)) else added - 1
  plain_graph(g$n + length(added), c(g$from, spokes), c(g$to, rep_len(added, length(spokes))))
}

# Some routes need a shape and several knobs to agree, which chance seldom brings about.
aimed_graphs <- list(
  one_hub_to_cull = function() {
    turn_knobs(sweep_vertices = 1000, culling_relief = pick(8, 1024))
    graph_where(120, function(u, v) v - u <= 2 | u == 60 | v == 60)
  },
  crowded_runs = function() {
    turn_knobs(sweep_vertices = 4, run_bits = 8, task_volume = 16, pieces_per_neighbor = 1)
    families$band(200, 20)
  },
  local_regions = function() {
    turn_knobs(serial_size = 16, annealed_size = 16, region_volume = 64, local_parts = 4)
    graph_where(250, function(u, v) v - u <= 12 & by_chance(u, 0.5))
  },
  sparse_kernel = function() {
    turn_knobs(annealed_size = 1e4, copied_vertices = 8, most_tiny_steps = 3e4)
    random_graph(150, 500)
  },
  # No simple rule decides a vertex, but the relaxation takes the larger side.
  uneven_sides = function() {
    turn_knobs(serial_size = 1e4, relaxed_size = 1e4)
    plain_graph(60, rep(1:40, 5), 40 + c(t(replicate(40, sample.int(20, 5)))))
  },
  # At distance 2 the star is the least crowd, and the rest needs more colors without one.
  crowd_apart = function() {
    turn_knobs(crowd_size = 7, most_pair_steps = 16)
    ends <- function() 8 + c(replicate(3, sample.int(60)))
    plain_graph(68, c(rep(1, 7), ends()), c(2:8, ends()))
  }
)

# For a case of expect_routes_hold().
route_graph <- function() {
  if (stats::runif(1) < 0.4) sample(aimed_graphs, 1)[[1]]() else family_graph()
}

group_shapes <- list(
  mixed = function(n) {
    stretch <- function(size) sample.int(n - size + 1, 1) + seq_len(size) - 1L
    lapply(sample(c(2:4, 2:6, 12, 28), pick(5, 20, 60), TRUE), function(size) {
      pick(stretch(size), sample.int(n, size))
    })
  },
  # The least crowd, beside pairs that need more colors than it does.
  apart = function(n, size = min(9, knob_value("crowd_size") + 1)) {
    c(list(seq_len(size)), replicate(20 * n, size + sample.int(n - size, 2), FALSE))
  },
  # Three crowds that make one larger clique, and a pair whose many groups hide its low degree.
  decoy = function(n, thirds = matrix(1:27, 9)) {
    c(lapply(1:3, function(i) c(thirds[, -i])), rep(list(n - 0:1), 30))
  }
)

# Which items each group `holds`, and their `pairs`, worked out by a matrix product.
group_family <- function(n = sample(30:100, 1)) {
  groups <- sample(group_shapes, 1)[[1]](n)
  holds <- t(vapply(groups, function(members) seq_len(n) %in% members, logical(n)))
  shared <- crossprod(holds) > 0
  list(holds = holds, pairs = graph_where(n, function(u, v) shared[cbind(u, v)]))
}

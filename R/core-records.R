# The records that the compiled core takes: named lists, each built only here or by the function
# named below, and each read by one struct in src/r/. The core refuses a field that is missing,
# unknown or of the wrong type (see src/r/record.h), so an unused field is present and NULL.
#
# The other records are native_settings(), the `core` of graph_input() and of near_points(), the
# requests of the functions for points, and the columns of labels in label-numbering.R.

# Checks the options that all solvers and checks share.
framework_options <- function(method, pieces, seed, effort = NULL, distance = 1) {
  paper <- is_paper(method)
  list(
    paper = paper,
    pieces = if (!is.null(pieces)) check_whole(pieces, "pieces", 1, max_pieces),
    effort = check_whole(effort %||% (1 - paper), "effort", 0, 3),
    distance = check_whole(distance, "distance", 1, 2),
    seed = tie_seed(seed)
  )
}

tie_seed <- function(seed) if (is.null(seed)) trunc(2^31 * runif(1)) else check_seed(seed)

check_seed <- function(seed) check_whole(seed, "seed", -2^53, 2^53)

# Checks the options of random draws. A seed from R's generator has 52 bits, so that a million
# calls of a simulation repeat one with a chance of about 1 in 10,000.
draw_request <- function(times, prob, seed, input) {
  list(
    times = check_whole(times, "times", 1, max_size),
    prob = if (!is.null(prob)) check_chances(prob, input),
    seed = if (is.null(seed)) sum(trunc(2^26 * runif(2)) * c(2^26, 1)) else check_seed(seed),
    dimnames = if (!is.null(input$names)) list(input$names, NULL)
  )
}

# What a coloring must keep to. `presets` has a color for each vertex or edge, or 0 for a free one.
# `bans` has forbidden pairs of `vertex` and `color`, in the order of the `n` vertices. `loads` is
# from check_loads().
color_request <- function(n, max_colors = NULL, balance = FALSE, star = FALSE, presets = NULL,
                          bans = NULL, loads = NULL) {
  list(
    max_colors = max_colors, balance = balance, star = star, presets = presets,
    # The forbidden colors of all vertices in a row, and where those of each vertex end.
    banned = bans$color, ban_ends = if (length(bans$color) > 0) cumsum(tabulate(bans$vertex, n)),
    weights = loads$weights, capacity = loads$usable
  )
}

# What a set must keep to. `presets` has TRUE, FALSE or NA for each vertex. With an `order` of the
# vertices, the set is the one that taking them in turn gives.
set_request <- function(presets = NULL, weights = NULL, order = NULL) {
  list(presets = presets, weights = weights, order = order)
}

# The `values` of whichever aim is given, or NULL; whether they `are_costs`; the `presets`, which
# have TRUE, FALSE or NA for each edge; and each vertex's `capacity`.
match_request <- function(cost, weights, fixed, capacity, edges) {
  aims <- Filter(function(x) !is.null(x) && !isFALSE(x), list(cost = cost, weights = weights))
  if (length(aims) > 1) abort_whp("`cost` and `weights` are two different aims. Give one of them.")
  capacity <- if (!is.null(capacity)) check_partners(capacity, edges)
  list(
    values = if (length(aims) > 0) check_edge_aim(aims[[1]], edges, names(aims)),
    are_costs = identical(names(aims), "cost"), capacity = capacity,
    presets = if (!is.null(fixed)) check_fixed_pairs(fixed, edges, capacity)
  )
}

# How keys are grouped. Tests set `the$bad_luck` to force events that chance almost never brings.
group_options <- function(paper = FALSE, luck = the$bad_luck) {
  list(
    paper = paper, full_destinations = !is.null(luck$full_destinations),
    colliding_hash = !is.null(luck$colliding_hash), long_probes = !is.null(luck$long_probes)
  )
}

# Which of `n` vertices the rows and columns of a matrix or table stand for. Row i is vertex
# i + `shift`, and column j is vertex j or `column_vertex[j]`. Only memberships have a shift.
vertex_rule <- function(n, shift = NULL, column_vertex = NULL) {
  list(n = n, shift = shift, column_vertex = column_vertex)
}

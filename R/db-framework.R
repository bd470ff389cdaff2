# The framework of Hutton and Melrod, inside a database. The vertices are cut into pieces. For each
# piece in turn, the database sums up what the earlier pieces decided about its vertices, and the
# core solves the edges inside the piece, which are the only ones that R fetches.
#
# Vertices get ids by falling score, so a piece is a range of ids, and an edge is stored once, under
# its later end. A problem (see the end of the file) has
# * `kind`: "coloring" or "set", the statement that makes the user's table;
# * `instead`: the function for a graph in memory;
# * `degree_sign`: 1 to take high degrees first, or -1 for low ones;
# * `solver(space, options, settings)`, which returns
#   * `columns`: those of the table `solved`, after `id`;
#   * `bytes(piece)`: R's memory for each vertex of a piece;
#   * `solve(piece, input)`: the rows to add to `solved`, given the graph of the inner edges.

# Makes the tables `ordered` and `arcs`. The seed breaks ties.
order_vertices <- function(space, seed, statement, ...) {
  totals <- lapply(fetch_sql(space, "totals"), as.double)
  check_size(totals$n, "edges", "vertices")
  scores <- sql_for(space, statement, ...)
  if (space$engine$spread) {
    order_by_cells(space, scores, seed, totals$n)
  } else {
    order_at_once(space, scores, seed)
  }
  index_table(space, "ordered", "vertex", "id")
  create_table(space, "arcs", "arcs")
  index_table(space, "arcs", "later", "earlier", is_sorted = TRUE)
  totals
}

hash_prime <- 2^31 - 1

order_at_once <- function(space, scores, seed) {
  step <- function(x, i) (x * 48271 + i) %% hash_prime
  draws <- sprintf("%.0f", Reduce(step, 1:6, seed %% hash_prime, accumulate = TRUE))
  horner <- function(sum, draw) remainder_sql(space$link, paste(sum, "* r +", draw), hash_prime)
  create_table(space, "ordered", "ordered", query = scores, luck = Reduce(horner, c(draws[7:5], 0)))
}

order_by_cells <- function(space, scores, seed, n) {
  create_table(space, "hashed", "hashed",
    query = scores, seed = seed, prime = hash_prime, classes = classes_per_score,
    ranges = 1 + n %/% tuned("vertices_per_worker")
  )
  cells <- fetch_sql(space, "cells")
  cells <- cells[order(-as.double(cells$grade), as.double(cells$part)), ]
  before <- function(sizes) cumsum(as.double(sizes)) - sizes
  upload_table(space, "cells", vctrs::data_frame(
    grade = as.integer(cells$grade), part = as.integer(cells$part), members = before(cells$members),
    volume = before(cells$volume)
  ))
  create_table(space, "ordered", "ordered_by_cell")
}

# Where statements are slow, a piece may have this many inner edges whatever its volume.
few_edges <- function(space) if (space$engine$spread) tuned("edges_per_statement") else 0

solve_in_pieces <- function(space, solver, totals, memory, settings) {
  columns <- toString(paste(c("id", solver$columns), "INTEGER"))
  execute_sql(space, creation(space, "solved", "create_empty", columns = columns))
  index_table(space, "solved", "id")
  local_hashing(space)
  step <- max(1, (totals$n + totals$arcs) %/% first_pieces, 3 * few_edges(space))
  ranges <- fetch_sql(space, "pieces", offset = remainder_sql(space$link, "reach", step))
  waiting <- lapply(seq_len(nrow(ranges)), function(i) lapply(ranges[i, ], as.double))
  done <- 0
  bar <- cli::cli_progress_bar("Solving pieces", total = length(waiting))
  while (length(waiting) > 0) {
    piece <- waiting[[1]]
    piece$size <- piece$hi - piece$lo + 1
    piece$inner <- fitting_inner_edges(space, piece, memory - piece$size * solver$bytes(piece))
    waiting <- c(if (is.na(piece$inner)) halves(piece), waiting[-1])
    if (is.na(piece$inner)) next
    rows <- solver$solve(piece, inner_graph(space, piece, settings))
    rows$id <- as.integer(rows$id + piece$lo - 1)
    append_rows(space, "solved", rows)
    done <- done + 1
    cli::cli_progress_update(set = done, total = done + length(waiting), id = bar)
  }
}

# The number of inner edges, or NA if the piece must be cut. A single vertex cannot be.
fitting_inner_edges <- function(space, piece, room) {
  if (piece$size == 1) {
    return(0)
  }
  if (room < 0) {
    return(NA)
  }
  inner <- fetch_sql(space, "inner_count", lo = piece$lo, hi = piece$hi)$edges
  most <- max(piece$volume / volume_per_inner_edge, few_edges(space))
  if (inner <= min(most, room / bytes_per_inner_edge)) inner else NA
}

# Each half is credited with half of the volume, which saves a query for its true one.
halves <- function(piece) {
  middle <- (piece$lo + piece$hi) %/% 2
  half <- function(lo, hi) list(lo = lo, hi = hi, most = piece$most, volume = piece$volume / 2)
  list(half(piece$lo, middle), half(middle + 1, piece$hi))
}

inner_graph <- function(space, piece, settings) {
  ends <- if (piece$inner > 0) fetch_sql(space, "inner_edges", lo = piece$lo, hi = piece$hi)
  if (NROW(ends) != piece$inner) abort_miscounted("edges", NROW(ends), piece$inner)
  read <- read_ends(c(as.integer(ends$a), as.integer(ends$b)), piece$size, settings)
  graph_input(piece$size, NULL, read$pending)
}

# Color c is bit (c - 1) %% 30 of slot (c - 1) %/% 30, which keeps every sum an R integer.
slot_bits <- 30L

coloring_solver <- function(space, options, settings) {
  highest <- 0
  # A vertex never takes a color above its degree plus one, so such colors need not be fetched.
  colors <- function(piece) min(highest, piece$most + 1)
  slots <- function(piece) ceiling(colors(piece) / slot_bits)
  solve <- function(piece, input) {
    request <- color_request(piece$size, bans = taken_colors(space, piece, slots(piece)))
    color <- cpp_color(input$core, options, request, settings)$result
    highest <<- max(highest, color)
    flag <- bitwShiftL(1L, (color - 1L) %% slot_bits)
    vctrs::data_frame(
      id = seq_along(color), color = color, slot = (color - 1L) %/% slot_bits, flag = flag
    )
  }
  bytes <- function(piece) sum(piece_bytes * c(1, slots(piece), colors(piece)))
  list(columns = c("color", "slot", "flag"), solve = solve, bytes = bytes)
}

# The colors of each vertex's earlier neighbors, as pairs of `vertex` and `color`. They come as
# a column of masks for each slot, in as many queries as the engines' limits on columns require.
taken_colors <- function(space, piece, slots) {
  masks <- matrix(0L, slots, piece$size)
  all_slots <- seq_len(slots) - 1
  way <- if (suits_array(space, piece)) "array_colors" else "joined_colors"
  colors <- sql_for(space, way, lo = piece$lo, hi = piece$hi, bits = slot_bits)
  for (some in split(all_slots, all_slots %/% tuned("slots_per_query"))) {
    found <- fetch_sql(space, "taken_colors",
      masks = toString(vapply(some, function(slot) sql_for(space, "mask", slot = slot), "")),
      colors = colors, lo = piece$lo, first = min(some), last = max(some)
    )
    if (nrow(found) == 0) next
    masks[some + 1, as.integer(found$v)] <- do.call(rbind, lapply(found[-1], as.integer))
  }
  bits <- which(as.logical(intToBits(masks))) - 1L
  width <- 32L * nrow(masks)
  color_of_bit <- rep(seq_len(slots) - 1L, each = 32) * slot_bits + 1:32
  list(vertex = bits %/% width + 1L, color = color_of_bit[bits %% width + 1L])
}

# PostgreSQL finds a color in an array several times as fast as by a join. Making the array takes a
# step for each earlier vertex, so the piece must be large enough to repay that.
suits_array <- function(space, piece) {
  most <- min(array_colors_per_arc * piece$volume, tuned("most_array_colors"))
  space$engine$name == "PostgreSQL" && piece$lo <= most
}

set_solver <- function(space, options, settings) {
  solve <- function(piece, input) {
    covered <- fetch_sql(space, "covered", lo = piece$lo, hi = piece$hi)$v
    presets <- replace(rep(NA, piece$size), as.integer(covered), FALSE)
    request <- set_request(presets, order = seq_len(piece$size))
    vctrs::data_frame(id = which(cpp_mis(input$core, options, request, settings)$result))
  }
  list(columns = character(), solve = solve, bytes = function(piece) piece_bytes[["vertex"]])
}

coloring_problem <- list(
  kind = "coloring", instead = "whp_color", degree_sign = 1, solver = coloring_solver
)
set_problem <- list(kind = "set", instead = "whp_mis", degree_sign = -1, solver = set_solver)

# The framework of Hutton and Melrod in a workspace. Vertices get ids by falling score, so a piece
# is a range of ids, and an edge is stored once, under its later end. A `problem` has
# * `columns`: those of the table `solved`, after `id`;
# * `bytes(piece)`: R's memory for each vertex of a piece;
# * `solve(piece, input)`: the rows to add to `solved`, given the graph of the inner edges.

first_pieces <- 32
# No piece has more inner edges than its volume over this, so at most m / 12 are fetched.
volume_per_inner_edge <- 24
bytes_per_inner_edge <- 80

order_vertices <- function(space, seed, statement, ...) {
  totals <- fetch_sql(space, "totals")
  check_size(totals$n, "edges", "vertices")
  prime <- 2^31 - 1
  draws <- Reduce(function(x, i) (x * 48271 + i) %% prime, 1:6, seed %% prime, accumulate = TRUE)
  create_table(space, "ordered", "ordered",
    query = sql_for(space, statement, ...),
    prime = prime, c_one = draws[5], c_two = draws[6], c_three = draws[7]
  )
  index_table(space, "ordered", "vertex, id")
  create_table(space, "arcs", "arcs")
  index_table(space, "arcs", "later, earlier")
  totals
}

solve_in_pieces <- function(space, problem, totals, memory, settings) {
  create_integer_table(space, "solved", c("id", problem$columns))
  index_table(space, "solved", "id", "unique_index")
  ranges <- fetch_sql(space, "pieces", step = max(1, (totals$n + totals$arcs) %/% first_pieces))
  waiting <- lapply(seq_len(nrow(ranges)), function(i) lapply(ranges[i, ], as.double))
  done <- 0
  bar <- cli::cli_progress_bar("Solving pieces", total = length(waiting))
  while (length(waiting) > 0) {
    piece <- waiting[[1]]
    piece$size <- piece$hi - piece$lo + 1
    piece$inner <- fitting_inner_edges(space, piece, memory - piece$size * problem$bytes(piece))
    waiting <- c(if (is.na(piece$inner)) halves(piece), waiting[-1])
    if (is.na(piece$inner)) next
    rows <- problem$solve(piece, inner_graph(space, piece, settings))
    rows$id <- as.integer(rows$id + piece$lo - 1)
    if (nrow(rows) > 0) append_rows(space, "solved", rows)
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
  if (inner <= min(piece$volume / volume_per_inner_edge, room / bytes_per_inner_edge)) inner else NA
}

# The volume is shared out as an allowance, without asking for the true one.
halves <- function(piece) {
  middle <- (piece$lo + piece$hi) %/% 2
  half <- function(lo, hi) list(lo = lo, hi = hi, most = piece$most, volume = piece$volume / 2)
  list(half(piece$lo, middle), half(middle + 1, piece$hi))
}

inner_graph <- function(space, piece, settings) {
  ends <- if (piece$inner > 0) fetch_sql(space, "inner_edges", lo = piece$lo, hi = piece$hi)
  read <- read_ends(c(as.integer(ends$a), as.integer(ends$b)), piece$size, settings)
  pending_input(read, piece$size, NULL)
}

# Color c is bit (c - 1) %% 30 of slot (c - 1) %/% 30, which keeps every sum an R integer.
slot_bits <- 30L

coloring_problem <- function(space, options, settings) {
  highest <- 0
  # A vertex never takes a color above its degree plus one, so such colors need not be fetched.
  colors <- function(piece) min(highest, piece$most + 1)
  slots <- function(piece) ceiling(colors(piece) / slot_bits)
  solve <- function(piece, input) {
    bans <- taken_colors(space, piece, slots(piece))
    color <- cpp_color(input, c(options, bans), settings)$result
    highest <<- max(highest, color)
    flag <- bitwShiftL(1L, (color - 1L) %% slot_bits)
    vctrs::data_frame(
      id = seq_along(color), color = color, slot = (color - 1L) %/% slot_bits, flag = flag
    )
  }
  list(
    columns = c("color", "slot", "flag"), solve = solve,
    bytes = function(piece) 200 + 200 * slots(piece) + 24 * colors(piece)
  )
}

# The colors of each vertex's earlier neighbors, as cpp_color() takes forbidden ones. They come as
# a column of masks for each slot, in as many queries as the engines' limits on columns require.
taken_colors <- function(space, piece, slots) {
  masks <- matrix(0L, slots, piece$size)
  all_slots <- seq_len(slots) - 1
  for (some in split(all_slots, all_slots %/% tuned("slots_per_query"))) {
    found <- fetch_sql(space, "taken_colors",
      masks = toString(vapply(some, function(slot) sql_for(space, "mask", slot = slot), "")),
      lo = piece$lo, hi = piece$hi, first = min(some), last = max(some)
    )
    masks[some + 1, as.integer(found$v)] <- do.call(rbind, lapply(found[-1], as.integer))
  }
  bits <- which(as.logical(intToBits(masks))) - 1L
  if (length(bits) > 0) {
    width <- 32L * nrow(masks)
    within <- rep(seq_len(slots) - 1L, each = 32) * slot_bits + 1:32
    list(
      banned = within[bits %% width + 1L],
      ban_ends = cumsum(tabulate(bits %/% width + 1L, piece$size))
    )
  }
}

set_problem <- function(space, options, settings) {
  solve <- function(piece, input) {
    covered <- fetch_sql(space, "covered", lo = piece$lo, hi = piece$hi)$v
    options$presets <- replace(rep(NA, piece$size), as.integer(covered), FALSE)
    options$order <- seq_len(piece$size)
    vctrs::data_frame(id = which(cpp_mis(input, options, settings)$result))
  }
  list(columns = character(), solve = solve, bytes = function(piece) 200)
}

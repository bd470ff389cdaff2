# The tuning numbers of the R code. Those of the compiled code are in src/*/tuning.h, where
# src/runtime/knob.h explains them. As there, tests draw a knob's value by doubling, from `least` up
# to `most`, so that small inputs take the routes of large ones.
knob <- function(usual, least, most) c(value = usual, least = least, most = most)

knobs <- list(
  # igraph exports fewer edges in less time than it takes to vouch for those that it stores.
  least_edges_in_place = knob(2^14, 1, 1024),
  # ends() copies all vertex attributes twice, unless an option is off. Setting that takes as long
  # as to copy this many names.
  many_vertices = knob(2^15, 1, 1024),
  # A driver hands over this many rows at a time: enough to hide the cost of a call.
  rows_per_fetch = knob(2^17, 2, 128),
  # A query for a range of rows scans the whole table, so it takes more.
  rows_per_range = knob(2^20, 2, 128),
  # R would let the garbage of fetches pile up, so a minor collection follows this many. They take
  # ten times as long as it does, even in a session that holds a million strings.
  fetches_per_collection = knob(4, 64, 256),
  # From this many streamed vertices, garbage and spare scratch would add a third to the peak.
  tidied_vertices = knob(1e4, 64, 2^14),
  # A sparse matrix of memberships with more rows has its empty ones dropped, as each is a vertex.
  most_empty_rows = knob(2^20, 2, 64),
  # Correlations are made for blocks of this many columns, whose products fit the cache. Tall
  # columns make a block narrower, until it has 32 MB or too few columns for the BLAS to be fast.
  block_columns = knob(256, 2, 32),
  block_cells = knob(2^22, 16, 1024),
  least_block_columns = knob(16, 1, 2),
  # Their edges go to the builder this many at a time, which hides its cost for a batch.
  edges_per_fetch = knob(2^14, 1, 64),
  # cor() gets this many borderline pairs at a time. More would waste work on all their cross pairs.
  pairs_per_settling = knob(8, 1, 8),
  # Engines limit the columns of a query to 1,000 or more, and the rows of one INSERT by its length.
  slots_per_query = knob(500, 1, 2),
  rows_per_insert = knob(1e4, 2, 64),
  # An array of colors in PostgreSQL takes about 200 MB while it is made, if it is this long.
  most_array_colors = knob(2^24, 2, 64),
  # On a cluster any statement takes a tenth of a second, in which R could fetch this many edges.
  edges_per_statement = knob(1e5, 2, 64),
  # One of its workers numbers about this many vertices at a time.
  vertices_per_worker = knob(2^20, 2, 64)
)

tuned <- function(name) {
  if (is.null(the$knobs[[name]])) knobs[[name]][["value"]] else the$knobs[[name]]
}

# Numbers that tests need not change ----

# The stored ends of this many edges, evenly spaced, are compared with what igraph says they are.
sampled_edges <- 64
# The rules about tables see this many rows and columns, which bounds their cost. The functions that
# work inside a database see fewer rows, since they promise not to fetch the edges.
sampled_rows <- 4000
sampled_columns <- 40
sampled_database_rows <- 20
# A first row whose labels occur nowhere else is a sign of a header if the other labels occur this
# often, as each team's does in a league of four. With fewer, it may be just one more small family.
least_recurring <- 3
# A sorted column counts as a sign of ids from this many rows. So many measurements are in order by
# chance once in 40,000 times.
least_ordered_ids <- 8
# A graph that has over this share of all pairs counts as complete: a few rows may have been lost.
most_density <- 0.9
# Ids of pairs to choose from repeat, so that there are fewer than this many for each row.
least_scattered <- 4 / 3
# A pair's values in its two directions count as one if they differ by this share at most. That
# covers the rounding of a distance, even in a file that kept nine digits.
mirror_rounding <- 1e-8
# A sum of fractional weights may pass a capacity by this share, which covers its rounding.
load_rounding <- 1e-10
# A projection that stretches or shrinks distances by more than this share is not measured in.
# Those made for one country stay within it, and Web Mercator does within 14 degrees of the equator.
most_distortion <- 0.03
# That is measured at this many places along each side of the data's box, as a scale changes slowly.
# The step is of so many meters, which is far above the error of undoing a projection.
places_per_side <- 9
scale_step <- 100
# Before a projection is undone, an edge is cut into at most this many, which bounds the memory.
most_edge_parts <- 1000
# Borders that were drawn apart often miss each other by up to a meter. The rest is for the
# earth's flattening, which a sphere leaves out.
surveying_gap <- 1.05
# As in src/pairs/tuning.h: a correlation this near the threshold is left to cor(), and so is one
# whose variance is under this share of the sum of squares that it was taken from.
borderline_correlation <- 1e-9
least_spread <- 1e-3
# A sum that no entry of a pattern explains is noise up to this share of the largest sum in its row,
# or in the whole matrix. Finite differences lose about half their digits.
noise_in_row <- 1e-5
noise_in_matrix <- 1e-8
# A smaller result cannot exhaust a machine that runs R, so the system is not asked what is free.
least_checked_bytes <- 1e8
# The most memory that a near pair takes while its graph is built, and while its row is.
bytes_per_near_edge <- 26
bytes_per_near_pair <- 36
# A factor among covariates has a column for each level. One with more is an id, or belongs in `by`.
most_levels <- 100
# A covariate whose spread is this many times another's makes that other one count for next to
# nothing in a distance.
most_spread_ratio <- 1000
# A direction in which covariates have under this share of their greatest variance is one in which
# they are collinear, and the Mahalanobis distance leaves it out.
least_variance <- 1e-10
# The square of a larger coordinate would overflow.
most_coordinate <- 1e150
# A schedule has at most this many slots. Its two annealers take so many bytes for each slot of
# each vertex.
most_slots <- 1e6
bytes_per_slot <- 32
# plot() finds a layout for up to this many vertices, which takes about half a minute.
most_laid_out <- 1e5
# It writes the names of up to this many, which seldom overlap.
most_labelled <- 40
# A verdict or a summary prints this many groups.
shown_groups <- 6
# whp_check() lists this many faults at most, and only counts the rest.
max_listed <- 1e6
max_listed_in_database <- 1000
# A graph in a database starts with this many pieces of equal volume (vertices plus edge ends).
# Each costs a few queries. One that is too large for the memory is halved.
first_pieces <- 32
# So is one with more inner edges than its volume over this, so at most m / 12 edges are fetched.
volume_per_inner_edge <- 24
# On a cluster, scores are rounded to this many classes for each factor of e, which is to 2%.
classes_per_score <- 64
# What PostgreSQL may use for each sort or hash table. Its default of 4 MB sends them all to disk.
postgresql_work_kilobytes <- 2^18
# It lists the earlier colors in an array if they are at most this many for each arc of a piece.
array_colors_per_arc <- 4
# R's memory for an inner edge, and for a vertex: by itself, and for each mask of taken colors and
# each color that it may be sent.
bytes_per_inner_edge <- 80
piece_bytes <- c(vertex = 200, slot = 200, color = 24)
# With more memory than this, R's integers could not count the bits of a piece's masks.
max_piece_bytes <- 1e10

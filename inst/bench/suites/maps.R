# How the time of whp_map_graph() grows with ten times the vertices and pairs, on hard layouts.

source(file.path(here, "layouts.R"), local = TRUE)

# The least processor time of one call on one thread, which other programs hardly disturb. Calls
# are repeated until the clock's steps of a millisecond do not matter.
map_seconds <- function(map, corners) {
  build <- function() whp_map_graph(map$shapes, within = map$within, corners = corners, threads = 1)
  if (!corners) stopifnot(length(build()$neighbors) == 2 * map$pairs)
  used <- function(calls) sum(system.time(for (i in seq_len(calls)) build(), FALSE)[1:2]) / calls
  calls <- ceiling(0.1 / max(used(1), 0.001))
  min(replicate(3, used(calls)))
}

turns <- expand.grid(degrees = c(0, 45, 90, 135), layout = names(map_layouts))
report(name = "maps", do.call(rbind, Map(function(layout, degrees) {
  maps <- lapply(c(5e4, 5e5), turned_layout, name = layout, degrees = degrees)
  queen <- vapply(maps, map_seconds, 0, corners = TRUE)
  rook <- vapply(maps, map_seconds, 0, corners = FALSE)
  data.frame(
    layout, degrees,
    queen_seconds = queen[2], queen_growth = queen[2] / queen[1],
    rook_seconds = rook[2], rook_growth = rook[2] / rook[1]
  )
}, as.character(turns$layout), turns$degrees)))

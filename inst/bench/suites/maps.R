# How the time of whp_map_graph() grows with ten times the vertices and pairs, on hard layouts.

source(file.path(here, "layouts.R"), local = TRUE)

# For each map, the least processor time of a call on one thread. The maps take turns, so that a
# busy spell of the machine slows both. Calls are repeated until the clock's steps do not matter.
map_seconds <- function(maps, corners) {
  build <- function(map) {
    whp_map_graph(map$shapes, within = map$within, corners = corners, threads = 1)
  }
  used <- function(map, calls) {
    sum(system.time(for (i in seq_len(calls)) build(map), gcFirst = FALSE)[1:2]) / calls
  }
  if (!corners) for (map in maps) stopifnot(length(build(map)$neighbors) == 2 * map$pairs)
  calls <- ceiling(0.1 / pmax(mapply(used, maps, 1), 0.001))
  apply(replicate(4, mapply(used, maps, calls)), 1, min)
}

turns <- expand.grid(degrees = c(0, 45, 90, 135), layout = names(map_layouts))
report(name = "maps", do.call(rbind, Map(function(layout, degrees) {
  maps <- lapply(c(5e4, 5e5), turned_layout, name = layout, degrees = degrees)
  queen <- map_seconds(maps, corners = TRUE)
  rook <- map_seconds(maps, corners = FALSE)
  data.frame(
    layout, degrees,
    queen_seconds = queen[2], queen_growth = queen[2] / queen[1],
    rook_seconds = rook[2], rook_growth = rook[2] / rook[1]
  )
}, as.character(turns$layout), turns$degrees)))

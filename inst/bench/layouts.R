# Maps that are hard for an index. Each function makes one with about `size` vertices and pairs: its
# `shapes`, the `within` to ask for, and the number of `pairs` that share more than a corner.

closed_ring <- function(x, y) cbind(x, y, deparse.level = 0)[c(seq_along(x), 1), ]
box_ring <- function(x, y, width = 1, height = 1) {
  closed_ring(x + width * c(0, 1, 1, 0), y + height * c(0, 0, 1, 1))
}
round_ring <- function(radius, count) {
  half_turns <- 2 * seq_len(count) / count
  closed_ring(radius * cospi(half_turns), radius * sinpi(half_turns))
}
as_polygons <- function(rings) lapply(rings, function(ring) sf::st_polygon(list(ring)))

small_column <- function(count) lapply(2 * seq_len(count), box_ring, x = 1)

# A disk in the hole of a ring, with a gap of 1 between them.
long_rings <- function(size, within, pairs) {
  rings <- lapply(c(10, 11, 20), round_ring, count = size / 3)
  shapes <- list(sf::st_polygon(rings[1]), sf::st_polygon(rings[3:2]))
  list(shapes = shapes, within = within, pairs = pairs)
}

map_layouts <- list(
  "copies of a square" = function(size) {
    count <- round(sqrt(2 * size))
    list(shapes = as_polygons(rep(list(box_ring(0, 0)), count)), pairs = choose(count, 2))
  },
  "a column in a large shape" = function(size) {
    count <- size / 5
    rings <- c(list(box_ring(0, 0, 3, 2 * count + 3)), small_column(count))
    list(shapes = as_polygons(rings), pairs = count)
  },
  "a column in holes" = function(size) {
    count <- size / 10
    holes <- lapply(2 * seq_len(count) - 0.25, box_ring, x = 0.75, width = 1.5, height = 1.5)
    large <- sf::st_polygon(c(list(box_ring(0, 0, 3, 2 * count + 3)), holes))
    list(shapes = c(list(large), as_polygons(small_column(count))), pairs = 0)
  },
  "long strips" = function(size) {
    count <- size / 5
    rings <- lapply(seq_len(count), box_ring, y = 0, height = count)
    list(shapes = as_polygons(rings), within = 0, pairs = count - 1)
  },
  "long rings within reach" = function(size) long_rings(size, within = 2, pairs = 1),
  "long rings just out of reach" = function(size) long_rings(size, within = 0.99, pairs = 0),
  "long rings near at one place" = function(size) {
    ring <- round_ring(10, size / 2)
    list(shapes = as_polygons(list(ring, t(t(ring) + c(21.8, 0)))), within = 2, pairs = 0)
  }
)

turned_layout <- function(name, size, degrees) {
  map <- map_layouts[[name]](size)
  half_turns <- degrees / 180
  turn <- matrix(c(cospi(half_turns), -sinpi(half_turns), sinpi(half_turns), cospi(half_turns)), 2)
  turned <- function(shape) rapply(shape, function(ring) ring %*% turn, how = "replace")
  map$shapes <- sf::st_sfc(lapply(map$shapes, turned))
  map
}

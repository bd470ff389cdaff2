# Whether a projection keeps distances where a geometry lies, and undoing one that does not.

# Takes and returns what measuring_of() does. For shapes, `within` is the distance that matters, in
# the unit of the coordinates.
undistorted <- function(how, within = NULL) {
  geometry <- how$geometry
  crs <- sf::st_crs(geometry)
  box <- as.double(sf::st_bbox(geometry))
  # A local grid has no place on the globe, and is as it says.
  is_placed <- grepl("PROJCRS|GEODCRS", crs$wkt) && !is.null(how$meters)
  if (!is_placed || !all(is.finite(box)) || keeps_distances(box, crs, how$meters)) {
    return(how)
  }
  undone <- or_null(without_loss(with_short_edges(geometry, box, within, how$meters)))
  if (is.null(undone)) {
    doubt("form", paste(
      "Some coordinates have no place on the earth in their coordinate system, so distances are",
      "measured in its plane, and may be distorted. Check the system with `sf::st_crs()`. If a",
      "plane is right, remove the system with `sf::st_set_crs(x, NA)`."
    ))
    return(how)
  }
  how[c("geometry", "longlat")] <- list(undone, TRUE)
  how
}

# Whether distances within the box are near enough to those on the globe. It is tried at a lattice
# of places: for short steps in any direction, and from each place to each other, since a map may
# be true to scale everywhere and yet be cut open between two neighbors.
keeps_distances <- function(box, crs, meters) {
  along <- function(ends) seq(box[ends[1]], box[ends[2]], length.out = places_per_side)
  lattice <- unique(as.matrix(expand.grid(along(c(1, 3)), along(c(2, 4)))))
  step <- scale_step / meters
  moved <- function(by) t(t(lattice) + by)
  found <- in_space(rbind(lattice, moved(c(step, 0)), moved(c(0, step))), crs)
  if (is.null(found)) {
    return(FALSE)
  }
  part <- function(i) found[(i - 1) * nrow(lattice) + seq_len(nrow(lattice)), , drop = FALSE]
  scales <- extreme_scales((part(2) - part(1)) / scale_step, (part(3) - part(1)) / scale_step)
  flat <- meters * stats::dist(lattice)
  round <- 2 * earth_radius * asin(pmin(1, stats::dist(part(1)) / (2 * earth_radius)))
  scales <- c(scales, (round / flat)[flat > scale_step])
  isTRUE(max(scales, 1 / scales) <= 1 + most_distortion)
}

# The least and the greatest stretch of a step, over all directions, given what becomes of a step
# along each axis. Those two may keep their lengths while a shear stretches the diagonals.
extreme_scales <- function(x, y) {
  mean <- (rowSums(x^2) + rowSums(y^2)) / 2
  spread <- sqrt((rowSums(x^2) - mean)^2 + rowSums(x * y)^2)
  sqrt(c(pmax(0, mean - spread), mean + spread))
}

# Places as meters from the earth's center, where neither a pole nor the date line is special. NULL
# if one of them is not on the earth.
in_space <- function(places, crs) {
  degrees <- or_null(without_loss(sf::st_sfc(sf::st_multipoint(unname(places)), crs = crs)))
  if (!is.null(degrees)) {
    east <- degrees[[1]][, 1] * pi / 180
    north <- degrees[[1]][, 2] * pi / 180
    earth_radius * cbind(cos(north) * cos(east), cos(north) * sin(east), sin(north))
  }
}

# The geometry in degrees, or NULL. sf drops in silence the places that it cannot convert.
without_loss <- function(geometry) {
  degrees <- in_degrees(geometry)
  count <- function(x) sum(is.finite(unlist(x, use.names = FALSE)))
  if (count(degrees) >= count(geometry)) degrees
}

# An edge that is straight in the projection is bent in degrees, by about the square of its length
# over the earth's radius. So long edges get more vertices, until that is little beside `within`.
with_short_edges <- function(geometry, box, within, meters) {
  if (is.null(within)) {
    return(geometry)
  }
  across <- sqrt(sum((box[3:4] - box[1:2])^2))
  longest <- max(sqrt(most_distortion * within * earth_radius / meters), across / most_edge_parts)
  if (longest < across) sf::st_segmentize(geometry, longest) else geometry
}

# whp_near_graph(): settles the distance and its unit; the core finds the pairs. read-points.R reads
# the points.

#' Build the graph of points that are near each other
#'
#' @description
#' Use this to thin out sites, sightings or other points that lie too close together. It finds the
#' pairs that are at most `within` apart. [whp_mis()] then keeps points of which no two are that
#' close.
#'
#' ```r
#' km <- c(0, 4, 8, 20)
#' km[whp_mis(whp_near_graph(km, within = 5), seed = 1)]
#' #> [1]  0  8 20
#' ```
#'
#' The result is a *graph*, with a *vertex* for each point and an *edge* for each close pair.
#'
#' @section How distance is measured:
#' For ordinary coordinates, the pairs are those of `dist(x) <= within`. For longitude and latitude,
#' they are those of [sf::st_is_within_distance()]: distance is measured along the surface of a
#' sphere of radius 6,371,010 m, across the date line and the poles too.
#'
#' Some projections distort distances: in Web Mercator, points at 60 degrees north are half as far
#' apart as their coordinates. If a projection is off by over 3% in any direction, within the box
#' around the points, whp measures on the globe instead, or warns if it cannot. `longlat = FALSE`
#' keeps to the plane. Under `sf::st_axis_order(TRUE)`, a system such as EPSG:4326 has the latitude
#' first.
#'
#' @section Which columns:
#' Without `coords`, whp goes by the names of the columns, and leaves out those of `by`:
#'
#' 1. Names like `lon` and `lat`, or `GPSLongitude` and `GPSLatitude`, in either order.
#' 2. Names like `x`, `y` and perhaps `z`, or `easting` and `northing`, or `E` and `N`. These beat
#'    degrees unless `longlat = TRUE`.
#' 3. Otherwise all columns, if there are one to three.
#'
#' You get an error if the names fit several pairs, and a warning if they leave doubt; see
#' [whp_warnings]. Printing the graph shows which columns were taken.
#'
#' @section Time and memory:
#' The points are grouped by the cells of a grid, and only points in the same or adjoining cells are
#' compared. So the work is proportional to the number of points and close pairs, wherever the
#' points lie. A graph of more than `getOption("whp.max_edges", 5e8)` edges is refused before it is
#' built.
#'
#' @param x The points, none with a missing coordinate. One of:
#'   * a vector of numbers, dates or times;
#'   * a matrix or data frame with a row for each point;
#'   * points of sf, terra or sp, of which the first two coordinates count.
#' @param within The greatest distance at which points count as near: a number in the unit of the
#'   coordinates, or in meters for longitude and latitude. If the coordinates have a unit, it can
#'   also be a length from the units package. For times it is a [difftime], or a number of days for
#'   dates and of seconds for date-times.
#' @param coords The names or positions of the one to three columns that hold the coordinates, with
#'   the longitude first. By default they are chosen by name; see "Which columns".
#' @param by Groups, such as species or chromosomes: only points of one group can be near. The names
#'   of columns, or a vector with a key for each point, or a list of such vectors. The default for a
#'   grouped frame is its groups, but for a longitude, a latitude or a column of `coords`. The
#'   graph is still solved as a whole, so a `capacity` holds for all groups together.
#' @param longlat Whether the coordinates are degrees of longitude and latitude. For sf points,
#'   `NULL` follows their coordinate system. Otherwise it means `FALSE`, with a warning if the
#'   coordinates look like degrees.
#' @inheritParams whp_graph
#' @return A [whp_graph()] with a vertex for each point, named if the row names are text.
#' @seealso `vignette("independent-sets")`.
#' @export
#' @examples
#' # Keep earthquakes that are over 100 km apart, and prefer the stronger ones.
#' near <- whp_near_graph(quakes, 100e3, longlat = TRUE)
#' keep <- whp_mis(near, weights = quakes$mag, seed = 1)
#' sum(keep)
#' head(quakes[keep, ])
#'
#' # Keep one sighting of each animal in any half hour.
#' seen <- data.frame(
#'   animal = c("fox", "fox", "owl", "fox"),
#'   time = as.POSIXct("2024-05-01 22:00", "UTC") + 60 * c(0, 10, 15, 50)
#' )
#' repeats <- whp_near_graph(seen, as.difftime(30, units = "mins"), by = "animal")
#' seen[whp_mis(repeats, priority = -as.numeric(seen$time)), ]
whp_near_graph <- function(x, within, ..., coords = NULL, by = NULL, longlat = NULL,
                           threads = NULL) {
  check_dots(...)
  check_given(missing(x), "x")
  check_given(missing(within), "within")
  settings <- native_settings(threads)
  near <- near_points(x, within, coords, by, longlat, settings)
  pending <- cpp_near_graph(near$core, group_options(), settings)
  if (is.null(pending)) abort_too_many_pairs("Lower `within`, drop repeated points")
  reading <- points_reading(near$x, near$points)
  input <- graph_input(near$n, near$points$names, pending, reading = reading, by = near$by)
  new_graph(input, settings)
}

# The `n` points of `x`, their record `by`, and the `core` record of NearOptions in C++. A distance
# of 1 there is `unit` in the unit of a plain `within`.
near_points <- function(x, within, coords, by, longlat, settings, most_axes = 3) {
  if (!is.null(longlat)) check_flag(longlat, "longlat")
  if (is_geometry(x)) x <- as_sf(x, "x")
  keys <- key_column_positions(x, by)
  # An sf frame has its own coordinates, unless others are named.
  points <- if (is_geometry(x) && is.null(coords)) {
    sf_points(x, keys, longlat)
  } else {
    table_points(x, coords, keys, !is.null(by), longlat, most_axes)
  }
  check_coordinates(points)
  points$row_names <- points$names %||% if (is.data.frame(x)) attr(x, "row.names")
  n <- length(points$columns[[1]])
  keys <- key_frame(if (is.null(keys)) by else .subset(x, points$keys), n, "point")
  groups <- by_record(keys, settings)
  distance <- near_distance(within, points)
  given <- given_names(coords = coords, by = by, longlat = longlat)
  check_points(points, x, distance, given, groups)
  if (is.atomic(by) && length(by) == n) check_names_agree(by, points$row_names, "by")
  if (points$longlat) distance <- distance * points$meters / earth_radius
  list(
    x = x, n = n, points = points, by = groups,
    unit = if (points$longlat) earth_radius / points$meters else 1,
    core = list(
      coordinates = as.double(unlist(lapply(points$columns, unclass), use.names = FALSE)),
      axes = length(points$columns), longlat = points$longlat, within = distance,
      max_edges = max_edges(), groups = groups$group, first_side = NULL,
      fuses = !points$longlat && dist_fuses()
    )
  )
}

# Whether dist() adds each square without rounding it first, as it does where R was built with fused
# multiply-add. R's own arithmetic never does, and among these 120 distances the two would differ.
dist_fuses <- function() {
  if (is.null(the$dist_fuses)) {
    points <- cbind(sqrt(1:16), 7 / (1:16))
    plain <- sqrt(stats::dist(points[, 1], "maximum")^2 + stats::dist(points[, 2], "maximum")^2)
    the$dist_fuses <- any(stats::dist(points) != plain)
  }
  the$dist_fuses
}

abort_too_many_pairs <- function(cure) {
  abort_whp(
    "The graph would have over %s edges. %s, or raise `options(whp.max_edges)`.",
    big(max_edges()), cure,
    class = "limit"
  )
}

# `within` as a number, in the unit of the points.
near_distance <- function(within, points) {
  named <- intersect(names(within), points$table$names)
  if (length(named) > 0 && !identical(named, names(points$columns))) {
    doubt(
      "columns", "`within` is named %s, but is one distance over all the coordinates: %s. %s",
      quoted(named[1]), first_few(quoted(names(points$columns))),
      "For that column alone, give it as `coords`. Otherwise drop the name."
    )
  }
  seconds <- seconds_in(within)
  if (is.null(seconds)) {
    cure <- if (points$degrees) ", or `longlat = TRUE` if they are degrees" else ""
    return(check_distance(within, points$unit, cure))
  }
  if (is.null(points$seconds)) {
    abort_whp("`within` is a time, but the coordinates are not. Name the times in `coords`.")
  }
  check_distance(seconds, NULL) / points$seconds
}

# For a span of time, of base R or lubridate; or NULL.
seconds_in <- function(span) {
  if (inherits(span, "difftime")) {
    with_whp_error(as.double(span, units = "secs"), "`within` is a malformed <difftime>.")
  } else if (isS4(span) && inherits(span, c("Period", "Duration"))) {
    as.numeric(span)
  }
}

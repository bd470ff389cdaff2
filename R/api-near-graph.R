# whp_near_graph(): settles the distance and its unit; the core finds the pairs. read-points.R reads
# the points.

#' Build the graph of points that are near each other
#'
#' Points at most `within` apart are adjacent, so [whp_mis()] of the result thins them. The points
#' are grouped by the cells of a grid, and only adjacent cells are compared: the work is linear in
#' the points and the pairs, wherever they lie.
#'
#' In the plane and in space the graph is that of `dist(x) <= within`. For longitude and latitude it
#' is that of [sf::st_is_within_distance()]: distances are great circles on a sphere of radius
#' 6,371,010 m, across the date line and the poles too. A result of more than
#' `getOption("whp.max_edges", 5e8)` edges is refused before it is built.
#'
#' @param x The points, none with a missing coordinate:
#'   * a numeric vector, or a matrix or data frame of one to three numeric columns;
#'   * a wider frame that has columns named like `lon` and `lat`, or `x`, `y` and perhaps `z`;
#'   * sf points, of which the first two coordinates count.
#' @param within The distance: a number in the unit of the coordinates, or in meters for longitude
#'   and latitude; or a length from the units package, where the coordinates have a unit.
#' @param longlat Whether the coordinates are degrees of longitude and latitude. They come in that
#'   order, unless their names say otherwise. `NULL` takes the answer from the coordinate system of
#'   sf points, and otherwise means `FALSE`, with a warning if they look like degrees.
#' @inheritParams whp_graph
#' @return A [whp_graph()] with a vertex for each point, named if the rows have names of text.
#' @seealso `vignette("independent-sets")`.
#' @export
#' @examples
#' # Earthquakes at least 100 km apart, the stronger preferred.
#' near <- whp_near_graph(quakes, 100e3, longlat = TRUE)
#' sum(whp_mis(near, weights = quakes$mag, seed = 1))
whp_near_graph <- function(x, within, ..., longlat = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(x), "x")
  check_given(missing(within), "within")
  settings <- native_settings(threads)
  if (!is.null(longlat)) check_flag(longlat, "longlat")
  points <- if (inherits(x, c("sf", "sfc"))) sf_points(x, longlat) else table_points(x, longlat)
  check_coordinates(points)
  distance <- check_distance(within, points)
  if (is.null(longlat) && !points$certain) warn_if_degrees(points, distance)

  if (points$longlat) distance <- distance / earth_radius
  coordinates <- as.double(unlist(lapply(points$columns, unclass), use.names = FALSE))
  axes <- length(points$columns)
  pending <- cpp_near_graph(
    coordinates, axes, points$longlat, distance, max_edges(), group_options(), settings
  )
  if (is.null(pending)) abort_too_many_pairs("Lower `within`, drop repeated points")
  new_graph(graph_input(length(coordinates) / axes, points$names, pending), settings)
}

# In meters, as in sf.
earth_radius <- 6371010

abort_too_many_pairs <- function(cure) {
  abort_whp(
    "The graph would have over %s edges. %s, or raise `options(whp.max_edges)`.",
    big(max_edges()), cure,
    class = "limit"
  )
}

# `within` as a number, in the unit of the points.
check_distance <- function(within, points) {
  check_number(within, "within", "one distance from 0 up", 0)
  if (inherits(within, "units")) {
    need_package("units", "a distance with a unit")
    if (is.null(points$unit)) {
      abort_whp(
        "`within` has a unit, but the coordinates have none. Pass a number%s.",
        if (points$degrees) ", or `longlat = TRUE` if they are degrees" else ""
      )
    }
    with_whp_error(units(within) <- points$unit, "`within` is not in a unit of length.")
  }
  as.double(unclass(within))
}

warn_if_degrees <- function(points, distance) {
  columns <- lapply(points$columns, unclass)
  fits <- function(x) length(x) > 1 && all(abs(x) <= 180)
  covers_all <- length(columns) == 2 && distance >= 50 && all(vapply(columns, fits, TRUE)) &&
    distance^2 > sum(vapply(columns, function(x) diff(range(x))^2, 0))
  if (points$degrees || covers_all) {
    warn_whp(
      paste(
        "The coordinates look like degrees, but count as points in a plane. Pass `longlat = TRUE`",
        "with `within` in meters, or `longlat = FALSE` if a plane is right."
      )
    )
  }
}

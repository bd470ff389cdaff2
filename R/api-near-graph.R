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
#' @section Time and memory:
#' The points are grouped by the cells of a grid, and only points in the same or adjoining cells are
#' compared. So the work is proportional to the number of points and close pairs, wherever the
#' points lie. A graph of more than `getOption("whp.max_edges", 5e8)` edges is refused before it is
#' built.
#'
#' @param x The points, none with a missing coordinate. One of:
#'   * a numeric vector, or a matrix or data frame of one to three numeric columns;
#'   * a wider frame that has columns named like `lon` and `lat`, or `x`, `y` and perhaps `z`;
#'   * sf points, of which the first two coordinates count.
#' @param within The greatest distance at which points count as near: a number in the unit of the
#'   coordinates, or in meters for longitude and latitude. If the coordinates have a unit, it can
#'   also be a length from the units package.
#' @param longlat Whether the coordinates are degrees of longitude and latitude. They come in that
#'   order, unless their names say otherwise. For sf points, `NULL` follows their coordinate system.
#'   Otherwise it means `FALSE`, with a warning if the coordinates look like degrees.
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

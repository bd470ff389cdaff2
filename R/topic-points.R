#' Points: coordinates and distances
#'
#' @description
#' The small print of [whp_near_graph()] and [whp_near_pairs()], which find the points that are near
#' each other.
#'
#' @section How distance is measured:
#' For ordinary coordinates, the pairs are those of `dist(x) <= within`. For longitude and latitude,
#' distance is measured along the surface of a sphere of radius 6,371,010 m, across the date line
#' and the poles too. Those are the pairs of [sf::st_is_within_distance()] with its default, s2.
#' Under `sf::sf_use_s2(FALSE)`, sf measures on an ellipsoid, and differs by up to 0.6%.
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
#' points lie. A graph of more than `getOption("whp.max_edges", 5e8)` edges, or than the free memory
#' holds, is refused before it is built.
#'
#' @name whp_points
#' @examples
#' # A degree of longitude is 111 km at the equator, and half of that at 60 degrees north.
#' places <- data.frame(lon = c(0, 1, 0, 1), lat = c(0, 0, 60, 60))
#' whp_near_pairs(places, within = 120e3, longlat = TRUE)
NULL

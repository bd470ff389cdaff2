# whp_map_graph(). read-map.R reads the shapes.

#' Build the graph of shapes that share a border
#'
#' @description
#' [whp_color()] takes a map as it is. Use this first to say how wide a gap still counts as a
#' border, or that shapes which meet only at a corner may have the same color.
#'
#' ```r
#' counties <- sf::read_sf(system.file("shape/nc.shp", package = "sf"))
#' whp_map_graph(counties, corners = FALSE)
#' #> <whp_graph> 100 vertices, 231 edges, largest degree 9
#' ```
#'
#' The result is a *graph*, with a *vertex* for each shape and an *edge* for each pair that touches,
#' overlaps or is at most `within` apart.
#'
#' @section Gaps and corners:
#' Real maps often have slivers between their shapes. So by default a gap counts as a border if it
#' is too small to see: up to 1/2,000 of the width of the smaller shape. If the coordinates have a
#' known unit, so does a gap of up to about a meter, unless that is over 1/100 of the width. The
#' width is the diagonal of the box around the shape's largest part. `within = 0` allows only for
#' the rounding of the coordinates.
#'
#' With `corners = FALSE` (*rook* adjacency), one shape must reach into the other by more than the
#' allowed gap, or they must run side by side, without a break, for more than three times that gap.
#' Meeting at several corners is not enough, and neither is the crossing of two lines. With
#' `within = 0`, the pairs are those that share a point, or without corners a length or an area, as
#' [sf::st_relate()] finds them in a plane.
#'
#' @section How distance is measured:
#' Outlines need not be valid. Their edges are straight lines in the coordinates, even in longitude
#' and latitude, where they take the short way round the globe. `within` is then in meters, across
#' the date line too. Otherwise it is in the unit of the coordinates, and a projection that distorts
#' distances is treated as in [whp_near_graph()]. So is the order of the axes.
#'
#' A step from 180 to -180 degrees only passes the date line, unless the outline comes along that
#' meridian and goes back along it, as round a band or a box of the whole world. A ring that goes
#' round the globe encloses the pole that it reaches, or else its smaller side. You get an error if
#' that is not clear. `POLYGON FULL` is the whole globe.
#'
#' Curves, such as a `CURVEPOLYGON`, are refused, with the code that makes them straight.
#'
#' @section Time:
#' The time grows with the number of coordinates and of adjacent pairs, times a logarithm. The
#' exception is outlines that lie one around another, as contour lines do. Each is compared with all
#' those around it, which takes seconds once they are 2,000 deep.
#'
#' @param x Polygons or lines: of sf, terra or sp, or from `maps::map(fill = TRUE)`, whose
#'   regions name the vertices.
#' @param within The widest gap that counts as a border: a number, or a length from the units
#'   package. `NULL` is a gap too small to see.
#' @param corners Whether shapes that meet only at a point are neighbors.
#' @inheritParams whp_graph
#' @return A [whp_graph()] with a vertex for each shape, named if the row names are text.
#' @seealso `vignette("coloring")`, which colors a map.
#' @export
#' @examplesIf requireNamespace("sf", quietly = TRUE)
#' # A chessboard needs four colors if corners count, and otherwise two.
#' board <- sf::st_make_grid(sf::st_as_sfc("POLYGON ((0 0, 8 0, 8 8, 0 8, 0 0))"), n = 8)
#' max(whp_color(board))
#' max(whp_color(whp_map_graph(board, corners = FALSE)))
whp_map_graph <- function(x, ..., within = NULL, corners = TRUE, threads = NULL) {
  check_dots(...)
  check_given(missing(x), "x")
  settings <- native_settings(threads)
  check_flag(corners, "corners")
  if (!is_geometry(x)) {
    if (is_frame(x)) check_table(new_table(x, "x"), "shapes")
    abort_wrong(x, "x", "a map of sf, terra or sp")
  }
  new_graph(map_input(x, "x", settings, within, corners), settings)
}

# Graphs from polygons and lines. The core finds which of them meet; see src/pairs/borders.h.

# An sf frame whose first columns are `from` and `to` lists edges, as those of a road network do.
is_map <- function(x) {
  is_geometry(x) && !(inherits(x, "sf") && setequal(names(x)[1:2], c("from", "to")))
}

map_input <- function(x, arg, settings, within = NULL, corners = TRUE) {
  x <- as_sf(x, arg)
  geometry <- geometry_of(x, arg)
  if (length(geometry) > 0 && (is_points(geometry) || inherits(geometry, "sfc_MULTIPOINT"))) {
    abort_whp("`%1$s` has points: say which are near with `whp_near_graph(%1$s, within)`.", arg)
  }
  n <- check_size(length(geometry), arg, "shapes")
  map <- measured_map(geometry, within, arg)
  gap <- surveying_gap * map$meter
  read <- cpp_map_graph(map$geometry, map$longlat, map$within, gap, corners, settings)
  if (identical(read$is_unclear, 1)) abort_unclear_ring(read$fault, arg, map$longlat)
  if (!is.null(read$fault)) abort_shape(.subset2(geometry, read$fault), read$fault, arg)
  reading <- rows_reading(row_numbers(x), NULL)
  reading$places <- new_places(read[c("x", "y")][east_and_north(map$geometry)], map$longlat)
  graph_input(n, text_row_names(x), read$pending, reading = reading)
}

# The `geometry` that the core gets, whether it is `longlat`, and `within` and a `meter` in the
# unit of its coordinates.
measured_map <- function(geometry, within, arg) {
  how <- measuring_of(geometry, on_globe = FALSE)
  if (!is.null(within)) {
    within <- check_distance(within, how$unit)
    # Shapes that touch do so in any projection.
    if (within > 0 && isFALSE(how$longlat)) how <- undistorted(how, within)
    if (!isTRUE(how$longlat)) warn_if_degree_shapes(geometry, within, arg)
  }
  longlat <- isTRUE(how$longlat)
  meter <- if (longlat) 180 / pi / earth_radius else 1 / (how$meters %||% Inf)
  if (longlat && !is.null(within)) within <- min(180, within * how$meters * meter)
  list(geometry = how$geometry, longlat = longlat, within = within, meter = meter)
}

warn_if_degree_shapes <- function(geometry, within, arg) {
  box <- as.double(sf::st_bbox(geometry))
  if (!anyNA(box) && covers_all_degrees(list(box[c(1, 3)], box[c(2, 4)]), within)) {
    doubt(
      "form",
      paste(
        "The coordinates look like degrees, but count as a plane, so all shapes are adjacent.",
        "If they are degrees, pass `sf::st_set_crs(%s, 4326)`, with `within` in meters."
      ),
      arg
    )
  }
}

abort_unclear_ring <- function(at, arg, longlat) {
  if (!longlat) {
    abort_whp(
      "Shape %s of `%s` is the whole globe, but the coordinates are not degrees. %s", big(at), arg,
      "Drop it, or say that they are with `sf::st_set_crs()`."
    )
  }
  abort_whp(
    paste(
      "Shape %1$s of `%2$s` has a ring that goes round the globe, and it is not clear which side",
      "is inside. Draw it along the date line to its pole, or pass `sf::st_set_crs(%2$s, NA)` if",
      "it is meant as it looks on a flat map."
    ),
    big(at), arg
  )
}

is_curved <- function(shape) any(grepl("CURVE|CIRCULAR|MULTISURFACE", class(shape)))

# sf::st_cast() straightens only a few kinds of curve. GDAL does all, but for those in a collection.
abort_curves <- function(at, arg, is_collection) {
  options <- c("-nlt", "CONVERT_TO_LINEAR", if (is_collection) "-explodecollections")
  code <- c(
    'files <- tempfile(fileext = c(".gpkg", ".gpkg"))',
    sprintf("sf::write_sf(sf::st_geometry(%s), files[1])", arg),
    sprintf('sf::gdal_utils("vectortranslate", files[1], files[2], %s)', deparse1(options)),
    "straight <- sf::read_sf(files[2])"
  )
  abort_whp(
    "Shape %s of `%s` has curves. This makes them straight, with a row for each %s:\n%s", big(at),
    arg, if (is_collection) "part of a shape" else "shape", paste0("  ", code, collapse = "\n")
  )
}

abort_shape <- function(shape, at, arg) {
  if (is_curved(shape)) abort_curves(at, arg, is_collection = FALSE)
  if (inherits(shape, "GEOMETRYCOLLECTION") && any(vapply(shape, is_curved, TRUE))) {
    abort_curves(at, arg, is_collection = TRUE)
  }
  abort_whp(
    "Shape %s of `%s` is malformed, or has a coordinate that is missing or out of range. %s",
    big(at), arg, "Drop it, or check the coordinate system with `sf::st_crs()`."
  )
}

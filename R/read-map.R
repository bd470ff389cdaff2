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
  how <- measuring_of(geometry, on_globe = !is.null(within))
  longlat <- isTRUE(how$longlat)
  meter <- if (longlat) 180 / pi / earth_radius else 1 / (how$meters %||% Inf)
  if (!is.null(within)) {
    within <- check_distance(within, how$unit)
    if (!longlat) warn_if_degree_shapes(geometry, within, arg)
    if (longlat) within <- min(180, within * how$meters * meter)
  }
  read <- cpp_map_graph(how$geometry, longlat, within, surveying_gap * meter, corners, settings)
  if (!is.null(read$fault)) abort_shape(.subset2(geometry, read$fault), read$fault, arg)
  graph_input(n, text_row_names(x), read$pending)
}

warn_if_degree_shapes <- function(geometry, within, arg) {
  box <- as.double(sf::st_bbox(geometry))
  if (!anyNA(box) && covers_all_degrees(list(box[c(1, 3)], box[c(2, 4)]), within)) {
    warn_whp(
      paste(
        "The coordinates look like degrees, but count as a plane, so all shapes are adjacent.",
        "If they are degrees, pass `sf::st_set_crs(%s, 4326)`, with `within` in meters."
      ),
      arg
    )
  }
}

abort_shape <- function(shape, at, arg) {
  if (any(grepl("CURVE|CIRCULAR|MULTISURFACE", class(shape)))) {
    abort_whp(
      "Shape %s of `%s` has curves. Make them straight with `sf::st_cast()`, as to %s.",
      big(at), arg, "\"MULTIPOLYGON\""
    )
  }
  abort_whp(
    "Shape %s of `%s` is malformed, or has a coordinate that is missing or out of range. %s",
    big(at), arg, "Drop it, or check the coordinate system with `sf::st_crs()`."
  )
}

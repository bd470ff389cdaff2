# Graphs from sf's polygons and lines.

# An sf frame whose first columns are `from` and `to` lists edges, as those of a road network do.
is_map <- function(x) {
  inherits(x, "sfc") || inherits(x, "sf") && !setequal(names(x)[1:2], c("from", "to"))
}

geometry_of <- function(x, arg) {
  need_package("sf", "geometries")
  with_whp_error(sf::st_geometry(x), "`%s` is not a sound sf object.", arg)
}

is_points <- function(geometry) {
  inherits(geometry, "sfc_POINT") ||
    inherits(geometry, "sfc_GEOMETRY") && all(sf::st_geometry_type(geometry) == "POINT")
}

map_input <- function(x, arg, settings) {
  geometry <- geometry_of(x, arg)
  if (length(geometry) > 0 && (is_points(geometry) || inherits(geometry, "sfc_MULTIPOINT"))) {
    abort_whp("`%1$s` has points: say which are near with `whp_near_graph(%1$s, within)`.", arg)
  }
  meets <- with_whp_error(
    if (length(geometry) > 0) sf::st_intersects(geometry),
    "sf cannot tell which shapes of `%1$s` meet. Try `sf::st_make_valid(%1$s)`.", arg
  )
  input <- list_input(meets %||% list(), arg, settings)
  input["names"] <- list(text_row_names(x))
  input
}

# Shapes and points of sf, terra, sp and maps, and what their coordinate system says of distances.

is_foreign_geometry <- function(x) {
  isS4(x) && inherits(x, c("SpatVector", "Spatial")) ||
    inherits(x, "map") && all(c("x", "y", "range") %in% names(x))
}

is_geometry <- function(x) inherits(x, c("sf", "sfc")) || is_foreign_geometry(x)

# An sf frame, or the sfc that it was.
as_sf <- function(x, arg) {
  need_package("sf", "geometries")
  if (!is_foreign_geometry(x)) {
    return(x)
  }
  if (isS4(x)) {
    return(with_whp_error(sf::st_as_sf(x), "sf cannot convert `%s`, a <%s>.", arg, class(x)[1]))
  }
  # sf joins the parts of each region, so only the names can say which is which.
  regions <- with_whp_error(sf::st_as_sf(x), "`%s` must be a map made with `fill = TRUE`.", arg)
  `row.names<-`(regions, make.unique(as.character(regions$ID)))
}

geometry_of <- function(x, arg) {
  with_whp_error(template = "`%s` is not a sound sf object.", arg, expr = {
    geometry <- sf::st_geometry(x)
    stopifnot(typeof(geometry) == "list", inherits(attr(geometry, "crs"), "crs"))
    geometry
  })
}

is_points <- function(geometry) {
  inherits(geometry, "sfc_POINT") ||
    inherits(geometry, "sfc_GEOMETRY") && all(sf::st_geometry_type(geometry) == "POINT")
}

# In meters, as in sf.
earth_radius <- 6371010

# How to measure a geometry: whether it is `longlat` (NULL if it does not say), the `unit` in which
# the user gives a distance, and the `meters` in that unit. With `on_globe`, a projection that
# distorts distances is undone, so the `geometry` may be a new one.
measuring_of <- function(geometry, on_globe) {
  crs <- sf::st_crs(geometry)
  if (is.na(crs)) {
    return(list(geometry = geometry))
  }
  if (isTRUE(crs$IsGeographic)) {
    if (identical(crs$units_gdal, "grad")) geometry <- sf::st_transform(geometry, 4326)
    return(list(geometry = geometry, longlat = TRUE, unit = "m", meters = 1))
  }
  # A local grid may have no known unit, and no place on the globe. It is then as it says.
  or_null <- function(value) tryCatch(value, error = \(e) NULL, warning = \(w) NULL)
  meters <- or_null(as.double(units::set_units(crs$ud_unit, "m", mode = "standard")))
  longlat <- on_globe && isTRUE(or_null(distorts(geometry, crs, meters)))
  list(
    geometry = if (longlat) sf::st_transform(geometry, 4326) else geometry, longlat = longlat,
    unit = or_null(units(crs$ud_unit)), meters = meters
  )
}

# Whether a projection distorts a step of one meter, at some of the places.
distorts <- function(geometry, crs, meters) {
  some <- geometry[unique(round(seq(1, length(geometry), length.out = sampled_places)))]
  starts <- t(vapply(some, function(shape) as.double(sf::st_bbox(shape))[1:2], c(0, 0)))
  starts <- starts[is.finite(rowSums(starts)), , drop = FALSE]
  on_globe <- function(step) {
    moved <- sf::st_sfc(sf::st_multipoint(t(t(starts) + step / meters)), crs = crs)
    sf::st_coordinates(sf::st_transform(moved, 4326))[, 1:2, drop = FALSE] * pi / 180
  }
  from <- on_globe(c(0, 0))
  stretch <- vapply(list(c(1, 0), c(0, 1)), FUN.VALUE = from[, 1], function(step) {
    moved <- on_globe(step) - from
    earth_radius * sqrt((sin(moved[, 1]) * cos(from[, 2]))^2 + moved[, 2]^2)
  })
  any(abs(stretch - 1) > most_distortion)
}

# `within` as a number of `unit`s, which is NULL if the coordinates have none.
check_distance <- function(within, unit, cure = "") {
  check_number(within, "within", "one distance from 0 up", 0)
  if (inherits(within, "units")) {
    need_package("units", "a distance with a unit")
    if (is.null(unit)) {
      abort_whp("`within` has a unit, but the coordinates have none. Pass a number%s.", cure)
    }
    with_whp_error(units(within) <- unit, "`within` is not in a unit of length.")
  }
  as.double(unclass(within))
}

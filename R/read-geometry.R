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
# the user gives a distance, and the `meters` in that unit. The `geometry` may be a new one: degrees
# come with the longitude first, and with `on_globe` a projection that distorts distances is undone.
measuring_of <- function(geometry, on_globe) {
  crs <- sf::st_crs(geometry)
  if (is.na(crs)) {
    return(list(geometry = geometry))
  }
  if (isTRUE(crs$IsGeographic)) {
    if (identical(crs$units_gdal, "grad") || has_latitude_first(geometry, crs)) {
      geometry <- in_degrees(geometry)
    }
    return(list(geometry = geometry, longlat = TRUE, unit = "m", meters = 1))
  }
  how <- c(list(geometry = geometry, longlat = FALSE), length_unit(crs))
  if (on_globe) undistorted(how) else how
}

# Unlike EPSG:4326, this system has the longitude first whatever sf::st_axis_order() says.
in_degrees <- function(geometry) sf::st_transform(geometry, "OGC:CRS84")

# The positions of the easting and the northing, of which some projections have the latter first.
east_and_north <- function(geometry) {
  crs <- sf::st_crs(geometry)
  is_projected <- sf::st_axis_order() && !is.na(crs) && !isTRUE(crs$IsGeographic)
  if (is_projected && isTRUE(crs$yx)) 2:1 else 1:2
}

# Numbers beyond 90 cannot be latitudes, whatever the session says of the axes.
has_latitude_first <- function(geometry, crs) {
  sf::st_axis_order() && isTRUE(crs$yx) && isTRUE(all(abs(sf::st_bbox(geometry)[c(1, 3)]) <= 90))
}

or_null <- function(value) tryCatch(value, error = \(e) NULL, warning = \(w) NULL)

# The `unit` of a plane's axes and its `meters`. sf takes a unit that it does not know, such as
# Clarke's foot, for a meter. So the system's own definition decides, and such a unit is a number.
length_unit <- function(crs) {
  pattern <- '(?s)CS\\[Cartesian.*?LENGTHUNIT\\["[^"]*",([-+.0-9eE]+)'
  defined <- as.double(regmatches(crs$wkt, regexec(pattern, crs$wkt, perl = TRUE))[[1]][2])
  unit <- or_null(crs$ud_unit)
  meters <- or_null(as.double(units::set_units(unit, "m", mode = "standard")))
  if (isTRUE(defined > 0) && !isTRUE(all.equal(meters, defined))) {
    return(list(unit = defined, meters = defined))
  }
  list(unit = or_null(units(unit)), meters = meters)
}

# `within` as a number of `unit`s. That is a unit of the units package, a number of meters, or NULL
# if the coordinates have none.
check_distance <- function(within, unit, cure = "") {
  check_number(within, "within", "one distance from 0 up", 0)
  if (inherits(within, "units")) {
    need_package("units", "a distance with a unit")
    if (is.null(unit)) {
      abort_whp("`within` has a unit, but the coordinates have none. Pass a number%s.", cure)
    }
    named <- if (is.numeric(unit)) "m" else unit
    with_whp_error(units(within) <- named, "`within` is not in a unit of length.")
    if (is.numeric(unit)) within <- within / unit
  }
  as.double(unclass(within))
}

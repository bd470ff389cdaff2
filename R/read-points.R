# Reading the points of whp_near_graph(). Each reader returns a list of their `columns` and `names`;
# whether they are `longlat`, and if that is `certain`; whether the columns are named as `degrees`;
# and the `unit` of distances, or NULL.

sf_points <- function(x, longlat) {
  geometry <- geometry_of(x, "x")
  if (length(geometry) > 0 && !is_points(geometry)) {
    abort_whp(
      paste(
        "`x` must have only points. Take `sf::st_centroid(x)`, or pass",
        "`sf::st_is_within_distance(x, dist = )` as the graph."
      )
    )
  }
  crs <- sf::st_crs(geometry)
  known <- if (!is.na(crs)) isTRUE(crs$IsGeographic)
  if (isTRUE(known != longlat)) {
    abort_whp("`longlat` is %s, but the coordinate system of `x` says otherwise.", longlat)
  }
  longlat <- known %||% isTRUE(longlat)
  cells <- matrix(0, 0, 2)
  if (length(geometry) > 0) cells <- sf::st_coordinates(sf::st_cast(geometry, "POINT"))
  list(
    columns = list(unname(cells[, 1]), unname(cells[, 2])), names = text_row_names(x),
    longlat = longlat, certain = !is.null(known), degrees = FALSE,
    unit = if (longlat) "m" else if (!is.null(known)) units(crs$ud_unit)
  )
}

table_points <- function(x, longlat) {
  columns <- numeric_candidates(x)
  at <- named_axes(names(columns), c("^(lon|long|lng|longitude)$", "^(lat|latitude)$"))
  degrees <- !is.null(at)
  longlat <- isTRUE(longlat)
  is_plain <- length(columns) <= 3 && all(vapply(columns, is_number, TRUE))
  if (longlat || !is_plain) {
    xyz <- c("^(x|easting)$", "^(y|northing)$", if (!longlat) "^z$")
    columns <- columns[at %||% named_axes(names(columns), xyz) %||% seq_along(columns)]
  }
  check_axes(columns, longlat)
  list(
    columns = columns, names = text_row_names(x), longlat = longlat, certain = FALSE,
    degrees = degrees, unit = if (longlat) "m" else common_unit(columns)
  )
}

numeric_candidates <- function(x) {
  if (is_frame(x)) {
    rows <- .row_names_info(x, 2L)
    rlang::set_names(lapply(seq_along(x), checked_column, x = x, n = rows), names(x))
  } else if (is_number(x) && length(dim(x)) <= 2) {
    if (is.matrix(x)) matrix_columns(x) else list(x)
  } else {
    abort_wrong(x, "x", "a numeric matrix, a data frame or sf points")
  }
}

# The one column in whose name a word matches each pattern, or NULL unless the first two have one.
named_axes <- function(names, patterns) {
  spaced <- gsub("([a-z])([A-Z])", "\\1 \\2", printable(as.character(names)))
  words <- strsplit(tolower(sub("^decimal", "", spaced)), "[^a-z]+")
  at <- lapply(patterns, function(pattern) {
    which(vapply(words, function(x) any(grepl(pattern, x)), TRUE))
  })
  if (all(lengths(at)[1:2] == 1) && at[[1]] != at[[2]]) unique(unlist(at[lengths(at) == 1]))
}

check_axes <- function(columns, longlat) {
  if (!length(columns) %in% if (longlat) 2 else 1:3) {
    abort_whp(
      "`x` must have %s, but has %s. Select the coordinates.",
      if (longlat) "a longitude and a latitude" else "one to three coordinates",
      counted(length(columns), "column")
    )
  }
  for (j in seq_along(columns)) {
    if (!is_number(columns[[j]]) || length(dim(columns[[j]])) > 1) {
      label <- column_label(columns, j)
      abort_whp("%s of `x` must be a numeric coordinate, not %s.", label, describe(columns[[j]]))
    }
  }
  doubt <- find_doubt(new_table(columns, "x", length(columns[[1]])), "points")
  if (!is.null(doubt)) warn_whp("%s", doubt)
}

common_unit <- function(columns) {
  units <- unique(lapply(columns, function(x) if (inherits(x, "units")) attr(x, "units")))
  if (length(units) > 1) abort_whp("The coordinates in `x` must all have the same unit.")
  units[[1]]
}

text_row_names <- function(x) {
  names <- if (is.matrix(x)) rownames(x) else names(x)
  if (is.data.frame(x)) names <- attr(x, "row.names")
  if (is.character(names)) as.vector(names)
}

check_coordinates <- function(points) {
  check_size(length(points$columns[[1]]), "x", "points")
  for (column in lapply(points$columns, unclass)) {
    if (length(column) > 0 && !all(is.finite(range(column)))) {
      abort_whp(
        "Point %s of `x` has a missing or infinite coordinate. Drop such rows.",
        big(which(!is.finite(column))[1])
      )
    }
  }
  if (points$longlat) check_degrees(unclass(points$columns[[1]]), unclass(points$columns[[2]]))
}

check_degrees <- function(longitude, latitude) {
  at <- which(abs(latitude) > 90 | abs(longitude) > 360)[1]
  if (!is.na(at)) {
    swapped <- all(abs(longitude) <= 90 & abs(latitude) <= 360)
    abort_whp(
      "Point %s of `x` has longitude %s and latitude %s. %s", big(at),
      format(longitude[[at]]), format(latitude[[at]]),
      if (swapped) "They seem swapped: longitude comes first." else "These are not degrees."
    )
  }
}

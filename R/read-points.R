# Reading the points of whp_near_graph(). table-axes.R chooses a table's coordinates.
#
# Each reader returns a list of the points' `columns` and `names`; whether they are `longlat`, and
# if so the `meters` in a unit of `within`; whether the columns are named as `degrees`; the `unit`
# of distances, or NULL; for times the `seconds` in one unit; the positions of the `keys`, the
# columns that group the points; and from a table, that `table` with its choice of axes.

sf_points <- function(x, keys, longlat) {
  geometry <- geometry_of(x, "x")
  if (length(geometry) > 0 && !is_points(geometry)) {
    abort_whp("`x` must have only points. Take `sf::st_centroid(x)`, or use `whp_map_graph()`.")
  }
  how <- measuring_of(geometry, on_globe = is.null(longlat))
  if (isTRUE(how$longlat != longlat)) {
    abort_whp(
      "`longlat` is %s, but the coordinate system of `x` says otherwise. %s", longlat,
      "If that is wrong, correct it with `sf::st_set_crs()`."
    )
  }
  longlat <- how$longlat %||% isTRUE(longlat)
  cells <- matrix(0, 0, 2)
  if (length(geometry) > 0) cells <- sf::st_coordinates(sf::st_cast(how$geometry, "POINT"))
  list(
    columns = lapply(east_and_north(how$geometry), function(j) unname(cells[, j])),
    names = text_row_names(x),
    longlat = longlat, meters = how$meters %||% 1, degrees = FALSE, keys = keys,
    unit = how$unit %||% if (longlat) "m"
  )
}

# If the `keys` are only a grouped frame's, they may be what summarise() left of the coordinates. So
# such a column is no key if it is the longitude or the latitude, or `coords` names it.
table_points <- function(x, how, keys, most_axes) {
  coords <- how$coords
  longlat <- how$longlat
  are_keys_given <- !is.null(how$by)
  all <- point_columns(x)
  if (!are_keys_given && is.null(coords) && length(keys) > 0) {
    degrees <- named_axes(all)[1:2]
    if (all(lengths(degrees) == 1)) keys <- setdiff(keys, unlist(degrees))
  }
  others <- setdiff(seq_along(all), keys)
  chosen <- if (!is.null(coords)) given_axes(all, coords) else axes_by_name(all, others, longlat)
  if (!are_keys_given) keys <- setdiff(keys, chosen$at)
  table <- new_table(all, "x", NROW(all[1][[1]]))
  if (is.null(chosen)) {
    if (is_frame(x)) check_table(table, "shapes")
    check_if_unsplit(x)
    chosen <- all_as_axes(all, others, longlat, is_frame(x) || !is.null(names(all)))
  }
  columns <- lapply(all[chosen$at], as_plain_time)
  longlat <- isTRUE(longlat)
  table$x[chosen$at] <- columns
  check_axis_count(length(columns), longlat, most_axes, isTRUE(how$has_covariates))
  if (takes_factors(how)) columns <- with_indicators(columns)
  check_axes(columns)
  table <- c(table, chosen, list(
    chosen = as.list(chosen$at), keys = keys, given = given_names(coords = coords),
    taken = sprintf("The coordinates are %s, but", toString(column_name(table, chosen$at))),
    confirm = "To confirm them or to choose others, give `coords`."
  ))
  list(
    columns = columns, names = text_row_names(x), longlat = longlat, meters = 1, keys = keys,
    degrees = chosen$degrees, table = table, seconds = time_unit(columns, longlat),
    unit = if (longlat) "m" else common_unit(columns)
  )
}

point_columns <- function(x) {
  if (inherits(x, "dist")) abort_whp("`x` holds distances, not points. %s", distances_cure)
  if (is_frame(x)) {
    rows <- .row_names_info(x, 2L)
    columns <- lapply(seq_along(x), checked_column, x = x, n = rows)
    rlang::set_names(lapply(columns, function(x) if (is_boxed(x)) c(x) else x), names(x))
  } else if (is_number(x) && length(dim(x)) <= 2) {
    if (is.matrix(x)) matrix_columns(x) else list(x)
  } else if (is_time(x)) {
    list(x)
  } else {
    check_no_text(x, "x")
    abort_wrong(x, "x", "a numeric matrix, a data frame, times or sf points")
  }
}

# scale() makes each column a matrix.
is_boxed <- function(x) is_number(x) && !is.object(x) && is.matrix(x) && ncol(x) == 1

# A Period of lubridate keeps only its seconds in its numbers.
as_plain_time <- function(x) {
  if (isS4(x) && inherits(x, c("Period", "Duration"))) {
    return(as.difftime(as.numeric(x), units = "secs"))
  }
  if (inherits(x, "POSIXlt")) as.POSIXct(x) else x
}

is_time <- function(x) {
  inherits(x, c("Date", "POSIXct", "difftime")) && is_number(unclass(x)) ||
    inherits(x, "POSIXlt") && fits_class(x)
}

is_coordinate <- function(x) (is_number(x) || is_time(x)) && length(dim(x)) <= 1

check_axis_count <- function(count, longlat, most_axes, has_covariates) {
  if (count < 1 + longlat || count > if (longlat) 2 else most_axes) {
    wanted <- if (longlat) "a longitude and a latitude" else "one to three coordinates"
    found <- counted(count, "column")
    fault <- if (has_covariates && count > most_axes) {
      sprintf("has %s, which may not all be covariates", found)
    } else {
      sprintf("must have %s, but has %s", wanted, found)
    }
    abort_whp("`x` %s. Name the coordinates in `coords`.", fault)
  }
}

check_axes <- function(columns) {
  j <- Position(Negate(is_coordinate), columns)
  if (!is.na(j)) {
    abort_whp(
      "%s of `x` must be a numeric coordinate, not %s. %s", column_label(columns, j),
      describe(columns[[j]]),
      "Convert it, or name the coordinates in `coords` and any groups in `by`."
    )
  }
}

# The seconds in one unit of the coordinates, or NULL if they are not times.
time_unit <- function(columns, longlat) {
  seconds <- unique(lapply(columns, function(x) {
    if (inherits(x, "difftime")) {
      with_whp_error(as.double(as.difftime(1, units = units(x)), "secs"), "`x` is malformed.")
    } else if (is_time(x)) {
      if (inherits(x, "Date")) 86400 else 1
    }
  }))
  if (length(seconds) > 1 || longlat && !is.null(seconds[[1]])) {
    abort_whp(
      paste(
        "%s of `x` is a time, which one `within` cannot measure beside the other coordinates.",
        "Choose with `coords`, or group by period with `by`."
      ),
      column_label(columns, Position(is_time, columns))
    )
  }
  seconds[[1]]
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

# The row names of a frame if they are numbers, and NA if `x` has none; see per_vertex().
row_numbers <- function(x) {
  if (is.null(text_row_names(x))) if (is.data.frame(x)) attr(x, "row.names") else NA
}

# range() would copy the column.
extremes <- function(column) as.double(c(min(unclass(column)), max(unclass(column))))

check_coordinates <- function(points) {
  check_size(length(points$columns[[1]]), "x", "points")
  for (j in seq_along(points$columns)) {
    column <- unclass(points$columns[[j]])
    if (length(column) == 0 || all(is.finite(extremes(column)))) next
    label <- column_label(points$columns, j)
    if (length(column) > 1 && all(is.na(column))) {
      cause <- if (all(is.nan(column))) ", as a constant one has after `scale()`" else ""
      abort_whp("%s of `x` has only missing values%s. Drop that column.", label, cause)
    }
    abort_whp(
      "Point %s of `x` has a missing or infinite coordinate%s. Drop such rows.",
      big(which(!is.finite(column))[1]),
      if (length(points$columns) > 1) paste0(", in ", sub("^C", "c", label)) else ""
    )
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

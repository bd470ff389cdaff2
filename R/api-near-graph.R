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
#' For longitude and latitude, distances are along the globe, in meters. [whp_points] says just how
#' they are measured, which columns count as coordinates, and what a large call costs.
#'
#' @param x The points, none with a missing coordinate. One of:
#'   * a vector of numbers, dates or times;
#'   * a matrix or data frame with a row for each point;
#'   * points of sf, terra or sp, of which the first two coordinates count.
#' @param within The greatest distance at which points count as near: a number in the unit of the
#'   coordinates, or in meters for longitude and latitude. If the coordinates have a unit, it can
#'   also be a length from the units package. For times it is a [difftime], or a number of days for
#'   dates and of seconds for date-times.
#' @param nearest Join each point to just this many of its nearest others, found exactly by a k-d
#'   tree. `within` is then optional, and there can be any number of coordinates, as in
#'   [whp_near_pairs()]. [whp_cluster()] of the graph of the k - 1 nearest makes blocks of k or
#'   more.
#' @param seed With `nearest`, a whole number that makes the draw among equally near points
#'   repeatable. Each of those has the same chance. `NULL` draws a seed from R's generator.
#' @param coords The names or positions of the one to three columns that hold the coordinates, with
#'   the longitude first. By default they are chosen by name; see [whp_points].
#' @param by Groups, such as species or chromosomes: only points of one group can be near. The names
#'   of columns, or a vector with a key for each point, or a list of such vectors. The default for a
#'   grouped frame is its groups, but for a longitude, a latitude or a column of `coords`. The
#'   graph is still solved as a whole, so a `capacity` holds for all groups together.
#' @param longlat Whether the coordinates are degrees of longitude and latitude. For sf points,
#'   `NULL` follows their coordinate system. Otherwise it means `FALSE`, with a warning if the
#'   coordinates look like degrees.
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
#'
#' # Keep one sighting of each animal in any half hour.
#' seen <- data.frame(
#'   animal = c("fox", "fox", "owl", "fox"),
#'   time = as.POSIXct("2024-05-01 22:00", "UTC") + 60 * c(0, 10, 15, 50)
#' )
#' repeats <- whp_near_graph(seen, as.difftime(30, units = "mins"), by = "animal")
#' seen[whp_mis(repeats, priority = -as.numeric(seen$time)), ]
whp_near_graph <- function(x, within, ..., nearest = NULL, coords = NULL, by = NULL, longlat = NULL,
                           seed = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(x), "x")
  check_given(missing(within) && is.null(nearest), "within")
  if (missing(within)) within <- Inf
  settings <- native_settings(threads)
  how <- list(coords = coords, by = by, longlat = longlat, has_covariates = !is.null(nearest))
  most_axes <- if (is.null(nearest)) 3 else most_covariates(x, how)
  near <- near_points(x, within, how, settings, most_axes)
  if (!is.null(nearest)) check_covariates(near, how, is.matrix(x))
  request <- near_request(near$n, nearest, seed, bytes_per_near_edge)
  pending <- cpp_near_graph(near$core, request, group_options(), settings)
  if (is.null(pending)) {
    abort_too_many_pairs("Lower `within`, give `nearest`, drop repeated points", request$max_edges)
  }
  reading <- points_reading(near$x, near$points)
  input <- graph_input(near$n, near$points$names, pending, reading = reading, by = near$by)
  new_graph(input, settings)
}

# The `n` points of `x`, their record `by`, and the `core` record of a Space in C++. A distance of 1
# there is `unit` in the unit of a plain `within`. `how` has the call's `coords`, `by` and
# `longlat`, and whether it `has_covariates`, which need not be places.
near_points <- function(x, within, how, settings, most_axes = 3) {
  if (!is.null(how$longlat)) check_flag(how$longlat, "longlat")
  if (is_geometry(x)) x <- as_sf(x, "x")
  by <- how$by
  keys <- key_column_positions(x, by)
  # An sf frame has its own coordinates, unless others are named.
  points <- if (is_geometry(x) && is.null(how$coords)) {
    sf_points(x, keys, how$longlat)
  } else {
    table_points(x, how, keys, most_axes)
  }
  check_coordinates(points)
  points$row_names <- points$names %||% if (is.data.frame(x)) attr(x, "row.names")
  n <- length(points$columns[[1]])
  keys <- key_frame(if (is.null(keys)) by else .subset(x, points$keys), n, "point")
  groups <- by_record(keys, settings)
  distance <- near_distance(within, points)
  check_points(points, x, distance, how, groups)
  if (is.atomic(by) && length(by) == n) check_names_agree(by, points$row_names, "by")
  if (points$longlat) distance <- distance * points$meters / earth_radius
  list(
    x = x, n = n, points = points, by = groups,
    unit = if (points$longlat) earth_radius / points$meters else 1,
    core = list(
      n = n, columns = unname(lapply(points$columns, function(x) as.double(unclass(x)))),
      axes = length(points$columns), calipers = NULL, longlat = points$longlat, within = distance,
      groups = groups$group, fuses = !points$longlat && dist_fuses()
    )
  )
}

# The record of NearOptions in C++. Pairs that take so many `bytes` each must fit the free memory.
near_request <- function(n, nearest, seed, bytes, first_side = NULL) {
  if (!is.null(nearest)) nearest <- check_whole(nearest, "nearest", 1, max_size)
  most <- min(choose(n, 2), n * nearest)
  room <- if (most * bytes > least_checked_bytes) max(0, floor(free_memory() / bytes))
  list(
    max_edges = min(max_edges(), room), first_side = first_side, nearest = nearest,
    seed = tie_seed(if (is.null(nearest)) seed %||% 0 else seed)
  )
}

# Whether dist() adds each square without rounding it first, as it does where R was built with fused
# multiply-add. R's own arithmetic never does, and among these 120 distances the two would differ.
dist_fuses <- function() {
  if (is.null(the$dist_fuses)) {
    points <- cbind(sqrt(1:16), 7 / (1:16))
    plain <- sqrt(stats::dist(points[, 1], "maximum")^2 + stats::dist(points[, 2], "maximum")^2)
    the$dist_fuses <- any(stats::dist(points) != plain)
  }
  the$dist_fuses
}

abort_too_many_pairs <- function(cure, limit = max_edges()) {
  is_memory <- limit < max_edges()
  abort_whp(
    "The graph would have over %s edges%s. %s, or %s.", big(limit),
    if (is_memory) ", which is all that the free memory holds" else "", cure,
    if (is_memory) "free some memory" else "raise `options(whp.max_edges)`",
    class = c("limit", if (is_memory) "memory")
  )
}

# `within` as a number, in the unit of the points.
near_distance <- function(within, points) {
  named <- intersect(names(within), points$table$names)
  if (length(named) > 0 && !identical(named, names(points$columns))) {
    doubt(
      "columns", "`within` is named %s, but is one distance over all the coordinates: %s. %s",
      quoted(named[1]), first_few(quoted(names(points$columns))),
      "For a limit on that column, use `coords` or, for matching, `calipers`. Or drop the name."
    )
  }
  seconds <- seconds_in(within)
  if (is.null(seconds)) {
    cure <- if (points$degrees) ", or `longlat = TRUE` if they are degrees" else ""
    return(check_distance(within, points$unit, cure))
  }
  if (is.null(points$seconds)) {
    abort_whp("`within` is a time, but the coordinates are not. Name the times in `coords`.")
  }
  check_distance(seconds, NULL) / points$seconds
}

# For a span of time, of base R or lubridate; or NULL.
seconds_in <- function(span) {
  if (inherits(span, "difftime")) {
    with_whp_error(as.double(span, units = "secs"), "`within` is a malformed <difftime>.")
  } else if (isS4(span) && inherits(span, c("Period", "Duration"))) {
    as.numeric(span)
  }
}

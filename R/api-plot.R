# plot() of a graph: where its vertices go, and how a result shows on them.

#' Draw a graph, with a coloring, a set or clusters
#'
#' @description
#' Use this to look at a graph, or at what whp made of it.
#'
#' ```r
#' near <- whp_near_graph(quakes, 100e3, longlat = TRUE)
#' plot(near, whp_mis(near))
#' ```
#'
#' @section Where the vertices go:
#' A graph of points or of a map remembers their places, and is drawn there: a shape as a point at
#' its middle, and of three axes the first two. To fill the shapes themselves, give the map as
#' `coords`.
#'
#' Other graphs get igraph's force-directed layout, which is the same each time and leaves R's
#' random numbers alone. It takes a few seconds for each 10,000 vertices. Above 100,000, give
#' `coords`.
#'
#' @param x A [whp_graph()].
#' @param result What to show, with a value for each vertex, in the order of the vertices or named:
#'   * colors from [whp_color()], or any other classes, in the hues of [whp_palette()];
#'   * a set, whose members are filled;
#'   * clusters from [whp_cluster()], each in a hue with its inner edges, and with a larger center.
#' @param ... Arguments of [plot.default()], such as `main` or `xlim`. `cex` sizes the vertices.
#' @param coords A place for each vertex, in the order of the vertices or with their names as row
#'   names: a matrix or data frame of two columns, or points or shapes of sf, terra or sp.
#' @return The places of the vertices as a matrix of two columns, invisibly.
#' @export
#' @examples
#' club <- whp_graph(igraph::make_graph("Zachary"))
#' plot(club, whp_color(club, seed = 1))
#' plot(club, whp_cluster(club, seed = 1), main = "Clusters")
#'
#' near <- whp_near_graph(quakes, 100e3, longlat = TRUE)
#' plot(near, whp_mis(near, seed = 1))
plot.whp_graph <- function(x, result = NULL, ..., coords = NULL) {
  if ("y" %in% ...names()) abort_whp("There is no argument `y`: give `result` or `coords`.")
  edges <- edges_of(x)
  input <- edges$input
  look <- result_look(result, edges)
  places <- if (!is.null(coords)) given_places(coords, input) else input$reading[["places"]]
  places <- places %||% laid_out_places(edges)

  arguments <- rlang::dots_list(!!!canvas(places, input$n), ..., .homonyms = "last")
  do.call(graphics::plot.default, arguments)
  if (is.null(places$shapes)) {
    from <- edges$from
    to <- edges$to
    # An edge across the date line would run across the whole picture.
    look$edge[places$longlat & abs(places$x[from] - places$x[to]) > 180] <- NA
    graphics::segments(places$x[from], places$y[from], places$x[to], places$y[to], col = look$edge)
    on_top <- order(look$size)
    graphics::points(
      places$x[on_top], places$y[on_top],
      pch = 21, bg = look$fill[on_top], col = "grey30", lwd = 0.5,
      cex = (arguments$cex * look$size)[on_top]
    )
  } else {
    has_area <- sf::st_dimension(places$shapes) %in% 2
    fill <- replace(look$fill, !has_area & look$fill %in% "white", "grey80")
    plot(places$shapes, col = fill, border = "grey40", add = TRUE)
    graphics::points(places$x[look$centers], places$y[look$centers], pch = 19, cex = 0.6)
  }
  invisible(cbind(x = name_by_vertex(places$x, input), y = places$y))
}

# The arguments of an empty plot that holds the places. Vertices shrink as they get more.
canvas <- function(places, n) {
  span <- function(values) if (any(is.finite(values))) range(values, finite = TRUE) else 0:1
  box <- if (!is.null(places$shapes)) as.double(sf::st_bbox(places$shapes))
  x <- span(box[c(1, 3)] %||% places$x)
  y <- span(box[c(2, 4)] %||% places$y)
  list(
    x = x, y = y, type = "n", axes = FALSE, xlab = "", ylab = "",
    asp = if (places$longlat) 1 / max(0.1, cospi(mean(y) / 180)) else 1,
    cex = min(2, max(0.2, 7 / n^(1 / 3)))
  )
}

# The `fill` and `size` of each vertex, the color of each `edge`, and any `centers`.
result_look <- function(result, edges) {
  n <- edges$input$n
  look <- list(fill = rep(bar_color, n), size = rep(1, n), edge = rep("grey80", length(edges$to)))
  if (is.null(result)) {
    return(look)
  }
  values <- plotted_values(result, edges$input)
  if (is.logical(values)) {
    look$fill <- ifelse(values, bar_color, "white")
    look$size <- ifelse(values %in% TRUE, 1.3, 0.6)
    return(look)
  }
  # Clusters and colors are both numbers, but only clusters are shared by neighbors.
  inner <- which(values[edges$from] == values[edges$to])
  if (length(inner) > 0 && are_clusters(values, edges, inner)) {
    look$centers <- unique(values)
    look$fill <- whp_palette(match(values, look$centers))
    look$size[look$centers] <- 1.6
    look$edge <- replace(rep("grey90", length(look$edge)), inner, look$fill[edges$from[inner]])
  } else {
    look$fill <- whp_palette(values)
  }
  look
}

# Whether each value is a center, which has its own, and the `inner` edges connect each cluster.
are_clusters <- function(values, edges, inner) {
  n <- length(values)
  if (!is.numeric(values) || !all(values %in% seq_len(n)) || any(values[values] != values)) {
    return(FALSE)
  }
  within <- list(from = edges$from[inner], to = edges$to[inner], input = edges$input)
  igraph::count_components(plain_igraph(within)) == length(unique(values))
}

plotted_values <- function(result, input) {
  result <- sequence_as_set(result, input, "result")
  if (is.matrix(result) && ncol(result) > 1 && nrow(result) == input$n) {
    abort_whp("`result` has %s. Show one, as `result[, 1]`.", counted(ncol(result), "draw"))
  }
  if (!is.atomic(result)) abort_wrong(result, "result", "a vector with a value for each vertex")
  if (is.factor(result)) result <- rlang::set_names(as.integer(result), names(result))
  per_vertex(result, input, "result")
}

# As the `places` of a reading, with the `shapes` if there are any.
given_places <- function(coords, input) {
  if (is_geometry(coords)) {
    coords <- as_sf(coords, "coords")
    shapes <- geometry_of(coords, "coords")
    flat <- sf::st_set_crs(shapes, NA)
    if (!is_points(shapes)) flat <- sf::st_centroid(flat, of_largest_polygon = TRUE)
    columns <- matrix_columns(sf::st_coordinates(flat))
    places <- new_places(columns, isTRUE(sf::st_is_longlat(shapes)))
  } else {
    columns <- if (is.matrix(coords)) matrix_columns(coords) else if (is_frame(coords)) coords
    if (length(columns) != 2 || !all(vapply(columns, is_number, TRUE))) {
      abort_wrong(coords, "coords", "a matrix or frame of two numeric columns, or a map")
    }
    shapes <- NULL
    places <- new_places(columns, FALSE)
  }
  rows <- seq_along(places$x)
  given <- text_row_names(coords)
  if (!is.null(input$names) && all(input$names %in% given)) {
    at <- if (length(given) == input$n) vertices_or_rows(given, input, "coords")
    rows <- if (length(at) > 0 && !anyNA(at)) order(at) else match(input$names, given)
  } else if (length(rows) != input$n) {
    abort_whp(
      "`coords` must have a row for each of the %s, not %s.",
      counted(input$n, "vertex", "vertices"), big(length(rows))
    )
  }
  places[c("x", "y")] <- list(places$x[rows], places$y[rows])
  if (!is.null(shapes) && !is_points(shapes)) places$shapes <- shapes[rows]
  places
}

laid_out_places <- function(edges) {
  n <- edges$input$n
  if (n > most_laid_out) {
    abort_whp(
      "`plot()` lays out up to %s vertices, not %s. Give `coords`, as from %s.",
      big(most_laid_out), big(n),
      "`igraph::layout_with_drl(igraph::as.igraph(x))`",
      class = "limit"
    )
  }
  state <- globalenv()$.Random.seed
  on.exit(rlang::env_bind(globalenv(), .Random.seed = state %||% rlang::zap()))
  set.seed(1)
  new_places(matrix_columns(igraph::layout_with_fr(plain_igraph(edges))), FALSE)
}

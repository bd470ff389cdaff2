# plot() of a graph: its places, and the drawing. api-plot-look.R says how a result shows.

#' Draw a graph, with a coloring, a set, clusters or pairs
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
#' @section Pairs:
#' A matching shows as thick edges, and an edge coloring in the hues of [whp_palette()]. As a
#' vector, it must be a result for the graph `x` itself, which has no repeats and an order of its
#' own. To show the result for a table, pass a frame of its two columns and then the result, or just
#' the chosen rows of those two columns; with `by`, add its columns. Repeats are drawn over each
#' other. For the pairs of [whp_near_pairs()], take the points' [whp_near_graph()] as `x`.
#'
#' @section Clashes:
#' An edge within a class, or between two members of a set, is drawn red and dashed. Clusters and
#' cliques are meant to have such edges, and are not marked. A vertex at which two pairs of one
#' class meet gets a red ring.
#'
#' @param x A [whp_graph()].
#' @param result What to show, with a value for each vertex, in the order of the vertices or named:
#'   * colors from [whp_color()], or any other classes, in the hues of [whp_palette()];
#'   * a set, whose members are filled;
#'   * clusters from [whp_cluster()], each in a hue with its inner edges, and with a larger center.
#'
#'   Or a result for the edges; see "Pairs".
#' @param of Whether `result` is of the `"vertices"` or of the `"edges"`. `NULL` goes by its length.
#'   If that fits both, it is of the vertices, unless it is valid only for the edges.
#' @param ... Arguments of [plot.default()], such as `main` or `xlim`. `cex` sizes the vertices.
#' @param coords A place for each vertex, in the order of the vertices or with their names as row
#'   names: a matrix or data frame of two columns, or points or shapes of sf, terra or sp.
#' @param labels Whether to write the vertices' names, or else their numbers. `NULL` does for up to
#'   40 vertices.
#' @return The places of the vertices as a matrix of two columns, invisibly.
#' @export
#' @examples
#' club <- whp_graph(igraph::make_graph("Zachary"))
#' plot(club, whp_color(club, seed = 1))
#' plot(club, whp_cluster(club, seed = 1), main = "Clusters")
#'
#' near <- whp_near_graph(quakes, 100e3, longlat = TRUE)
#' plot(near, whp_mis(near, seed = 1))
#'
#' plot(club, whp_match(club))
#' games <- as.data.frame(t(combn(6, 2)))
#' games$round <- whp_color_edges(games)
#' plot(whp_graph(games[1:2]), games)
plot.whp_graph <- function(x, result = NULL, ..., coords = NULL, of = NULL, labels = NULL) {
  if ("y" %in% ...names()) abort_whp("There is no argument `y`: give `result` or `coords`.")
  edges <- edges_of(x)
  input <- edges$input
  look <- result_look(result, edges, of)
  has_labels <- check_flag(labels %||% (input$n <= most_labelled), "labels")
  places <- if (!is.null(coords)) given_places(coords, input) else input$reading[["places"]]
  places <- places %||% laid_out_places(edges)

  arguments <- rlang::dots_list(!!!canvas(places, input$n), ..., .homonyms = "last")
  do.call(graphics::plot.default, arguments)
  if (is.null(places$shapes)) {
    draw_segments(edges, places, col = look$edge)
    draw_pairs(look$pairs, places)
    draw_clashes(look, edges, places)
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
    draw_pairs(look$pairs, places)
    draw_clashes(look, edges, places)
  }
  if (has_labels && input$n > 0) {
    graphics::text(
      places$x, places$y, input$names %||% seq_len(input$n),
      pos = if (is.null(places$shapes)) 3, offset = 0.2 + 0.25 * arguments$cex[1], cex = 0.8,
      xpd = NA
    )
  }
  invisible(cbind(x = name_by_vertex(places$x, input), y = places$y))
}

draw_segments <- function(edges, places, col, ...) {
  from <- edges$from
  to <- edges$to
  # An edge across the date line would run across the whole picture.
  col[places$longlat & abs(places$x[from] - places$x[to]) > 180] <- NA
  graphics::segments(places$x[from], places$y[from], places$x[to], places$y[to], col = col, ...)
}

draw_pairs <- function(pairs, places) {
  if (!is.null(pairs)) draw_segments(pairs, places, pairs$hue, lwd = 3)
}

draw_clashes <- function(look, edges, places) {
  if (length(look$clashes) > 0) {
    ends <- list(from = edges$from[look$clashes], to = edges$to[look$clashes])
    draw_segments(ends, places, rep(clash_color, length(look$clashes)), lwd = 3, lty = "23")
  }
  if (length(look$overbooked) > 0) {
    at <- look$overbooked
    graphics::points(places$x[at], places$y[at], col = clash_color, cex = 3.5, lwd = 3)
  }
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
  rows <- rows_of_vertices(text_row_names(coords), length(places$x), input)
  places[c("x", "y")] <- list(places$x[rows], places$y[rows])
  if (!is.null(shapes) && !is_points(shapes)) places$shapes <- shapes[rows]
  places
}

# Which of `count` rows of `coords` each vertex has, by the rows' names if those are `given`.
rows_of_vertices <- function(given, count, input) {
  if (!is.null(input$names) && all(input$names %in% given)) {
    at <- if (count == input$n) vertices_or_rows(given, input, "coords")
    return(if (length(at) > 0 && !anyNA(at)) order(at) else match(input$names, given))
  }
  if (count != input$n) {
    abort_whp(
      "`coords` must have a row for each of the %s, not %s.",
      counted(input$n, "vertex", "vertices"), big(count)
    )
  }
  seq_len(count)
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

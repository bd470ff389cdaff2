# whp_palette(), and what the package's plots share.

#' Turn color numbers into colors for a plot
#'
#' @description
#' [whp_color()] returns numbers. Use this to turn them into colors for a map or a network plot,
#' with a different color for each number.
#'
#' ```r
#' whp_palette(c(1, 2, 1))
#' #> [1] "#4E79A7" "#F28E2B" "#4E79A7"
#' ```
#'
#' The first ten colors are easy to tell apart, and later ones are ever closer. Given the bare
#' numbers, igraph's plots would reuse eight colors, so that a valid coloring could look wrong.
#'
#' @param color A vector of classes, such as the result of [whp_color()] or [whp_mis()].
#' @return A character vector of colors like `"#4E79A7"`, with the length and names of `color`. `NA`
#'   stays `NA`.
#' @export
#' @examples
#' # Twelve things that all conflict with each other need twelve colors.
#' g <- igraph::make_full_graph(12)
#' plot(g, vertex.color = whp_palette(whp_color(g)))
whp_palette <- function(color) {
  check_given(missing(color), "color")
  check_labels(color, "`color`")
  check_size(length(color), "color", "elements")
  if (is.factor(color)) labels_at(label_column(color), seq_along(color)) # Checks its codes.
  if (is.raw(color) || is.complex(color)) abort_wrong(color, "color", "a vector of classes")
  classes <- with_whp_error(sort(unique(color)), "The classes in `color` cannot be sorted.")
  check_size(length(classes), "color", "classes", 2^24)
  rlang::set_names(distinct_colors(length(classes))[match(color, classes)], names(color))
}

distinct_colors <- function(count) {
  turn <- seq_len(200)
  golden_angle <- 137.508
  hues <- grDevices::hcl(turn * golden_angle, c = c(45, 75), l = c(82, 42, 64))
  # An odd multiplier permutes the 2^24 colors that there are.
  rest <- sprintf("#%06X", as.integer((seq_len(count) * 10368889) %% 2^24))
  unique(c(unname(grDevices::palette.colors(10, "Tableau 10")), hues, rest))[seq_len(count)]
}

bar_color <- "#4E79A7"

# A bar plot in which the caller's graphical arguments override `defaults`.
draw_bars <- function(defaults, ...) {
  arguments <- rlang::dots_list(!!!defaults, border = NA, ..., .homonyms = "last")
  do.call(graphics::barplot, arguments)
}

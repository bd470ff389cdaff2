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
#' A whole number from 1 to 2^24 always has the same hue, whichever others occur, and so do `FALSE`,
#' `TRUE` and each level of a factor. Other classes get the first unused hues, in sorted order.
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
  rlang::set_names(hues_at(hue_numbers(classes))[match(color, classes)], names(color))
}

hue_numbers <- function(classes) {
  if (is.factor(classes) || is.logical(classes)) {
    return(as.integer(classes) + is.logical(classes))
  }
  own <- if (is_number(classes)) as.double(classes) else numeric(length(classes))
  is_other <- own < 1 | own > 2^24 | own != trunc(own)
  replace(own, is_other, setdiff(seq_along(own), own)[seq_len(sum(is_other))])
}

# The hues of these numbers: first some chosen ones, and then all others that there are.
hues_at <- function(numbers) {
  golden_angle <- 137.508
  spread <- grDevices::hcl(seq_len(200) * golden_angle, c = c(45, 75), l = c(82, 42, 64))
  chosen <- unique(c(unname(grDevices::palette.colors(10, "Tableau 10")), spread))
  # An odd multiplier permutes the 2^24 colors. Its inverse tells at which turns the chosen ones
  # come up, so that those can be skipped.
  multiplier <- 10368889
  inverse <- 11764425
  skipped <- sort((strtoi(substring(chosen, 2), 16L) * inverse) %% 2^24)
  turn <- numbers - length(chosen)
  turn <- turn + findInterval(turn - 1, skipped - seq_along(skipped))
  rest <- sprintf("#%06X", as.integer((turn * multiplier) %% 2^24))
  is_chosen <- numbers <= length(chosen)
  replace(rest, is_chosen, chosen[numbers[is_chosen]])
}

bar_color <- "#4E79A7"

# A bar plot in which the caller's graphical arguments override `defaults`.
draw_bars <- function(defaults, ...) {
  arguments <- rlang::dots_list(!!!defaults, border = NA, ..., .homonyms = "last")
  do.call(graphics::barplot, arguments)
}

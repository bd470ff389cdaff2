#' Color a graph
#'
#' Gives each vertex a color so that no edge joins two of the same, with at most one color more than
#' the largest degree. The result depends only on the order of the vertices, the set of edges, the
#' options, the seed and the version of whp.
#'
#' @section Effort:
#' | `effort` | What it does | Work |
#' |---|---|---|
#' | 0 | The framework of Hutton and Melrod alone | Linear whp, in polylogarithmic depth |
#' | 1 | Also a short search for a better result | Linear whp; parts of the search are serial |
#' | 2 | Searches of a few times 10^9 steps in all, more on large graphs | Seconds |
#' | 3 | Ten times that | Tens of seconds |
#'
#' Searches count steps, not seconds, so the seed fixes their result, and a higher effort is never
#' worse for the same seed. They stop early once the result is provably optimal. Long ones show a
#' progress bar, and any call can be interrupted.
#'
#' @section Distance 2:
#' With `distance = 2`, vertices that share a neighbor count as adjacent too, and "degree" counts
#' them. The squared graph is not built: each pass walks two steps from every vertex, so the work is
#' the sum of the squared degrees, and a single hub of degree 10^5 costs 10^10 steps a pass. Memory
#' grows by up to 8 bytes a vertex per thread. From effort 1, up to 64 MB of the square may be stored:
#' its densest part for a coloring, and for a set the whole, if it fits.
#'
#' @param graph Anything that [whp_graph()] takes.
#' @param effort 0 to 3; see below. The default is 1, or 0 for `method = "paper"`.
#' @param fixed Colors to keep: a vector with one per vertex and `NA` for the free ones, or a named
#'   vector for some. Free vertices reuse these colors where they can, and then take the least
#'   unused numbers. They stay within `max_colors` if it is given, and otherwise within the largest
#'   degree plus one, so preset colors above that add to the count.
#' @param max_colors The highest color allowed. While it is unmet, the search goes on up to
#'   effort 2. Failure is an error of class `whp_error_max_colors`, whose `$colors` is the best
#'   count found and whose `$impossible` says if `$lower_bound` rules the limit out.
#' @param balance Whether to even out the class sizes afterwards, without adding colors or, if
#'   `max_colors` is given, over that many. It moves one vertex at a time, so some graphs stay
#'   uneven.
#' @param distance 1, or 2 to also keep apart the vertices that share a neighbor.
#' @param method `"tuned"`, or `"paper"` for the published algorithm with its literal constants.
#'   That one draws from all the colors allowed, and so tends to use them all. See
#'   `vignette("guarantees")`.
#' @param pieces The number of pieces of [whp_partition()]. `NULL` chooses it from the number of
#'   vertices, and 1 runs the bare randomized subroutine, as a baseline.
#' @param seed A whole number, which leaves R's generator alone; or `NULL` to draw one from it, so
#'   that [set.seed()] works.
#' @inheritParams whp_graph
#' @return An integer vector with a color per vertex, named if the vertices are. Colors count from
#'   1, without gaps unless `fixed` has some.
#' @seealso [whp_check()] to verify a coloring, [whp_palette()] to plot one, `vignette("coloring")`.
#' @export
#' @examples
#' g <- igraph::make_graph("Petersen")
#' color <- whp_color(g, seed = 1)
#' color
#' whp_check(g, color)
#'
#' # Keep two colors as they are, and spread the vertices over five classes.
#' table(whp_color(g, fixed = c(1, 5, rep(NA, 8)), max_colors = 5, balance = TRUE))
whp_color <- function(graph, ..., effort = NULL, fixed = NULL, max_colors = NULL, balance = FALSE,
                      distance = 1, method = c("tuned", "paper"), pieces = NULL, seed = NULL,
                      threads = NULL) {
  check_dots(...)
  check_given(missing(graph), "graph")
  force(graph) # It may draw random numbers, which come before the seed's.
  settings <- native_settings(threads)
  options <- framework_options(method, pieces, seed, effort, distance)
  options$max_colors <- check_max_colors(max_colors)
  options$balance <- check_flag(balance, "balance")
  input <- as_graph_input(graph, "graph", settings)
  if (!is.null(fixed)) options$presets <- color_presets(fixed, input, options$max_colors)

  answer <- cpp_color(input, options, settings)
  check_no_clash(answer, input, options$distance, "gives two vertices the same color")
  if (answer$colors > (options$max_colors %||% Inf)) abort_max_colors(answer, options$max_colors)
  name_by_vertex(answer$result, input)
}

name_by_vertex <- function(x, input) {
  if (!is.null(input$names)) names(x) <- input$names
  x
}

# C++ takes 0 for a free vertex.
color_presets <- function(fixed, input, max_colors) {
  presets <- check_colors(fixed, input, "fixed")
  presets[is.na(presets)] <- 0L
  if (max(0L, presets) > (max_colors %||% Inf)) {
    abort_whp(
      "`fixed` gives vertex %s the color %s, but `max_colors` is %s.",
      vertex_label(input, which.max(presets)), big(max(presets)), big(max_colors)
    )
  }
  presets
}

abort_max_colors <- function(answer, max_colors) {
  impossible <- answer$lower_bound > max_colors
  abort_whp(
    "Found no coloring within `max_colors` = %s; the best has %s colors. %s",
    big(max_colors), big(answer$colors),
    if (impossible) {
      sprintf("The limit is provably impossible: at least %s are needed.", big(answer$lower_bound))
    } else {
      "The limit may still be possible: try another `seed` or a higher `effort`."
    },
    class = "max_colors",
    data = list(
      colors = as.integer(answer$colors), lower_bound = as.integer(answer$lower_bound),
      impossible = impossible
    )
  )
}

# whp_color(): checks the options, and hands the graph to the core.

#' Color a graph: put things that conflict in different classes
#'
#' @description
#' Use this to give exams time slots so that no student has two at once, or to color a map so that
#' bordering regions differ. You supply the pairs that conflict. Each thing gets a number, its
#' *color*, and whp tries to use few colors.
#'
#' ```r
#' clashes <- data.frame(exam1 = c("math", "math", "art"), exam2 = c("art", "law", "music"))
#' whp_color(clashes, seed = 1)
#' #>  math   art   law music
#' #>     1     2     2     1
#' ```
#'
#' The things and their conflicts make a *graph*. Each thing is a *vertex*, and each conflicting
#' pair is an *edge*, whose two vertices are *neighbors*. The *degree* of a vertex is its number of
#' neighbors. Unless you add constraints, the number of colors is at most the largest degree plus
#' one. It is not always the least possible: [whp_check()] says how far off it can be.
#'
#' @section Going further:
#' * [whp_constraints]: booked slots, forbidden slots, even classes and limited seats.
#' * [whp_schedule()]: a given number of slots, with exams spread out, few clashes or few changes.
#' * [whp_effort]: searching longer for fewer colors, and getting the same result again.
#' * [whp_distance2]: keeping neighbors of neighbors apart, and star colorings.
#' * [whp_routes]: which algorithm runs when.
#'
#' @param graph The things and their conflicts: a data frame of pairs, an igraph object, an sf map,
#'   a square matrix, or anything else in [whp_forms].
#' @param effort How hard to search for a better result, from 0 (no search) to 3 (up to a minute or
#'   two); see [whp_effort]. The default is 1, or 0 for `method = "paper"`.
#' @param fixed Colors that are already decided, such as booked slots: a named vector for some
#'   vertices, or a vector for all of them with `NA` for the undecided ones.
#' @param forbidden Colors that some vertices may not take, as in `list(math = 1:2)`, or as a data
#'   frame of `vertex` and `color`.
#' @param max_colors The highest color allowed, such as the number of slots. If no such coloring is
#'   found, you get an error.
#' @param balance Whether to use the colors about equally often.
#' @param weights The size of each vertex, for `balance` and `capacity`: numbers from 0 up, in the
#'   order of the vertices or named.
#' @param capacity The most weight that a color may hold: one number, or one for each color.
#' @param distance 1 to keep neighbors apart, or 2 to also keep apart vertices that have a neighbor
#'   in common.
#' @param star Whether to make a star coloring, as a sparse Hessian needs.
#' @param method `"tuned"`, or `"paper"` to study the algorithm exactly as published. That one tends
#'   to use all the colors allowed.
#' @param pieces For studying the algorithm: the number of pieces, or `NULL` to let whp choose; see
#'   [whp_routes].
#' @param seed A whole number that makes the result repeatable, and leaves R's random numbers alone.
#'   `NULL` draws a seed from R's generator, so that [set.seed()] works.
#' @inheritParams whp_graph
#' @return An integer vector with the color of each vertex, named if the vertices are. Colors count
#'   from 1, without gaps unless `fixed`, `forbidden` or several capacities leave some.
#' @seealso [whp_check()] to verify a coloring, [whp_palette()] to plot one, [whp_color_edges()] to
#'   color the pairs instead, `vignette("coloring")`.
#' @export
#' @examples
#' # Each row is a pair of exams that some student takes both of.
#' clashes <- data.frame(
#'   exam1 = c("math", "math", "art"),
#'   exam2 = c("art", "law", "music")
#' )
#' slot <- whp_color(clashes, seed = 1)
#' split(names(slot), slot)
#' whp_check(clashes, slot)
#'
#' # To put the slots beside a table of exams, make its rows the vertices.
#' nodes <- data.frame(id = c("art", "law", "math", "music", "sport"))
#' nodes$slot <- whp_color(whp_graph(clashes, vertices = nodes$id), seed = 1)
#' whp_check(clashes, nodes$slot, vertices = nodes$id)
#'
#' # Law is booked for slot 1, and math cannot be in slots 1 or 2.
#' whp_color(clashes, fixed = c(law = 1), forbidden = list(math = 1:2), seed = 1)
#'
#' # No slot has more than 100 seats.
#' whp_color(clashes, weights = c(math = 90, art = 60, law = 50, music = 10), capacity = 100)
#'
#' # Spread the ten vertices of an igraph object evenly over five colors.
#' g <- igraph::make_graph("Petersen")
#' table(whp_color(g, max_colors = 5, balance = TRUE, seed = 1))
whp_color <- function(graph, ..., effort = NULL, fixed = NULL, forbidden = NULL, max_colors = NULL,
                      balance = FALSE, weights = NULL, capacity = NULL, distance = 1, star = FALSE,
                      method = c("tuned", "paper"), pieces = NULL, seed = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(graph), "graph")
  force(graph) # It may draw random numbers, which come before the seed's.
  settings <- native_settings(threads)
  options <- framework_options(method, pieces, seed, effort, distance)
  max_colors <- check_max_colors(max_colors)
  check_balance(balance, weights, capacity)
  # At distance 2, every coloring is a star coloring.
  star <- check_flag(star, "star") && options$distance == 1
  if (star) check_star(options, balance, capacity)
  input <- as_graph_input(graph, "graph", settings, listed = star || options$distance == 2)
  loads <- check_loads(weights, capacity, max_colors, input)
  if (!is.null(loads)) max_colors <- loads$limit
  presets <- if (!is.null(fixed)) color_presets(fixed, input, max_colors)
  bans <- if (!is.null(forbidden)) forbidden_pairs(forbidden, input)
  if (!is.null(bans)) check_presets_allowed(presets, bans, input)

  request <- color_request(input$n, max_colors, balance, star, presets, bans, loads)
  name_by_vertex(color_or_abort(input, options, request, loads, bans), input)
}

color_or_abort <- function(input, options, request, loads, bans) {
  answer <- cpp_color(input$core, options, request, input$settings)
  if (is.null(answer$result)) {
    check_no_clash(answer, input, options$distance, "gives two vertices the same color")
    in_group(input, answer$group, abort_unmet(answer, request, loads, bans, input))
  }
  answer$result
}

check_balance <- function(balance, weights, capacity) {
  if (!check_flag(balance, "balance") && !is.null(weights) && is.null(capacity)) {
    abort_whp("`weights` do nothing alone. Give `balance = TRUE` or a `capacity` too.")
  }
}

check_star <- function(options, balance, capacity) {
  given <- c(options$paper, !is.null(options$pieces), balance, !is.null(capacity))
  if (any(given)) {
    other <- c("`method = \"paper\"`", "`pieces`", "`balance`", "`capacity`")[given][1]
    abort_whp("`star = TRUE` does not go with %s. Drop one of them.", other)
  }
}

name_by_vertex <- function(x, input) {
  if (!is.null(input$names)) names(x) <- input$names
  x
}

color_presets <- function(fixed, input, max_colors) {
  presets <- zero_for_na(check_colors(fixed, input, "fixed"))
  if (max(0L, presets) > (max_colors %||% Inf)) {
    abort_whp(
      "`fixed` gives vertex %s the color %s, but `max_colors` is %s.",
      vertex_label(input, which.max(presets)), big(max(presets)), big(max_colors)
    )
  }
  presets
}

# whp_color(): checks the options, hands the graph to the core, and words what cannot be met.

#' Color a graph
#'
#' Gives each vertex a color so that no edge joins two of the same, with at most one color more than
#' the largest degree. The result depends only on the order of the vertices, the set of edges (or of
#' groups, if the graph stores those), the options, the seed and the version of whp.
#'
#' @section Effort:
#' | `effort` | What it does | Work |
#' |---|---|---|
#' | 0 | One parallel greedy pass, with no search | Linear whp |
#' | 1 | Also a short search for a better result | Linear whp; parts of the search are serial |
#' | 2 | Searches of a few times 10^9 steps in all, more on large graphs | Seconds |
#' | 3 | Ten times that | Tens of seconds |
#'
#' Searches count steps, not seconds, so the seed fixes their result, and a higher effort is never
#' worse for the same seed. They stop early once the result is provably optimal. Long ones show a
#' progress bar, and any call can be interrupted. Every result is checked before it is returned.
#'
#' @section What runs at effort 0:
#' | Case | What runs | Depth |
#' |---|---|---|
#' | `method = "paper"` | The framework of Hutton and Melrod, as published | Polylogarithmic |
#' | Under 32,768 vertices | That framework, with its pieces split by degree | Polylogarithmic |
#' | Larger graphs | Sweeps, and the framework for what they leave | Polylogarithmic |
#' | `pieces = 1` | The framework's randomized solver alone | Polylogarithmic |
#' | Groups of over 64, as around a hub at `distance = 2` | A serial pass over those first | Linear |
#' | `star = TRUE` | Serial passes | Linear |
#' | `priority` | Parallel stretches of the order | Linear at worst |
#'
#' A sweep settles most vertices on the spot, in parallel runs of consecutive numbers. The paper's
#' partition is drawn only if those that are left have many edges among them. On a large random
#' graph that does not happen, and then `pieces` changes nothing, unless it is 1.
#' `vignette("guarantees")` has the proofs.
#'
#' @section Distance 2 and large groups:
#' With `distance = 2`, vertices that share a neighbor count as adjacent too, and "degree" counts
#' them. Each vertex and its neighbors then form a group, like those of [whp_conflict_graph()].
#'
#' The pairs of groups of up to 64 are listed if that takes at most 64 MB. Otherwise each pass walks
#' them out, in work that is the sum of their squared sizes and with 8 bytes a vertex per thread. A
#' larger group is taken as a whole, by a serial greedy pass in about linear work, so a hub costs no
#' more than its edges. Its pairs are searched only if that pass falls short of the bound, and as
#' far as the effort affords. `method = "paper"` walks all pairs.
#'
#' @section Star colorings:
#' With `star = TRUE`, no path of four vertices has just two colors. That is what a sparse Hessian
#' needs (see [whp_recover()]), and it takes fewer colors than `distance = 2`, which implies it. It
#' can take more than the largest degree plus one. The framework does not apply: the vertices are
#' colored one by one, at effort 0 by falling degree and from effort 1 in several orders, and hubs
#' with common neighbors are kept apart. So `method = "paper"`, `pieces` and `balance` are refused.
#'
#' @param graph Anything that [whp_graph()] takes.
#' @param effort 0 to 3; see below. The default is 1, or 0 for `method = "paper"`.
#' @param fixed Colors to keep: a vector with one per vertex and `NA` for the free ones, or a named
#'   vector for some. Free vertices reuse these colors where they can, and then take the least
#'   unused numbers. They stay within `max_colors` if it is given, and otherwise within the largest
#'   degree plus one, so preset colors above that add to the count.
#' @param forbidden Colors that some vertices may not take: a data frame with the columns `vertex`
#'   and `color` (or just two columns, in that order), or a list with the colors for each vertex, or
#'   a named list for some. A vertex is given by name or, if no name is a number, by position. Each
#'   such color counts toward its degree, and the aim becomes the lowest highest color.
#' @param max_colors The highest color allowed. While it is unmet, the search goes on up to
#'   effort 2. Failure is an error of class `whp_error_max_colors`, whose `$colors` is the best
#'   count found and whose `$impossible` says if `$lower_bound` rules the limit out.
#' @param balance Whether to even out the class sizes afterwards, without adding colors or, if
#'   `max_colors` is given, over that many. It moves single vertices, and swaps two colors along
#'   connected parts. Some graphs stay uneven, as a star must.
#' @param distance 1, or 2 to also keep apart the vertices that share a neighbor.
#' @param star Whether to give every path of four vertices at least three colors.
#' @param method `"tuned"`, or `"paper"` for the published algorithm with its literal constants.
#'   That one draws from all the colors allowed, and so tends to use them all. See
#'   `vignette("guarantees")`.
#' @param pieces The number of pieces of [whp_partition()], where that is drawn. `NULL` chooses it
#'   from the number of vertices, and 1 runs the bare randomized subroutine, as a baseline.
#' @param seed A whole number, which leaves R's generator alone; or `NULL` to draw one from it, so
#'   that [set.seed()] works.
#' @inheritParams whp_graph
#' @return An integer vector with a color per vertex, named if the vertices are. Colors count from
#'   1, without gaps unless `fixed` or `forbidden` leaves some.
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
#'
#' # The first two vertices cannot have the first color.
#' whp_color(g, forbidden = data.frame(vertex = 1:2, color = 1), seed = 1)
whp_color <- function(graph, ..., effort = NULL, fixed = NULL, forbidden = NULL, max_colors = NULL,
                      balance = FALSE, distance = 1, star = FALSE, method = c("tuned", "paper"),
                      pieces = NULL, seed = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(graph), "graph")
  force(graph) # It may draw random numbers, which come before the seed's.
  settings <- native_settings(threads)
  options <- framework_options(method, pieces, seed, effort, distance)
  max_colors <- check_max_colors(max_colors)
  check_flag(balance, "balance")
  # At distance 2, every coloring is a star coloring.
  star <- check_flag(star, "star") && options$distance == 1
  if (star) check_star(options, balance)
  input <- as_graph_input(graph, "graph", settings, listed = star || options$distance == 2)
  presets <- if (!is.null(fixed)) color_presets(fixed, input, max_colors)
  bans <- if (!is.null(forbidden)) forbidden_pairs(forbidden, input)
  if (!is.null(bans)) check_presets_allowed(presets, bans, input)

  request <- color_request(input$n, max_colors, balance, star, presets, bans)
  answer <- cpp_color(input$core, options, request, settings)
  check_no_clash(answer, input, options$distance, "gives two vertices the same color")
  if (answer$colors > (max_colors %||% Inf)) abort_max_colors(answer, max_colors, bans, input)
  name_by_vertex(answer$result, input)
}

check_star <- function(options, balance) {
  given <- c(options$paper, !is.null(options$pieces), balance)
  if (any(given)) {
    other <- c("`method = \"paper\"`", "`pieces`", "`balance`")[given][1]
    abort_whp("`star = TRUE` does not go with %s. Drop one of them.", other)
  }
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

abort_max_colors <- function(answer, max_colors, pairs, input) {
  impossible <- answer$lower_bound > max_colors
  shut_out <- shut_out_vertex(pairs, max_colors)
  abort_whp(
    "Found no coloring within `max_colors` = %s; the best has %s colors. %s",
    big(max_colors), big(answer$colors),
    if (!is.na(shut_out)) {
      sprintf("All of them are `forbidden` for vertex %s.", vertex_label(input, shut_out))
    } else if (impossible) {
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

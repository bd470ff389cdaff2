# whp_color_edges(): checks the options, hands the edges to the core, and words what cannot be met.

#' Schedule pairs in rounds: color the edges
#'
#' @description
#' Use this to put the games of a league into rounds, or the lessons of teachers and classes into
#' periods. You supply the pairs that must meet. Each gets a number, its *color*, so that nobody is
#' in two pairs of one color, and whp tries to use few colors.
#'
#' ```r
#' games <- as.data.frame(t(combn(c("ox", "elk", "owl", "hen"), 2)))
#' games$round <- whp_color_edges(games, seed = 1)
#' max(games$round)
#' #> [1] 3
#' ```
#'
#' Repeats count: two games of the same teams need two rounds. Who is at home plays no part. If
#' teachers and classes are both numbered from 1, give `bipartite = TRUE`.
#'
#' @section How many colors:
#' If the busiest team has D games, at least D rounds are needed. Without `fixed`, you get at most:
#'
#' | `effort` | Colors | Cost |
#' |---|---|---|
#' | 0 | 2D - 1 | Linear, in parallel |
#' | 1 and up | D + 1 (Vizing); with repeats, 3D / 2 (Shannon) | Partly on one thread |
#' | 2 and up, if the pairs join two kinds of things | Exactly D (Konig) | Partly on one thread |
#'
#' From effort 1, whp also searches for the least possible number, and as a rule finds it for
#' leagues and networks. [whp_matching] says how long that can take, and which order the result has.
#'
#' @section Constraints:
#' * `fixed`: The other edges reuse the preset colors where they can, and then take the lowest
#'   unused numbers. Presets can rule out the bounds above, and then only 2D - 1 colors are
#'   promised, or as many as the presets have.
#' * `max_colors`: While the limit is not met, the search goes on, up to effort 2. If it fails, you
#'   get an error of class `whp_error_max_colors`, with the fields that [whp_color()] gives it.
#' * `balance`: Without `fixed`, the rounds then differ by one game at most. It adds no color,
#'   except that it spreads the edges over `max_colors` colors if that is given.
#'
#' With `by`, each group is colored as if alone, and these constraints hold within it.
#'
#' @param fixed Colors that are already decided: one for each row or edge, with `NA` for the
#'   undecided ones, or the name of such a column. Or a vector for some, named by their rows.
#' @param effort How hard to search, from 0 to 3; see "How many colors". `NULL` means 1.
#' @inheritParams whp_match
#' @inheritParams whp_color
#' @return An integer vector with the color of each row or edge, from 1. A loop has `NA`. With
#'   `bipartite = TRUE`, a matrix of 0 and 1 gives a matrix of colors, with `NA` for its zeros.
#' @seealso [whp_check()] with `of = "edges"`, and `vignette("pairs")`.
#' @export
#' @examples
#' # Six teams play each other at home and away, and the first game is in the last round.
#' games <- subset(expand.grid(home = LETTERS[1:6], away = LETTERS[1:6]), home != away)
#' games$round <- whp_color_edges(games, fixed = c(10, rep(NA, 29)), seed = 1)
#' whp_check(games, games$round, of = "edges")
#' games[games$round == 10, ]
#'
#' # With two pitches, the games take 15 slots.
#' table(whp_color_edges(games, max_colors = 15, balance = TRUE, seed = 1))
whp_color_edges <- function(graph, ..., fixed = NULL, max_colors = NULL, balance = FALSE,
                            effort = NULL, from = NULL, to = NULL, bipartite = NULL, by = NULL,
                            seed = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(graph), "graph")
  force(graph) # It may draw random numbers, which come before the seed's.
  settings <- native_settings(threads)
  options <- framework_options("tuned", NULL, seed, effort)
  limit <- check_max_colors(max_colors)
  check_flag(balance, "balance")
  edges <- as_edge_input(graph, edge_reading(from, to, by, bipartite), settings)
  presets <- if (!is.null(fixed)) edge_presets(fixed, edges, limit)
  request <- color_request(0, limit, balance, presets = presets)
  answer <- cpp_color_edges(edges$core, options, request, settings)
  if (is.null(answer$result)) in_group(edges, answer$group, abort_few_rounds(answer, limit, edges))
  in_shape(answer$result, edges)
}

abort_few_rounds <- function(answer, limit, edges) {
  witness <- if (answer$lower_bound > limit) answer$witness
  reason <- if (length(witness) == 1) {
    sprintf(
      "The limit is provably impossible: at least %s are needed for the %ss of vertex %s.",
      big(answer$lower_bound), edges$unit, vertex_label(edges, witness)
    )
  }
  abort_over_limit(limit, answer$colors, answer$lower_bound, witness, edges, reason)
}

edge_presets <- function(fixed, edges, max_colors) {
  presets <- check_edge_colors(fixed, edges, "fixed")
  check_edge_presets(presets, edges, function(row) paste("in the color", big(presets[row])))
  if (max(0L, presets) > (max_colors %||% Inf)) {
    abort_whp(
      "`fixed` gives %s %s the color %s, but `max_colors` is %s.", edges$unit,
      big(which.max(presets)), big(max(presets)), big(max_colors)
    )
  }
  presets
}

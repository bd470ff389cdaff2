# whp_color(): checks the options, hands the graph to the core, and words what cannot be met.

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
#' @section Effort:
#' `effort` trades time for a better result.
#'
#' | `effort` | What it does | Cost |
#' |---|---|---|
#' | 0 | Settles each vertex once, in parallel, with no search | Linear |
#' | 1 | Adds a short search for a better result | Linear, but partly on one thread |
#' | 2 | Searches for a few billion steps in all, more on large graphs | Up to about ten seconds |
#' | 3 | Searches ten times as long | Up to a minute or two |
#'
#' *Linear* means that the number of steps is proportional to the number of vertices and edges, with
#' high probability. For the same seed, a higher effort is never worse. A search stops early once
#' its result is proved to be the best possible. Long searches show a progress bar, and any call can
#' be interrupted. Every result is checked before it is returned.
#'
#' For a coloring, effort 2 brings in two more searches, each on up to two threads. One is exact: it
#' finds a coloring with one color fewer, or proves that there is none, and it settles most
#' timetables. The other crosses good colorings with each other, and suits dense graphs.
#'
#' @section Getting the same result again:
#' Give a `seed`, or call [set.seed()] first. The result then depends only on the seed, the options,
#' the order of the vertices, the set of edges (or of groups, if [whp_conflict_graph()] stored
#' those) and the version of whp. Searches count steps, not seconds, so neither the speed of the
#' machine nor the number of threads matters.
#'
#' @section Constraints on the colors:
#' * `fixed`: The other vertices reuse the preset colors where they can, and then take the lowest
#'   unused numbers. They stay within `max_colors` if it is given, and otherwise within the largest
#'   degree plus one. Preset colors above that bound add to the number of colors.
#' * `forbidden`: Give a data frame with the columns `vertex` and `color` (or just two columns, in
#'   that order), a list with the colors for every vertex, or a named list for some. Refer to a
#'   vertex by name or, if no name is a number, by position. In the bound on the colors, each
#'   forbidden color counts as one more neighbor. whp then aims to keep the highest color low,
#'   rather than the number of colors.
#' * `max_colors`: While the limit is not met, the search goes on, up to effort 2. If it fails, you
#'   get an error of class `whp_error_max_colors`. Its `$colors` is the best count found, its
#'   `$lower_bound` is a count proved to be needed, and `$impossible` says whether that bound rules
#'   your limit out, given `fixed` and `forbidden`.
#' * `balance`: After coloring, whp evens out the classes by moving single vertices, and by swapping
#'   two colors among connected vertices. It goes on until no single move would bring two classes
#'   closer or, on a large graph, until they are even within a thousandth. It adds no color, except
#'   that it spreads the vertices over `max_colors` colors if that is given. Some graphs stay
#'   uneven: a vertex that conflicts with all others is always alone in its class.
#'
#' @section Sizes and seats:
#' `weights` give each vertex a size, such as the students of an exam or the area of a county. The
#' *load* of a color is the total weight of its vertices, or without weights their number.
#' `balance = TRUE` then evens out the loads, and `capacity` caps them. Give the weights names, as
#' [table()] does. Without names they must be in the order of the vertices, which is seldom sorted.
#'
#' One `capacity` holds for all colors, and whp adds colors as it needs them, even beyond the
#' largest degree plus one. Several are those of the colors 1, 2 and so on, and no other color is
#' used, so they act as `max_colors` too. The aim is then a low highest color, as with `forbidden`,
#' and a color of small capacity may stay empty.
#'
#' The loads are fitted after coloring, on one thread. While a capacity is not met, the search goes
#' on, up to effort 2. If it fails, you get an error of class `whp_error_capacity`. Its
#' `$impossible` says whether no coloring can fit: by the weights alone or, for up to 64 vertices,
#' by a complete search. Fractional weights may pass a capacity by 2 parts in 10^10, for rounding.
#'
#' @section Distance 2 and large groups:
#' With `distance = 2`, two vertices also conflict if they have a neighbor in common, and such
#' conflicts count toward the degree. A vertex and its neighbors then form a group in which all
#' pairs conflict, like the exams of one student in [whp_conflict_graph()]. The cost depends on the
#' size of the groups:
#'
#' * For groups of up to 64, the pairs are stored if they fit in 64 MB. Otherwise each pass finds
#'   them again, which takes steps in proportion to the sum of the squared group sizes, and 8 bytes
#'   a vertex for each thread.
#' * A larger group is handled as a whole, on one thread and in about linear time. So a *hub*, a
#'   vertex with very many neighbors, costs no more than its edges. The group's pairs are searched
#'   only if that first result is not proved best, and only as far as `effort` allows.
#'
#' `method = "paper"` goes through all pairs, whatever the size of the group.
#'
#' @section Star colorings:
#' `star = TRUE` is for estimating a sparse Hessian; see [whp_recover()]. It adds the rule that any
#' *path* of four vertices, each a neighbor of the next, has at least three colors. A coloring with
#' `distance = 2` obeys this rule too, but tends to take more colors. A star coloring can take more
#' than the largest degree plus one.
#'
#' The vertices are colored one by one: from the highest degree down at effort 0, and in several
#' orders from effort 1. Vertices of very high degree that have common neighbors get different
#' colors. The paper's algorithm plays no part, and `method = "paper"`, `pieces`, `balance` and
#' `capacity` are refused.
#'
#' @section What runs at effort 0:
#' This matters only if you study the algorithm. The *framework* of Hutton and Melrod splits the
#' vertices into pieces (see [whp_partition()]) and solves one piece after another, each in
#' parallel. *Depth* is the longest chain of steps that must wait for each other. Polylogarithmic
#' depth grows only as a power of the logarithm of the graph's size, so many cores can help.
#'
#' | Case | What runs | Depth |
#' |---|---|---|
#' | `method = "paper"` | The framework, as published | Polylogarithmic |
#' | Up to about 500,000 edges | Greedy, by falling degree | Bounded by that size |
#' | Larger graphs | The same for the top degrees, sweeps, and the framework | Polylogarithmic |
#' | `pieces` given | Sweeps from 32,768 vertices, then the framework | Polylogarithmic |
#' | `pieces = 1` | The framework's randomized solver, on the whole graph | Polylogarithmic |
#' | Groups of over 64, as at `distance = 2` | First a pass over those, on one thread | Linear |
#' | `star = TRUE` | Passes on one thread | Linear |
#' | `priority` | The vertices in order; in a large graph, by parallel stretches | Linear at worst |
#'
#' Sets have no greedy pass: they take the row of `pieces`, whether it is given or not.
#'
#' A *sweep* gives the threads blocks of consecutive vertices. It settles most vertices at once, and
#' leaves those that could clash with another block. The paper's partition is computed only if the
#' vertices left have many edges among them. On a large random graph they do not, and then the
#' number of `pieces` does not matter, unless it is 1. `vignette("guarantees")` has the
#' proofs.
#'
#' @param graph The things and their conflicts: a data frame of pairs, an igraph object, an sf map,
#'   a square matrix, or anything else that [whp_graph()] takes.
#' @param effort How hard to search for a better result, from 0 to 3; see "Effort". The default is
#'   1, or 0 for `method = "paper"`.
#' @param fixed Colors that are already decided, such as booked slots: a named vector for some
#'   vertices, or a vector for all of them with `NA` for the undecided ones.
#' @param forbidden Colors that some vertices may not take, as in `list(math = 1:2)`, or as a data
#'   frame of `vertex` and `color`. See "Constraints on the colors".
#' @param max_colors The highest color allowed, such as the number of slots. If no such coloring is
#'   found, you get an error.
#' @param balance Whether to use the colors about equally often.
#' @param weights The size of each vertex, for `balance` and `capacity`: numbers from 0 up, in the
#'   order of the vertices or named. See "Sizes and seats".
#' @param capacity The most weight that a color may hold: one number, or one for each color.
#' @param distance 1 to keep neighbors apart, or 2 to also keep apart vertices that have a neighbor
#'   in common.
#' @param star Whether to make a star coloring, as a sparse Hessian needs; see "Star colorings".
#' @param method `"tuned"`, or `"paper"` to study the algorithm exactly as published. That one picks
#'   at random among all the colors allowed, and so tends to use them all. See
#'   `vignette("guarantees")`.
#' @param pieces For studying the algorithm: the number of pieces, if it uses [whp_partition()].
#'   `NULL` chooses it from the number of vertices. 1 runs the randomized solver without a
#'   partition, as a baseline.
#' @param seed A whole number that makes the result repeatable, and leaves R's random numbers alone.
#'   `NULL` draws a seed from R's generator, so that [set.seed()] works.
#' @inheritParams whp_graph
#' @return An integer vector with the color of each vertex, named if the vertices are. Colors count
#'   from 1, without gaps unless `fixed`, `forbidden` or several capacities leave some.
#' @seealso [whp_check()] to verify a coloring, [whp_palette()] to plot one, `vignette("coloring")`.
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
  if (!is.null(capacity)) check_capacities(loads, presets, input)

  request <- color_request(input$n, max_colors, balance, star, presets, bans, loads)
  answer <- cpp_color(input$core, options, request, settings)
  if (is.null(answer$result)) {
    check_no_clash(answer, input, options$distance, "gives two vertices the same color")
    if (!is_grouped(input)) abort_unmet(answer, max_colors, bans, input)
    bans <- lapply(bans, `[`, input$by$group[bans$vertex] == answer$stratum)
    in_group(input, answer$stratum, abort_unmet(answer, max_colors, bans, input))
  }
  name_by_vertex(answer$result, input)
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

abort_unmet <- function(answer, max_colors, bans, input) {
  if (answer$colors > (max_colors %||% Inf)) abort_max_colors(answer, max_colors, bans, input)
  impossible <- answer$has_no_room == 1
  abort_capacity(
    impossible, "Found no coloring with %s that keeps to `capacity`. %s",
    counted(max_colors, "color"),
    if (impossible) {
      "A complete search shows that there is none: allow more colors or more room."
    } else {
      "One may still exist: try another `seed` or `effort = 3`, or allow one more color."
    }
  )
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

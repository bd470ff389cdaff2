# whp_match(): checks the options, and hands the edges to the core.

#' Pair things up: find a matching
#'
#' @description
#' Use this to pair similar units for an experiment, or to give each treated person a control. You
#' supply the pairs that are allowed, and get `TRUE` for each one that is chosen. Nothing is in two
#' chosen pairs, which makes them a *matching*.
#'
#' ```r
#' pairs <- data.frame(a = c("ann", "bob", "cy"), b = c("bob", "cy", "di"), gap = c(2, 1, 2))
#' pairs[whp_match(pairs, cost = "gap"), ]
#' #>     a   b gap
#' #> 1 ann bob   2
#' #> 3  cy  di   2
#' ```
#'
#' The aim is the most pairs and, among those, the least total `cost`. With `weights`, it is the
#' greatest total weight, however few pairs that takes.
#'
#' A label in both columns is one thing. If the columns hold two kinds of things, such as donors and
#' recipients that are each numbered from 1, give `bipartite = TRUE`.
#'
#' @section A matrix of costs:
#' With `cost = TRUE` or `weights = TRUE`, each finite cell of a matrix or a [dist] is a pair, and
#' the result has that shape. Rule a pair out with `NA` or `Inf`. A symmetric matrix has one kind of
#' thing, and each chosen pair is `TRUE` in both its cells. In any other, the rows and the columns
#' are two kinds. `bipartite` says otherwise.
#'
#' @section Going further:
#' * [whp_match_units()]: treated units and controls, without listing their pairs.
#' * [whp_matching]: the order of the result, each `effort`, what "optimal" means, and ties.
#'
#' @param graph The pairs: a data frame with a row for each, an igraph object, or anything else that
#'   [whp_graph()] takes.
#' @param cost,weights A finite number for each row or edge, or the name of a column or an edge
#'   attribute, or `TRUE` for the cells of a matrix. Give one at most. A pair of negative weight is
#'   never chosen. `cost = FALSE` confirms that a column of distances is not to count.
#' @param fixed `TRUE` for pairs that must be chosen, `FALSE` for those that must not, and `NA` for
#'   the rest; or the name of such a column. Or a vector for some, named by their rows.
#' @param bipartite `TRUE` if `from` and `to` hold two kinds of things, so that 1 in the one is not
#'   1 in the other; likewise the rows and columns of a matrix. `FALSE` if they hold one kind. So
#'   does `NULL`, but with a warning if the data suggest two.
#' @param capacity For two kinds of things, such as judges and papers, the most partners of each:
#'   one number, or `c(from = 10, to = 3)`, or a list of those two with numbers that are named by
#'   the things. A side that is left out has 1. The aim is then the most pairs, then the most things
#'   with a partner, and then the least `cost`; or the greatest total of `weights`.
#' @param by For a table, groups of rows that are each solved alone, so that a label in two groups
#'   is two things: the names of columns, or a vector with a key for each row. The groups of a
#'   grouped frame do not count.
#' @param effort How hard to search, from 0 to 3; see [whp_matching]. `NULL` means 2.
#' @param from,to For a table, the names or positions of the two columns that hold the pairs. The
#'   default is the first two.
#' @inheritParams whp_color
#' @return A logical vector with `TRUE` for each chosen row or edge. No pair could be added to it,
#'   but for those of negative weight. Its attribute `optimal` says whether it is proved to be best.
#' @seealso [whp_near_pairs()] to list the pairs, [whp_check()] with `of = "edges"`, and
#'   `vignette("pairs")`.
#' @export
#' @examples
#' # Pair the states that are most alike, and treat one of each pair.
#' pairs <- whp_near_pairs(scale(USArrests), within = Inf)
#' is_chosen <- whp_match(pairs, cost = "distance")
#' whp_check(pairs, is_chosen, of = "edges", cost = "distance")
#' chosen <- pairs[is_chosen, ]
#' rownames(USArrests)[ifelse(runif(25) < 0.5, chosen$from, chosen$to)]
#'
#' # Pair the cities by road distance.
#' which(whp_match(as.matrix(eurodist), cost = TRUE), arr.ind = TRUE)
#'
#' # Three donors and three recipients, each numbered from 1.
#' fits <- data.frame(donor = 1:3, recipient = c(2, 3, 1), score = c(8, 7, 9))
#' whp_match(fits, weights = "score", bipartite = TRUE)
#'
#' # One heavy pair beats two light ones.
#' whp_match(data.frame(from = 1:3, to = 2:4), weights = c(1, 5, 1))
whp_match <- function(graph, ..., cost = NULL, weights = NULL, fixed = NULL, bipartite = NULL,
                      capacity = NULL, effort = NULL, from = NULL, to = NULL, by = NULL,
                      seed = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(graph), "graph")
  force(graph) # It may draw random numbers, which come before the seed's.
  settings <- native_settings(threads, "Matching")
  options <- framework_options("tuned", NULL, seed, effort %||% 2)
  if (!is.null(capacity) && options$effort < 2) {
    abort_whp("With `capacity` the result is always exact. Drop `effort`.")
  }
  how <- edge_reading(from, to, by, bipartite, cost, weights, capacity)
  edges <- as_edge_input(graph, how, settings)
  request <- match_request(cost, weights, fixed, capacity, edges)
  answer <- cpp_match(edges$core, options, request, settings)
  has_choice <- is.null(how$aim) && !is.null(edges$table) && !all(answer$result)
  if (has_choice) {
    cure <- "If that matters, name it as `cost` or `weights`, and otherwise give `cost = FALSE`."
    check_no_unused_values(edges$table, "Any matching of the most pairs will do here", cure)
  }
  structure(in_shape(answer$result, edges), optimal = answer$is_best == 1)
}

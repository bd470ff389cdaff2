# ?whp_matching: the small print of whp_match() and whp_match_units().

#' Matching: rows, effort, proofs, ties and time
#'
#' @description
#' The small print of [whp_match()], which chooses among pairs that you list, of
#' [whp_match_units()], which matches units by their distances, and of [whp_color_edges()].
#'
#' @section Rows and edges:
#' A result for pairs follows the rows of a table, or the edges of an igraph object. Repeats are
#' separate edges. A pair of a thing with itself is a *loop*, and takes no part, as a blank row does
#' not. For other forms, it follows the rows of `as.data.frame(whp_graph(graph))`, which has no
#' repeats. For a table's [whp_graph()] or a lazy table that is another order, so you get a warning.
#'
#' @section Effort of `whp_match()`:
#' | `effort` | What it does | Cost |
#' |---|---|---|
#' | 0 | Greedy: the best pair first, or else at random | Linear, mostly in parallel |
#' | 1 | Short augmenting paths and exchanges; exact on small problems | Linear |
#' | 2 (default), 3 | Exact, by Edmonds' algorithm | As a rule, seconds for a million pairs |
#'
#' The default may search the whole graph once for each vertex. It shows a progress bar, and can be
#' interrupted. Effort 1 finds nearly the most pairs, and no fewer with `cost` than without, but on
#' a large problem they can cost more than they must. From effort 1, each connected part of the
#' graph takes one thread. With `capacity` the result is always exact, by shortest augmenting paths.
#'
#' @section What "optimal" means:
#' The solver gives a proof, a solution of the dual linear program, and separate code checks it on
#' your own numbers.
#'
#' In `whp_match()` nothing is rounded, so a cost of 1 still counts beside one of 10^99. But a huge
#' cost does not forbid a pair, since the most pairs come first: to rule a pair out, drop its row.
#' Values that spread evenly over more than 50 powers of ten take over ten times as long.
#'
#' In `whp_match_units()` distances are rounded, so "optimal" means that no other result is better
#' by one part in 10^9 of the total. The check covers all pairs, and measures them anew. A `metric`
#' is applied once, before both.
#'
#' @section Several controls each:
#' If `whp_match_units()` has no limit on distance and there are enough controls, each treated unit
#' gets `ratio` of them, at the least total distance. Otherwise the pairs of `ratio = 1` stand.
#' Further controls are added from the rest, at the least total distance where each that is missing
#' adds `within`.
#'
#' @section Ties:
#' The seed decides each tie, and the order of the rows favors nobody. Things that have the same
#' partners at the same costs, such as units at one point, are equally likely to be matched. So a
#' file that is sorted by its outcome biases no estimate. The draw is not uniform over all best
#' matchings. Where a pair costs just as much as leaving a unit out, the pair is made.
#'
#' @section Time and memory of `whp_match_units()`:
#' With good overlap, memory is proportional to the units. Equal units count as one. A single score
#' takes a sort and one pass. On covariates, each unit lists its few nearest partners from a k-d
#' tree, in parallel, and lists more only if others want the same ones. The tree slows down from
#' about ten covariates, until it compares all pairs.
#'
#' *Poor overlap* is slow: if many treated units lie where controls are scarce, each takes a long
#' search on one thread. The time and the memory then vary widely with the seed, and 100,000 units
#' can take minutes and gigabytes. Give `within`, which ends those searches early, and keeps bad
#' pairs out. The groups of `by` are solved in parallel. `vignette("benchmarks")` has the times.
#'
#' @section Time of `whp_color_edges()`:
#' Effort 1 searches for about 17 million steps at most, effort 2 for a billion, and effort 3 for
#' ten billion; each adds some passes over a large graph.
#'
#' The bounds on the colors come before linear work. An edge that finds no free color makes room by
#' changing a chain of others, on one thread. So for n vertices, m edges and a largest degree D, the
#' steps are at worst in proportion to m(n + D^2). Graphs with hubs need few such changes, and those
#' whose degrees are all alike need the most. Pairs that repeat very often are colored in bulk, so
#' without `fixed` the time grows about in proportion to the repeats.
#'
#' @name whp_matching
#' @examples
#' # Each of three equal controls is chosen about as often.
#' control <- function(seed) which.max(whp_match_units(rep(0, 4), 1:4 == 4, seed = seed)$weight)
#' table(vapply(1:300, control, 1L))
NULL

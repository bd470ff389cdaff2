# ?whp_verdicts: the proofs and the fields of whp_check(). The code is in api-check*.R.

#' Verdicts: the proofs and the fields of a check
#'
#' @description
#' [whp_check()] prints a *verdict*: whether a result is valid and, if so, how much better any other
#' could be. This page explains the proofs behind it, and lists the fields that your code can read.
#'
#' @section Proofs for a coloring:
#' * A *clique* is a group of vertices that all conflict, so each needs a color of its own.
#' * An *odd cycle* is a ring of an odd number of vertices, each in conflict with the next. It needs
#'   three colors.
#' * A *complete search* has ruled out every coloring with fewer colors that keeps `fixed` and
#'   `forbidden`, and separate code has replayed each of its steps. Effort 1 affords it on tiny
#'   graphs, and effort 2, in a few seconds, on most timetables. It ignores `capacity` and the star
#'   rule.
#' * Fewer colors would lack the `capacity` for the total weight.
#'
#' Effort 0 is the same as 1 here.
#'
#' @section Proofs for a set:
#' A set is "provably" largest or heaviest if the graph divides into cliques, each of which can hold
#' only one member, and the set makes the most of each. Otherwise a complete search may find that no
#' set is better. That leaves no certificate for separate code to check, and the verdict says so.
#' Failing both, it gives a bound, as in "No set has more than 13 vertices." If the search of
#' [whp_mis()] was complete at some effort, so is the check's. Effort 0 only tries the cliques.
#'
#' @section Fields for a coloring or a set:
#' The check always has:
#'
#' * `valid`: `TRUE` or `FALSE`.
#' * `clashes`: the number of edges whose ends have the same color, or are both in the set.
#' * `edges`: those edges, up to a million, as a two-column matrix of vertex positions.
#' * `vertices`: the positions of the vertices that have no value, differ from `fixed`, have a
#'   `forbidden` color, are above `max_colors`, are in a color over `capacity`, could be added to
#'   the set, or differ from what `priority` gives.
#' * `optimal`: whether the result is the best possible, by the `proof` below.
#'
#' For a coloring it also has:
#'
#' * `colors`, `sizes`: the number of colors, and how many vertices have each.
#' * `loads`, with `weights` or `capacity`: the weight in each color.
#' * `lower_bound`: no coloring has fewer colors than this, if it keeps `fixed` and `capacity`.
#' * `proof`: how that is known: `"clique"`, `"odd cycle"`, `"search"`, `"search with fixed"` or
#'   `"capacity"`.
#' * `witness`: after a search, a few vertices that need `lower_bound` colors by themselves.
#'   Effort 3 takes a third of a second more to make them fewer. Without a search, it is the largest
#'   clique that was found, or an odd cycle if that needs more colors.
#' * `paths`, with `star = TRUE`: a matrix of paths of four vertices that have only two colors. It
#'   has a row for each edge that is the middle of such a path, up to a million.
#' * `highest`, `highest_bound`, if some colors are `forbidden` or there are several capacities:
#'   the highest color used, and a color that every valid coloring must reach. `optimal` then
#'   compares these two, since the aim is to keep the highest color low. If a search found the
#'   bound, `highest_witness` has a few vertices that must reach it by themselves.
#'
#' For a set it also has:
#'
#' * `size`, and `weight` if you gave weights.
#' * `upper_bound`: no independent set that obeys `fixed` is larger than this, or heavier if there
#'   are weights.
#' * `proof`: `"cliques"` or `"search"` if it is `optimal`, and otherwise `NA`.
#' * `tolerance`, with weights: how much heavier than an `optimal` set another could still be.
#'
#' If the graph has groups (see [whp_by]), each is judged alone. `groups` is then a
#' frame with the keys of each, its number of `vertices`, and those of the above that are single
#' values. `valid` and `optimal` hold for all groups, `colors` and `lower_bound` are the most of
#' any, and the figures of a set are sums. There are no `sizes`, `loads` or `witness`.
#'
#' @section Fields for a schedule:
#' With `penalty` or `start`, the check has the fields of any coloring that are not about a bound.
#' `clashes` and `edges` are then the pairs in slots whose `penalty` is `Inf`. It also has:
#'
#' * `cost`: the sum that [whp_schedule()] aims to lower. Only a cost of 0 is proved `optimal`.
#' * `moves`, with `start`: the number of vertices that have left their slot.
#' * `gaps`: a frame with a row for each `gap` between two slots, the number of `pairs` that have
#'   it, and their total `cost`. For exams, that at gap 1 is how often a student has two back to
#'   back.
#'
#' @section Fields for a matching or an edge coloring:
#' With `of = "edges"`, rows and edges count as in [whp_match()]. `result` can also be a matching as
#' igraph's edges. Both take `fixed`, `bipartite` and `by`. A matching also takes `capacity`,
#' and `cost` or `weights`; an edge coloring takes `max_colors` and `balance`. The check always has:
#'
#' * `valid`, `optimal`: as above.
#' * `clashes`: the number of rows that share a vertex with an earlier row, if both are chosen or
#'   have the same color.
#' * `edges`: those clashes, up to a million, as a matrix of the positions of the two rows, with the
#'   columns `first` and `second`.
#' * `rows`: the positions of the rows that have no value, are chosen but are a loop or blank, could
#'   be added to the matching, differ from `fixed`, or are above `max_colors`. With `weights`, only
#'   a row of positive weight counts as one that could be added.
#'
#' For a matching it also has:
#'
#' * `size`: the number of chosen rows; and their total `cost` or `weight`, if you gave either.
#' * `partnered`, with `capacity`: the number of things that are in a pair. There are then no
#'   `clashes`, and `rows` has the chosen rows of any thing that is in too many.
#' * `upper_bound`: no matching has more pairs than this, or more weight if there are weights.
#' * `lower_bound`, with `cost`: no matching of this size costs less. It is `NA` if the best
#'   matching is known and has another size.
#' * `tolerance`, with either: by how much an `optimal` total misses the best.
#'
#' The bounds come from solving the problem as [whp_match()] does, and by default are those of the
#' exact best. Totals are compared without rounding. Fractions that tie in truth can differ in their
#' last digits, as 0.1 + 0.2 and 0.3 do. So a total may miss the best by 10^-12 of the fractions
#' that only one of the two matchings has, and the verdict then says by how much.
#'
#' For an edge coloring, on which `effort` has no bearing, it also has:
#'
#' * `colors`, `sizes`: the number of colors, and how many rows have each.
#' * `lower_bound`: no edge coloring has fewer colors than this, if it keeps `fixed`.
#' * `proof`: how that is known. `"degree"`: one vertex has that many edges. `"load"`: a connected
#'   part has too many edges for fewer colors, since a color holds at most one edge for every two of
#'   its vertices. `"fixed"`: the presets have that many colors.
#'
#' If there are groups, `groups` is a frame with the keys of each, and those
#' of the above that are single values. `optimal` then holds for all groups, and the other fields
#' are those of the whole graph.
#'
#' @section Rounding of a set's weights:
#' Whole weights with a total under 2^52 are compared exactly. Other sums are rounded, and count as
#' equal within one part in 10^13, which the verdict then states.
#' A very light vertex could be lost in that margin, as when the
#' weights are inverses of p-values. In that case each connected part of the graph gets its own
#' proof, on the scale of its own weights. A part whose weights differ by a factor of over 10^11 may
#' go unproved.
#'
#' @section Cost of checking a coloring or a set:
#' Up to effort 1, the work is proportional to the size of the graph. That holds even at
#' `distance = 2` around a vertex with very many neighbors, whose clashes are counted without
#' visiting each one. The exception is many such vertices, or large groups, that overlap and all
#' have clashes. Each can then cost as many steps as it has clashes.
#'
#' @name whp_verdicts
#' @examples
#' ring <- igraph::make_ring(5)
#' check <- whp_check(ring, c(1, 2, 1, 2, 3))
#' check[c("optimal", "lower_bound", "proof", "witness")]
#'
#' # The first two games have Bob in the same round.
#' games <- data.frame(from = c("ann", "bob", "cy"), to = c("bob", "cy", "di"), round = c(1, 1, 2))
#' whp_check(games, "round", of = "edges")$edges
NULL

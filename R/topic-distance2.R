# ?whp_distance2: conflicts at two steps, large groups, and star colorings.

#' Distance 2, large groups and star colorings
#'
#' @description
#' Sometimes it is not enough to keep neighbors apart: two transmitters also interfere if they reach
#' the same third one. With `distance = 2`, [whp_color()] and [whp_mis()] count two vertices as in
#' conflict if they are neighbors or have a neighbor in common. Such conflicts count toward the
#' degree. A *star coloring* has a weaker rule, which is enough for a sparse Hessian.
#'
#' @section Distance 2 and large groups:
#' At distance 2, a vertex and its neighbors form a group in which all pairs conflict, like the
#' exams of one student in [whp_conflict_graph()]. The cost depends on the size of the groups:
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
#' @name whp_distance2
#' @examples
#' # A hub with five neighbors.
#' hub <- data.frame(from = "hub", to = letters[1:5])
#' max(whp_color(hub, distance = 2))
#' max(whp_color(hub, star = TRUE))
NULL

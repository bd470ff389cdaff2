# ?whp_routes: which calls run the paper's framework, and which take a tuned route.

#' What runs when: the paper's framework and the tuned routes
#'
#' @description
#' This page matters only if you study the algorithms, or want to know whether more cores would
#' help. whp implements Chase Hutton and Adam Melrod, *High Probability Work Efficient Parallel
#' Algorithms*. Their *framework* splits the vertices into pieces (see [whp_partition()]) and solves
#' one piece after another, each in parallel. `method = "paper"` runs it as published. The default,
#' `method = "tuned"`, takes a faster route where it has one, and often does not run the framework.
#'
#' [whp_profile()] shows the routes of a call, and `vignette("guarantees")` has the proofs.
#'
#' @section Colorings and sets at effort 0:
#' *Depth* is the longest chain of steps that must wait for each other. Polylogarithmic depth grows
#' only as a power of the logarithm of the graph's size, so many cores can help.
#'
#' | Case | What runs | Depth |
#' |---|---|---|
#' | `method = "paper"` | The framework, as published | Polylogarithmic |
#' | A coloring of a small graph | A greedy pass by falling degree; no framework | Linear |
#' | A coloring of a larger one | That pass for the leaders, then as for a set | See below |
#' | A set, or `pieces` given | Sweeps from 32,768 vertices, then the framework | Polylogarithmic |
#' | `pieces = 1` | The framework's randomized solver, on the whole graph | Polylogarithmic |
#' | Groups of over 64, as at `distance = 2` | First a pass over those, on one thread | Linear |
#' | `star = TRUE` | Passes on one thread | Linear |
#' | `priority` | The vertices in order; in a large graph, by parallel stretches | Linear at worst |
#'
#' A graph is *small* if its vertices and twice its edges add up to at most 2^20, which is about
#' 500,000 edges. The greedy pass colors one vertex after another; only the reading of long lists of
#' neighbors is shared among threads.
#'
#' The *leaders* of a larger graph are the vertices of degree 256 or more, up to the 16,384 highest.
#' They add to the polylogarithmic depth of the rest. Under `forbidden`, or from about 190 colors
#' on, they add a step for each of their neighbors, up to about 2^28 in all. So on a dense graph
#' most of the call can be serial. Giving `pieces` turns the greedy pass off.
#'
#' A *sweep* gives the threads blocks of consecutive vertices. It settles most vertices at once, and
#' leaves those that could clash with another block. The paper's partition is computed only if the
#' vertices left have many edges among them. On a large random graph they do not, and then the
#' number of `pieces` does not matter, unless it is 1. That runs the randomized solver without a
#' partition, as a baseline. `pieces = NULL` chooses the number from that of the vertices.
#'
#' The paper's solver picks at random among all the colors allowed, which is why a coloring with
#' `method = "paper"` tends to use them all.
#'
#' @section From effort 1:
#' The searches of [whp_effort] are not from the paper, and are partly serial. A coloring starts
#' from the result of effort 0. For a set the search comes first, and if it proves its set best, the
#' framework may not run at all.
#'
#' @section Other jobs:
#' * [whp_match()] and [whp_color_edges()] at effort 0 use the paper's idea of pieces, but not its
#'   framework. A piece is a stretch of the list of edges, so nothing is culled or partitioned at
#'   random. Their higher efforts use the classic methods that their pages name.
#' * [whp_semisort()], [whp_group_order()], [whp_group_id()] and [whp_int_order()] run the paper's
#'   algorithms with `method = "paper"`, and otherwise tuned ones with the same bound on the work.
#'
#' @name whp_routes
#' @examples
#' club <- igraph::make_graph("Zachary")
#'
#' # The route `all_leaders` is the greedy pass.
#' whp_profile(whp_color(club, effort = 0, seed = 1))[c("phase", "routes")]
#'
#' # The framework culls, extends and solves.
#' whp_profile(whp_color(club, method = "paper", seed = 1))[c("phase", "routes")]
NULL

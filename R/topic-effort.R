# ?whp_effort: what a search costs and promises, and what a result depends on.

#' Effort and seeds: search longer, or get the same result again
#'
#' @description
#' `effort` trades time for a better result: fewer colors from [whp_color()], or a larger set from
#' [whp_mis()]. The default of 1 adds a short search. If [whp_check()] leaves a gap that matters to
#' you, try 2. A `seed` makes the result repeatable.
#'
#' [whp_schedule()], [whp_match()], [whp_color_edges()] and [whp_clique()] have levels of their own.
#'
#' @section Levels of effort:
#'
#' | `effort` | What it does | Cost |
#' |---|---|---|
#' | 0 | Settles each vertex once, with no search | Linear; [whp_routes] says when it is parallel |
#' | 1 | Adds a short search for a better result | Linear, but partly on one thread |
#' | 2 | Searches for a few billion steps in all, more on large graphs | Up to about ten seconds |
#' | 3 | Searches ten times as long | Up to a minute or two |
#'
#' *Linear* means that the number of steps is proportional to the number of vertices and edges, with
#' high probability. For the same seed, a higher effort is never worse. A search stops early once
#' its result is proved to be the best possible. Every result is checked before it is returned.
#'
#' Any call can be interrupted. Long ones show a progress bar, which
#' `options(cli.progress_show_after = Inf)` turns off.
#'
#' @section Fewest colors:
#' Effort 2 brings in two more searches, each on up to two threads. One is exact: it finds a
#' coloring with one color fewer, or proves that there is none, and it settles most timetables. The
#' other crosses good colorings with each other, and suits dense graphs.
#'
#' @section Largest sets:
#' No fast method is known that finds a largest independent set in every graph (the problem is
#' NP-hard). From `effort = 1`, whp searches for one. With or without `weights` and `fixed`, you get
#' a best set:
#'
#' * at the default effort, on *chordal* graphs, which include trees and overlaps among intervals;
#' * at the default effort as a rule, if the graph falls into unconnected parts of up to 30
#'   vertices, such as small families;
#' * at effort 2 also on *bipartite* graphs, in which the vertices are of two kinds and every edge
#'   joins one of each.
#'
#' The search first shrinks the graph by rules that cannot make the answer worse. It solves the
#' small parts of what remains exactly, and searches the others until they meet a proved bound or
#' the effort is spent. At the default effort, a graph of over a million edges is shrunk only if it
#' has many vertices of degree 2 or less, or small parts.
#'
#' If weights differ by a factor of over 10^11, rounding can cost the set some of its lightest
#' vertices.
#'
#' @section Getting the same result again:
#' Give a `seed`, or call [set.seed()] first. The result then depends only on the seed, the options,
#' the order of the vertices, the set of edges (or of groups, if [whp_conflict_graph()] stored
#' those) and the version of whp. Searches count steps, not seconds, so neither the speed of the
#' machine nor the number of threads matters. A result for edges also depends on their order.
#'
#' GCC and clang give the same results, with either C++ library, and with or without fused
#' multiply-add. But the searches for sets and for even loads, and draws with `prob`, use the
#' system's logarithms and powers. Another operating system may round those differently, and so in
#' rare cases give another result that is just as valid.
#'
#' @name whp_effort
#' @examples
#' set.seed(1)
#' g <- igraph::sample_gnp(60, 0.2)
#' max(whp_color(g, effort = 0, seed = 1))
#' max(whp_color(g, effort = 1, seed = 1))
#'
#' identical(whp_mis(g, seed = 7, threads = 1), whp_mis(g, seed = 7, threads = 2))
NULL

# The package's help page, its limits and its state.

#' whp: parallel graph coloring, independent sets and semisorting
#'
#' @description
#' whp does five jobs:
#'
#' * **Color:** put things that conflict in different classes, such as exams in time slots, with
#'   [whp_color()].
#' * **Choose:** keep as many things as possible of which no two conflict, such as unrelated people,
#'   with [whp_mis()].
#' * **Pair:** give each thing at most one partner, such as a control for each treated person, with
#'   [whp_match_units()] and [whp_match()].
#' * **Randomize:** draw units or clusters for an experiment on a network, with [whp_random_mis()]
#'   and [whp_cluster()].
#' * **Group:** bring the rows of a frame that have equal keys together, with [whp_semisort()].
#'
#' ```r
#' related <- data.frame(id1 = c("ann", "bob"), id2 = c("bob", "cy"))
#' whp_mis(related, seed = 1)
#' #>   ann   bob    cy
#' #>  TRUE FALSE  TRUE
#' ```
#'
#' Start with `vignette("whp")`.
#'
#' @section Functions by job:
#' * Color: [whp_color()], [whp_schedule()], [whp_palette()], [whp_recover()].
#' * Choose: [whp_mis()], [whp_representative()], [whp_clique()].
#' * Pair: [whp_match_units()], [whp_match()], [whp_color_edges()], [whp_near_pairs()].
#' * Randomize: [whp_random_mis()], [whp_cluster()].
#' * Group: [whp_semisort()], [whp_split()], [whp_group_order()], [whp_group_id()],
#'   [whp_int_order()].
#'
#' And around those jobs:
#'
#' * Check a coloring, a set or a matching: [whp_check()].
#' * Make a graph from your data: [whp_graph()], [whp_conflict_graph()], [whp_map_graph()],
#'   [whp_near_graph()], [whp_cor_graph()].
#' * Look at a graph: [whp_vertices()], [summary.whp_graph()], [plot.whp_graph()].
#' * Work inside a database: [whp_color_db()], [whp_mis_db()].
#' * Study the algorithms: [whp_partition()], [whp_profile()], `vignette("guarantees")` and
#'   `vignette("benchmarks")`.
#'
#' @section Topics:
#' * Your data: [whp_forms], [whp_points], [whp_by], [whp_warnings], [whp_databases].
#' * Options: [whp_constraints], [whp_effort], [whp_distance2], [whp_matching].
#' * Results: [whp_verdicts], [whp_stored_graph].
#'
#' @section The paper, and what runs:
#' whp implements Chase Hutton and Adam Melrod, *High Probability Work Efficient Parallel
#' Algorithms*. `method = "paper"` runs their algorithms as published. The default takes tuned
#' routes:
#'
#' * A graph of up to about 500,000 edges is colored by a serial greedy pass, and not by the paper's
#'   *framework*, which solves a graph piece by piece in parallel.
#' * Larger colorings, and independent sets at effort 0, run a tuned form of that framework.
#' * Matchings and edge colorings at effort 0 use the paper's idea of pieces, but not its framework.
#' * The searches from effort 1, the default, are not from the paper.
#'
#' [whp_routes] has each case.
#'
#' @section Words used in this manual:
#' | Word | Meaning |
#' |---|---|
#' | Graph | Some things, and the pairs of them that conflict |
#' | Vertex (plural: vertices) | One of the things: an exam, a county, a person |
#' | Edge | One of the pairs. Its two vertices are *neighbors*, or *adjacent* |
#' | Degree | The number of neighbors that a vertex has |
#' | Coloring | A number (a *color*) for each vertex, such that neighbors differ |
#' | Independent set | A choice of vertices of which no two are neighbors |
#' | Maximal | No vertex can be added to the set, though a different set may be larger |
#' | Clique | Vertices that are all neighbors of each other |
#' | Matching | A choice of edges of which no two share a vertex |
#' | Edge coloring | A color for each edge, such that edges which share a vertex differ |
#' | Work | The number of steps that a call takes. It is *linear* if proportional to the input |
#' | Depth | The longest chain of steps that must wait for each other |
#' | With high probability (whp) | On any input, but for a chance that shrinks as the input grows |
#'
#' @section Threads:
#' Results never depend on the number of threads. With `threads = NULL`, a call uses the number set
#' by [RcppParallel::setThreadOptions()]. If none is set, it uses every core, or as many as a
#' container's quota or a job scheduler grants; [parallelly::availableCores()] finds these on first
#' use. No more threads run at once than there are cores. At most two run under `R CMD check`, and
#' one in a forked child process, as under [parallel::mclapply()].
#'
#' The threads come from the TBB library, through RcppParallel. whp starts plain threads instead if
#' RcppParallel has no TBB, under `RCPP_PARALLEL_BACKEND=tinythread`, under `ulimit -v` or `-d`, and
#' near a limit on processes. If some cannot start, the call runs on fewer. Where address space is
#' limited, the threads take at most a quarter of it.
#'
#' Between calls the package keeps up to 192 MB of scratch memory for reuse, on Linux only. The
#' system can take back its large blocks whenever it runs short. Under `ulimit -v` it keeps 64 MB.
#'
#' @section Limits:
#' Input past these limits is refused before much memory is allocated. 2^31 is about 2.1 billion.
#'
#' | What | At most |
#' |---|---|
#' | Vertices; rows or elements to group | 2^31 - 2 |
#' | Rows of an edge table in memory | 2^30 - 1, less half the length of `vertices` |
#' | Names in an adjacency list | 2^31 - 2 |
#' | Edges of other graphs | No limit but memory |
#' | Edges built from groups, points or columns | `getOption("whp.max_edges", 5e8)` |
#' | A `fixed` color, `max_colors` | 2^31 - 1 |
#' | `pieces` | 10,000 |
#' | `threads` | 1,024 |
#' | Nesting of frames and lists in a column | 64 levels |
#'
#' @section Errors:
#' Errors have the class `whp_error`, which you can catch with [tryCatch()]. These also have a class
#' of their own:
#'
#' | Class | Cause |
#' |---|---|
#' | `whp_error_max_colors` | No coloring within `max_colors` was found |
#' | `whp_error_capacity` | No coloring within `capacity` was found |
#' | `whp_error_fixed` | `fixed` breaks a rule |
#' | `whp_error_damaged` | The contents of a `whp_graph` do not describe a valid graph |
#' | `whp_error_format` | A `whp_graph` comes from a newer version of the package |
#' | `whp_error_connection` | The connection to a database is lost |
#' | `whp_error_write` | A working table cannot be created in a database |
#' | `whp_error_database` | A database refused another statement; `$parent` is the driver's error |
#' | `whp_error_internal` | A result failed the package's own check: a bug, so please report it |
#' | `whp_error_limit` | The input is past a limit |
#' | `whp_error_memory` | Scratch memory ran out, or a matrix of draws would not fit |
#'
#' A `whp_error_fixed` has the vertices at fault as `$edge`, `$path` or `$vertex`, or from
#' [whp_color_edges()] the rows as `$rows`. An error about one group of `by` has its keys as
#' `$group`. R raises its own error if a vector other than those above does not fit in memory.
#'
#' @keywords internal
#' @useDynLib whp, .registration = TRUE
#' @importFrom parallelly availableCores
#' @importFrom Rcpp evalCpp
#' @importFrom RcppParallel RcppParallelLibs
#' @importFrom rlang %||%
#' @importFrom stats runif
"_PACKAGE"

max_size <- .Machine$integer.max - 1L
max_pieces <- 10000L
max_threads <- 1024L
max_nesting <- 64L

# The package's mutable state: the running profiles, the open links to databases, what the system
# allows, and for tests the bad
# luck, a function to run at every poll, a database engine, and other values of the knobs.
the <- new.env(parent = emptyenv())

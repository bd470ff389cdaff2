# The package's help page, its limits and its state.

#' whp: parallel graph coloring, independent sets and semisorting
#'
#' @description
#' whp does three jobs, on all your cores:
#'
#' * It sorts things into few classes so that no two in a class conflict, such as exams into time
#'   slots: [whp_color()].
#' * It keeps as many things as it can without keeping two that conflict, such as people who are not
#'   related: [whp_mis()].
#' * It brings the rows of a frame that have equal keys together: [whp_semisort()].
#'
#' ```r
#' related <- data.frame(id1 = c("ann", "bob"), id2 = c("bob", "cy"))
#' whp_mis(related, seed = 1)
#' #>   ann   bob    cy
#' #>  TRUE FALSE  TRUE
#' ```
#'
#' Start with `vignette("whp")`. The algorithms are those of Chase Hutton and Adam Melrod,
#' *High Probability Work Efficient Parallel Algorithms*.
#'
#' @section Functions by job:
#' * Color: [whp_color()], [whp_palette()], [whp_recover()].
#' * Choose a subset: [whp_mis()], [whp_representative()], [whp_clique()].
#' * Check either result: [whp_check()].
#' * Randomize an experiment on a network: [whp_random_mis()], [whp_cluster()].
#' * Make a graph from your data: [whp_graph()], [whp_conflict_graph()], [whp_map_graph()],
#'   [whp_near_graph()], [whp_cor_graph()]. [whp_warnings] lists their warnings.
#' * Look at a graph: [whp_vertices()], [summary.whp_graph()], [plot.whp_graph()].
#' * Work inside a database: [whp_color_db()], [whp_mis_db()].
#' * Group and order: [whp_semisort()], [whp_split()], [whp_group_order()], [whp_group_id()],
#'   [whp_int_order()].
#' * Study the algorithms: [whp_partition()], [whp_profile()], `vignette("guarantees")` and
#'   `vignette("benchmarks")`.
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
#' | `whp_error_fixed` | `fixed` breaks a rule; `$edge`, `$path` or `$vertex` has the vertices |
#' | `whp_error_damaged` | The contents of a `whp_graph` do not describe a valid graph |
#' | `whp_error_format` | A `whp_graph` comes from a newer version of the package |
#' | `whp_error_connection` | The connection to a database is lost |
#' | `whp_error_write` | A working table cannot be created in a database |
#' | `whp_error_database` | A database refused another statement; `$parent` is the driver's error |
#' | `whp_error_internal` | A result failed the package's own check: a bug, so please report it |
#' | `whp_error_limit` | The input is past a limit |
#' | `whp_error_memory` | Scratch memory ran out, or a matrix of draws would not fit |
#'
#' R raises its own error if any other vector does not fit. An error about one group of `by` has its
#' keys as `$group`.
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

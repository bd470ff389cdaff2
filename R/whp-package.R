# The package's help page, its limits and its state.

#' whp: parallel graph coloring, independent sets and semisorting
#'
#' Implements Chase Hutton and Adam Melrod, *High Probability Work Efficient Parallel Algorithms*.
#' Start with `vignette("whp")`.
#'
#' * Solving: [whp_color()], [whp_mis()], [whp_check()], [whp_representative()], [whp_recover()],
#'   [whp_partition()], [whp_palette()].
#' * Graphs from data: [whp_graph()], [whp_conflict_graph()], [whp_near_graph()], [whp_cor_graph()].
#' * In a database: [whp_color_db()], [whp_mis_db()].
#' * Keys: [whp_semisort()], [whp_split()], [whp_group_order()], [whp_group_id()],
#'   [whp_int_order()].
#' * Costs: [whp_profile()], `vignette("guarantees")` and `vignette("benchmarks")`.
#'
#' @section Threads:
#' `threads = NULL` follows [RcppParallel::setThreadOptions()], and otherwise uses every core that a
#' container's quota or a job scheduler grants, as [parallelly::availableCores()] finds them on
#' first use. No more threads run at once than there are cores, at most two under `R CMD check`, and
#' one in a forked child, as under [parallel::mclapply()]. Results never depend on the threads.
#'
#' The threads are TBB's. Plain ones take their place where RcppParallel has no TBB, under
#' `RCPP_PARALLEL_BACKEND=tinythread`, under `ulimit -v` or `-d`, and near a limit on processes. If
#' not all of them can start, a call runs on fewer. With limited address space they take at most a
#' quarter of it.
#'
#' Between calls the package keeps up to 64 MB of scratch memory for reuse.
#'
#' @section Limits:
#' Input past these limits is refused before any large allocation.
#'
#' | What | At most |
#' |---|---|
#' | Vertices; rows or elements to group | 2^31 - 2 |
#' | Rows of an edge table in memory | 2^30 - 1, less half the length of `vertices` |
#' | Names in an adjacency list | 2^31 - 2 |
#' | Edges of other graphs | No limit but memory |
#' | Edges between groups, points or columns | `getOption("whp.max_edges", 5e8)` |
#' | A `fixed` color, `max_colors` | 2^31 - 1 |
#' | `pieces` | 10,000 |
#' | `threads` | 1,024 |
#' | Nesting of frames and lists in a column | 64 levels |
#'
#' @section Errors:
#' Errors have the class `whp_error`. These also have a class of their own:
#'
#' | Class | Cause |
#' |---|---|
#' | `whp_error_max_colors` | No coloring within `max_colors` was found |
#' | `whp_error_fixed` | Presets break a rule; `$edge`, `$path` or `$vertex` has the vertices |
#' | `whp_error_damaged` | A `whp_graph` is not sound |
#' | `whp_error_format` | A `whp_graph` comes from a newer version of the package |
#' | `whp_error_connection` | The connection to a database is lost |
#' | `whp_error_write` | A working table cannot be created |
#' | `whp_error_database` | A database refused another statement; `$parent` is the driver's error |
#' | `whp_error_internal` | A result failed the package's own check: a bug, so please report it |
#' | `whp_error_limit` | The input is past a limit |
#' | `whp_error_memory` | Scratch memory ran out; R raises its own error if its vectors do not fit |
#'
#' @keywords internal
#' @useDynLib whp, .registration = TRUE
#' @importFrom parallelly availableCores
#' @importFrom Rcpp evalCpp
#' @importFrom RcppParallel RcppParallelLibs
#' @importFrom rlang %||%
"_PACKAGE"

max_size <- .Machine$integer.max - 1L
max_pieces <- 10000L
max_threads <- 1024L
max_nesting <- 64L

# The package's mutable state: the running profiles, what the system allows, and for tests the bad
# luck, a function to run at every poll, a dialect of SQL, and other values of the knobs.
the <- new.env(parent = emptyenv())

# Makes parallel calls, checks their results, and fails unless the process gained between
# arguments 1 and 2 threads. With a third argument, a forked child is the first to load whp.
arguments <- commandArgs(trailingOnly = TRUE)
invisible(loadNamespace("cli")) # It has a thread of its own.
os_threads <- function() length(list.files("/proc/self/task"))

gained_threads <- function(...) {
  keys <- sample.int(2e6, replace = TRUE)
  expected <- match(keys, unique(keys))
  before <- os_threads()
  stopifnot(identical(whp::whp_group_id(keys), expected))
  graph <- whp::whp_graph(data.frame(keys %% 1e5, rev(keys) %% 1e5))
  stopifnot(whp::whp_check(graph, whp::whp_color(graph))$valid)
  os_threads() - before
}

gained <- if (length(arguments) > 2) {
  options(parallelly.fork.enable = FALSE) # As in RStudio.
  max(unlist(parallel::mclapply(1:2, gained_threads, mc.cores = 2)))
} else {
  gained_threads()
}
cat(gained, "more threads\n")
stopifnot(gained >= as.integer(arguments[1]), gained <= as.integer(arguments[2]))

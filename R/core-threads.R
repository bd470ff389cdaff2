# How many threads and cores a call may use.

# How many threads a call gets, as C++ takes it: `threads` (NULL for one per core), the `max_cores`
# that they may occupy, and whether they are `plain_threads` in place of TBB's.
thread_settings <- function(threads) {
  variables <- Sys.getenv(c(
    "RCPP_PARALLEL_NUM_THREADS", "RCPP_PARALLEL_BACKEND",
    "_R_CHECK_LIMIT_CORES_", "_R_CHECK_PACKAGE_NAME_"
  ), names = FALSE)
  if (!is.null(threads)) {
    threads <- check_whole(threads, "threads", 1, max_threads)
  } else if (nzchar(variables[1])) { # All that RcppParallel::setThreadOptions() sets.
    threads <- strtoi(variables[1], 10L)
    threads <- if (!is.na(threads) && threads >= 1) min(threads, max_threads)
  }
  if (is.null(the$forked)) the$forked <- is_forked_child()
  max_cores <- if (the$forked) {
    1
  } else {
    if (is.null(threads) && is.null(the$allotted)) the$allotted <- allotted_cores()
    min(max_threads, if (is.null(threads)) the$allotted, if (any(nzchar(variables[3:4]))) 2)
  }
  list(threads = threads, max_cores = max_cores, plain_threads = variables[2] == "tinythread")
}

# C++ sees a fork that follows the loading of whp, and this sees one that came before. parallelly
# does not look where it advises against forks, as in RStudio, unless they are enabled.
is_forked_child <- function() {
  rlang::local_options(parallelly.fork.enable = .Platform$OS.type == "unix")
  parallelly::isForkedChild()
}

# The cores that a container's quota or a job scheduler grants. parallelly starts a shell to check
# them, which a process limit can refuse.
allotted_cores <- function() {
  sources <- c("cgroups.cpuquota", "cgroups2.cpu.max", "LSF", "PBS", "PJM", "SGE", "Slurm")
  cores <- tryCatch(
    suppressWarnings(parallelly::availableCores(methods = sources, default = max_threads)),
    error = function(error) max_threads
  )
  as.vector(cores)
}

seconds_of <- function(code) {
  start <- Sys.time()
  force(code)
  as.double(Sys.time() - start, units = "secs")
}

# The median seconds of each function in `contenders`. They take turns, each with one seed and after
# a garbage collection, and `verify(result, name)` must accept every result that is new. Fast calls
# are timed `batch` at a time.
race <- function(contenders, verify, times = 5, batch = 1) {
  accepted <- list()
  seconds <- replicate(times, simplify = FALSE, vapply(names(contenders), function(name) {
    contender <- contenders[[name]]
    set.seed(1)
    gc()
    elapsed <- seconds_of(for (i in seq_len(batch)) result <- contender())
    if (!identical(result, accepted[[name]]) && !isTRUE(verify(result, name))) {
      stop("Wrong result from ", name)
    }
    accepted[[name]] <<- result
    elapsed / batch
  }, 0))
  apply(do.call(rbind, seconds), 2, stats::median)
}

# One data frame from the row that `measure(input, name)` gives for each input that `makers` make.
for_each_input <- function(makers, measure) {
  do.call(rbind, lapply(names(makers), function(name) {
    set.seed(1)
    input <- makers[[name]]()
    data.frame(input = name, measure(input, name), check.names = FALSE, row.names = NULL)
  }))
}

geometric_mean <- function(x) exp(mean(log(x)))

# How far the resident size of the process rises during `call`, beyond the result. Linux only.
peak_bytes <- function(call) {
  status <- function(field) {
    line <- grep(field, readLines("/proc/self/status"), value = TRUE)
    1024 * as.double(gsub("[^0-9]", "", line))
  }
  gc()
  cat("5", file = "/proc/self/clear_refs")
  before <- status("VmRSS")
  result <- call()
  status("VmHWM") - before - as.double(utils::object.size(result))
}

# The peak of each of the `calls` on `x`, which is the `input`, for each of so many `elements`. Each
# runs in a new R process, so that it cannot reuse memory that an earlier one freed.
bytes_per <- function(elements, input, calls) {
  file <- tempfile()
  on.exit(unlink(file))
  saveRDS(input, file, compress = FALSE)
  bytes <- vapply(calls, FUN.VALUE = 0, function(call) {
    worker <- parallel::makePSOCKcluster(1)
    on.exit(parallel::stopCluster(worker))
    parallel::clusterCall(worker, eval, bquote({
      library(whp)
      loadNamespace("igraph")
      loadNamespace("Matrix")
      x <- readRDS(.(file))
      if (igraph::is_igraph(x)) igraph::vcount(x) # igraph rebuilds a stored object on first use.
      .(peak_bytes)(function() .(call))
    }), globalenv())[[1]]
  })
  data.frame(call = vapply(calls, deparse, ""), bytes = bytes / elements)
}

describe_machine <- function(threads) {
  info <- if (file.exists("/proc/cpuinfo")) readLines("/proc/cpuinfo")
  cpu <- grep("model name", info, value = TRUE)
  packages <- c("whp", "igraph", "data.table", "collapse", "vctrs", "Rcpp", "RcppParallel")
  versions <- vapply(packages, function(name) format(utils::packageVersion(name)), "")
  data.frame(
    Processor = sub(".*: ", "", c(cpu, "unknown")[1]), Cores = parallel::detectCores(),
    Threads = threads, System = utils::osVersion, R = format(getRversion()), t(versions)
  )
}

# Runs the benchmarks on the installed package, and stores their tables in results/.
#
#   Rscript inst/bench/run.R                 # every suite
#   Rscript inst/bench/run.R graphs keys     # some
#
# Each suite is a file in suites/. WHP_BENCH_THREADS sets the threads of whp and its peers (default
# 2). WHP_CORPUS is a folder of real graphs (see CONTRIBUTING.md); suites that need it skip without.
library(whp)
if (any(file.exists(file.path(.libPaths(), ".unoptimized")))) {
  stop("The checks' library has peers that were built without optimization. Use another.")
}
options(width = 160, cli.progress_show_after = Inf)

here <- dirname(sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)[1]))
for (file in c("measure.R", "inputs.R", "verify.R")) source(file.path(here, file))

threads <- as.integer(Sys.getenv("WHP_BENCH_THREADS", "2"))
RcppParallel::setThreadOptions(threads)
data.table::setDTthreads(threads)
collapse::set_collapse(nthreads = threads)

# An analyst's session holds other data. Strings weigh most, as every collection visits them all.
other_data <- paste0("row", seq_len(1e6))

store <- function(table, name) {
  table[] <- lapply(table, function(x) if (is.double(x)) signif(x, 4) else x)
  utils::write.csv(table, file.path(here, "results", paste0(name, ".csv")), row.names = FALSE)
}

report <- function(table, name) {
  cat("\n==", name, "\n")
  print(table, row.names = FALSE, digits = 3)
  store(table, name)
}

known <- sub("[.]R$", "", list.files(file.path(here, "suites")))
suites <- commandArgs(trailingOnly = TRUE)
if (!all(suites %in% known)) stop("The suites are: ", toString(known))
for (suite in if (length(suites) > 0) suites else known) {
  seconds <- seconds_of(source(file.path(here, "suites", paste0(suite, ".R")), local = new.env()))
  cat("\nThe suite", suite, "took", round(seconds), "seconds.\n")
  # Suites can be run apart, so each has a row of its own.
  machines <- utils::read.csv(file.path(here, "results", "machine.csv"), colClasses = "character")
  machines <- rbind(machines[machines$suite != suite, ], cbind(suite, describe_machine(threads)))
  store(machines[order(machines$suite), ], "machine")
}

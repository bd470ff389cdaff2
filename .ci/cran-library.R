# Brings the first library up to CRAN's current releases of the packages whose versions matter.
source("tools/setup.R")
wanted <- c(
  "Rcpp", "RcppParallel", "igraph", "rlang", "cli", "vctrs", "data.table", "network", "networkLite",
  "DBI", "dplyr", "dbplyr", "RPostgres"
)
library <- .libPaths()[1]
current <- utils::available.packages(repos = repositories())[wanted, "Version"]
stale <- function() {
  have <- utils::installed.packages(library, noCache = TRUE)[, "Version"]
  wanted[is.na(have[wanted]) | have[wanted] != current]
}
if (length(stale()) > 0) {
  unlink(Sys.glob(file.path(library, "00LOCK*")), recursive = TRUE)
  utils::install.packages(stale(), lib = library, repos = repositories(), quiet = TRUE)
}
if (length(stale()) > 0) stop("Could not install ", toString(stale()))
print(current)

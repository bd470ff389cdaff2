# Brings the first library up to CRAN's current release of all that the README's commands need.
source("tools/setup.R")
# Debian lacks most of the database drivers, the peers for matching, and networkLite, which needs a
# later network.
drivers <- c("RPostgres", "RPostgreSQL", "RMariaDB", "odbc", "pool")
peers <- c("rlemon", "optmatch", "cobalt")
direct <- c(names(needed_by(".", names(suggested_for))), drivers, peers, "networkLite")

known <- utils::available.packages(repos = repositories(), filters = c("OS_type", "duplicates"))
needs <- unlist(tools::package_dependencies(direct, known, recursive = TRUE))
wanted <- setdiff(c(direct, needs), c("R", rownames(utils::installed.packages(priority = "base"))))

# A recommended package whose release needs a later R stays as it came with this one.
usable <- utils::available.packages(repos = repositories())
too_new <- setdiff(wanted, rownames(usable))
kept <- intersect(too_new, rownames(utils::installed.packages(priority = "recommended")))
if (!setequal(too_new, kept)) stop("CRAN has no ", toString(setdiff(too_new, kept)), " for this R")
current <- usable[setdiff(wanted, kept), "Version"]

library <- .libPaths()[1]
# These packages are built without optimization, so the benchmarks refuse a library with this mark.
invisible(file.create(file.path(library, ".unoptimized")))
stale <- function() {
  have <- utils::installed.packages(library, noCache = TRUE)
  have <- have[match(names(current), rownames(have)), "Version"]
  names(current)[is.na(have) | have != current]
}
if (length(stale()) > 0) {
  unlink(Sys.glob(file.path(library, "00LOCK*")), recursive = TRUE)
  logs <- tempfile()
  Sys.setenv(USE_BUNDLED_LIBUV = "1")
  utils::install.packages(
    stale(),
    lib = library, repos = repositories(), Ncpus = parallel::detectCores(), quiet = TRUE,
    keep_outputs = logs
  )
  for (log in Filter(file.exists, file.path(logs, sprintf("%s.out", stale())))) {
    writeLines(utils::tail(readLines(log), 30))
  }
}
if (length(stale()) > 0) stop("Could not install ", toString(stale()))
print(noquote(current))
cat("As they came with R:", kept, "\n")

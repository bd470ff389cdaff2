# Set-up that the scripts here share. It needs R and its compilers, and no root.

# The suggested packages that each script installs.
suggested_for <- list(
  demo = "Matrix",
  test = c(
    "testthat", "withr", "lifecycle", "Matrix", "bit64", "data.table", "tibble", "dplyr",
    "DBI", "dbplyr", "RSQLite"
  )
)

# The configured repositories, with R's own first mirror standing in for an unset CRAN.
repositories <- function() {
  repos <- getOption("repos")
  if (length(repos) == 0) repos <- c(CRAN = "@CRAN@")
  replace(repos, repos == "@CRAN@", utils::getCRANmirrors(local.only = TRUE)$URL[1])
}

# Makes sure that the first library can be written to, by falling back on the user's own.
use_writable_library <- function() {
  if (file.access(.libPaths()[1], 2) != 0) {
    own <- strsplit(Sys.getenv("R_LIBS_USER"), .Platform$path.sep)[[1]][1]
    dir.create(own, recursive = TRUE, showWarnings = FALSE)
    .libPaths(c(own, .libPaths()))
  }
  Sys.setenv(R_LIBS = paste(.libPaths(), collapse = .Platform$path.sep))
  if (!nzchar(Sys.getenv("MAKEFLAGS"))) {
    Sys.setenv(MAKEFLAGS = paste0("-j", min(8, parallel::detectCores(), na.rm = TRUE)))
  }
}

# The least version of each package in some fields of DESCRIPTION.
requirements <- function(root, fields) {
  entries <- trimws(unlist(strsplit(read.dcf(file.path(root, "DESCRIPTION"), fields), ",")))
  versions <- ifelse(grepl(">=", entries), gsub(".*>= *|[)]", "", entries), "0.0")
  stats::setNames(versions, sub("[ (].*", "", entries))
}

lacking <- function(required) {
  is_met <- function(name) {
    nzchar(system.file(package = name)) && utils::packageVersion(name) >= required[[name]]
  }
  Filter(Negate(is_met), names(required))
}

install_archived <- function(package, version) {
  repos <- repositories()
  cran <- utils::contrib.url(repos[match("CRAN", names(repos), nomatch = 1)], "source")
  file <- file.path(tempdir(), sprintf("%s_%s.tar.gz", package, version))
  # A mirror may not have moved a release to its archive yet.
  for (folder in c(file.path(cran, "Archive", package), cran)) {
    address <- file.path(folder, basename(file))
    status <- suppressWarnings(try(utils::download.file(address, file, mode = "wb"), silent = TRUE))
    if (identical(status, 0L)) return(utils::install.packages(file, repos = NULL, type = "source"))
  }
}

install_missing <- function(required) {
  if (nzchar(Sys.which("cmake"))) {
    Sys.setenv(USE_BUNDLED_LIBUV = "1") # Else fs, which testthat needs, wants a system library.
  } else if ("RcppParallel" %in% lacking(required) && getOption("pkgType") == "source") {
    install_archived("RcppParallel", "5.1.11-2") # Later releases need CMake.
  }
  if (length(lacking(required)) > 0) {
    utils::install.packages(lacking(required), repos = repositories())
  }
  if (length(lacking(required)) > 0) stop("Could not install ", toString(lacking(required)))
}

# All that an installed whp was made from: its sources, the settings of the compiler, and the
# packages whose headers it includes.
fingerprint_of <- function(sources) {
  files <- list.files(sources, recursive = TRUE)
  linked <- vapply(
    c("Rcpp", "RcppParallel"), function(x) system.file("DESCRIPTION", package = x), ""
  )
  sums <- tools::md5sum(c(file.path(sources, files), linked, tools::makevars_user()))
  unname(c(R.version.string, files, sums))
}

# Builds from a copy, which leaves no objects in the checkout and links no stale ones.
install_whp <- function(root) {
  copy <- file.path(tempfile(), "whp")
  dir.create(copy, recursive = TRUE)
  parts <- c("DESCRIPTION", "NAMESPACE", "LICENSE", "R", "src", "man", "inst")
  file.copy(file.path(root, parts), copy, recursive = TRUE)
  unlink(list.files(copy, "[.](o|so|dll)$", recursive = TRUE, full.names = TRUE))
  fingerprint <- fingerprint_of(copy)
  record <- file.path(.libPaths()[1], "whp", "installed-from")
  if (file.exists(record) && identical(readLines(record), fingerprint)) {
    return(message("whp is installed from these sources already."))
  }
  arguments <- c("CMD", "INSTALL", "-l", shQuote(.libPaths()[1]), shQuote(copy))
  if (system2(file.path(R.home("bin"), "R"), arguments) != 0) stop("Could not install whp")
  writeLines(fingerprint, record)
}

# The least version of each package that some of the scripts need.
needed_by <- function(root, scripts) {
  suggested <- unique(unlist(suggested_for[scripts]))
  c(requirements(root, "Imports"), requirements(root, "Suggests")[suggested])
}

# Installs what a script needs, and whp itself.
set_up <- function(root, script) {
  use_writable_library()
  install_missing(needed_by(root, script))
  install_whp(root)
}

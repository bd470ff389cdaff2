# Installs whp and whatever its tests lack, and runs them: Rscript tools/test.R
#
# Tests that need a heavier package (sf, spdep, network, tidygraph, future) skip without it, and
# those on real graphs skip unless WHP_CORPUS is set, and those on PostgreSQL unless WHP_POSTGRES
# is.
script <- sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE))
tools <- dirname(gsub("~+~", " ", script, fixed = TRUE)) # Rscript's way to write a space
source(file.path(tools, "setup.R"))
root <- normalizePath(dirname(tools))
set_up(root, "test")

# A failure here does not keep the core's tests from running.
Sys.setenv(NOT_CRAN = "true")
outcome <- try(testthat::test_dir(
  file.path(root, "tests", "testthat"),
  package = "whp", load_package = "installed", reporter = "check", stop_on_warning = TRUE
))
failed <- inherits(outcome, "try-error")
if (!failed) {
  skipped <- as.data.frame(outcome)$skipped
  cat(sprintf("R: %d passed, 0 failed, %d skipped\n", sum(!skipped), sum(skipped)))
}

compiler <- system2(file.path(R.home("bin"), "R"), c("CMD", "config", "CXX17"), stdout = TRUE)
setwd(root)
build <- gsub("\\", "/", tempfile(), fixed = TRUE) # The shell of make would drop backslashes.
core <- system2(Sys.getenv("MAKE", "make"), shQuote(c(
  "-f", "tests/core/Makefile", paste0("BUILD=", build), paste0("CXX=", compiler)
)))
quit(status = failed || core != 0)

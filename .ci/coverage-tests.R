# Runs the tests for coverage.R, in the process in which covr has traced whp.

# covr traces the functions of the namespace. A list such as `graph_forms` is loaded with copies of
# its own, whose calls would go uncounted, so each is replaced by the one from the same source.
use_traced_functions <- function(namespace) {
  place <- function(f) toString(c(utils::getSrcFilename(f), as.integer(utils::getSrcref(f))))
  objects <- as.list(namespace)
  traced <- Filter(function(x) is.function(x) && !is.null(utils::getSrcref(x)), objects)
  names(traced) <- vapply(traced, place, "")
  relink <- function(f) if (place(f) %in% names(traced)) traced[[place(f)]] else f
  for (name in names(Filter(is.list, objects))) {
    unlockBinding(name, namespace)
    namespace[[name]] <- rapply(objects[[name]], relink, "function", how = "replace")
    lockBinding(name, namespace)
  }
}

use_traced_functions(asNamespace("whp"))
testthat::test_dir(
  "tests/testthat", package = "whp", load_package = "installed", reporter = "check"
)

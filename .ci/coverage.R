# Fails unless the R tests run at least 95% of the lines, in R and in C++ alike.
options(covr.flags = c(
  CXX17FLAGS = "-O1 -fno-inline --coverage", LDFLAGS = "--coverage"
))
coverage <- covr::package_coverage(
  type = "none", code = 'source(".ci/coverage-tests.R")',
  line_exclusions = c("R/RcppExports.R", "src/RcppExports.cpp")
)
lines <- covr::tally_coverage(coverage)
share <- tapply(lines$value > 0, dirname(sub("^src/.*", "src/.", lines$filename)), mean)
missed <- lines[lines$value == 0, ]
missed <- vapply(split(missed$line, missed$filename), toString, "")
writeLines(paste0(names(missed), ": ", missed))
print(round(100 * share, 1))
quit(status = length(share) != 2 || any(share < 0.95))

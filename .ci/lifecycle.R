# Fails if any code, example or vignette names a function that its package's manual marks as on the
# way out. The tests cannot see all of these: superseded functions need not signal anything.
source("tools/setup.R")
folders <- c("R", "tests", "tools", "inst", "vignettes", ".ci")
files <- c("README.md", list.files(folders, "[.](R|Rmd)$", recursive = TRUE, full.names = TRUE))
named <- do.call(rbind, lapply(files, function(file) {
  text <- paste(readLines(file), collapse = "\n")
  find <- function(pattern) regmatches(text, gregexpr(pattern, text, perl = TRUE))[[1]]
  # testthat is the only dependency that is attached.
  bare <- if (startsWith(file, "tests/")) find("(?<![\\w.:$])[\\w.]+(?=\\()")
  name <- unique(c(find("[\\w.]+::[\\w.]+"), sprintf("testthat::%s", bare)))
  data.frame(file = rep(file, length(name)), name = name)
}))

# Base R's habit is a page of such functions, and lifecycle's is a badge in the description.
retired_in <- function(package) {
  stages <- "deprecated|superseded|defunct|retired"
  unlist(lapply(tools::Rd_db(package), function(page) {
    tags <- vapply(page, attr, "", "Rd_tag")
    section <- function(tag) vapply(lapply(page[tags == tag], unlist), paste, "", collapse = "")
    is_retired <- any(grepl(sprintf("-(%s)$", stages), section("\\name"))) ||
      any(grepl(sprintf("^.{0,200}lifecycle-(soft-)?(%s)[.]svg", stages), section("\\description")))
    if (is_retired) paste0(package, "::", section("\\alias"))
  }))
}

declared <- names(requirements(".", c("Imports", "Suggests")))
retired <- unlist(lapply(intersect(declared, sub("::.*", "", named$name)), retired_in))
stopifnot("dplyr::transmute" %in% retired) # Else the manuals are not being read.
found <- named[named$name %in% retired & named$file != ".ci/lifecycle.R", ]
cat(sprintf("%s: %s is deprecated or superseded\n", found$file, found$name), sep = "")
quit(status = nrow(found) > 0)

# Writes the benchmarks vignette as Markdown, so that its tables can be read without R:
# Rscript tools/benchmark-tables.R [file]
target <- c(commandArgs(trailingOnly = TRUE), "inst/bench/results/README.md")[1]
# The vignette then reads the results of the source tree, and not those of an installed whp.
root <- getwd()
scope <- list2env(list(system.file = function(..., package) file.path(root, "inst", ...)))
knitted <- knitr::knit("vignettes/benchmarks.Rmd", tempfile(), quiet = TRUE, envir = scope)
lines <- readLines(knitted, encoding = "UTF-8")
text <- trimws(paste(lines[-seq_len(grep("^---$", lines)[2])], collapse = "\n"))
writeLines(useBytes = TRUE, con = target, c(
  "<!-- tools/benchmark-tables.R makes this file from vignettes/benchmarks.Rmd. -->\n",
  "# Benchmarks\n", gsub("\n{3,}", "\n\n", text)
))

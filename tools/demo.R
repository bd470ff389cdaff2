# Installs whp and whatever it lacks, and shows it at work: Rscript tools/demo.R
script <- sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE))
tools <- dirname(gsub("~+~", " ", script, fixed = TRUE)) # Rscript's way to write a space
source(file.path(tools, "setup.R"))
set_up(dirname(tools), "demo")

library(whp)
counties <- local({
  utils::data("USCounties", package = "Matrix", envir = environment())
  whp_graph(get("USCounties"))
})

cat("\nThe counties of the contiguous United States, adjacent where they share a border:\n")
print(counties)

cat("\nA map coloring:\n")
coloring <- whp_check(counties, whp_color(counties, seed = 1))
print(coloring)

cat("\nCounties of which no two touch:\n")
set <- whp_check(counties, whp_mis(counties, seed = 1))
print(set)

cat("\nCars, semisorted by cylinders:\n")
print(whp_semisort(mtcars[1:8, 1:4], "cyl"))

stopifnot(coloring$valid, set$valid)

# What the vignettes use to show the stored results.
results <- function(name) {
  read.csv(system.file("bench", "results", paste0(name, ".csv"), package = "whp"))
}
show <- function(..., digits = 2) {
  columns <- data.frame(..., check.names = FALSE)
  knitr::kable(columns, digits = digits, row.names = FALSE, format.args = list(big.mark = ","))
}
ms <- function(seconds) round(1000 * seconds)
geometric_mean <- function(x) round(exp(mean(log(x))), 1)
options(knitr.kable.NA = "")

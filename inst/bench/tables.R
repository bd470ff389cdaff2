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
show_matching <- function(x, ...) {
  show(
    Input = x$input, Edges = x$edges, LEMON = ms(x$lemon), Default = ms(x$effort_2),
    "Speed-up" = round(x$lemon / x$effort_2, 1), "Effort 1" = ms(x$effort_1),
    "Effort 0" = ms(x$effort_0), "Share of the pairs" = x$pairs.effort_1, ..., digits = 3
  )
}
options(knitr.kable.NA = "")

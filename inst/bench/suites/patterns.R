# Keys with a pattern, beside random keys of the same type that form the same groups.
n <- 1e7
set.seed(1)
small <- sample.int(2^15 - 1, n, replace = TRUE)
large <- sample.int(2^20, n, replace = TRUE)
integers <- function(index) scattered_integers(max(index))[index]
doubles <- function(index) stats::rnorm(max(index))[index]

pairs <- list(
  "multiples of 2^16" = function() list(small * 65536L, integers(small)),
  "doubles, high bits" = function() list(1 + large / 2^20, doubles(large)),
  "doubles, low bits" = function() list(1 + large / 2^52, doubles(large)),
  "two identical columns" = function() {
    list(data.frame(a = large, b = large), data.frame(a = integers(large), b = integers(large)))
  },
  "one constant column" = function() {
    list(data.frame(a = 1L, b = large), data.frame(a = integers(large), b = integers(large)))
  }
)

report(name = "patterns", for_each_input(pairs, function(keys, name) {
  t(race(verify = order_judge(keys[[1]]), times = 3, list(
    whp_patterned = function() whp_group_order(keys[[1]]),
    whp_random = function() whp_group_order(keys[[2]]),
    whp_paper_patterned = function() whp_group_order(keys[[1]], method = "paper"),
    whp_paper_random = function() whp_group_order(keys[[2]], method = "paper")
  )))
}))

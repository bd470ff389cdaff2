# A real interrupt ends each kind of long call within half a second, and the next call works.
library(whp)
options(cli.progress_show_after = Inf)
set.seed(1)
large <- whp_graph(igraph::sample_gnm(5e5, 5e6))
dense <- whp_graph(igraph::sample_gnp(500, 0.5))
star <- whp_graph(igraph::make_star(1e5))
# One thread is soon done with the small part, and then waits for the other.
uneven <- whp_graph(igraph::disjoint_union(lapply(c(100, 256), igraph::sample_gnp, 0.15)))
uneven_set <- whp_mis(uneven)
grouped <- whp_graph(cbind(k = 1:4, as.data.frame(dense)[1:60000, ]), by = "k")
keys <- sample.int(1e7)
members <- data.frame(item = 1:3000, group = rep(1:300, each = 3000))
pairs <- whp_near_pairs(matrix(runif(1e5), ncol = 2), 0.02, between = 1:5e4 > 25000)
edges <- as.data.frame(large)
regular <- igraph::sample_k_regular(2e5, 5)

units <- matrix(stats::rnorm(3e5), ncol = 3)
is_treated <- stats::runif(1e5) < stats::plogis(rowSums(units) - 0.6)
wide <- matrix(stats::rnorm(2e6), ncol = 20)

calls <- expression(
  whp_match_units(units, is_treated), whp_near_pairs(wide, nearest = 3),
  whp_match(pairs, cost = "distance", capacity = 2),
  whp_schedule(dense, 30, penalty = 1, effort = 3), whp_schedule(large, 20, penalty = c(Inf, 1)),
  whp_match(pairs, cost = "distance", effort = 2), whp_match(edges, effort = 0), whp_match(edges),
  whp_color_edges(edges, effort = 0), whp_color_edges(regular, effort = 3),
  whp_color(dense, effort = 3), whp_mis(dense, effort = 3), whp_color(large, effort = 3),
  whp_mis(large, effort = 3), whp_color(large, method = "paper"), whp_color(star, distance = 2),
  whp_check(star, 1:1e5, distance = 2), whp_conflict_graph(members), whp_semisort(keys),
  whp_group_order(keys, method = "paper"), whp_int_order(keys, method = "paper"),
  whp_check(uneven, uneven_set, effort = 3, threads = 2),
  whp_random_mis(large, times = 200), whp_cluster(large, times = 200),
  whp_random_mis(large, distance = 2), whp_color(grouped, effort = 3)
)

# Seconds from the signal to the handler. The call is repeated until the signal comes.
interrupt_delay <- function(call) {
  stamp <- tempfile()
  system(
    sprintf("(sleep 0.4; date +%%s.%%N > %s; kill -INT %d)", stamp, Sys.getpid()), wait = FALSE
  )
  ended <- tryCatch(repeat eval(call), interrupt = function(condition) Sys.time())
  as.double(ended) - as.double(readLines(stamp))
}

resident_mb <- function() {
  gc()
  as.double(gsub("[^0-9]", "", grep("VmRSS", readLines("/proc/self/status"), value = TRUE))) / 1024
}

expected <- whp_color(large, seed = 1)
delays <- vapply(calls, interrupt_delay, 0)
print(data.frame(call = as.character(calls), seconds = round(delays, 3)))
stopifnot(delays < 0.5, identical(whp_color(large, seed = 1), expected))

# Each of these holds hundreds of megabytes of scratch when the signal comes.
before <- resident_mb()
for (i in 1:8) interrupt_delay(quote(whp_group_order(keys, method = "paper")))
cat("Growth over 8 more interrupts:", round(resident_mb() - before), "MB\n")
stopifnot(resident_mb() - before < 150)

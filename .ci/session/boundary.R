# Crosses the boundary between R and C++ by every route: for valgrind or, with the argument
# "torture", with a garbage collection at every allocation inside the native routines.
library(whp)
ring <- data.frame(from = c(letters[1:7]), to = c(letters[2:7], "a"))
mixed <- c("\u00e9", "x", iconv(c("\u00e9", "\u00e8", "\u00e8"), "UTF-8", "latin1"))
damaged <- whp_graph(ring)
damaged$neighbors[1] <- 3L
grouped <- whp_graph(ring, by = rep(1:2, 3:4))
failure <- function(code) tryCatch(code, whp_error = class)

cross <- function() {
  frame <- data.frame(text = mixed, number = as.character(5:1), level = factor(c(1, 2, 1, 2, 1)))
  list(
    whp_color(ring, seed = 1, fixed = c(a = 9), balance = TRUE),
    whp_mis(ring, seed = 1, weights = 1:7, fixed = c(a = TRUE), distance = 2),
    whp_partition(whp_graph(ring), seed = 1), whp_conflict_graph(data.frame(1:3, c(1, 1, 2))),
    whp_check(ring, c(1, 1, 2, 1, 2, 1, 2)), whp_check(ring, logical(7)),
    whp_color(ring, seed = 1, star = TRUE, forbidden = list(a = 1), fixed = c(b = 2)),
    whp_check(ring, c(1, 2, 1, 2, 1, 2, 3), star = TRUE),
    whp_near_graph(cbind(1:4, 0), 1), whp_cor_graph(cbind(1:4, c(1, NA, 2, 5)), 0.5),
    whp_split(frame, "level"), whp_vertices(grouped),
    whp_check(grouped, whp_mis(grouped, seed = 1)),
    whp_random_mis(ring, times = 4, prob = 1:7, seed = 1), whp_cluster(ring, seed = 1),
    whp_match(ring, cost = 1:7, seed = 1), whp_near_pairs(1:4, 1, between = c(0, 1, 0, 1)),
    whp_match_units(cbind(1:6, c(2, 7, 1, 8, 2, 8)), 1:6 < 3, ratio = 2, seed = 1),
    whp_match_units(1:6, 1:6 < 3, full = TRUE, by = c(1, 2, 1, 2, 1, 2), seed = 1),
    whp_near_pairs(1:4, nearest = 1, seed = 1),
    whp_match(ring, bipartite = TRUE, capacity = 2, cost = 1:7, seed = 1),
    whp_schedule(ring, 3, penalty = c(Inf, 1), cost = 1:7, start = c(a = 1), seed = 1),
    whp_check(whp_conflict_graph(list(1:3, 2:3)), c(1, 2, 2), penalty = 1),
    names(whp:::cpp_read_rows(3, c(0, 2), c(1, 1), 0, whp:::native_settings(1))),
    whp_check(ring, whp_color_edges(ring, seed = 1), of = "edges"),
    whp_semisort(frame, "text"), whp_group_id(frame, method = "paper"), whp_int_order(5:1),
    whp_profile(whp_int_order(c(2L, NA, 1L)))$work,
    failure(whp_color(damaged)), failure(whp_color(ring, fixed = c(a = 1, b = 1)))
  )
}

expected <- cross()
if ("torture" %in% commandArgs()) {
  # Raising an R error under torture takes minutes, so the hook that does it is spared.
  namespace <- asNamespace("whp")
  suppressMessages({
    for (routine in ls(namespace, pattern = "^cpp_")) {
      trace(
        routine, quote(gctorture(TRUE)), quote(gctorture(FALSE)), print = FALSE, where = namespace
      )
    }
    trace("native_failure", quote(gctorture(FALSE)), print = FALSE, where = namespace)
  })
} else {
  keys <- sample.int(40000, replace = TRUE)
  stopifnot(identical(whp_group_id(keys), match(keys, unique(keys))))
  graph <- whp_graph(data.frame(keys, rev(keys) %% 5000))
  stopifnot(whp_check(graph, whp_color(graph))$valid, whp_check(graph, whp_mis(graph))$valid)
}
stopifnot(identical(cross(), expected))
cat("The boundary is clean.\n")

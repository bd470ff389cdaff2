# Where users wait longest: the published algorithms, exact matching, frames and huge tables. Also
# how the default coloring's time grows across the sizes at which its methods change.

set.seed(1)
g <- large_graphs$gnm()
built <- whp_graph(g)
report(name = "published", data.frame(t(race(verify = graph_judge(g), list(
  color = function() whp_color(built, effort = 0),
  color_paper = function() whp_color(built, effort = 0, method = "paper"),
  mis = function() whp_mis(built, effort = 0),
  mis_paper = function() whp_mis(built, effort = 0, method = "paper")
)))))

ends <- igraph::as_edgelist(g, names = FALSE)
is_matching <- function(chosen, name) {
  !anyDuplicated(as.vector(ends[chosen, ])) && (name != "exact" || attr(chosen, "optimal"))
}
report(name = "large_matching", data.frame(t(race(verify = is_matching, times = 3, list(
  exact = function() whp_match(g), effort_0 = function() whp_match(g, effort = 0)
)))))
rm(g, built, ends)

sizes <- c(3, 3.5, 10, 13, 13.5, 20, 22, 30) * 1e4
graphs <- lapply(stats::setNames(nm = sizes), function(n) function() large_graphs$gnm(n))
report(name = "sizes", for_each_input(graphs, function(g, name) {
  data.frame(
    edges = igraph::ecount(g), t(race(list(seconds = function() whp_color(g)), graph_judge(g), 9)),
    colors = max(whp_color(g, seed = 1))
  )
}))

frame_keys <- list(
  "10^3 integers" = function() sample.int(1e3, 1e7, TRUE),
  "10^6 integers" = function() sample.int(1e6, 1e7, TRUE),
  "10^5 strings" = function() draw(words(1e5), 1e7)
)
report(name = "frames", for_each_input(frame_keys, function(key, name) {
  d <- data.frame(key, value = stats::runif(1e7), row = seq_len(1e7) + 0L)
  is_grouped <- function(result, name) {
    all(result$key == key[result$row], result$value == d$value[result$row]) &&
      !anyDuplicated(result$row) && !anyDuplicated(rle(result$key)$values)
  }
  t(race(verify = is_grouped, list(
    whp = function() whp_semisort(d, "key"),
    one_thread = function() whp_semisort(d, "key", threads = 1),
    collapse = function() collapse::roworderv(d, "key")
  )))
}))

# This needs about 8 GB.
tables <- lapply(c("10^7" = 1e6, "10^8" = 1e7), function(n) {
  function() data.frame(from = sample.int(n, 10 * n, TRUE), to = sample.int(n, 10 * n, TRUE))
})
report(name = "tables", for_each_input(tables, function(d, name) {
  is_proper <- function(color, name) {
    by_label <- replace(integer(), as.integer(names(color)), color)
    all(by_label[d$from] != by_label[d$to] | d$from == d$to)
  }
  t(race(list(seconds = function() whp_color(d)), is_proper, 3))
}))

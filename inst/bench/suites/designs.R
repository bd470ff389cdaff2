# Random designs beside a loop over priorities, and graphs by group beside a loop of calls.

# The first and the last draw, by the package's check of a user's result.
draws_judge <- function(graph) {
  function(draws, name) {
    is_sound <- function(draw) {
      if (is.logical(draw)) whp_check(graph, draw, effort = 0)$valid else all(draw[draw] == draw)
    }
    is_sound(draws[, 1]) && is_sound(draws[, ncol(draws)])
  }
}

measure_draws <- function(g, name, times = 256) {
  graph <- whp_graph(g)
  n <- igraph::vcount(g)
  prob <- 1 + igraph::degree(g)
  seconds <- race(verify = draws_judge(graph), list(
    loop = function() replicate(times, whp_mis(graph, priority = stats::runif(n))),
    sets = function() whp_random_mis(graph, times = times),
    with_prob = function() whp_random_mis(graph, times = times, prob = prob),
    clusters = function() whp_cluster(graph, times = times)
  ))
  extra <- peak_bytes(function() whp_random_mis(graph, times = times))
  data.frame(vertices = n, t(seconds), extra_memory = max(0, extra) / (4 * n * times))
}

if (nzchar(corpus)) {
  files <- grep("^networks/", corpus_reference()$file, value = TRUE)
  found <- for_each_input(corpus_graphs(files), measure_draws)
  found$input <- sub("[.].*", "", basename(found$input))
  report(found, "draws")
}

sizes <- c("10^5" = 1e5, "10^6" = 1e6, "10^7" = 1e7)
makers <- lapply(sizes, function(m) function() whp_graph(igraph::sample_gnm(m / 10, m)))
report(for_each_input(makers, function(graph, name) {
  t(race(verify = draws_judge(graph), list(
    sets = function() whp_random_mis(graph, times = 256),
    clusters = function() whp_cluster(graph, times = 16),
    one_set = function() whp_random_mis(graph),
    one_thread = function() whp_random_mis(graph, threads = 1)
  )))
}), "draw_growth")

# 2,000 random graphs of 50 vertices, with this many edges each.
makers <- lapply(c("100" = 100, "250" = 250), function(m) {
  function() replicate(2000, igraph::sample_gnm(50, m), simplify = FALSE)
})
report(for_each_input(makers, function(graphs, name) {
  tables <- lapply(graphs, igraph::as_data_frame)
  table <- cbind(group = rep(seq_along(tables), each = nrow(tables[[1]])), do.call(rbind, tables))
  grouped <- whp_graph(table, by = "group")
  built <- lapply(tables, whp_graph)
  is_sound <- function(color, name) {
    if (!is.list(color)) whp_check(grouped, color)$valid else length(color) == length(graphs)
  }
  seconds <- race(verify = is_sound, times = 3, list(
    loop_tables = function() lapply(tables, whp_color),
    loop_igraphs = function() lapply(graphs, whp_color),
    loop_built = function() lapply(built, whp_color),
    by_table = function() whp_color(whp_graph(table, by = "group")),
    by_built = function() whp_color(grouped)
  ))
  data.frame(
    t(seconds), loop_colors = mean(vapply(built, function(x) max(whp_color(x, seed = 1)), 0)),
    by_colors = mean(tapply(whp_color(grouped, seed = 1), whp_vertices(grouped)$group, max))
  )
}), "by_groups")

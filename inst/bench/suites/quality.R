# Colors and set sizes on the corpus, beside its reference figures, and the time beside igraph's.

# Serial greedy by weight / (degree + 1), with the degrees in what remains of the graph.
greedy_weight <- function(g, weights) {
  neighbors <- lapply(igraph::as_adj_list(g), as.integer)
  degree <- lengths(neighbors)
  score <- weights / (degree + 1)
  total <- 0
  while (score[v <- which.max(score)] >= 0) {
    total <- total + weights[v]
    gone <- c(v, neighbors[[v]][score[neighbors[[v]]] >= 0])
    score[gone] <- -1
    for (touched in neighbors[gone]) {
      touched <- touched[score[touched] >= 0]
      degree[touched] <- degree[touched] - 1L
      score[touched] <- weights[touched] / (degree[touched] + 1)
    }
  }
  total
}

measure_quality <- function(g, name) {
  judge <- graph_judge(g)
  at_effort <- function(effort, solve, figure) {
    result <- solve(g, effort = effort, seed = 1)
    stopifnot(judge(result))
    figure(result)
  }
  colors <- vapply(0:1, at_effort, 0, whp_color, max)
  sets <- vapply(0:1, at_effort, 0, whp_mis, sum)
  seconds <- race(verify = judge, times = 3, list(
    igraph = function() igraph::greedy_vertex_coloring(g),
    whp = function() whp_color(g)
  ))
  weights <- stats::runif(igraph::vcount(g))
  partition <- whp_partition(g, seed = 1)
  data.frame(
    colors = t(colors), set = t(sets),
    speedup = seconds[["igraph"]] / seconds[["whp"]],
    weight = sum(weights[whp_mis(g, weights = weights, seed = 1)]) / greedy_weight(g, weights),
    culled = mean(partition$piece == 0),
    piece = max(partition$edges) * length(partition$edges)^2 / igraph::ecount(g)
  )
}

summarize <- function(x) {
  data.frame(
    set = x$set[1], graphs = nrow(x),
    colors_0_over_igraph = geometric_mean(x$colors.1 / x$igraph_colors),
    colors_1_over_igraph = geometric_mean(x$colors.2 / x$igraph_colors),
    colors_1_over_dsatur = geometric_mean(x$colors.2 / x$dsatur_colors),
    colors_1_over_best = geometric_mean(x$colors.2 / x$best_known_colors),
    set_0_over_greedy = geometric_mean(x$set.1 / x$min_degree_mis),
    set_1_over_greedy = geometric_mean(x$set.2 / x$min_degree_mis),
    least_weight_over_greedy = min(x$weight), speedup = geometric_mean(x$speedup),
    most_culled = max(x$culled), largest_piece = max(x$piece)
  )
}

if (nzchar(corpus)) {
  reference <- corpus_reference()
  found <- cbind(reference, for_each_input(corpus_graphs(reference$file), measure_quality))
  report(do.call(rbind, lapply(split(found, found$set), summarize)), "quality")
}

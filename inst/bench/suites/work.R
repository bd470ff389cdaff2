# The guarantee, from whp_profile()'s counters at effort 0: work per element as inputs grow, and its
# spread over 200 runs. An element is a key, or a vertex or an edge.

# A key is heavy from about log^2 n records in the paper, and from n / 64 in the tuned method.
key_families <- list(
  "uniform" = function(n) draw(scattered_integers(n), n),
  "Zipf" = key_sets[["integers, Zipf"]],
  "all equal" = function(n) rep(1L, n),
  "all distinct" = scattered_integers,
  "threshold, paper" = function(n) draw(scattered_integers(round(n / log2(n)^2)), n),
  "threshold, tuned" = function(n) sample(c(draw(1:32, n / 2), scattered_integers(n / 2)))
)

graph_families <- list(
  "random" = function(size) large_graphs$gnm(round(size / 11)),
  "power law" = function(size) large_graphs$pa(round(size / 11)),
  "grid" = function(size) large_graphs$grid(size / 3),
  "star" = function(size) igraph::make_star(size / 2, "undirected"),
  "cliques" = function(size) {
    first <- rep(20 * (seq_len(size %/% 210) - 1), each = 380)
    igraph::make_graph(first + c(utils::combn(20, 2)), directed = FALSE)
  }
)

# A row per run of `call(method)`, for each of `methods`.
count_runs <- function(problem, call, methods, elements, runs) {
  do.call(rbind, lapply(methods, function(method) {
    counts <- replicate(runs, colSums(whp_profile(call(method))[c("work", "span", "rounds")]))
    data.frame(problem, method, t(counts / c(elements, 1, 1)))
  }))
}

count_all <- function(size, runs) {
  at_size <- function(makers) lapply(makers, function(make) function() make(size))
  on_keys <- for_each_input(at_size(key_families), function(keys, name) {
    call <- function(method) whp_group_order(keys, method = method)
    count_runs("semisort", call, c("tuned", "paper"), size, runs)
  })
  on_graphs <- for_each_input(at_size(graph_families), function(g, name) {
    built <- whp_graph(g)
    count <- function(problem, solve) {
      call <- function(method) {
        tuned <- startsWith(method, "tuned")
        pieces <- if (endsWith(method, "bare")) 1
        solve(built, effort = 0, method = if (tuned) "tuned" else "paper", pieces = pieces)
      }
      methods <- c("tuned", "paper", "tuned, bare", "paper, bare")
      count_runs(problem, call, methods, igraph::vcount(g) + igraph::ecount(g), runs)
    }
    rbind(count("coloring", whp_color), count("MIS", whp_mis))
  })
  rbind(on_keys, on_graphs)
}

summarize <- function(runs, figures) {
  case <- paste(runs$problem, runs$input, runs$method)
  do.call(rbind, lapply(split(runs, factor(case, unique(case))), function(x) {
    data.frame(x[1, c("problem", "input", "method")], figures(x))
  }))
}

report(name = "growth", do.call(rbind, lapply(10^(4:7), function(size) {
  summarize(count_all(size, 3), function(x) {
    data.frame(size, lapply(x[c("work", "span", "rounds")], stats::median))
  })
})))

report(name = "spread", summarize(count_all(1e5, 200), function(x) {
  data.frame(
    median = stats::median(x$work), largest_over_median = max(x$work) / stats::median(x$work)
  )
}))

# Independent sets of the corpus instances, over the best known, and whether whp_check() proves
# them. Some instances are also run with vertex v weighing v %% 200 + 1.

measure_sets <- function(instance, weights, best) {
  graph <- whp_graph(instance$edges, from = 1, to = 2, vertices = seq_len(instance$n))
  do.call(rbind, lapply(1:2, function(effort) {
    timing <- system.time(set <- whp_mis(graph, weights = weights, effort = effort, seed = 1))
    set <- unname(set)
    check <- whp_check(graph, set, weights = weights, effort = effort)
    ends <- matrix(set[instance$edges], ncol = 2)
    is_loop <- instance$edges[, 1] == instance$edges[, 2]
    stopifnot(check$valid, !any(ends[, 1] & ends[, 2] & !is_loop))
    stopifnot(check$upper_bound >= best * (1 - 1e-9))
    found <- sum(if (is.null(weights)) set else weights[set])
    data.frame(effort, share = found / best, proved = check$optimal, seconds = timing[["elapsed"]])
  }))
}

measure_instance <- function(row, reader) {
  instance <- reader$read_corpus_instance(file.path(corpus, row$file))
  kind <- if (row$set %in% c("bhoslib", "codes")) "bhoslib and codes" else row$set
  found <- data.frame(kind, measure_sets(instance, instance$weights, row$best))
  if (isTRUE(row$weighted_is_optimal)) {
    weighted <- measure_sets(instance, seq_len(instance$n) %% 200 + 1, row$weighted_best)
    found <- rbind(found, data.frame(kind = "sparse, weighted", weighted))
  }
  data.frame(file = basename(row$file), found)
}

if (nzchar(corpus)) {
  options(cli.progress_show_after = Inf)
  reader <- new.env()
  sys.source(file.path(corpus, "read.R"), reader)
  reference <- utils::read.csv(file.path(corpus, "sets.csv"))
  reference <- reference[!is.na(reference$best), ]
  rows <- split(reference, seq_len(nrow(reference)))
  found <- do.call(rbind, lapply(rows, measure_instance, reader))
  print(found, row.names = FALSE, digits = 6)
  summaries <- lapply(split(found, found[c("effort", "kind")]), function(x) {
    data.frame(
      kind = x$kind[1], effort = x$effort[1], instances = nrow(x),
      ten_thousandths = as.integer(round(1e4 * geometric_mean(x$share))), proved = sum(x$proved),
      mean_seconds = mean(x$seconds), most_seconds = max(x$seconds)
    )
  })
  report(do.call(rbind, summaries), "sets")
}

# The long searches on the corpus: colors and proofs at effort 2, and largest cliques. Each count
# that whp rules out by search is put to the SAT solver CaDiCaL too, if that is installed.

# CaDiCaL's verdict on the plain encoding of k colors, with those of a clique fixed.
cadical_verdict <- function(graph, k, clique, seconds = 5) {
  ends <- igraph::as_edgelist(igraph::as.igraph(graph), names = FALSE)
  has <- matrix(seq_len((length(graph$offsets) - 1) * k), ncol = k)
  clauses <- c(
    do.call(paste, c(as.data.frame(has), 0)), paste(has[cbind(clique, seq_along(clique))], 0),
    paste(-has[ends[, 1], ], -has[ends[, 2], ], 0)
  )
  file <- tempfile()
  on.exit(unlink(file))
  writeLines(c(paste("p cnf", length(has), length(clauses)), clauses), file)
  status <- system2("cadical", c("-q", "-n", "-t", seconds, file), stdout = FALSE)
  switch(as.character(status), "20" = "agrees", "10" = stop("A false proof"), "out of time")
}

measure_proof <- function(graph, name) {
  graph <- whp_graph(graph)
  seconds <- seconds_of(color <- whp_color(graph, effort = 2, seed = 1))
  check_seconds <- seconds_of(check <- whp_check(graph, color, effort = 2))
  stopifnot(graph_judge(igraph::as.igraph(graph))(color))
  asks <- check$optimal && check$proof == "search" && nzchar(Sys.which("cadical"))
  clique <- if (asks) which(whp_clique(graph, seed = 1))
  data.frame(
    colors = max(color), bound = check$lower_bound, proof = check$proof, seconds, check_seconds,
    cadical = if (asks) cadical_verdict(graph, max(color) - 1, clique) else ""
  )
}

measure_clique <- function(g, name) {
  seconds <- seconds_of(clique <- whp_clique(g, seed = 1))
  inside <- igraph::induced_subgraph(g, which(clique))
  stopifnot(igraph::ecount(inside) == choose(sum(clique), 2))
  data.frame(size = sum(clique), proved = attr(clique, "optimal"), seconds)
}

named <- function(x) replace(x, "input", sub("[.][a-z]{3}[.]gz$", "", basename(x$input)))

if (nzchar(corpus)) {
  options(cli.progress_show_after = Inf)
  reference <- corpus_reference()
  networks <- corpus_graphs(reference$file[reference$set == "networks"])
  report(named(for_each_input(networks, measure_clique)), "cliques")

  source(file.path(corpus, "read.R"), local = TRUE)
  exams <- utils::read.csv(file.path(corpus, "exams.csv"))
  timetables <- lapply(stats::setNames(nm = exams$file), function(file) {
    function() whp_conflict_graph(read_corpus_exams(file.path(corpus, file)))
  })
  report(cbind(named(for_each_input(timetables, measure_proof)), best = exams$best), "timetables")

  dimacs <- reference[reference$set == "dimacs", ]
  found <- named(for_each_input(corpus_graphs(dimacs$file), measure_proof))
  stopifnot(found$bound <= dimacs$best_known_colors)
  report(cbind(found, best = dimacs$best_known_colors), "proofs")

  hard <- corpus_graphs("dimacs/DSJC500.5.col.gz")[[1]]()
  seconds <- seconds_of(color <- whp_color(hard, effort = 3, seed = 1))
  stopifnot(graph_judge(hard)(color))
  report(data.frame(input = "DSJC500.5", colors = max(color), seconds), "longest")
}

# Schedules beside a plain annealer that gets the same time, and their growth with the edges.
Rcpp::sourceCpp(file.path(here, "annealer.cpp"))

spread <- c(Inf, 16, 8, 4, 2, 1)

# An enrolment list's graph, and the students that each two exams share, counted without whp.
exam_problem <- function(taken) {
  graph <- whp_conflict_graph(taken)
  exam <- match(unlist(taken), graph$names)
  shared <- as.matrix(
    Matrix::crossprod(Matrix::sparseMatrix(rep(seq_along(taken), lengths(taken)), exam, x = 1))
  )
  diag(shared) <- 0
  list(graph = graph, shared = shared)
}

total_cost <- function(shared, penalty, slot) {
  pairs <- which(shared > 0 & upper.tri(shared), arr.ind = TRUE)
  gaps <- abs(slot[pairs[, 1]] - slot[pairs[, 2]])
  sum(shared[pairs] * c(penalty, numeric(max(slot)))[gaps + 1])
}

anneal <- function(shared, penalty, slots, first, move, heat, seconds) {
  lists <- apply(shared > 0, 1, which, simplify = FALSE)
  1L + plain_annealer(
    lapply(lists, `-`, 1L), Map(function(v, list) shared[v, list], seq_along(lists), lists),
    c(penalty, numeric(slots))[1:slots], first - 1L, first - 1L, move, penalty[1] == Inf,
    heat[1], heat[2], seconds
  )
}

# The costs per student, over the best that is published. The annealer's temperatures are the best
# of those tried on these lists.
measure_spread <- function(row, taken, problem) {
  score <- function(slot) total_cost(problem$shared, spread, slot) / length(taken) / row$best_spread
  first <- whp_color(problem$graph, max_colors = row$slots, seed = 1)
  do.call(rbind, lapply(1:3, function(effort) {
    seconds <- seconds_of(
      slot <- whp_schedule(problem$graph, row$slots, penalty = spread, effort = effort, seed = 1)
    )
    plain <- if (effort < 3) {
      score(anneal(problem$shared, spread, row$slots, first, 0, c(1000, 1), seconds))
    }
    data.frame(effort, seconds, whp = score(slot), annealer = if (effort < 3) plain else NA)
  }))
}

# Students with a clash, in one slot fewer than is possible without.
measure_clashes <- function(row, taken, problem) {
  slots <- row$lower - 1
  seconds <- seconds_of(slot <- whp_schedule(problem$graph, slots, penalty = 1, seed = 1))
  plain <- anneal(
    problem$shared, 1, slots, sample(slots, length(slot), TRUE), 0, c(10, 0.1), seconds
  )
  clashes <- function(slot) total_cost(problem$shared, 1, slot)
  data.frame(slots, seconds, whp = clashes(slot), annealer = clashes(plain))
}

# Thirty students each trade an exam for another, in five draws that leave a timetable possible. The
# annealer pays for a clash as for four moves, and has failed if one is left.
measure_repairs <- function(row, taken, problem) {
  start <- whp_schedule(problem$graph, row$slots, penalty = spread, seed = 1)
  exams <- unique(unlist(taken))
  found <- NULL
  while (NROW(found) < 5) {
    who <- sample(length(taken), 30)
    trade <- function(own) unique(c(own[-1], sample(exams, 1)))
    later <- exam_problem(replace(taken, who, lapply(taken[who], trade)))
    colors <- try(whp_color(later$graph, max_colors = row$slots, seed = 1), silent = TRUE)
    if (!is.integer(colors)) next
    seconds <- seconds_of(slot <- whp_schedule(later$graph, row$slots, start = start, seed = 1))
    home <- start[names(slot)]
    plain <- anneal(1 * (later$shared > 0), 4, row$slots, home, 1, c(0.6, 0.1), seconds)
    stopifnot(total_cost(later$shared, 1, slot) == 0)
    moves <- if (total_cost(later$shared, 1, plain) == 0) sum(plain != home) else NA
    found <- rbind(found, data.frame(seconds, whp = sum(slot != home), annealer = moves))
  }
  found
}

if (nzchar(corpus)) {
  source(file.path(corpus, "read.R"), local = TRUE)
  exams <- utils::read.csv(file.path(corpus, "exams.csv"))
  lists <- lapply(
    split(exams, sub("[.].*", "", basename(exams$file))), function(row) function() row
  )
  on_lists <- function(measure) {
    for_each_input(lists, function(row, name) {
      taken <- read_corpus_exams(file.path(corpus, row$file))
      problem <- exam_problem(taken)
      measure(row, taken, problem)
    })
  }
  report(on_lists(measure_clashes), "exam_clashes")
  report(on_lists(measure_repairs), "exam_repairs")
  report(on_lists(measure_spread), "exam_spread")
}

# Random graphs of mean degree 20, in 20 slots.
sizes <- lapply(
  stats::setNames(nm = 10^(3:7)), function(m) function() igraph::sample_gnm(m / 10, m)
)
report(for_each_input(sizes, function(g, name) {
  ends <- igraph::as_edgelist(g, names = FALSE)
  is_sound <- function(slot, name) all(slot[ends[, 1]] != slot[ends[, 2]])
  contenders <- list(seconds = function() whp_schedule(g, 20, penalty = spread))
  data.frame(edges = nrow(ends), t(race(contenders, is_sound, 3)))
}), "schedule_growth")

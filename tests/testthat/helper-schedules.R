# Small problems for whp_schedule(), and their costs in plain R.

# The arguments of a call, with each option drawn or left out.
some_timetable <- function(n = sample(2:8, 1), slots = sample(2:(if (n > 6) 4 else 5), 1)) {
  pairs <- t(utils::combn(n, 2))
  pairs <- pairs[c(TRUE, stats::runif(nrow(pairs) - 1) < pick(0.2, 0.4, 0.7)), , drop = FALSE]
  by_slots <- matrix(sample(c(0:6, Inf), slots^2, TRUE), slots)
  some_slots <- function(share) ifelse(stats::runif(n) < share, sample(slots, n, TRUE), NA)
  how <- list(
    graph = as_igraph(plain_graph(n, pairs[, 1], pairs[, 2])), slots = slots,
    penalty = pick(Inf, 1, c(Inf, 4, 1), c(Inf, Inf, 2), c(9, 0, 2.5), pmin(by_slots, t(by_slots))),
    move = pick(1, 1, 0, 3.5), seed = sample.int(1e6, 1)
  )
  how$cost <- pick(NULL, sample(0:9, nrow(pairs), TRUE), stats::rexp(nrow(pairs)))
  how$start <- pick(NULL, some_slots(0.9))
  how$fixed <- pick(NULL, NULL, some_slots(0.2))
  bans <- lapply(seq_len(n), function(v) setdiff(sample(slots, pick(0, 1)), how$fixed[v]))
  how$forbidden <- pick(NULL, NULL, bans)
  how$weights <- pick(NULL, NULL, sample(3, n, TRUE))
  if (!is.null(how$weights)) {
    how$capacity <- max(3, ceiling(sum(how$weights) / slots)) + pick(0, 1, sample(0:2, slots, TRUE))
  }
  how
}

# The cost of each row of `slot`, or Inf where it breaks a rule.
timetable_costs <- function(how, slot) {
  by_slots <- how$penalty
  if (!is.matrix(by_slots)) by_slots <- stats::toeplitz(c(by_slots, rep(0, how$slots))[1:how$slots])
  ends <- igraph::as_edgelist(how$graph)
  cost <- if (is.null(how$cost)) rep(1, nrow(ends)) else how$cost
  total <- numeric(nrow(slot))
  for (e in which(cost > 0)) total <- total + cost[e] * by_slots[slot[, ends[e, ], drop = FALSE]]
  for (v in seq_len(ncol(slot))) {
    has_left <- function(own) (slot[, v] != if (is.null(own)) NA else own[v]) %in% TRUE
    total <- total + how$move * has_left(how$start)
    total[has_left(how$fixed) | slot[, v] %in% how$forbidden[[v]]] <- Inf
  }
  for (s in seq_len(how$slots * !is.null(how$capacity))) {
    total[(slot == s) %*% how$weights > rep_len(how$capacity, how$slots)[s]] <- Inf
  }
  total
}

least_timetable_cost <- function(how) {
  every <- expand.grid(rep(list(seq_len(how$slots)), igraph::vcount(how$graph)))
  min(timetable_costs(how, as.matrix(every)))
}

# The schedule, or the error that says that none was found.
schedule_or_error <- function(how, ...) {
  tryCatch(do.call(whp_schedule, c(how, list(...))), whp_error = identity)
}

check_timetable <- function(how, slot) {
  rules <- how[setdiff(names(how), c("graph", "slots", "seed"))]
  do.call(whp_check, c(list(how$graph, slot, max_colors = how$slots), rules))
}

spread_penalty <- c(Inf, 16, 8, 4, 2, 1)

some_enrolments <- function(students = 150, exams = 25) {
  replicate(students, paste0("e", sample(exams, sample(2:3, 1))), simplify = FALSE)
}

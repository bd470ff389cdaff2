# Matched units beside MatchIt's greedy pass and optmatch, nearest neighbors beside RANN, and blocks
# beside quickblock.

# Standard normal covariates. The greater the `slope`, the poorer the overlap.
simulated <- function(n, axes, base = -2, slope = 0.5) {
  x <- matrix(stats::rnorm(n * axes), n)
  list(x = x, treated = stats::runif(n) < stats::plogis(base + slope * rowSums(x) / sqrt(axes)))
}

# The total distance of pairs that are given by a set for each unit.
total_distance <- function(x, treated, set) {
  rows <- which(treated & !is.na(set))
  partners <- which(!treated)[match(set[rows], set[!treated])]
  stopifnot(!anyNA(partners), !anyDuplicated(partners))
  sum(sqrt(rowSums((x[rows, , drop = FALSE] - x[partners, , drop = FALSE])^2)))
}

is_proved <- function(result, name) !is.data.frame(result) || attr(result, "optimal")

# Each peer returns a set for each unit. optmatch lists all pairs, and runs if those are few enough.
measure_study <- function(study, name) {
  x <- study$x
  treated <- study$treated
  d <- data.frame(x, treated)
  formula <- stats::reformulate(setdiff(names(d), "treated"), "treated")
  sets <- list()
  peers <- list(
    matchit = function() {
      sets$greedy <<- MatchIt::matchit(formula, d, distance = "euclidean")$subclass
    },
    optmatch = function() {
      distances <- optmatch::match_on(formula, data = d, method = "euclidean")
      sets$optmatch <<- optmatch::pairmatch(distances, data = d)
    }
  )
  seconds <- race(c(whp = function() whp_match_units(x, treated), peers[1]), is_proved, 3)
  is_small <- as.double(sum(treated)) * sum(!treated) < 1e7
  least <- total_distance(x, treated, whp_match_units(x, treated)$set)
  stopifnot(all.equal(least, study$least, tolerance = 1e-6))
  data.frame(
    units = nrow(x), axes = ncol(x), t(seconds),
    optmatch = if (is_small) race(peers[2], is_proved, 1) else NA,
    greedy_total = total_distance(x, treated, sets$greedy) / least
  )
}

if (nzchar(corpus)) {
  known <- utils::read.csv(file.path(corpus, "units.csv"))
  studies <- lapply(split(known, sub("[.].*", "", basename(known$file))), function(row) {
    function() {
      d <- utils::read.csv(file.path(corpus, row$file))
      list(x = scale(d[-(1:2)]), treated = d$treated == 1, least = row$covariates_least)
    }
  })
  report(for_each_input(studies, measure_study), "studies")
}

set.seed(1)
d <- with(simulated(1e6, 1, slope = 1), data.frame(score = x[, 1], treated))
report(name = "one_score", data.frame(t(race(verify = is_proved, list(
  whp = function() whp_match_units(d$score, d$treated, within = 0.2 * stats::sd(d$score)),
  matchit = function() {
    MatchIt::matchit(treated ~ score, d, distance = d$score, caliper = 0.2)$subclass
  }
)))))

problems <- list(
  "good" = function() simulated(1e5, 3), "good " = function() simulated(1e6, 3),
  "good  " = function() simulated(1e5, 8), "fair" = function() simulated(1e6, 3, slope = 1),
  "poor" = function() simulated(1e4, 3, -0.6, 1.2),
  "poor " = function() simulated(1e5, 3, -0.6, 1.2),
  "poor, within 0.25" = function() c(simulated(1e5, 3, -0.6, 1.2), within = 0.25)
)
found <- for_each_input(problems, function(problem, name) {
  solve <- function(...) do.call(whp_match_units, c(problem, list(...)))
  # A slow problem is solved only once, so its time includes the start of a new R process.
  call <- expression(stopifnot(attr(do.call(whp_match_units, x), "optimal")))
  first <- seconds_of(peak <- bytes_per(nrow(problem$x), problem, call))
  seconds <- if (first < 10) {
    race(list(seconds = solve, one_thread = function() solve(threads = 1)), is_proved)
  } else {
    c(seconds = first, one_thread = NA)
  }
  data.frame(units = nrow(problem$x), axes = ncol(problem$x), t(seconds), peak["bytes"])
})
report(transform(found, input = trimws(input)), "overlap")

sizes <- c("3" = 1e6, "8" = 1e5, "20" = 2e4)
clouds <- Map(function(n, axes) function() simulated(n, axes)$x, sizes, as.integer(names(sizes)))
report(name = "nearest", for_each_input(clouds, function(x, name) {
  is_first <- seq_len(nrow(x)) <= nrow(x) / 2
  totals <- NULL
  is_same <- function(result, name) {
    totals <<- c(totals, sum(if (name == "whp") result$distance else result$nn.dists))
    isTRUE(all.equal(totals[1], totals[length(totals)]))
  }
  data.frame(points = nrow(x), t(race(verify = is_same, times = 3, list(
    whp = function() whp_near_pairs(x, nearest = 5, between = is_first),
    rann = function() RANN::nn2(x[!is_first, ], x[is_first, ], 5)
  ))))
}))

# Blocks of at least four. A block's width is the greatest distance within it.
report(name = "blocks", for_each_input(clouds[1:2], function(x, name) {
  contenders <- list(
    whp = function() as.vector(whp_cluster(whp_near_graph(x, nearest = 3))),
    quickblock = function() as.vector(quickblock::quickblock(distances::distances(x), 4))
  )
  seconds <- race(contenders, function(block, name) min(table(block)) >= 4, 3)
  widths <- lapply(contenders, function(contender) {
    vapply(split(seq_len(nrow(x)), contender()), function(rows) max(stats::dist(x[rows, ])), 0)
  })
  data.frame(
    points = nrow(x), t(seconds), blocks = t(lengths(widths)), mean = t(vapply(widths, mean, 0)),
    widest = t(vapply(widths, max, 0))
  )
}))

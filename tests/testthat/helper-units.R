# Oracles in plain R for matched units.

# A few units with ties, and options for them.
some_units <- function(n = sample(2:9, 1)) {
  axes <- pick(1, 1, 2, 5)
  cells <- pick(sample(0:3, n * axes, TRUE), sample(0:20, n * axes, TRUE), stats::rnorm(n * axes))
  x <- data.frame(matrix(cells, n), age = sample(5, n, TRUE))
  treated <- sample(c(TRUE, FALSE, stats::runif(n - 2) < pick(0.2, 0.5, 0.8)))
  how <- list(
    x = x, treated = treated, coords = seq_len(axes), metric = "euclidean",
    within = pick(Inf, Inf, 0, 1, 2, 6, 1e99), seed = sample.int(1e6, 1)
  )
  how$calipers <- pick(NULL, NULL, c(age = 1), c(age = 0, X1 = 2)[seq_len(1 + (axes > 1))])
  how$by <- pick(NULL, NULL, sample(2, n, TRUE))
  how
}

# A full matching in which the pair at distance 0 may be chosen, and then turn out to be spare.
spare_units <- function() {
  list(
    x = data.frame(X1 = c(0, 1, 1, 3)), treated = c(TRUE, FALSE, TRUE, FALSE), coords = 1,
    within = 2, seed = sample.int(1e6, 1)
  )
}

# One more pair takes a new partner for every unit, at the greatest distance there is.
chained_units <- function() {
  x <- data.frame(X1 = 1:8 %/% 2 %% 2, age = 1:8)
  list(x = x, treated = 1:8 %% 2 == 1, coords = 1, within = Inf, calipers = c(age = 1), seed = 1)
}

match_quietly <- function(how, ...) {
  arguments <- utils::modifyList(how, list(...))
  suppressWarnings(do.call(whp_match_units, arguments), classes = "whp_warning")
}

# The distances from the treated units to the controls, with Inf for pairs that are not allowed.
unit_distances <- function(how) {
  x <- how$x
  distance <- as.matrix(stats::dist(x[how$coords]))
  distance[distance > how$within] <- Inf
  for (name in names(how$calipers)) {
    distance[abs(outer(x[[name]], x[[name]], "-")) > how$calipers[[name]]] <- Inf
  }
  if (!is.null(how$by)) distance[outer(how$by, how$by, "!=")] <- Inf
  unname(distance[how$treated, !how$treated, drop = FALSE])
}

# Whether each treated unit shares a set with each control.
joined_units <- function(found, treated) {
  joined <- outer(found$set[treated], found$set[!treated], "==")
  joined & !is.na(joined)
}

# For each number of pairs from 0, the least total if each row has `share` of the columns at most.
least_totals <- function(distance, share = 1) {
  distance <- distance[rep(seq_len(nrow(distance)), share), , drop = FALSE]
  subsets <- seq_len(2^ncol(distance)) - 1
  best <- replace(rep(Inf, length(subsets)), 1, 0)
  bits <- 2^(seq_len(ncol(distance)) - 1)
  for (i in seq_len(nrow(distance))) {
    before <- best
    for (j in seq_along(bits)) {
      at <- which(bitwAnd(subsets, bits[j]) > 0)
      best[at] <- pmin(best[at], before[at - bits[j]] + distance[i, j])
    }
  }
  c(tapply(best, vapply(subsets, function(s) sum(bitwAnd(s, bits) > 0), 0), min))
}

# Whether the `joined` pairs have the least total, where each pair that is missing adds `within`.
is_least <- function(joined, distance, within, share = 1) {
  totals <- least_totals(distance, share)
  score <- function(total, pairs) total - min(within, 1e4) * pairs
  isTRUE(all.equal(
    score(sum(distance[joined]), sum(joined)), min(score(totals, seq_along(totals) - 1)),
    tolerance = 1e-12
  ))
}

# The least total of links that touch every unit that has any, by trying all sets of them.
least_cover <- function(distance) {
  links <- which(is.finite(distance), arr.ind = TRUE)
  touched <- 2^(links[, 1] - 1) + 2^(nrow(distance) + links[, 2] - 1)
  subsets <- seq_len(2^sum(dim(distance))) - 1
  best <- c(0, rep(Inf, length(subsets) - 1))
  for (i in seq_along(touched)) {
    best <- pmin(best, best[1 + bitwAnd(subsets, bitwNot(touched[i]))] + distance[links][i])
  }
  best[1 + Reduce(bitwOr, touched, 0)]
}

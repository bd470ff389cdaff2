# The laws of random draws, worked out by enumeration.

# The chance of each set that taking vertices in the order of sample(n, prob = prob) gives, named by
# its members. A vertex that is out changes nothing when its turn comes, so the next member is drawn
# from the open vertices alone. `apart` is the matrix of conflicts.
set_law <- function(apart, prob = rep(1, nrow(apart)), fixed = rep(NA, nrow(apart))) {
  grow <- function(set) {
    open <- which(is.na(fixed) & !set & !apply(apart[, set, drop = FALSE], 1, any))
    if (length(open) == 0) {
      return(stats::setNames(1, set_names_of(cbind(set))))
    }
    share <- prob[open] / max(prob[open])
    unlist(Map(function(v, p) p * grow(replace(set, v, TRUE)), open, share / sum(share)))
  }
  paths <- grow(fixed %in% TRUE)
  c(tapply(paths, names(paths), sum))
}

set_names_of <- function(draws) as.character(colSums(draws * 2^(seq_len(nrow(draws)) - 1)))

# The p-value of the `outcomes` under the `law`, from the exact binomial tails of each count with
# Bonferroni's correction, and from Pearson's test on the counts that are large enough for it.
p_of_law <- function(outcomes, law) {
  if (!all(outcomes %in% names(law)[law > 0])) {
    return(0)
  }
  size <- length(outcomes)
  law <- pmin(law, 1)
  counts <- tabulate(match(outcomes, names(law)), length(law))
  tails <- pmin(stats::pbinom(counts, size, law), stats::pbinom(counts - 1, size, law, FALSE))
  large <- size * law >= 10
  pearson <- sum(((counts - size * law)^2 / (size * law))[large])
  min(1, 2 * length(law) * tails, stats::pchisq(pearson, max(1, sum(large) - all(large)), , FALSE))
}

equal_chances <- function(units) stats::setNames(rep(1 / length(units), length(units)), units)

# A right law fails a test this seldom.
least_p <- 1e-6

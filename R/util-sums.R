# Sums without rounding. sum() rounds, and differently on each platform, so no proof rests on it.

# The nearest doubles `below` and `above` the sum of the finite `terms`, which are equal if the sum
# is a double. With a `group` from 1 to `groups` for each term, they have an element for each.
exact_sum <- function(terms, group = NULL, groups = 1) {
  cpp_exact_sums(as.double(terms), group, groups, native_settings(1))
}

# What sum() gives, unless that is more than a last digit off.
total_of <- function(terms) {
  exact <- exact_sum(terms)
  min(exact$above, max(exact$below, sum(terms), na.rm = TRUE))
}

# Half of the sum, rounded down. Only the tiniest doubles have no exact half.
half_sum_below <- function(terms) {
  whole <- exact_sum(terms)$below
  if (whole / 2 * 2 > whole) whole / 2 - 2^-1074 else whole / 2
}

// Exact sums, for R, whose sum() rounds, and differently on each platform.
#include "primitives/exact_sum.h"
#include "r/call.h"

using namespace whp;

// For each group, the nearest doubles `below` and `above` the sum of its finite terms. `group` has
// a number from 1 to `groups` for each term, or is NULL if there is one group.
SEXP cpp_exact_sums(SEXP terms, SEXP group, size_t groups, SEXP settings) {
  return run_call(settings, [=] {
    const Span<const double> values = read<double>(terms, "terms");
    const Span<const uint32_t> numbers = read<uint32_t>(group, "group");
    if (!numbers.empty()) require_rows(group, values.size());
    const auto group_of = [=](size_t i) { return numbers.empty() ? 0 : numbers[i] - 1; };
    const auto is_unfit = [&](size_t i) {
      return group_of(i) >= groups || !std::isfinite(values[i]);
    };
    require_input(!any_below(values.size(), is_unfit), "terms", "are not finite, or in no group");
    const Rcpp::RObject below = new_vector(REALSXP, groups);
    const Rcpp::RObject above = new_vector(REALSXP, groups);
    for_each_exact_sum(
        values, groups, group_of,
        [low = write<double>(below), high = write<double>(above)](size_t g, const ExactSum& sum) {
          low[g] = sum.below();
          high[g] = sum.above();
        });
    return named_list({{"below", below}, {"above", above}});
  });
}

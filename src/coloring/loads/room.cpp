#include "coloring/loads/room.h"

#include "coloring/base/numbering.h"

namespace whp {
namespace {

// Rounded down, so that no bound which follows from it is too high.
double total_weight(const ColorOptions& options, size_t n) {
  return options.weights.empty() ? static_cast<double>(n) : ExactSum(options.weights).below();
}

// How many of the first capacities it takes to hold the total, and a vertex that is so heavy.
double count_to_hold(Span<const double> capacity, double total, double heaviest) {
  ExactSum held;
  double largest = 0;
  for (size_t c = 0; c < capacity.size(); ++c) {
    held.add(std::min(capacity[c], total));
    largest = std::max(largest, capacity[c]);
    if (largest >= heaviest && held.above() >= total) return static_cast<double>(c + 1);
  }
  return HUGE_VAL;
}

}  // namespace

double colors_to_hold(const ColorOptions& options, size_t n) {
  const double total = options.capacity.empty() ? 0 : total_weight(options, n);
  if (total == 0) return 0;
  if (options.capacity.size() == 1) return std::ceil(total / options.capacity[0]);
  std::vector<double> falling(options.capacity.begin(), options.capacity.end());
  std::sort(falling.rbegin(), falling.rend());
  return count_to_hold(falling, total, 0);
}

double highest_to_hold(const ColorOptions& options, size_t n) {
  if (options.capacity.size() < 2 || n == 0) return 0;
  return count_to_hold(options.capacity, total_weight(options, n),
                       options.weights.empty() ? 1 : largest_of(options.weights));
}

ColorClasses::ColorClasses(Span<const Color> color, const ColorOptions& options)
    : rank(color.size()) {
  const Numbering numbering(color, rank);
  names = numbering.outer(numbering.within_reach());
  sizes.assign(names.size(), 0);
  is_over.assign(names.size(), 0);
  for (const Color c : rank) ++sizes[c];
  count_work(rank.size());
  if (options.weights.empty() && options.capacity.empty()) return;
  loads = sizes;
  const auto weigh = [&](size_t c, const ExactSum& load) {
    if (!options.weights.empty()) loads[c] = load.nearest();
    const size_t at = options.capacity.size() == 1 ? 0 : names[c] - size_t{1};
    is_over[c] = c > 0 && at < options.capacity.size() &&
                 std::max(loads[c], load.above()) > options.capacity[at];
  };
  for_each_exact_sum(
      options.weights, names.size(), [this](size_t v) { return rank[v]; }, weigh);
}

}  // namespace whp

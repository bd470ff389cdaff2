#include <map>

#include "coloring/loads/room.h"
#include "edges/base/clashes.h"
#include "edges/base/tuning.h"
#include "edges/color_edges.h"
#include "primitives/merge_sort.h"
#include "verdicts/check.h"

namespace whp {
namespace {

// How a total of costs compares with all others. Weights count as negative costs here.
struct Standing {
  double bound;  // no total is lower
  bool is_lowest;
  double tolerance = 0;
};

// Fractions are mostly measured or computed, so totals that tie in truth may differ in their last
// digits. So the totals may differ by a tiny share of the fractional costs that are in only one of
// the two matchings.
Standing beside_best(Span<const double> own, Span<const double> best) {
  ExactSum excess(own);
  for (const double cost : best) excess.add(-cost);
  const double bound = ExactSum(best).below();
  if (excess.above() <= 0) return {bound, true};
  std::map<double, int> times;
  for (const double cost : own) ++times[cost];
  for (const double cost : best) --times[cost];
  double excused = 0;
  for (const auto [cost, more] : times)
    excused += cost == std::trunc(cost) ? 0 : unfused(std::abs(cost * more));
  return {bound, excess.above() <= tuning::kMatchingRounding * excused, excess.above()};
}

// A bound that needs no best matching. Each of the `ends` of the pairs costs at least half of the
// cheapest edge at its vertex. With capacities, the same holds for the `most` edges that a vertex
// may have.
template <class CostOf>
Standing beside_cheapest_edges(const EdgeList& list, const CostOf& cost_of, Span<const double> own,
                               size_t ends, double most) {
  const Buffer<double> least = filled(list.n, most);
  for (size_t e = 0; e < list.size(); count_in_stretches(e++, list.size())) {
    if (list.is_loop(e)) continue;
    for (const Vertex v : {list[e].from, list[e].to}) least[v] = std::min(least[v], cost_of(e));
  }
  merge_sort<double>(least);
  ExactSum excess(least.slice(
      0, std::min(ends, find_first(list.n, [&](size_t v) { return least[v] == most; }))));
  const double twice = excess.below();
  for (const double cost : own) excess.add(-cost), excess.add(-cost);
  // Only the tiniest doubles have no exact half.
  return {twice / 2 * 2 > twice ? std::nextafter(twice / 2, -HUGE_VAL) : twice / 2,
          excess.below() >= 0};
}

}  // namespace

Report check_matching(const EdgeList& list, Logicals given, const MatchOptions& options,
                      size_t limit) {
  const size_t m = list.size();
  const auto [values, are_costs] = options.aim;
  const bool has_weights = !values.empty() && !are_costs;
  const auto chosen = tabulate(m, [=](size_t e) -> uint32_t { return given[e] == 1; });
  const Buffer<uint32_t> pairs_at =
      sums_at_ends<uint32_t>(list, [&](size_t e) { return chosen[e]; });
  Report report;
  const bool has_capacity = !options.capacity.empty();
  const auto room_at = [&](Vertex v) { return int64_t{options.most_pairs_at(v)} - pairs_at[v]; };
  const auto room_for = [&](size_t e) {
    return std::min(room_at(list[e].from), room_at(list[e].to));
  };
  report.add_clashes(has_capacity ? Clashes{} : find_clashes(list, chosen, limit));
  report.add_fault("too_many_pairs", has_capacity ? m : 0,
                   [&](size_t e) { return chosen[e] != 0 && !list.is_loop(e) && room_for(e) < 0; });
  report.add_fault("no_value", m, [=](size_t e) { return given[e] == kMissing; });
  report.add_fault("no_pair", m, [&](size_t e) { return chosen[e] != 0 && list.is_loop(e); });
  const Logicals presets = options.presets;
  report.add_fault("not_as_fixed", presets.size(),
                   [=](size_t e) { return given[e] != kMissing && presets[e] == 1 - given[e]; });
  report.add("has_presets",
             any_below(presets.size(), [=](size_t e) { return presets[e] != kMissing; }));
  report.add_fault("could_be_added", m, [&, values = values](size_t e) {
    return !list.is_loop(e) && chosen[e] == 0 && room_for(e) > 0 &&
           !(has_weights && values[e] <= 0) && (presets.empty() || presets[e] != 0);
  });
  const size_t size = sum_of(m, [&](size_t e) { return chosen[e]; });
  report.add("size", static_cast<int32_t>(size));

  const Buffer<int32_t> best(m);
  MatchOptions search = options;
  search.effort = std::max(1U, options.effort);
  const MatchOutcome solved = find_matching(list, search, best);
  const auto cost_of = [&, values = values](size_t e) {
    return has_weights ? -values[e] : values[e];
  };
  const auto costs_of = [&, all = values.size()](const auto& flags) {
    return filter(
        all, [&](size_t e) { return flags[e] != 0 && !list.is_loop(e); }, cost_of);
  };
  const Buffer<double> own = costs_of(chosen);
  const Buffer<double> lowest = costs_of(best);
  Standing standing{0, true};
  size_t most_pairs = solved.most_pairs;
  if (!values.empty() && solved.is_best) {
    standing = beside_best(own, lowest);
    most_pairs = lowest.size();
  } else if (!values.empty()) {
    standing = beside_cheapest_edges(list, cost_of, own, has_weights ? list.n : 2 * size,
                                     has_weights ? 0 : HUGE_VAL);
    search.aim = {};
    if (are_costs) most_pairs = find_matching(list, search, best).most_pairs;
  }
  bool has_best_counts = has_weights || size == most_pairs;
  if (has_capacity) {
    const auto best_at =
        sums_at_ends<uint32_t>(list, [&](size_t e) -> uint32_t { return best[e]; });
    const uint64_t partnered = sum_of(list.n, [&](size_t v) { return pairs_at[v] > 0; });
    report.add("partnered", static_cast<int32_t>(partnered));
    has_best_counts &=
        has_weights || partnered == sum_of(list.n, [&](size_t v) { return best_at[v] > 0; });
  }
  report.is_optimal = report.is_valid && standing.is_lowest && has_best_counts;
  report.add("upper_bound", has_weights ? 0 - standing.bound : static_cast<double>(most_pairs));
  if (values.empty()) return report;
  report.add(are_costs ? "cost" : "weight", (are_costs ? 1 : -1) * ExactSum(own).nearest() + 0.0);
  if (are_costs)
    report.add("lower_bound", solved.is_best && !has_best_counts ? NAN : standing.bound);
  report.add("tolerance", report.is_optimal ? standing.tolerance : 0);
  return report;
}

Report check_edge_colors(const EdgeList& list, Span<const Color> given, const ColorOptions& rules,
                         size_t limit) {
  const auto of_pairs = [&](Span<const Color> colors) {
    return tabulate(colors.size(), [=](size_t e) { return list.is_loop(e) ? 0 : colors[e]; });
  };
  const Buffer<Color> color = of_pairs(given);
  const ColorClasses classes(color, rules);
  Report report;
  report_classes(report, color, rules, classes, [=](size_t e) { return !list.is_loop(e); });
  report.add_clashes(find_clashes(list, color, limit));
  const EdgeColorBound bound = bound_edge_colors(list);
  const size_t least =
      std::max<size_t>(bound.colors, ColorClasses(of_pairs(rules.presets), {}).size());
  report.add("lower_bound", static_cast<int32_t>(least));
  report.add("proof", least > bound.colors       ? "fixed"
                      : bound.witness.size() > 1 ? "load"
                                                 : "degree");
  report.is_optimal = classes.size() == least;
  return report;
}

}  // namespace whp

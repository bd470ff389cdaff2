#include <map>

#include "coloring/loads/room.h"
#include "coloring/lower_bound.h"
#include "verdicts/check.h"

namespace whp {
namespace {

// A bound on the highest color, from a clique or an odd cycle. It cannot use the colors that are
// forbidden to all of it. And the i members of a clique whose first allowed colors are highest need
// i colors from the lowest of those.
Color highest_for(const LowerBound& pattern, Bans bans) {
  std::map<Color, size_t> times_banned;
  std::vector<Color> starts;
  Marks taken;
  for (const Vertex v : pattern.witness) {
    for (const Color c : bans[v]) ++times_banned[c];
    starts.push_back(first_free(taken, {{}, bans[v]}, [](Vertex /*u*/) { return Color{0}; }));
  }
  std::sort(starts.begin(), starts.end());
  if (starts.size() > pattern.colors) starts.assign(pattern.colors, Color{starts[0]});
  Color highest = 0;
  for (const Color start : starts) {
    highest = std::max(highest + 1, start);
    while (times_banned[highest] == pattern.witness.size()) ++highest;
  }
  return highest;
}

}  // namespace

void report_classes(Report& report, Span<const Color> color, const ColorOptions& rules,
                    const ColorClasses& classes, FunctionRef<bool(size_t)> takes_part) {
  const size_t n = color.size();
  const Span<const Color> presets = rules.presets;
  report.add_fault("no_color", n, [=](size_t i) { return color[i] == 0 && takes_part(i); });
  report.add_fault("not_as_fixed", presets.size(), [=](size_t i) {
    return color[i] != 0 && presets[i] != 0 && color[i] != presets[i];
  });
  report.add_fault("forbidden", n, [&](size_t i) { return rules.bans.has(i, color[i]); });
  report.add_fault("above_limit", rules.max_colors > 0 ? n : 0,
                   [&](size_t i) { return color[i] > rules.max_colors; });
  report.add_fault("over_capacity", n, [&](size_t i) { return classes.is_overloaded(i); });
  report.add("colors", static_cast<int32_t>(classes.size()));
  report.add("classes", std::vector<double>(classes.names.begin() + 1, classes.names.end()));
  report.add("sizes", std::vector<double>(classes.sizes.begin() + 1, classes.sizes.end()));
  if (!classes.loads.empty())
    report.add("loads", std::vector<double>(classes.loads.begin() + 1, classes.loads.end()));
}

// Under bans a better coloring is one whose highest color is lower. Otherwise it has fewer colors,
// and so the presets count as the colors 1, 2 and so on.
Report check_coloring(const Conflicts& conflicts, Span<const Color> color,
                      const ColorOptions& rules, size_t limit) {
  const size_t n = color.size();
  const ColorClasses classes(color, rules);
  Report report;
  report_classes(report, color, rules, classes, [](size_t /*v*/) { return true; });
  report.add_clashes(
      conflicts.visit([&](auto& any) { return find_clashes(any, classes.rank, limit); }));
  const bool has_bans = !rules.bans.empty();
  const ColorClasses presets(rules.presets, {});
  const Challenge challenge{has_bans ? classes.names.back() : static_cast<Color>(classes.size()),
                            has_bans ? rules.presets : Span<const Color>(presets.rank), rules.bans};
  const auto guide = tabulate(n, [&](size_t v) { return std::max(classes.rank[v], 1U); });
  const LowerBound bound = prove_lower_bound(conflicts, guide, std::max(1U, rules.effort),
                                             report.is_valid ? challenge : Challenge{});
  if (rules.star) {
    const Paths paths = find_two_colored_paths(conflicts.graph, classes.rank, limit);
    report.add("path_count", static_cast<double>(paths.total));
    report.add("paths", paths.vertices);
    report.is_valid &= paths.total == 0;
  }

  const auto if_met = [](double colors, double most) {
    return static_cast<Color>(colors <= most ? colors : 0);
  };
  const Color by_capacity = if_met(colors_to_hold(rules, n), n);
  const Color least = std::max({bound.colors, by_capacity, has_bans ? 0 : bound.by_search});
  const bool is_by_search = least > std::max(bound.colors, by_capacity);
  const char* const pattern = bound.witness.size() > bound.colors ? "odd cycle" : "clique";
  const char* const search = presets.size() > 0 ? "search with fixed" : "search";
  report.add("lower_bound", static_cast<int32_t>(least));
  report.add("proof", is_by_search ? search : least > bound.colors ? "capacity" : pattern);
  report.add("witness", is_by_search && !bound.refuted.empty() ? bound.refuted : bound.witness);
  report.is_optimal = classes.size() == least;
  if (!has_bans && rules.capacity.size() < 2) return report;

  const Color highest =
      std::max({least, bound.by_search, presets.names.back(), rules.bans.highest_first_choice(),
                highest_for(bound, rules.bans), if_met(highest_to_hold(rules, n), INT32_MAX)});
  report.add("highest", static_cast<int32_t>(classes.names.back()));
  report.add("highest_bound", static_cast<int32_t>(highest));
  if (!bound.refuted.empty() && highest == bound.by_search)
    report.add("highest_witness", bound.refuted);
  report.is_optimal = classes.names.back() == highest;
  return report;
}

}  // namespace whp

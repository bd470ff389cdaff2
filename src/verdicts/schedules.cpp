#include <cmath>

#include "coloring/loads/room.h"
#include "verdicts/check.h"

namespace whp {

Report check_schedule(const Graph& graph, const ScheduleAim& aim, Span<const Color> slot,
                      const ColorOptions& rules, size_t limit) {
  const ColorClasses classes(slot, rules);
  Report report;
  report_classes(report, slot, rules, classes, [](size_t /*v*/) { return true; });
  Clashes clashes{};
  std::vector<double> pairs(std::min(aim.slots, std::max(1U, classes.names.back())), 0);
  std::vector<double> costs = pairs;
  for (Vertex v = 0; v < graph.size(); ++v) {
    const Neighbors list = graph.neighbors(v);
    for (size_t i = 0; i < list.size(); ++i) {
      const Vertex u = list[i];
      if (u < v || slot[v] - 1 >= aim.slots || slot[u] - 1 >= aim.slots) continue;
      const size_t gap = std::max(slot[u], slot[v]) - std::min(slot[u], slot[v]);
      pairs[gap] += 1;
      costs[gap] += aim.cost_of(v, i);
      if (aim.penalty_of(slot[v], slot[u]) == HUGE_VAL && clashes.total++ < limit)
        clashes.from.push_back(v), clashes.to.push_back(u);
    }
    count_work(1 + list.size());
  }
  report.add_clashes(clashes);
  report.add("gap_pairs", pairs);
  report.add("gap_costs", costs);
  const double cost = schedule_cost(graph, aim, slot);
  report.add("cost", cost);
  if (!aim.start.empty()) {
    const auto has_moved = [&](size_t v) {
      return aim.start[v] != 0 && slot[v] != 0 && slot[v] != aim.start[v];
    };
    report.add("moves", static_cast<int32_t>(sum_of(slot.size(), has_moved)));
  }
  report.is_optimal = cost == 0;
  return report;
}

}  // namespace whp

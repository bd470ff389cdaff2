#include "audit/schedules.h"

#include <cmath>

namespace whp {

// Each vertex's terms are added first, and the vertices in blocks of one size, so that neither the
// threads nor the knobs change the rounding.
double schedule_cost(const Graph& graph, const ScheduleAim& aim, Span<const uint32_t> slot) {
  const auto has_slot = [&](size_t v) { return slot[v] - 1 < aim.slots; };
  const Buffer<double> own(graph.size());
  for_each_list(graph, [&](Vertex v, Neighbors list) {
    own[v] = !aim.start.empty() && aim.start[v] != 0 && has_slot(v) && slot[v] != aim.start[v]
                 ? aim.move
                 : 0;
    for (size_t i = 0; has_slot(v) && i < list.size() && list[i] < v; ++i) {
      if (has_slot(list[i]))
        own[v] += unfused(aim.cost_of(v, i) * aim.penalty_of(slot[v], slot[list[i]]));
    }
  });
  return reduce(
      own.size(), 0.0, [&](size_t v) { return own[v]; }, std::plus<>(), tuning::kSummedVertices);
}

// But for its edges, a schedule keeps the rules of a coloring.
Fault audit_schedule(const Graph& graph, const ScheduleAim& aim, ColorRules rules,
                     Span<const uint32_t> slot) {
  const Phase phase("check result");
  rules.limit = aim.slots;
  const Buffer<uint64_t> no_edges = filled<uint64_t>(graph.size() + 1, 0);
  if (const Fault fault = audit_coloring(Graph(no_edges, graph.targets().data()), slot, rules))
    return fault;
  return schedule_cost(graph, aim, slot) == HUGE_VAL
             ? "A pair is in slots that are forbidden together."
             : nullptr;
}

}  // namespace whp

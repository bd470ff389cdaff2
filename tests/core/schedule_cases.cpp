// Generated cases for schedules. See cases.cpp.
#include "cases.h"
#include "graph/arc_costs.h"
#include "schedule/find_schedule.h"

using namespace whp;

namespace {

struct Timetable {
  explicit Timetable(Choices& choices)
      : n(1 + choices.below(choices.among({8, 90}))),
        slots(1 + choices.below(choices.among({4, 9, 80}))),
        is_matrix(choices.one_in(3)),
        move(choices.among({0.0, 1.0, 7.0})) {
    for (size_t e = choices.below(4 * n); e > 0; --e) {
      edges.push_back(
          {static_cast<Vertex>(choices.noise(n)), static_cast<Vertex>(choices.noise(n))});
      values.push_back(static_cast<double>(choices.noise(6)));
    }
    const auto any_penalty = [&] {
      return choices.noise(8) == 0 ? HUGE_VAL : static_cast<double>(choices.noise(5));
    };
    penalty.resize(is_matrix ? slots * slots : 1 + choices.below(std::min<size_t>(slots, 6)));
    std::generate(penalty.begin(), penalty.end(), any_penalty);
    for (size_t i = 0; is_matrix && i < penalty.size(); ++i)
      penalty[i] = penalty[i % slots * slots + i / slots];
    if (!is_matrix && choices.one_in(2)) penalty[0] = HUGE_VAL;
    const auto for_some = [&](auto& cells, const auto& draw) {
      cells.resize(choices.one_in(3) ? n : 0);
      std::generate(cells.begin(), cells.end(), draw);
    };
    for_some(start, [&] { return choices.noise(slots + 1); });
    for_some(presets, [&] { return choices.noise(6) == 0 ? 1 + choices.noise(slots) : 0; });
    for_some(weights, [&] { return static_cast<double>(choices.noise(4)); });
    if (!weights.empty())
      capacity.assign(choices.one_in(2) ? 1 : slots,
                      3 + std::floor(2 * static_cast<double>(n) / static_cast<double>(slots)));
  }

  // Infinite if a rule is broken.
  double cost_of(const std::vector<uint32_t>& slot) const {
    double total = 0;
    for (size_t e = 0; e < edges.size(); ++e) {
      if (edges[e].from == edges[e].to || values[e] == 0) continue;
      const auto [low, high] = std::minmax(slot[edges[e].from], slot[edges[e].to]);
      const size_t cell = is_matrix ? (low - 1) * slots + high - 1 : high - low;
      total += cell < penalty.size() ? values[e] * penalty[cell] : 0;
    }
    std::vector<double> loads(slots + 1, 0);
    for (size_t v = 0; v < n; ++v) {
      if (!start.empty() && start[v] != 0 && start[v] != slot[v]) total += move;
      if (!presets.empty() && presets[v] != 0 && presets[v] != slot[v]) return HUGE_VAL;
      if (!weights.empty() && (loads.at(slot[v]) += weights[v]) > capacity[0]) return HUGE_VAL;
    }
    return total;
  }

  size_t n;
  size_t slots;
  bool is_matrix;
  double move;
  std::vector<Edge> edges;
  std::vector<double> values;
  std::vector<double> penalty;
  std::vector<uint32_t> start;
  std::vector<Color> presets;
  std::vector<double> weights;
  std::vector<double> capacity;
};

}  // namespace

void try_schedules(Choices& choices) {
  const Timetable table(choices);
  ColorOptions rules;
  rules.partition.random = Random(choices.below(256));
  rules.presets = table.presets;
  rules.max_colors = table.slots;
  rules.weights = table.weights;
  rules.capacity = table.capacity;
  double before = HUGE_VAL;
  for (rules.effort = 0; rules.effort <= 2; ++rules.effort) {
    const auto [slot, cost] = on_any_threads(choices, [&] {
      const EdgeList list{table.n, table.edges};
      const OwnedGraph graph = graph_of_valued(list, table.values);
      std::vector<double> costs(graph.view().volume());
      add_up_values(graph.view(), list, table.values, costs);
      const auto lists = costs_by_vertex(graph.view(), costs);
      const ScheduleAim aim{static_cast<uint32_t>(table.slots),
                            table.penalty,
                            table.is_matrix,
                            lists,
                            table.start,
                            table.move};
      std::vector<uint32_t> found(table.n, 0);
      const double total = find_schedule(graph.view(), aim, rules, 1, found);
      return std::pair(found, total);
    });
    CHECK(cost <= before);
    CHECK(cost == HUGE_VAL || cost == table.cost_of(slot));
    before = cost;
  }
}

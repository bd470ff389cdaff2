#include "sets/exact/clique_cover.h"

#include "effort/budget.h"
#include "framework/schedule.h"
#include "primitives/marks.h"

namespace whp {

// Each clique adds the remaining weight of its first vertex to the bound, and subtracts as much
// from each of its other vertices. In the end no weight remains, and a set collects each clique's
// amount at most once. A heavy vertex can be in many cliques, so once the budget is spent they are
// single edges.
double clique_cover_bound(const Graph& graph, Weights weights, CliqueCover* cover) {
  const Phase phase("clique cover");
  const Schedule order = schedule_by(graph.size(), degree_class(max_degree(graph)) + 1,
                                     [graph](size_t v) { return degree_class(graph.degree(v)); });
  const auto left = tabulate(graph.size(), [=](size_t v) { return weight_of(weights, v); });
  Budget budget(tuning::kCoverPasses * graph.cost());
  Marks near;
  std::vector<Vertex> common;
  Sum total;
  for (const Vertex v : order.vertices) {
    const double paid = std::exchange(left[v], 0);
    if (paid <= 0) continue;
    total += paid;
    if (cover != nullptr) cover->vertices.push_back(v);
    const Neighbors list = graph.neighbors(v);
    common.clear();
    std::copy_if(list.begin(), list.end(), std::back_inserter(common),
                 [&](Vertex u) { return left[u] > 0; });
    count_work(1 + list.size());
    while (!common.empty()) {
      const Vertex u = common[0];
      left[u] -= paid;
      if (cover != nullptr) cover->vertices.push_back(u);
      if (common.size() == 1 || budget.spent()) break;
      near.clear(graph.size());
      for (const Vertex x : graph.neighbors(u)) near.add(x);
      budget.spend(graph.degree(u) + common.size());
      const auto is_apart = [&](Vertex x) { return !near.has(x); };
      common.erase(std::remove_if(common.begin(), common.end(), is_apart), common.end());
    }
    if (cover == nullptr) continue;
    cover->ends.push_back(cover->vertices.size());
    cover->prices.push_back(paid);
  }
  return total.value();
}

}  // namespace whp

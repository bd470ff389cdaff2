#include "graph/arc_costs.h"

#include "graph/builder.h"

namespace whp {

OwnedGraph graph_of_valued(const EdgeList& list, Span<const double> values) {
  GraphBuilder builder(list.n, list.size());
  builder.add_blocks(list.size(), tuning::batch_of(list.size()),
                     [&](Block block, std::vector<Edge>& edges) {
                       for (size_t e = block.begin; e < block.end; ++e) {
                         if (!list.is_loop(e) && values[e] > 0) edges.push_back(list[e]);
                       }
                     });
  return builder.finish();
}

// Repeats are added in their order, so that the threads cannot change the rounding.
void add_up_values(const Graph& graph, const EdgeList& list, Span<const double> values,
                   Span<double> costs) {
  const Buffer<uint32_t> edges =
      filter_indices(list.size(), [=](size_t e) { return !list.is_loop(e) && values[e] > 0; });
  const auto arcs = tabulate(2 * edges.size(), [&](size_t i) -> uint64_t {
    const Edge ends = list[edges[i / 2]];
    const Neighbors others = graph.neighbors(i % 2 == 0 ? ends.from : ends.to);
    return std::lower_bound(others.begin(), others.end(), i % 2 == 0 ? ends.to : ends.from) -
           graph.targets().data();
  });
  fill(costs, 0.0);
  for (size_t i = 0; i < arcs.size(); count_in_stretches(i++, arcs.size()))
    costs[arcs[i]] += values[edges[i / 2]];
}

void count_shared_groups(const Graph& graph, const Groups& groups, Span<double> counts) {
  PerLane<std::vector<uint32_t>> tallies;
  for_each_list(graph, [&](Vertex v, Neighbors list) {
    std::vector<uint32_t>& shared = tallies.local();
    shared.resize(graph.size());
    for (const Vertex u : list) shared[u] = 0;
    groups.for_each_group(v, [&](Vertex g) {
      groups.for_each_member(g, [&](Vertex u) { ++shared[u]; });
      count_work(groups.size_of(g));
    });
    std::transform(list.begin(), list.end(), counts.begin() + graph.offsets()[v],
                   [&](Vertex u) { return shared[u]; });
  });
}

}  // namespace whp

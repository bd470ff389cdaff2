#include "graph/conflicts.h"

#include "graph/list_sort.h"
#include "graph/square.h"

namespace whp {

OwnedGraph conflict_graph(const Graph& memberships, size_t items, uint64_t max_edges) {
  const Phase phase("conflicts");
  const size_t groups = memberships.size() - items;
  const auto size_of = [&](size_t group) { return memberships.degree(items + group); };
  const size_t largest = max_of(groups, size_of);
  const TooManyEdges refusal{find_first(groups, [&](size_t g) { return size_of(g) == largest; }),
                             largest};
  if (uint64_t{largest} * (largest - 1) / 2 > max_edges) throw TooManyEdges(refusal);

  // Two steps from an item are its groups and then its conflicts.
  TwoStepWalker walker(memberships);
  const auto conflicts = [&](size_t item) {
    const Span<Vertex> reached = walker.reach(item);
    return reached.slice(memberships.degree(item), reached.size());
  };
  alignas(8) uint64_t volume = 0;
  const auto degree = [&](size_t item) {
    const uint64_t size = conflicts(item).size();
    if (add_shared(volume, size) / 2 > max_edges) throw TooManyEdges(refusal);
    return size;
  };
  constexpr size_t kItemsPerTask = 64;
  OwnedGraph graph{run_starts(items, degree, kItemsPerTask), {}};
  graph.targets = Buffer<Vertex>(volume);
  PerLane<ListSorter> sorters;
  const auto write_list = [&](size_t item) {
    const Span<Vertex> list = conflicts(item);
    sorters.local().sort_distinct(list, items);
    std::copy(list.begin(), list.end(), graph.targets.data() + graph.offsets[item]);
  };
  parallel_for(items, write_list, kItemsPerTask);
  return graph;
}

}  // namespace whp

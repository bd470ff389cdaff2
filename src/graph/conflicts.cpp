#include "graph/conflicts.h"

#include "graph/list_sort.h"

namespace whp {
namespace {

// Lists the items that share a group with one, in scratch that grows with its walk alone.
class ConflictLister {
 public:
  // In increasing order, and valid until the next call.
  Neighbors list(const Graph& memberships, size_t items, Vertex item) {
    uint64_t steps = 0;
    for (const Vertex group : memberships.neighbors(item)) steps += memberships.degree(group);
    count_work(memberships.degree(item) + steps);
    found_.clear();
    if (steps < items / 32) {
      walk(memberships, item, [&](Vertex other) { found_.push_back(other); });
      found_.resize(sorter_.sort_distinct(found_, items));
      return found_;
    }
    bits_.assign(block_count(items, 64), 0);
    walk(memberships, item,
         [bits = bits_.data()](Vertex v) { bits[v / 64] |= uint64_t{1} << v % 64; });
    for (size_t w = 0; w < bits_.size(); ++w) {
      for (uint64_t bits = bits_[w]; bits != 0; bits &= bits - 1)
        found_.push_back(64 * w + lowest_bit(bits));
    }
    return found_;
  }

 private:
  template <class Visit>
  static void walk(const Graph& memberships, Vertex item, const Visit& visit) {
    for (const Vertex group : memberships.neighbors(item)) {
      for (const Vertex other : memberships.neighbors(group)) {
        if (other != item) visit(other);
      }
    }
  }

  std::vector<Vertex> found_;
  std::vector<uint64_t> bits_;
  ListSorter sorter_;
};

}  // namespace

OwnedGraph conflict_graph(const Graph& memberships, size_t items, uint64_t max_edges) {
  const Phase phase("conflicts");
  const size_t groups = memberships.size() - items;
  const auto size_of = [&](size_t group) { return memberships.degree(items + group); };
  const size_t largest = max_of(groups, size_of);
  const TooManyEdges refusal{find_first(groups, [&](size_t g) { return size_of(g) == largest; }),
                             largest};
  if (uint64_t{largest} * (largest - 1) / 2 > max_edges) throw TooManyEdges(refusal);

  PerLane<ConflictLister> listers;
  const auto conflicts = [&](size_t item) {
    return listers.local().list(memberships, items, item);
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
  const auto write_list = [&](size_t item) {
    const Neighbors list = conflicts(item);
    std::copy(list.begin(), list.end(), graph.targets.data() + graph.offsets[item]);
  };
  parallel_for(items, write_list, kItemsPerTask);
  return graph;
}

}  // namespace whp

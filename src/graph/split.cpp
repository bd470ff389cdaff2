#include "graph/split.h"

namespace whp {

Graph Split::graph_of(size_t p, const Graph& whole, OwnedGraph& copy) const {
  if (is_whole()) return whole;
  const Span<const Vertex> own = members(p);
  copy.offsets = run_starts(own.size(), [&](size_t i) { return whole.degree(own[i]); });
  copy.targets = Buffer<Vertex>(copy.view().volume());
  const auto rename = [&, place = place_.data()](size_t i) {
    const Neighbors list = whole.neighbors(own[i]);
    parallel_for(list.size(), [=, out = copy.targets.data() + copy.offsets[i]](size_t j) {
      out[j] = place[list[j]];
    });
  };
  parallel_for(own.size(), rename, whole.grain());
  return copy.view();
}

EdgeList Split::list_of(size_t p, EdgeList edges, Buffer<Edge>& copy) const {
  if (is_whole()) return edges;
  copy = tabulate(edges.size(), [&](size_t e) {
    return edges.is_loop(e) ? kNoEdge : Edge{place_[edges[e].from], place_[edges[e].to]};
  });
  return {members(p).size(), copy};
}

Split split_by_groups(const Graph& graph, std::optional<size_t> items, Span<const uint32_t> group) {
  // A stored group goes with its members, and an empty one with the first part.
  const size_t n = items.value_or(graph.size());
  const auto part_of = [=](size_t v) {
    return v < n ? group[v] - 1 : graph.degree(v) == 0 ? 0 : group[graph.neighbors(v)[0]] - 1;
  };
  if (group.empty()) return {graph.size(), 1, part_of};
  const Phase phase("split by groups");
  if (group.size() != n || any_below(n, [=](size_t v) { return group[v] - 1 >= n; }))
    throw std::invalid_argument("Its `by` does not give each vertex a group.");
  for_each_list(graph, [&](Vertex v, Neighbors list) {
    if (count_neighbors(list, [&, own = part_of(v)](Vertex u) { return part_of(u) != own; }) > 0)
      throw std::invalid_argument("An edge joins two groups of its `by`.");
  });
  return {graph.size(), largest_of(group), part_of};
}

}  // namespace whp

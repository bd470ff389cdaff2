#include "graph/components.h"

namespace whp {

Components::Components(const Graph& graph)
    : graph_(graph), order_(graph.size()), place_(filled(graph.size(), UINT32_MAX)) {
  uint32_t end = 0;
  for (Vertex root = 0; root < graph.size(); ++root) {
    if (place_[root] != UINT32_MAX) continue;
    const uint32_t first = end;
    place_[root] = 0;
    order_[end++] = root;
    uint64_t cost = 0;
    bool bipartite = true;
    for (uint32_t next = first; next < end; ++next) {
      const Neighbors list = graph.neighbors(order_[next]);
      const uint32_t other_side = ~place_[order_[next]] & kOdd;
      for (const Vertex u : list) {
        if (place_[u] == UINT32_MAX) {
          place_[u] = other_side | (end - first);
          order_[end++] = u;
        }
        bipartite &= (place_[u] & kOdd) == other_side;
      }
      cost += 1 + list.size();
      count_work(1 + list.size());
    }
    starts_.push_back(end);
    costs_.push_back(cost);
    bipartite_.push_back(bipartite);
  }
}

OwnedGraph Components::graph(size_t c) const {
  const Span<const Vertex> members = vertices(c);
  OwnedGraph part{run_starts(members.size(), [&](size_t i) { return graph_.degree(members[i]); }),
                  Buffer<Vertex>(costs_[c] - members.size())};
  const auto rename = [&](size_t i) {
    Vertex* out = part.targets.data() + part.offsets[i];
    for (const Vertex u : graph_.neighbors(members[i])) *out++ = place_[u] & ~kOdd;
    count_work(graph_.degree(members[i]));
  };
  parallel_for(members.size(), rename, graph_.grain());
  return part;
}

bool has_small_components(const Graph& graph, size_t most) {
  for (size_t i = 0; i < tuning::kShapeSample && graph.size() > 0; ++i) {
    std::vector<Vertex> found{
        static_cast<Vertex>(uint64_t{graph.size()} * i / tuning::kShapeSample)};
    for (size_t next = 0; next < found.size() && found.size() <= most; ++next) {
      const Neighbors list = graph.neighbors(found[next]);
      for (const Vertex u : list.slice(0, std::min(most, list.size()))) {
        if (std::find(found.begin(), found.end(), u) == found.end()) found.push_back(u);
      }
      count_work(std::min(most, list.size()));
    }
    if (found.size() <= most) return true;
  }
  return false;
}

}  // namespace whp

// Connected components, by serial breadth-first search. O(n + m) work.
#pragma once

#include "graph/graph.h"

namespace whp {

class Components {
 public:
  explicit Components(const Graph& graph);

  size_t size() const { return starts_.size() - 1; }
  // In the order of the search, which keeps neighbors close.
  Span<const Vertex> vertices(size_t c) const { return order_.slice(starts_[c], starts_[c + 1]); }
  uint64_t cost(size_t c) const { return costs_[c]; }
  bool is_bipartite(size_t c) const { return bipartite_[c]; }
  // If so, the vertex's side.
  bool is_odd(Vertex v) const { return (place_[v] & kOdd) != 0; }

  // Vertex i of the result is vertices(c)[i].
  OwnedGraph graph(size_t c) const;

 private:
  static constexpr uint32_t kOdd = 1U << 31;

  Graph graph_;
  Buffer<Vertex> order_;
  Buffer<uint32_t> place_;  // within the component, plus kOdd at an odd depth
  std::vector<uint32_t> starts_{0};
  std::vector<uint64_t> costs_;  // vertices plus volume
  std::vector<bool> bipartite_;
};

// Whether one of an even sample of vertices lies in a component of at most `most` vertices.
bool has_small_components(const Graph& graph, size_t most);

}  // namespace whp

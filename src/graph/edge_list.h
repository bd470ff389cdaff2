// A graph as the list of its edges, for results that have a value for each. The edges keep the
// user's order and may repeat. A *loop* stands for a row that takes no part, so its ends are never
// looked up. There are fewer than 2^31 edges.
#pragma once

#include "graph/graph.h"

namespace whp {

// For a vertex, an edge or a color that is not there.
constexpr uint32_t kAbsent = UINT32_MAX;

struct EdgeList {
  size_t n;  // vertices
  Span<const Edge> edges;

  size_t size() const { return edges.size(); }
  Edge operator[](size_t e) const { return edges[e]; }
  bool is_loop(size_t e) const { return edges[e].from == edges[e].to; }
  Vertex other_end(size_t e, Vertex v) const { return edges[e].from ^ edges[e].to ^ v; }
};

// Repeats count, and loops do not. O(n + m) work.
inline Buffer<uint32_t> count_degrees(const EdgeList& list) {
  Buffer<uint32_t> degrees = filled<uint32_t>(list.n, 0);
  const auto count_with = [&](size_t grain, const auto& add) {
    const auto count_edge = [=, degree = degrees.data()](size_t e) {
      if (list.is_loop(e)) return;
      add(degree[list[e].from]);
      add(degree[list[e].to]);
    };
    parallel_for(list.size(), count_edge, grain);
  };
  // An atomic step costs several plain ones, which only a long list repays.
  if (list.size() <= tuning::direct_size()) {
    count_with(tuning::direct_size(), [](uint32_t& degree) { ++degree; });
  } else {
    count_with(tuning::grain(), [](uint32_t& degree) { add_shared(degree, 1U); });
  }
  return degrees;
}

// The same edges, with loops in place of those for which drops(e).
template <class Predicate>
Buffer<Edge> looped_where(const EdgeList& list, const Predicate& drops) {
  return tabulate(list.size(), [&](size_t e) { return drops(e) ? Edge{0, 0} : list[e]; });
}

}  // namespace whp

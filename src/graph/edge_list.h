// A graph as the list of its edges, for results that have a value for each. The edges keep the
// user's order and may repeat. A *loop* stands for a row that takes no part, so its ends are never
// looked up. There are fewer than 2^31 edges.
#pragma once

#include "graph/graph.h"

namespace whp {

// For a vertex, an edge or a color that is not there.
constexpr uint32_t kAbsent = UINT32_MAX;

// A loop for a row that has no ends at all.
constexpr Edge kNoEdge{kAbsent, kAbsent};

struct EdgeList {
  size_t n;  // vertices
  Span<const Edge> edges;

  size_t size() const { return edges.size(); }
  Edge operator[](size_t e) const { return edges[e]; }
  bool is_loop(size_t e) const { return edges[e].from == edges[e].to; }
  Vertex other_end(size_t e, Vertex v) const { return edges[e].from ^ edges[e].to ^ v; }
};

// For each vertex, the sum of amount_of(e) over its edges. Repeats count, and loops do not.
// O(n + m) work.
template <class T, class AmountOf>
Buffer<T> sums_at_ends(const EdgeList& list, const AmountOf& amount_of) {
  Buffer<T> sums = filled<T>(list.n, 0);
  const auto sum_with = [&](size_t grain, const auto& add) {
    const auto add_edge = [=, sum = sums.data()](size_t e) {
      const T amount = amount_of(e);
      if (list.is_loop(e)) return;
      add(sum[list[e].from], amount);
      add(sum[list[e].to], amount);
    };
    parallel_for(list.size(), add_edge, grain);
  };
  // An atomic step costs several plain ones, which only a long list repays.
  if (list.size() <= tuning::direct_size()) {
    sum_with(tuning::direct_size(), [](T& sum, T amount) { sum += amount; });
  } else {
    sum_with(tuning::grain(), [](T& sum, T amount) {
      if (amount != 0) add_shared(sum, amount);
    });
  }
  return sums;
}

inline Buffer<uint32_t> count_degrees(const EdgeList& list) {
  return sums_at_ends<uint32_t>(list, [](size_t /*e*/) { return 1U; });
}

// The same edges, with loops in place of those for which drops(e).
template <class Predicate>
Buffer<Edge> looped_where(const EdgeList& list, const Predicate& drops) {
  return tabulate(list.size(), [&](size_t e) { return drops(e) ? kNoEdge : list[e]; });
}

}  // namespace whp

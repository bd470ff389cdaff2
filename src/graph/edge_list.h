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
  const auto add_edges = [&](Block block, T* sum, const auto& add) {
    for (size_t e = block.begin; e < block.end; ++e) {
      const T amount = amount_of(e);
      if (list.is_loop(e)) continue;
      add(sum[list[e].from], amount);
      add(sum[list[e].to], amount);
    }
  };
  const auto add_plainly = [](T& sum, T amount) { sum += amount; };
  const auto add_atomically = [](T& sum, T amount) {
    if (amount != 0) add_shared(sum, amount);
  };
  if (list.size() <= tuning::direct_size()) {
    add_edges({0, 0, list.size()}, sums.data(), add_plainly);
    count_work(list.size());
    return sums;
  }
  // An atomic step costs several plain ones, so each lane has sums of its own if those are no more
  // than the edges in all.
  std::vector<Buffer<T>> own(thread_count());
  const bool has_own = note_if(Route::sums_by_lane, own.size() * list.n <= list.size());
  for_each_block(list.size(), tuning::grain(), [&](Block block) {
    if (!has_own) return add_edges(block, sums.data(), add_atomically);
    Buffer<T>& mine = own[current_lane()];
    if (mine.empty()) bring_to_cache<T>(mine = Buffer<T>(list.n));
    add_edges(block, mine.data(), add_plainly);
  });
  parallel_for(list.n, [&](size_t v) {
    for (const Buffer<T>& lane : own) sums[v] += lane.empty() ? 0 : lane[v];
  });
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

// A simple undirected graph in compressed sparse rows, and parallel loops over it. Each vertex has
// a *list* of its neighbors, so an edge is stored twice, as an *arc* from each end. The *volume* of
// some vertices is the sum of their degrees.
#pragma once

#include <optional>

#include "graph/tuning.h"
#include "primitives/sequence.h"
#include "runtime/cpu.h"

namespace whp {

// Vertices count from 0, and there are fewer than 2^31.
using Vertex = uint32_t;
using Neighbors = Span<const Vertex>;

struct Edge {
  Vertex from;
  Vertex to;
};

class TwoStepWalker;

inline bool is_hub(size_t degree) { return degree > tuning::hub_degree(); }

// The work that a loop over lists counts for one list. A hub's list is read by a nested loop, such
// as for_each_neighbor(), which counts its own work.
inline size_t own_steps(size_t degree) { return is_hub(degree) ? 1 : degree; }

// Calls visit(u) once or more for each u of a list. The end of a list would be mispredicted, so it
// is taken in fours, of which the last overlaps the one before.
template <class Visit>
__attribute__((always_inline)) inline void for_each_with_repeats(Neighbors list,
                                                                 const Visit& visit) {
  const size_t n = list.size();
  if (n < 4) {
    if (n > 0) visit(list[0]), visit(list[n / 2]), visit(list[n - 1]);
    return;
  }
  for (size_t i = 0; i < n; i += 4) {
    const Vertex* const four = &list[std::min(i, n - 4)];
    visit(four[0]), visit(four[1]), visit(four[2]), visit(four[3]);
  }
}

// A view. It can also stand for the square of a graph (see square.h), whose lists are not stored.
class Graph {
 public:
  Graph(Span<const uint64_t> offsets, const Vertex* targets, TwoStepWalker* square = nullptr)
      : offsets_(offsets), targets_(targets), square_(square) {}

  size_t size() const { return offsets_.size() - 1; }
  // The sum of the degrees: twice the number of edges.
  uint64_t volume() const { return offsets_[size()]; }
  size_t degree(size_t v) const { return offsets_[v + 1] - offsets_[v]; }
  bool stores_lists() const { return square_ == nullptr; }
  Span<const uint64_t> offsets() const { return offsets_; }
  // Only if stores_lists().
  Span<const Vertex> targets() const { return {targets_, static_cast<size_t>(volume())}; }

  // Unless stores_lists(), the result lasts only until this task next asks for neighbors.
  Neighbors neighbors(size_t v) const {
    if (__builtin_expect(square_ != nullptr, 0)) return unstored_neighbors(v);
    return {targets_ + offsets_[v], degree(v)};
  }

  // Calls visit(v, neighbors(v)) for each of `vertices` in turn. Their offsets and lists are
  // fetched ahead, and so are the neighbors' cells of `state`, if given: other threads write those,
  // and a cache line can take hundreds of nanoseconds to come back.
  template <bool kHubsCountThemselves = false, class Visit, class State = uint8_t>
  void visit_lists(Span<const Vertex> vertices, const Visit& visit,
                   const State* state = nullptr) const {
    using tuning::kListLead, tuning::kOffsetLead, tuning::kStateLead;
    const Graph graph = *this;  // a local copy, which the visitor's writes cannot alias
    const size_t n = vertices.size();
    uint64_t volume = 0;
    // The processor follows consecutive vertices by itself.
    const size_t asked = n > 0 && vertices[n - 1] - vertices[0] == n - 1 ? 0 : n;
    for (size_t i = 0; i < std::min(asked, kOffsetLead); ++i)
      prefetch(&graph.offsets_[vertices[i]]);
    for (size_t i = 0; i < std::min(asked, kListLead); ++i) graph.prefetch_list(vertices[i]);
    for (size_t i = 0; i < n; ++i) {
      if (i + kOffsetLead < asked) prefetch(&graph.offsets_[vertices[i + kOffsetLead]]);
      if (i + kListLead < asked) graph.prefetch_list(vertices[i + kListLead]);
      if (i + kStateLead < n && state != nullptr)
        graph.prefetch_state(vertices[i + kStateLead], state);
      const Neighbors list = graph.neighbors(vertices[i]);
      visit(vertices[i], list);
      volume += kHubsCountThemselves ? own_steps(list.size()) : list.size();
    }
    count_work(n + volume);
  }

  // The cost of a pass over all lists; and the first vertex before which a pass has cost so much.
  uint64_t cost() const { return volume() + tuning::kVolumePerVertex * size(); }
  size_t vertex_at(uint64_t cost) const;

  // How many vertices of the mean degree make a task, if their lists are read.
  size_t grain() const {
    return 1 + tuning::task_volume() / (tuning::kVolumePerVertex + volume() / (size() + 1));
  }

  // The steps that neighbors(v) takes: none for a stored list.
  uint64_t walk_steps(size_t v) const { return square_ == nullptr ? 0 : unstored_steps(v); }

  void prefetch_list(Vertex v) const {
    if (square_ != nullptr) return;
    const Vertex* const first = targets_ + offsets_[v];
    const size_t last = std::min<size_t>(degree(v), tuning::kNeighborsPrefetched);
    prefetch(first);
    prefetch(first + last / 2);
    prefetch(first + last);
  }

 private:
  Neighbors unstored_neighbors(size_t v) const;
  uint64_t unstored_steps(size_t v) const;

  template <class State>
  void prefetch_state(Vertex v, const State* state) const {
    if (square_ != nullptr) return;
    for_each_with_repeats(
        neighbors(v).slice(0, std::min<size_t>(degree(v), tuning::kNeighborsPrefetched)),
        [state](Vertex u) { prefetch(state + u); });
  }

  Span<const uint64_t> offsets_;
  const Vertex* targets_;
  TwoStepWalker* square_;
};

struct OwnedGraph {
  Buffer<uint64_t> offsets;
  Buffer<Vertex> targets;

  Graph view() const { return {offsets, targets.data()}; }
};

inline size_t max_degree(const Graph& graph) {
  return max_of(graph.size(), [graph](size_t v) -> uint32_t { return graph.degree(v); });
}

// Whether many of an even sample of vertices have all their neighbors near them in number.
bool has_locality(const Graph& graph);

// If nearly all of them have the largest degree, as in a mesh, how far in number their neighbors
// reach.
std::optional<size_t> mesh_reach(const Graph& graph, size_t max_degree);

// Whether many of them share much of their list with a neighbor, as points in space and the nodes
// of a mesh do, however they are numbered. The lists must be stored and sorted.
bool is_clustered(const Graph& graph);

// Cuts `vertices` into stretches of about this volume, however uneven their degrees. Returns where
// each starts, and then their number.
Buffer<uint32_t> cut_by_volume(const Graph& graph, Span<const Vertex> vertices,
                               uint64_t volume = tuning::task_volume());

// Calls visit(v, neighbors(v)) for all vertices in parallel.
template <class Visit>
void for_each_list(const Graph& graph, const Visit& visit) {
  const uint64_t cost = graph.stores_lists() ? tuning::streamed_volume() : tuning::walked_volume();
  for_each_task((graph.cost() + cost - 1) / cost, [&](size_t task) {
    const size_t begin = graph.vertex_at(task * cost);
    const size_t end = graph.vertex_at((task + 1) * cost);
    uint64_t steps = end - begin;
    for (auto v = static_cast<Vertex>(begin); v < end; ++v) {
      visit(v, graph.neighbors(v));
      steps += own_steps(graph.degree(v));
    }
    count_work(steps);
  });
}

// The same for some vertices.
template <class Visit>
void for_each_list(const Graph& graph, Span<const Vertex> vertices, const Visit& visit) {
  const Buffer<uint32_t> cuts = cut_by_volume(graph, vertices);
  for_each_task(cuts.size() - 1, [&](size_t t) {
    graph.visit_lists<true>(vertices.slice(cuts[t], cuts[t + 1]), visit);
  });
}

// Calls visit(u) for each u of a list, in parallel if the list is a hub's.
template <class Visit>
void for_each_neighbor(Neighbors list, const Visit& visit) {
  if (note_if(Route::hub_loop, is_hub(list.size())))
    return parallel_for(list.size(), [=](size_t i) { visit(list[i]); });
  for (const Vertex u : list) visit(u);
}

// How many u of a list satisfy holds(u); in parallel if the list is a hub's.
template <class Predicate>
size_t count_neighbors(Neighbors list, const Predicate& holds) {
  if (note_if(Route::hub_loop, is_hub(list.size())))
    return sum_of(list.size(), [=](size_t i) { return holds(list[i]); });
  size_t total = 0;
  for (const Vertex u : list) total += holds(u) ? 1 : 0;
  return total;
}

// Whether any does. It stops at the first, unless the list is a hub's.
template <class Predicate>
bool any_neighbor(Neighbors list, const Predicate& holds) {
  if (is_hub(list.size())) return count_neighbors(list, holds) > 0;
  return std::any_of(list.begin(), list.end(), holds);
}

}  // namespace whp

// A simple undirected graph in compressed sparse rows: each edge is stored at both its ends.
#pragma once

#include "primitives/sequence.h"
#include "runtime/cpu.h"

namespace whp {

// Vertices count from 0, and there are fewer than 2^31.
using Vertex = uint32_t;
using Neighbors = Span<const Vertex>;

class TwoStepWalker;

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
  // fetched ahead, and so are the neighbors' bytes of `state`, if given: other threads write those,
  // and a cache line can take hundreds of nanoseconds to come back.
  template <class Visit>
  void visit_lists(Span<const Vertex> vertices, const Visit& visit,
                   const uint8_t* state = nullptr) const {
    constexpr size_t kStateLead = 4;
    constexpr size_t kListLead = 14;
    constexpr size_t kOffsetLead = 26;
    const Graph graph = *this;  // a local copy, which the visitor's writes cannot alias
    const size_t n = vertices.size();
    uint64_t volume = 0;
    for (size_t i = 0; i < std::min(n, kOffsetLead); ++i) prefetch(&graph.offsets_[vertices[i]]);
    for (size_t i = 0; i < std::min(n, kListLead); ++i) graph.prefetch_list(vertices[i]);
    for (size_t i = 0; i < n; ++i) {
      if (i + kOffsetLead < n) prefetch(&graph.offsets_[vertices[i + kOffsetLead]]);
      if (i + kListLead < n) graph.prefetch_list(vertices[i + kListLead]);
      if (i + kStateLead < n && state != nullptr)
        graph.prefetch_state(vertices[i + kStateLead], state);
      const Neighbors list = graph.neighbors(vertices[i]);
      visit(vertices[i], list);
      volume += list.size();
    }
    count_work(volume);
  }

  // How many vertices make a task, if their lists are read and `degree` is typical or the mean.
  size_t grain(size_t degree = 0) const {
    return 1 + kGrain / 2 / (4 + std::max<size_t>(degree, volume() / (size() + 1)));
  }

 private:
  Neighbors unstored_neighbors(size_t v) const;

  void prefetch_list(Vertex v) const {
    if (square_ != nullptr) return;
    const Vertex* const first = targets_ + offsets_[v];
    const size_t last = std::min<size_t>(degree(v), 32);
    prefetch(first);
    prefetch(first + last / 2);
    prefetch(first + last);
  }

  void prefetch_state(Vertex v, const uint8_t* state) const {
    if (square_ != nullptr) return;
    for (const Vertex u : neighbors(v).slice(0, std::min<size_t>(degree(v), 32)))
      prefetch(state + u);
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
  return max_of(graph.size(), [graph](size_t v) { return graph.degree(v); });
}

// Calls visit(v, neighbors(v)) for all vertices in parallel.
template <class Visit>
void for_each_list(const Graph& graph, const Visit& visit) {
  for_each_block(graph.size(), graph.grain(), [&](Block block) {
    uint64_t volume = 0;
    for (auto v = static_cast<Vertex>(block.begin); v < block.end; ++v) {
      visit(v, graph.neighbors(v));
      volume += graph.degree(v);
    }
    count_work(volume);
  });
}

// The same for some vertices.
template <class Visit>
void for_each_list(const Graph& graph, Span<const Vertex> vertices, const Visit& visit) {
  if (vertices.empty()) return;
  for_each_block(vertices.size(), graph.grain(graph.degree(vertices[0])), [&](Block block) {
    graph.visit_lists(vertices.slice(block.begin, block.end), visit);
  });
}

// Calls visit(u) for each u of a list, in parallel if the list is a hub's.
template <class Visit>
void for_each_neighbor(Neighbors list, const Visit& visit) {
  if (list.size() > kGrain) return parallel_for(list.size(), [=](size_t i) { visit(list[i]); });
  for (const Vertex u : list) visit(u);
}

// How many u of a list satisfy holds(u); in parallel if the list is a hub's.
template <class Predicate>
size_t count_neighbors(Neighbors list, const Predicate& holds) {
  if (list.size() > kGrain) return sum_of(list.size(), [=](size_t i) { return holds(list[i]); });
  size_t total = 0;
  for (const Vertex u : list) total += holds(u) ? 1 : 0;
  return total;
}

}  // namespace whp

// The graph that the reducer works on, which loses vertices and gains edges. Removing a vertex
// leaves its entries in its neighbors' lists, and a list is cleaned only when it is read, so the
// cost is linear in all.
#pragma once

#include "effort/budget.h"
#include "sets/base/tuning.h"

namespace whp {

class ShrinkingGraph {
 public:
  // Every list that it reads is charged to `budget`.
  ShrinkingGraph(const Graph& graph, Budget& budget);

  size_t size() const { return nodes_.size(); }
  bool is_alive(Vertex v) const { return degree_[v] != kDead; }
  uint32_t degree(Vertex v) const { return degree_[v]; }

  // Valid until v gains a neighbor or its list is asked for again.
  Neighbors neighbors(Vertex v) {
    if (nodes_[v].size != degree_[v]) drop_dead(v);
    budget_.spend(1 + degree_[v]);
    return {nodes_[v].list, degree_[v]};
  }
  // The same at no cost, though up to half of the entries may be dead.
  Neighbors entries(Vertex v) {
    if (nodes_[v].size > 2 * degree_[v]) drop_dead(v);
    return {nodes_[v].list, nodes_[v].size};
  }

  bool adjacent(Vertex a, Vertex b);
  void connect(Vertex a, Vertex b);

  // Returns the neighbors that it had.
  Neighbors remove(Vertex v) {
    const Neighbors list = neighbors(v);
    for (const Vertex u : list) --degree_[u];
    degree_[v] = kDead;
    return list;
  }

  // Vertex i of the result is alive[i]. Its lists are sorted.
  OwnedGraph copy(Span<const Vertex> alive) const;

 private:
  static constexpr uint32_t kDead = UINT32_MAX;
  struct Node {
    Vertex* list;
    uint32_t size;
    uint32_t capacity;
  };

  void drop_dead(Vertex v);
  void append(Vertex v, Vertex neighbor);

  Budget& budget_;
  Buffer<Node> nodes_;
  Buffer<uint32_t> degree_;
  std::vector<Buffer<Vertex>> slabs_;
  Span<Vertex> room_;
};

}  // namespace whp

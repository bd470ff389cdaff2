// A graph given by *groups*: two vertices are adjacent if they share one.
//
// The groups are those of a conflict graph (the exams of one student) or, for distance 2, each
// vertex with its neighbors. They take the space of their memberships, where their pairs can take
// its square. A *crowd* is a group so large that its pairs are best never listed.
#pragma once

#include <optional>

#include "graph/graph.h"

namespace whp {

// A view. A group has the number of the vertex that stands for it in the underlying graph.
class Groups {
 public:
  // `memberships` is bipartite: its first `items` vertices are the items, and the rest are groups.
  static Groups of_items(const Graph& memberships, size_t items) {
    return {memberships, items, false};
  }
  static Groups within_two_steps(const Graph& graph) { return {graph, graph.size(), true}; }

  size_t vertices() const { return vertices_; }
  // Groups are numbered below this. Some numbers are of empty groups.
  size_t size() const { return graph_.size(); }
  size_t size_of(size_t g) const { return closed_ ? graph_.degree(g) + 1 : others(g).size(); }
  bool is_crowd(size_t g) const { return size_of(g) > tuning::crowd_size(); }
  uint64_t memberships() const { return closed_ ? graph_.volume() + size() : graph_.volume() / 2; }
  size_t grain() const { return graph_.grain(); }

  template <class Visit>
  void for_each_group(size_t v, const Visit& visit) const {
    if (closed_) visit(static_cast<Vertex>(v));
    for (const Vertex g : graph_.neighbors(v)) visit(g);
    record_work(graph_.degree(v));
  }

  // In increasing order, except that at distance 2 the group's own vertex comes first. The caller
  // counts the work.
  template <class Visit>
  void for_each_member(size_t g, const Visit& visit) const {
    if (closed_) visit(static_cast<Vertex>(g));
    for (const Vertex v : others(g)) visit(v);
  }

  // Whether holds(g) for each group of v, and holds(v) for each member of g. Both stop at the first
  // that fails.
  template <class Predicate>
  bool all_groups(size_t v, const Predicate& holds) const {
    return (!closed_ || holds(static_cast<Vertex>(v))) && all_of(graph_.neighbors(v), holds);
  }
  template <class Predicate>
  bool all_members(size_t g, const Predicate& holds) const {
    return (!closed_ || holds(static_cast<Vertex>(g))) && all_of(others(g), holds);
  }

  // The sizes of v's groups up to `largest` members, added up: the steps to walk out its list.
  uint64_t walk_steps(size_t v, size_t largest = SIZE_MAX) const;
  // The same for all vertices.
  uint64_t all_walk_steps(size_t largest = SIZE_MAX) const;
  bool is_crowded(size_t v) const;
  bool has_crowds() const { return size() > 0 && size_of(largest()) > tuning::crowd_size(); }
  // The first of the largest groups, if size() is not 0.
  size_t largest() const;
  std::vector<Vertex> members(size_t g) const;
  // The groups of two or more, by falling size to within a factor of 1.5.
  Buffer<Vertex> by_falling_size() const;

  // The memberships of the vertices that are `kept`, for of_items().
  OwnedGraph restricted(Span<const uint8_t> kept) const;

 private:
  Groups(const Graph& graph, size_t vertices, bool closed)
      : graph_(graph), vertices_(vertices), closed_(closed) {}

  template <class Predicate>
  static bool all_of(Neighbors list, const Predicate& holds) {
    const Vertex* const end = std::find_if_not(list.begin(), list.end(), holds);
    record_work(end - list.begin());
    return end == list.end();
  }

  Neighbors others(size_t g) const {
    return closed_ || g >= vertices_ ? graph_.neighbors(g) : Neighbors();
  }

  Graph graph_;
  size_t vertices_;
  bool closed_;  // at distance 2: group g is the vertex g and its neighbors
};

// The pairs that conflict: those of the `groups` if there are any, and else the edges of `graph`.
struct Conflicts {
  Graph graph;
  std::optional<Groups> groups = std::nullopt;

  // Given `items`, `graph` has their memberships. Otherwise `distance` is 1 or 2.
  static Conflicts of(const Graph& graph, std::optional<size_t> items, size_t distance) {
    if (items) return {graph, Groups::of_items(graph, *items)};
    return {graph, distance == 2 ? std::optional(Groups::within_two_steps(graph)) : std::nullopt};
  }

  size_t size() const { return groups ? groups->vertices() : graph.size(); }

  // Calls solve() on the one that counts.
  template <class Solve>
  auto visit(const Solve& solve) const {
    return groups ? solve(*groups) : solve(graph);
  }
};

}  // namespace whp

// A graph whose vertices fall into *strata* that no edge joins, and that are solved each as if
// alone. R calls them the groups of `by`; in the core, a group is a clique (groups.h).
//
// O(n + m) work. A stratum is copied out only while it is being solved.
#pragma once

#include "graph/groups.h"

namespace whp {

class Strata {
 public:
  // `stratum` has a number from 1 for each vertex or, given `items`, for each of those. Throws
  // std::invalid_argument if a number is out of range or an edge joins two strata.
  Strata(const Graph& graph, std::optional<size_t> items, Span<const uint32_t> stratum);

  size_t size() const { return starts_.size() - 1; }

  struct Part {
    size_t index;
    Span<const Vertex> vertices;  // in increasing order; vertex i of `conflicts` is vertices[i]
    Conflicts conflicts;
  };

  Span<const Vertex> vertices(size_t s) const;
  // With stored groups, the stratum's items come first, and then their groups.
  OwnedGraph graph(size_t s) const;

  // Calls solve() on all strata in parallel, and shows their progress.
  void for_each(size_t distance, FunctionRef<void(const Part&)> solve) const;

 private:
  Graph graph_;
  std::optional<size_t> items_;
  Buffer<Vertex> sorted_;
  Buffer<uint32_t> starts_;
  Buffer<uint32_t> place_;  // within the stratum
};

}  // namespace whp

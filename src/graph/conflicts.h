// The graph in which items that share a group are adjacent.
//
// Work is the sum of the squared group sizes. Memory is that of the result, however often a pair
// of items meets.
#pragma once

#include "graph/graph.h"

namespace whp {

// The largest group, from 0.
struct TooManyEdges {
  size_t group;
  size_t size;
};

// `memberships` is bipartite: its first `items` vertices are the items, and the rest are groups.
// Throws TooManyEdges, before allocating them, if there would be over `max_edges`.
OwnedGraph conflict_graph(const Graph& memberships, size_t items, uint64_t max_edges);

}  // namespace whp

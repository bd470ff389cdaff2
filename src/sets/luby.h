// Maximal independent set: the framework with Luby's algorithm as its solver.
//
// O(n + m) work and polylogarithmic depth whp.
#pragma once

#include "framework/partition.h"
#include "graph/groups.h"
#include "sets/weights.h"

namespace whp {

enum Membership : uint8_t { kUndecided = 0, kIn = 1, kOut = 2 };

inline double weight_of_set(Weights weights, Span<const uint8_t> state) {
  const auto weight_at = [=](size_t v) { return state[v] == kIn ? weight_of(weights, v) : 0; };
  return reduce(state.size(), 0.0, weight_at, std::plus<>());
}

// Puts v in and its neighbors out. Several threads may, for vertices that are not adjacent.
void join_set(Vertex v, Neighbors list, Span<uint8_t> state);

// Decides every undecided vertex. Members must have no undecided neighbors. The tuned method takes
// low degrees first or, given weights, high weight per neighbor.
void complete_independent_set(const Graph& graph, Span<const double> weights,
                              const PartitionOptions& options, Span<uint8_t> state);

// The extender: puts the undecided neighbors of members out.
void exclude_neighbors(const Graph& graph, Span<uint8_t> state);
void exclude_neighbors(const Groups& groups, Span<uint8_t> state);

}  // namespace whp

// Maximal independent set: the framework with Luby's algorithm as its solver.
//
// O(n + m) work and polylogarithmic depth whp.
#pragma once

#include "framework/partition.h"
#include "graph/groups.h"
#include "sets/base/weights.h"

namespace whp {

// Decides every undecided vertex. Members must have no undecided neighbors. The tuned method takes
// low degrees first or, given weights, high weight per neighbor.
void complete_independent_set(const Graph& graph, Span<const double> weights,
                              const PartitionOptions& options, Span<uint8_t> state);

// The extender: puts the undecided neighbors of members out.
void exclude_neighbors(const Graph& graph, Span<uint8_t> state);
void exclude_neighbors(const Groups& groups, Span<uint8_t> state);

}  // namespace whp

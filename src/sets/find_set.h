// A large independent set of a graph. At effort 0 the framework makes the set (luby.h).
// Each higher level makes a set of its own (heaviest.h), and the best parts of all are combined
// (search/crossover.h), so that more effort is never worse.
#pragma once

#include "sets/greedy/luby.h"

namespace whp {

struct SetOptions {
  PartitionOptions partition;
  unsigned effort = 0;
  Span<const double> weights = {};  // empty, or finite and not negative
};

// `state` comes with the presets, no two members adjacent, and leaves with every vertex decided.
void find_independent_set(const Graph& graph, const SetOptions& options, Span<uint8_t> state);

// No independent set that keeps the presets in `state` weighs more, but for rounding. It overwrites
// `state`.
double bound_independent_set(const Graph& graph, Weights weights, unsigned effort,
                             Span<uint8_t> state);

}  // namespace whp

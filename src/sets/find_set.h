// All that whp_mis() does: presets, the framework, and the levels of effort.
#pragma once

#include "sets/luby.h"

namespace whp {

struct SetOptions {
  PartitionOptions partition;
  unsigned effort = 0;
  Span<const double> weights = {};  // empty, or finite and not negative
};

// `state` comes with the presets, no two members adjacent, and leaves with every vertex decided.
void find_independent_set(const Graph& graph, const SetOptions& options, Span<uint8_t> state);

// No independent set that keeps these presets weighs more, but for rounding. It spends `state`.
double bound_independent_set(const Graph& graph, Weights weights, unsigned effort,
                             Span<uint8_t> state);

}  // namespace whp

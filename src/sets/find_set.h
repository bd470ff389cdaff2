// All that whp_mis() does: presets, the framework and improvement.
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

}  // namespace whp

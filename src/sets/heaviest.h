// One level of effort at a heaviest independent set, and at a bound on its weight. What a level
// does is the list of steps in heaviest.cpp. It takes O(n + m) work.
#pragma once

#include "sets/base/job.h"

namespace whp {

void seek_heaviest(SetJob& job);

// No independent set weighs more. It is exact wherever seek_heaviest() at that level finds a proof.
// Level 0 only covers the graph by cliques.
double bound_heaviest(const Graph& graph, Weights weights, unsigned level);

}  // namespace whp

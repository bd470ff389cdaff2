// A heavy maximal independent set, built greedily and improved by local search. A large graph gets
// rounds of swaps. Any other gets several runs of annealing at once, whose sets are then crossed.
#pragma once

#include "sets/heaviest.h"

namespace whp {

// Overwrites `state`. The search takes about `steps`, and stops early at a set that meets `bound`.
void build_and_search(const Graph& graph, Weights weights, Effort effort, uint64_t steps,
                      double bound, Span<uint8_t> state);

}  // namespace whp

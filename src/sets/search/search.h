// A heavy maximal independent set, built greedily and improved by local search. A large graph gets
// rounds of swaps. Any other gets several runs of annealing at once, whose sets are then crossed.
#pragma once

#include "sets/base/job.h"

namespace whp {

// Takes about `steps`, and stops early at a set that meets the job's bound.
void build_and_search(SetJob& job, uint64_t steps);

}  // namespace whp

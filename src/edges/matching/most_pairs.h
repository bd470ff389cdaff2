// A matching of the most pairs in one part, whatever its edges weigh.
#pragma once

#include "edges/matching/roots.h"

namespace whp {

PartMatching<int64_t> find_most_pairs(const PartJob& job, bool shows_progress);

// Adds to a matching until it has no fewer pairs than find_most_pairs() gives.
void add_pairs(const PartJob& job, Buffer<Mate>& mates);

}  // namespace whp

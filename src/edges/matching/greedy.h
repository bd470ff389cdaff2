// Maximal matchings in parallel rounds. In a round, each open edge claims both its ends, and is
// taken if no better edge claims either. See edges/base/pieces.h for the work.
#pragma once

#include "graph/edge_list.h"
#include "primitives/random.h"

namespace whp {

// Each round ranks the edges anew, at random, and so settles half of them in expectation. O(n + m)
// work and O(log^3 n) depth whp. `chosen` gets 1 for each edge that is taken, and 0 for the others.
void match_at_random(const EdgeList& list, Random random, Span<int32_t> chosen);

// What taking the edges by rising cost gives, or by falling cost if `reversed`. Equal edges come
// in a random order. O(n + m) work. If the rounds stall, as on a path of rising costs, one thread
// finishes the piece.
void match_by_cost(const EdgeList& list, Span<const double> cost, bool reversed, Random random,
                   Span<int32_t> chosen);

}  // namespace whp

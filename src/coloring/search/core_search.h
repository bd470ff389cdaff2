// Local search for fewer colors. For each goal, eviction (eviction.h) and tabu search (tabu.h) look
// for a coloring of the core (peel.h). O(n + m) work beside the budget.
#pragma once

#include "coloring/base/instance.h"

namespace whp {

// Returns whether the coloring changed.
bool search_core(ColorJob& job, Budget& budget);

// The same without tabu search, which leaves the second thread free.
bool evict_in_core(ColorJob& job, Budget& budget);

}  // namespace whp

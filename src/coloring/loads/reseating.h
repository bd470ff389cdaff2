// Removes overload by eviction, as search/eviction.h removes a color. A vertex without a class
// takes the one that is cheapest to enter. It evicts its neighbors there, and then others until it
// fits. Each eviction makes a vertex dearer, so the hard ones end up staying. Serial, under a
// budget.
#pragma once

#include "coloring/loads/classes.h"

namespace whp {

// Returns whether no class is overloaded now. If it fails, no vertex has moved.
bool reseat(Classes& classes, Budget& budget, Random random);

}  // namespace whp

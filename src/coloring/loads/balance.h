// Evens out the loads of a valid coloring, within its capacities: first by single moves, and last
// by chains. Under uneven weights, each level of effort between lowers the highest load and
// anneals. It adds no color, unless it is to spread the vertices over `max_colors`.
//
// O(n log n + m) work beside the steps of the levels.
#pragma once

#include "coloring/loads/classes.h"

namespace whp {

void balance_loads(const Loads& loads, Span<Color> color, Random random);

}  // namespace whp

// Two colors or an odd cycle, by breadth-first search. O(n + m) work; wide levels run in parallel,
// and the depth grows with the number of levels.
#pragma once

#include "coloring/base/instance.h"

namespace whp {

// Empty if the graph is bipartite.
std::vector<Vertex> find_odd_cycle(const Graph& graph);

// Gives all free vertices color 1 or 2 if the graph is bipartite and the bans and the fixed colors
// allow it. Otherwise it raises the lower bound to 3.
bool try_two_colors(ColorJob& job, Budget& budget);

}  // namespace whp

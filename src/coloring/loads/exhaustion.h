// Settles whether the vertices of a small graph fit the open classes, by backtracking. It always
// places the vertex that has the fewest choices. Serial, under a budget.
#pragma once

#include "coloring/loads/classes.h"

namespace whp {

// Whether they fit; or nothing if the graph is too large, or the steps of this level, 2 or 3, ran
// out. Vertices move only if they fit.
std::optional<bool> try_every_coloring(Classes& classes, unsigned level);

}  // namespace whp

// Settles whether the vertices of a small graph fit the open classes, by backtracking. It always
// places the vertex that has the fewest choices. It goes by the user's own weights, not by their
// rounded copies. Serial, under a budget.
#pragma once

#include "audit/dead_ends.h"
#include "coloring/loads/classes.h"

namespace whp {

// If the graph is too large, or the steps ran out, they neither fit nor have dead ends.
struct Exhaustion {
  bool fits = false;
  std::vector<Trial> dead_ends = {};  // the whole tree of a search in vain
};

// `level` is 2 or 3. Vertices move only if they fit.
Exhaustion try_every_coloring(Classes& classes, unsigned level);

}  // namespace whp

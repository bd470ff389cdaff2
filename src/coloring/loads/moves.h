// Moves of single vertices, to classes that have none of their rivals. A pass takes
// O(n log k + m) work for k classes.
#pragma once

#include "coloring/loads/classes.h"

namespace whp {

// Moves vertices out of overloaded classes, the heaviest first, to the class that they fill best
// (Johnson, "Near-optimal bin packing algorithms"). Empty classes above the highest in use are
// opened in order, and only if it `may_grow`. Returns whether no overload is left.
bool relieve_by_moves(Classes& classes, bool may_grow);

// Moves vertices to lighter classes, until no move would bring two loads closer. On a large graph
// it stops once a pass moves next to none. Returns whether the loads are within about a vertex of
// even.
bool even_out_by_moves(Classes& classes);

}  // namespace whp

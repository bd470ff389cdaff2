// Passes that move single vertices, the heaviest first, to classes that have none of their
// neighbors. A pass takes O((n + m) log k) work for k classes.
#pragma once

#include "coloring/loads/classes.h"

namespace whp {

// Moves vertices from overloaded classes to the first that has room (Johnson, "Near-optimal bin
// packing algorithms"). Returns whether no overload is left.
bool relieve_by_first_fit(Classes& classes);

// Moves vertices to the lightest open class, where that evens out the two. Returns how many moved.
size_t level_by_moves(Classes& classes);

}  // namespace whp

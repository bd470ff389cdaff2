// Graphs from the two vectors of doubles in which igraph keeps, or exports, the ends of its edges.
// O(n + m) work.
#pragma once

#include "graph/readers.h"

namespace whp {

// Edge i joins from[i] to to[i].
struct NumberedEnds {
  Span<const double> from;
  Span<const double> to;
  size_t n;
  double first = 0;  // the number of the first vertex
};

// Throws BadInput if an end is not the number of a vertex.
PendingGraph read_numbered_ends(const NumberedEnds& ends);

}  // namespace whp

// Edges that share a vertex and a label, in enough detail to tell the user. O(n + m) work whp.
#pragma once

#include "graph/edge_list.h"
#include "graph/verify.h"

namespace whp {

// Each edge that has the label of an earlier one at one of its ends is a clash, `from` the earlier
// `to` itself. Loops and the label 0 do not count. Lists at most `limit`.
Clashes find_clashes(const EdgeList& list, Span<const uint32_t> label, size_t limit);

}  // namespace whp

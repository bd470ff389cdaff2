// Lists the pairs of vertices that share a group.
//
// Work is at most the sum of the squared group sizes, and up to 64 times less where members are
// close in number. Memory is that of the result, however often a pair meets, and a bit a vertex for
// each thread.
#pragma once

#include <optional>

#include "graph/groups.h"

namespace whp {

// Leaves out the groups of over `largest` members. Gives nothing, before allocating them, if there
// would be over `max_edges`.
std::optional<OwnedGraph> list_pairs(const Groups& groups, uint64_t max_edges,
                                     size_t largest = SIZE_MAX);

}  // namespace whp

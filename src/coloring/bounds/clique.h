// A large clique, whose size is a lower bound on the number of colors. From each start, it keeps
// adding the candidate that is adjacent to most of the others. That is not always a largest clique.
// O(n) work beside the budget.
#pragma once

#include "coloring/base/instance.h"

namespace whp {

// Starts from vertices of high color, since a clique of k vertices has one of color k or more.
// Stops once the clique has `enough` vertices.
std::vector<Vertex> find_clique(const Graph& graph, Span<const Color> color, size_t enough,
                                Budget budget);

// Changes no color.
bool raise_bound_by_clique(ColorJob& job, Budget& budget);

}  // namespace whp

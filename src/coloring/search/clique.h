// A large clique, found greedily. Its size is a lower bound on the number of colors.
#pragma once

#include "coloring/color_store.h"
#include "framework/budget.h"

namespace whp {

// Starts from vertices of high color, since a clique of k vertices has one of color k or more.
// Stops once the clique has `enough` vertices.
std::vector<Vertex> find_clique(const Graph& graph, Span<const Color> color, size_t enough,
                                Budget budget);

}  // namespace whp

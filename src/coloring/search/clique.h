// A large clique, found greedily. Its size is a lower bound on the number of colors.
#pragma once

#include "coloring/search/job.h"

namespace whp {

// Starts from vertices of high color, since a clique of k vertices has one of color k or more.
// Stops once the clique has `enough` vertices.
std::vector<Vertex> find_clique(const Graph& graph, Span<const Color> color, size_t enough,
                                Budget budget);

// Changes no color.
bool raise_bound_by_clique(ColorJob& job, Budget budget);

}  // namespace whp

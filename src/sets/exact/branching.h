// A heaviest independent set of a small graph, by branch and bound on rows of bits. It takes the
// vertices that outweigh their neighbors, solves components apart, bounds by covering with cliques,
// and branches on a vertex of highest degree.
#pragma once

#include "effort/budget.h"
#include "sets/base/weights.h"

namespace whp {

// For up to tuning::kMostToBranch vertices. Decides them all, or returns false and changes nothing
// if the budget runs out.
bool solve_by_branching(const Graph& graph, Weights weights, Budget budget, Span<uint8_t> state);

}  // namespace whp

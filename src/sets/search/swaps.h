// Local search for a heavier maximal independent set, by simulated annealing.
//
// A move forces a vertex in, evicts its neighbors, and admits whichever vertices that frees. So it
// covers swaps of one vertex for one, for two, and of several light ones for a heavy one.
#pragma once

#include "framework/budget.h"
#include "sets/luby.h"

namespace whp {

// Changes only `movable` vertices, none of which may be adjacent to a member that is not movable.
// Leaves, region by region, the heaviest set that it saw.
void swap_vertices(const Graph& graph, Weights weights, Span<const Vertex> movable, unsigned level,
                   unsigned last_level, Random random, Span<uint8_t> state);

}  // namespace whp

// Local search in parallel rounds, for graphs too large to anneal. Each member looks for neighbors
// that only it keeps out and that together outweigh it, or else for one as heavy, which may open
// such a swap for the next round.
//
// A round reads the members' lists twice. The result does not depend on the threads.
#pragma once

#include "primitives/random.h"
#include "sets/greedy/luby.h"

namespace whp {

// Takes and leaves a maximal set, of a graph whose lists are stored and sorted.
void swap_in_rounds(const Graph& graph, Weights weights, unsigned rounds, Random random,
                    Span<uint8_t> state);

}  // namespace whp

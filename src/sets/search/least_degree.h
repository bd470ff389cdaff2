// A maximal independent set that always takes a vertex of least remaining degree or, given weights,
// of least (degree + 1) / weight. O(n + m) work.
//
// A large graph is cut into regions, which take their picks in rounds and tell each other by mail
// which vertices go out and whose degrees fall. No thread writes near another, and the result does
// not depend on the threads.
#pragma once

#include "sets/greedy/luby.h"

namespace whp {

// Decides every vertex.
void take_least_degree(const Graph& graph, Weights weights, Span<uint8_t> state);

}  // namespace whp

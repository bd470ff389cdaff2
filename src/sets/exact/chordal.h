// A heaviest independent set of a chordal graph, such as a forest or an interval graph.
//
// Maximum cardinality search (Tarjan and Yannakakis) finds an order of elimination, or stops at the
// first sign that there is none, which in most graphs comes at once. Frank's algorithm then passes
// weight along that order. Serial; a binary search for each edge.
#pragma once

#include "sets/luby.h"

namespace whp {

// Decides every vertex, though a weightless one may be left out, or returns false and changes
// nothing. The graph's lists must be sorted.
bool solve_if_chordal(const Graph& graph, Weights weights, Span<uint8_t> state);

}  // namespace whp

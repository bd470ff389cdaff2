// A heaviest independent set of a chordal graph, such as a forest or an interval graph.
//
// Maximum cardinality search (Tarjan and Yannakakis) finds an order of elimination, or stops at the
// first sign that there is none, which in most graphs comes at once. Frank's algorithm then passes
// weight along that order. Serial; a binary search for each edge.
#pragma once

#include "sets/base/job.h"

namespace whp {

// Finishes the job, though a weightless vertex may be left out, or returns false and changes
// nothing. The graph's lists must be sorted.
bool solve_if_chordal(SetJob& job, Budget& budget);

}  // namespace whp

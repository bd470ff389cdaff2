// The linear relaxation, in which a vertex may be half in the set, solved as a maximum flow between
// two copies of the graph. Some heaviest set agrees with every vertex that it takes or leaves whole
// (Nemhauser and Trotter, "Vertex packings: structural properties and algorithms").
#pragma once

#include "effort/budget.h"
#include "sets/base/weights.h"

namespace whp {

struct Relaxation {
  // Empty if the budget ran out. Otherwise kUndecided stands for a half.
  Buffer<uint8_t> state;
  // Either way, the sum of these over a component bounds its sets.
  Buffer<double> bound;
};

// The graph's lists must be sorted. Serial.
Relaxation relax(const Graph& graph, Weights weights, Budget budget);

}  // namespace whp

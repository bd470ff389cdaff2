// Local search for a heavier maximal independent set, by simulated annealing.
//
// A move forces a vertex in, evicts its neighbors, and admits whichever vertices that frees. So it
// covers swaps of one vertex for one, for two, and of several light ones for a heavy one.
#pragma once

#include "effort/budget.h"
#include "primitives/random.h"
#include "sets/base/weights.h"

namespace whp {

// A move that loses the mean weight is kept with probability 2^-coldness, and the coldness rises
// from `first` to `last`.
struct Annealing {
  uint64_t steps;
  double first;
  double last;
  double bound;  // a set that meets it ends the search
};

// Takes a maximal set and leaves, region by region, the heaviest that it saw. It calls report()
// with the share of its steps that it has spent.
void anneal(const Graph& graph, Weights weights, Annealing plan, Random random, Span<uint8_t> state,
            FunctionRef<void(double)> report);

}  // namespace whp

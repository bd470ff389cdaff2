// One level of effort at a heaviest independent set, and at a bound on its weight.
//
// A chordal graph is solved outright. Any other is reduced to a kernel, whose components are then
// taken in parallel: solved by branching if small, and otherwise built greedily and searched until
// they meet their bound. Level 1 skips the reductions on a large graph that shows no sign of them.
#pragma once

#include "sets/luby.h"

namespace whp {

struct Effort {
  unsigned level;       // from 1; the bound also takes 0, for a cover by cliques alone
  unsigned last_level;  // for the progress shown
  Random random;
};

struct Found {
  bool is_heaviest;
  bool is_maximal;  // for certain
};

// Decides every vertex. The weights must have a finite sum.
Found seek_heaviest(const Graph& graph, Weights weights, Effort effort, Span<uint8_t> state);

// No independent set weighs more. It is exact wherever seek_heaviest() at that level finds a proof.
double bound_heaviest(const Graph& graph, Weights weights, unsigned level);

}  // namespace whp

// What a step of the search for a heaviest set sees. The steps for a whole graph are listed in
// heaviest.cpp, and those for a component of its kernel in kernel_solver.cpp.
#pragma once

#include "effort/step.h"
#include "sets/base/weights.h"

namespace whp {

struct Effort {
  unsigned level;       // from 1
  unsigned last_level;  // for the progress bar
  Random random;
};

struct SetJob {
  Graph graph;
  Weights weights;  // with a finite sum
  Effort effort;
  bool wants_set;       // or else only the bound
  Span<uint8_t> state;  // where the set goes, with every vertex decided

  // What the steps have found out.
  double bound = HUGE_VAL;   // no independent set weighs more
  bool is_heaviest = false;  // some set meets the bound; if it is wanted, the one in `state` does
  bool is_maximal = false;   // for certain
};

}  // namespace whp

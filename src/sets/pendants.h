// The cheapest of the exact reductions, in parallel rounds. A *pendant* has at most one undecided
// neighbor, and weighs at least as much. Some heaviest set holds it, so it joins and that neighbor
// goes out, which can leave new pendants. Networks with hubs mostly dissolve this way, and the
// serial rules of reducer.h then never read the hubs' lists.
//
// A round reads each list up to its second undecided neighbor, and the rounds are boundedly many:
// O(n + m) work. The result does not depend on the threads.
#pragma once

#include "sets/base/job.h"

namespace whp {

// A step. It takes the pendants, and solves what is left by its kernel. If they decide too little
// to repay a copy of the rest, it returns false and leaves the job to the next step.
bool solve_beyond_pendants(SetJob& job, Budget& budget);

}  // namespace whp

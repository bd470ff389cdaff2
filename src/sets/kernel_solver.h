// A heaviest set by way of the *kernel*: what is left of a graph once exact rules have decided all
// that they can (exact/reducer.h, exact/relaxation.h). The kernel's components are solved in
// parallel, each by the list of steps in kernel_solver.cpp, and the rules are then undone.
//
// O(n + m) work: the rules have a linear budget, and the components share the level's steps.
#pragma once

#include "sets/base/job.h"

namespace whp {

// Always finishes the job. The lists must be stored and sorted.
bool solve_by_kernel(SetJob& job, Budget& budget);

}  // namespace whp

// One step of a search. What a level of effort does is a list of these, taken in order: see
// coloring/search/fewer_colors.cpp, sets/heaviest.cpp, sets/kernel_solver.cpp, and in edges/.
#pragma once

#include "effort/budget.h"
#include "primitives/random.h"

namespace whp {

// `Job` is what the steps of one list see and change. Each list says what run() returns.
template <class Job>
struct Step {
  const char* phase;  // its row in whp_profile(), which steps may share
  bool (*applies)(const Job&);
  uint64_t (*may_spend)(const Job&);
  bool (*run)(Job&, Budget&);

  bool take(Job& job) const {
    const Phase timed(phase);
    Budget budget(may_spend(job));
    return run(job, budget);
  }
};

template <class Job>
bool always(const Job& /*job*/) {
  return true;
}

// Takes the steps that apply, in order, until one returns true: it has finished the job.
template <class Job, size_t kCount>
bool finish_by(const Step<Job> (&steps)[kCount], Job& job) {
  return std::any_of(steps, steps + kCount,
                     [&](const Step<Job>& step) { return step.applies(job) && step.take(job); });
}

// For a step that is linear by itself, or sets its own limits, and so never looks at its budget.
template <class Job>
uint64_t unmetered(const Job& /*job*/) {
  return 0;
}

}  // namespace whp

// All that whp_schedule() does once it has a coloring to start from, if it needs one: a greedy
// pass, and at each level of effort some runs of annealing. A higher effort repeats all that a
// lower one does, and so is never worse. Each candidate is audited and priced on the user's own
// numbers.
#pragma once

#include "audit/schedules.h"
#include "coloring/base/options.h"

namespace whp {

// Of the `rules` it takes the seed, the effort, the presets, the bans, the weights and the
// capacity. `slot` comes with slots to start from, which may break them, or 0 where there is none.
// While no valid schedule is known, the search goes up to level `persistence` in place of the
// effort.
//
// Returns the cost, which is infinite if it found none. The aim's `start` stays unless another
// schedule costs less.
double find_schedule(const Graph& graph, const ScheduleAim& aim, const ColorOptions& rules,
                     unsigned persistence, Span<uint32_t> slot);

}  // namespace whp

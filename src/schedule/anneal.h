// The searches for a cheap schedule. Each runs on one thread, and takes and gives slots from 1.
#pragma once

#include "effort/budget.h"
#include "schedule/board.h"

namespace whp {

// Gives each vertex its best slot in turn, those without one first and otherwise by falling degree.
// Ties are broken at random, but a vertex leaves a slot only for a better one. O(m + n k) work for
// k slots and a penalty of short reach.
void place_greedily(const Tariff& tariff, Random random, Span<uint32_t> slot);

struct Annealing {
  uint64_t steps;
  bool may_breach;  // on its way, for a fine
  Random random;
};

// Simulated annealing by single moves, swaps and Kempe chains (Thompson and Dowsland, "A robust
// simulated annealing based examination timetabling system"). Leaves the best schedule that it met
// without a breach, and returns whether there was any. report() gets the share of the steps done.
bool anneal(const Tariff& tariff, const Annealing& run, Span<uint32_t> slot,
            FunctionRef<void(double)> report);

}  // namespace whp

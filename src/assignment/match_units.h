// All that whp_match_units() does. Treated units and controls are put into *sets*, at the least
// total distance over all pairs that the space allows, and without listing those. Memory is linear.
//
// The result is audited with its proof, and InternalError is thrown if it is not valid. No tie is
// decided by the number of a unit: see pairs/sites.h.
#pragma once

#include "pairs/space.h"

namespace whp {

struct UnitOptions {
  Span<const int32_t> is_treated;
  Span<const uint32_t> groups = {};  // from 1, or empty; each is solved alone
  // The most controls of a treated unit. The treated units that are kept do not depend on it.
  uint32_t ratio = 1;
  // If so, every unit that has a possible partner is in a set, of one treated unit or one control.
  bool full = false;
  int64_t seed = 0;
};

struct UnitOutcome {
  double distance = 0;
  bool is_best = true;  // proved so, to within the audit's tolerance
};

// Each unit gets the *center* of its set, which is the partner of all others in it; or kAbsent.
UnitOutcome match_units(const Space& space, const UnitOptions& options, Span<uint32_t> center);

// Numbers the sets from 1 in the order of their first units, with `no_set` for the others. A
// treated unit in a set weighs 1, and its controls share its weight; theirs are then scaled to a
// mean of 1.
void weigh_sets(Span<const uint32_t> center, Span<const int32_t> is_treated, uint32_t no_set,
                Span<uint32_t> set, Span<double> weight);

}  // namespace whp

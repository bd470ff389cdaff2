// Whether a given set is provably a heaviest one.
//
// It is if its weight meets a bound. But a sum of doubles drops the vertices that are far lighter
// than the total, so where one could hide in the rounding, meeting the bound proves nothing yet.
// Then the members that outweigh all their neighbors are set aside, since some heaviest set has
// them. Each connected part of the rest gets a scale of its own, which changes no heaviest set, and
// the bound must be met again. If a part still spans too wide a range, there is no proof.
//
// Those bounds come from exact rules and a complete search, which leave nothing for the audit to
// check. Only a cover by cliques does, so a set is *certified* if such a cover meets it too.
#pragma once

#include "sets/crowds.h"

namespace whp {

struct SetClaim {
  Weights weights;
  Span<const uint8_t> presets;  // no two members adjacent
  Span<const uint32_t> member;  // 1 or 0 for each vertex
  unsigned effort;
};

struct SetProof {
  double bound;      // no independent set that keeps the presets weighs more
  bool is_heaviest;  // meaningful if the set is valid
  // If it is, no set is heavier by more than this, which is 0 unless sums were rounded.
  double tolerance = 0;
  bool is_certified = false;
};

SetProof prove_heaviest(const Graph& graph, const SetClaim& claim);
SetProof prove_heaviest(const Groups& groups, const SetClaim& claim);

}  // namespace whp

// Fair choices between vertices that the problem cannot tell apart.
//
// *Twins* are adjacent, and have the same other neighbors and the same weight. A set holds at most
// one of some twins, and any other could stand in for it. The searches favor low numbers, so each
// member is then replaced by one that is drawn evenly from itself and its twins.
#pragma once

#include "graph/groups.h"
#include "primitives/random.h"
#include "sets/base/weights.h"

namespace whp {

// A vertex with one of the `presets`, of which there may be none, is nobody's twin. The lists must
// be stored and sorted. O(n + m) work.
void draw_among_twins(const Graph& graph, Weights weights, Span<const uint8_t> presets,
                      Random random, Span<uint8_t> state);

// The work is at most that of the memberships and of the pairs outside crowds, times a constant.
// So some twins can be missed, if they are in crowds, and no group of one has all their neighbors,
// and their groups differ.
void draw_among_twins(const Groups& groups, Weights weights, Span<const uint8_t> presets,
                      Random random, Span<uint8_t> state);

}  // namespace whp

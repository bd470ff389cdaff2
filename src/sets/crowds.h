// Independent sets where vertices that share a group are adjacent, without listing a crowd's pairs.
//
// A set has at most one member in a crowd. So each crowd is thinned to its most promising members,
// as many as the effort affords, and what is left is an ordinary graph. A serial greedy pass,
// linear in the memberships, then adds any of the others that fit.
#pragma once

#include "graph/groups.h"
#include "sets/find_set.h"

namespace whp {

// These do what their namesakes do for a graph.
void find_independent_set(const Groups& groups, const SetOptions& options, Span<uint8_t> state);
double bound_independent_set(const Groups& groups, Weights weights, unsigned effort,
                             Span<uint8_t> state);

}  // namespace whp

// All that whp_mis() does: construct and improve, draw among twins, audit. The middle is
// find_set.h for a graph, crowds.h for groups, and greedy/priority.h for a given order.
#pragma once

#include "graph/verify.h"
#include "sets/find_set.h"

namespace whp {

// The first edge between two members, if there is any.
Clashes member_clashes(const Conflicts& conflicts, Span<const uint8_t> state);

// `state` comes with presets that do not clash, and leaves with every vertex decided. With an
// `order` of the vertices, from 1, the set is the one that taking them in turn gives. Throws
// InternalError if the set fails the audit.
void choose_set(const Conflicts& conflicts, const SetOptions& options, Span<const uint32_t> order,
                Span<uint8_t> state);

}  // namespace whp

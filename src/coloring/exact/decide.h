// Finds a coloring with k colors, or proves that there is none, if the budget lasts.
//
// Vertices with fewer than k neighbors are peeled off to the last one. What remains becomes two
// formulas (encoding.h), on which two solvers run side by side in slices of equal steps. So which
// of them answers does not depend on timing.
#pragma once

#include "audit/refutations.h"
#include "coloring/base/instance.h"
#include "coloring/exact/solver.h"

namespace whp {

// The colors of the free vertices are replaced if the verdict is `possible`, and are not read.
// Fixed vertices must not clash. `clique` is any clique, the larger the better. The verdict
// `impossible` comes with its `proof`, if that is asked for, and may reach the user only if it
// does.
Verdict decide_colors(const Instance& instance, Color colors, Span<const Vertex> clique,
                      Budget& budget, Refutation* proof = nullptr);

// A step of the search. It raises the bound while that is easy, and then takes off one color after
// another.
bool search_exactly(ColorJob& job, Budget& budget);

}  // namespace whp

// A bound on the weight of an independent set, which has at most one vertex of any clique. Cliques
// are grown greedily from the vertices of low degree. Serial, O(n + m) work.
#pragma once

#include "audit/audit.h"
#include "sets/base/weights.h"

namespace whp {

// The cliques go to `cover`, if that is given.
double clique_cover_bound(const Graph& graph, Weights weights, CliqueCover* cover = nullptr);

}  // namespace whp

// A proof that a graph needs some number of colors, for whp_check(): a clique (clique.h) or an odd
// cycle (bipartite.h). O(n + m) work.
#pragma once

#include "coloring/color_store.h"
#include "graph/groups.h"

namespace whp {

struct LowerBound {
  Color colors;
  std::vector<Vertex> witness;  // a clique of that size or, if longer, an odd cycle
};

// `color` (from 1, at most n) guides the search. The witness is checked against the graph before it
// is returned.
LowerBound prove_lower_bound(const Graph& graph, Span<const Color> color, unsigned level = 1);
// The largest group, or more if the level can afford to walk all pairs.
LowerBound prove_lower_bound(const Groups& groups, Span<const Color> color, unsigned level = 1);

}  // namespace whp

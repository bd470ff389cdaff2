// Proofs that a graph needs some number of colors, for whp_check(): a clique, an odd cycle, or a
// search that rules out all colorings with fewer. Also the clique by itself, for whp_clique().
// O(n + m) work beside the steps of the level.
#pragma once

#include "coloring/bounds/largest_clique.h"

namespace whp {

struct LowerBound {
  Color colors;
  std::vector<Vertex> witness;  // a clique of that size or, if longer, an odd cycle
  Color by_search = 0;          // no coloring that keeps the constraints ends below this color
};

// What a search for a better coloring must keep to. It tries the counts below `to_beat`.
struct Challenge {
  Color to_beat = 0;
  Span<const Color> presets = {};  // they must not clash
  Bans bans = {};
};

// `color` (from 1, at most n) guides the search. The witness is checked against the graph before it
// is returned.
LowerBound prove_lower_bound(const Graph& graph, Span<const Color> color, unsigned level = 1,
                             const Challenge& challenge = {});
// The largest group, or more if the level can afford to walk all pairs.
LowerBound prove_lower_bound(const Groups& groups, Span<const Color> color, unsigned level = 1,
                             const Challenge& challenge = {});

// `color` must be a valid coloring without gaps. The clique is checked like a witness.
Clique prove_largest_clique(const Graph& graph, Span<const Color> color, unsigned effort);
Clique prove_largest_clique(const Groups& groups, Span<const Color> color, unsigned effort);

}  // namespace whp

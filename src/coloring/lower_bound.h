// Proofs that a graph needs some number of colors, for whp_check() and for a `max_colors` that is
// not met: a clique, an odd cycle, or a search that rules out all colorings with fewer. Also the
// clique by itself, for whp_clique(). O(n + m) work beside the steps of the level.
//
// These are made on the user's own graph and colors, and each is audited before it is returned. The
// bounds that the search for fewer colors keeps only tell it when to stop.
#pragma once

#include "coloring/base/options.h"
#include "coloring/bounds/largest_clique.h"

namespace whp {

struct LowerBound {
  Color colors;
  std::vector<Vertex> witness;       // a clique of that size or, if longer, an odd cycle
  Color by_search = 0;               // no coloring that keeps the constraints ends below this color
  std::vector<Vertex> refuted = {};  // if a search showed that, vertices of which it holds already
};

// What a search for a better coloring must keep to. It tries the counts below `to_beat`.
struct Challenge {
  Color to_beat = 0;
  Span<const Color> presets = {};  // they must not clash
  Bans bans = {};
};

// `color` (from 1, at most n) guides the search. Of groups, the largest is the bound unless the
// level can afford to walk all pairs.
LowerBound prove_lower_bound(const Conflicts& conflicts, Span<const Color> color,
                             unsigned level = 1, const Challenge& challenge = {});

struct Obstacle {
  Color lower_bound;            // on the highest color
  std::vector<Vertex> witness;  // vertices that `max_colors` does not suffice for; or none
};

// It looks beyond the easy cliques only if the limit `seems_impossible`.
Obstacle prove_over_limit(const Conflicts& conflicts, const ColorOptions& options,
                          Span<const Color> color, bool seems_impossible);

// `color` must be a valid coloring without gaps. That the vertices are a clique is audited, but
// that none is larger rests on a complete search without a certificate.
Clique prove_largest_clique(const Conflicts& conflicts, Span<const Color> color, unsigned effort);

}  // namespace whp

// Edge colorings: edges that share a vertex get different colors. No line graph is built.
//
// For a largest degree of D, effort 0 takes at most 2D - 1 colors, in parallel and in linear work.
// Without presets, higher efforts take at most D + 1, or 3D / 2 if edges repeat; and from effort 2,
// D if the graph has two sides. They run on one thread. The result is audited, and InternalError is
// thrown if that fails.
#pragma once

#include "coloring/base/options.h"

namespace whp {

// Of the options it takes the seed, the effort, `max_colors`, `balance` and `presets`, which must
// not clash or be on a loop. Gives each edge a color from 1, and each loop 0. Returns the best
// count of colors if that is over `max_colors`, and otherwise 0.
uint32_t color_edges(const EdgeList& list, const ColorOptions& options, Span<uint32_t> color);

// No edge coloring has fewer `colors`, as the audit has counted from the `witness`. That is the
// vertex of the largest degree, or else the component with the most edges for its vertices.
struct EdgeColorBound {
  uint32_t colors = 0;
  std::vector<Vertex> witness;
};
EdgeColorBound bound_edge_colors(const EdgeList& list);

}  // namespace whp

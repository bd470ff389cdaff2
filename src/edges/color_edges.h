// Edge colorings: edges that share a vertex get different colors. No line graph is built.
//
// For a largest degree of D, effort 0 takes at most 2D - 1 colors, in parallel and in linear work.
// Without presets, higher efforts take at most D + 1, or 3D / 2 if edges repeat; and from effort 2,
// D if the graph has two sides. They run on one thread. The result is audited, and InternalError is
// thrown if that fails.
#pragma once

#include "graph/edge_list.h"

namespace whp {

struct EdgeColorOptions {
  Span<const uint32_t> presets;  // 0 for a free edge or a loop; or empty. No two may clash.
  uint32_t max_colors;           // 0 for no limit. While it is not met, the effort rises to 2.
  bool balance;
  unsigned effort;
  int64_t seed;
};

// Gives each edge a color from 1, and each loop 0. Returns 0, or else the best count of colors if
// that is over `max_colors`.
uint32_t color_edges(const EdgeList& list, const EdgeColorOptions& options, Span<uint32_t> color);

// Where an edge coloring needs most colors: at the `busiest` vertex, and in the `fullest`
// component, which has the most edges for each pair of its vertices. Both are empty without an
// edge. R counts their edges itself, so its bounds take nothing on trust.
struct EdgeColorWitnesses {
  std::vector<Vertex> busiest;
  Buffer<Vertex> fullest;
};
EdgeColorWitnesses edge_color_witnesses(const EdgeList& list);

}  // namespace whp

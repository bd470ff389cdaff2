// The graph in which shapes that touch, overlap or nearly touch are adjacent.
//
// A tree of bounds (outline_tree.h) finds the pairs of shapes that may be near, and each pair is
// then judged by itself (contact.h). The work is that of the edges and of those pairs, times a
// logarithm. The pairs are about as many as the adjacent ones, unless many paths lie one around
// another without touching, as contour lines do.
//
// The geometry libraries do not serve here. s2 refuses outlines that are not valid. GEOS's
// relations allow for no gap, and sf's route to it has no index for a distance above 0.
#pragma once

#include <optional>

#include "graph/readers.h"
#include "pairs/outlines.h"

namespace whp {

struct BorderOptions {
  // As Outlines::distance() measures. Without it, a small share of the smaller shape's size.
  std::optional<double> within;
  // Without `within`, this gap is overlooked too, unless it is a fair share of that size.
  double surveying_gap;
  bool corners;  // whether meeting at a point counts
};

PendingGraph border_graph(const Outlines& map, const BorderOptions& options);

}  // namespace whp

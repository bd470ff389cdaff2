// The graph in which shapes that touch, overlap or nearly touch are adjacent.
//
// Two shapes are near if an end of one's edge is near an edge of the other, if their edges cross,
// or if one lies inside the other. A tree of boxes finds the edges to compare. On a map whose
// shapes do not pile up, that is O(n log n) work for n edges.
//
// The geometry libraries do not serve here. s2 refuses outlines that are not valid, and sf's route
// to GEOS has no index for a distance above 0.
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

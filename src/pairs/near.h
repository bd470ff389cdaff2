// The graph in which points that are at most some distance apart are adjacent.
//
// Each point is compared with those of its own and the adjacent cells. A cell's points are near to
// each other within a few parts, so the work is linear whp in the points and the pairs found.
#pragma once

#include <optional>

#include "graph/readers.h"
#include "semisort/options.h"

namespace whp {

struct NearOptions {
  size_t axes;    // 1 to 3
  bool longlat;   // two axes, in degrees
  double within;  // in the coordinates' unit or, for longlat, in radians of a great circle
  uint64_t max_edges;
  Span<const uint32_t> groups = {};  // if given, only points of one group can be adjacent
};

// `coordinates` has one axis after the other, all finite. Gives nothing, before allocating them, if
// there would be over `max_edges`.
std::optional<PendingGraph> near_graph(Span<const double> coordinates, const NearOptions& near,
                                       const GroupOptions& options);

}  // namespace whp

// The graph in which points that are at most some distance apart are adjacent.
//
// Each point is compared with those of its own and the adjacent cells. A cell's points are near to
// each other within a few parts, so the work is linear whp in the points and the pairs found.
// With over three axes, the cells are those of the three most spread, and the work is that of the
// pairs that are near along those.
#pragma once

#include <optional>

#include "graph/readers.h"
#include "semisort/options.h"

namespace whp {

struct NearOptions {
  size_t axes;    // 1 or more
  bool longlat;   // two axes, in degrees
  double within;  // in the coordinates' unit or, for longlat, in radians of a great circle
  uint64_t max_edges;
  Span<const uint32_t> groups = {};  // if given, only points of one group can be adjacent
  // If given, only one of this many first points can be adjacent to one of the others.
  std::optional<size_t> first_side = std::nullopt;
  // Whether each square is added without being rounded first, as dist() does in some builds of R.
  bool fuses = false;
};

// `coordinates` has one axis after the other, all finite. Gives nothing, before allocating them, if
// there would be over `max_edges`.
std::optional<PendingGraph> near_graph(Span<const double> coordinates, const NearOptions& near,
                                       const GroupOptions& options);

// Between points u and v, in the unit of `within`.
double distance_between(Span<const double> coordinates, const NearOptions& near, Vertex u,
                        Vertex v);

}  // namespace whp

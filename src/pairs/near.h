// The graph in which points are adjacent if they may be a pair (see space.h), or are among each
// other's nearest.
//
// With up to three axes and no calipers, each point is compared with those of its own and the
// adjacent cells of a grid. A cell's points are near to each other within a few parts, so the work
// is linear whp in the points and the pairs found. Anything else is left to a k-d tree.
#pragma once

#include "graph/readers.h"
#include "pairs/space.h"
#include "semisort/options.h"

namespace whp {

struct NearOptions {
  uint64_t max_edges;
  Span<const uint32_t> groups = {};  // if given, only points of one group can be adjacent
  // If given, only one of this many first points can be adjacent to one of the others.
  std::optional<size_t> first_side = std::nullopt;
  // If not 0, each point, or each first one, is joined to just so many of its nearest. Among those
  // that tie for the last places, each choice is equally likely, whatever the other points chose.
  size_t nearest = 0;
  int64_t seed = 0;
};

// Gives nothing if there would be over `max_edges`, having taken memory for that many at most.
std::optional<PendingGraph> near_graph(const Space& space, const NearOptions& near,
                                       const GroupOptions& options);
std::optional<PendingGraph> near_graph_by_tree(const Space& space, const NearOptions& near);

}  // namespace whp

// Stage I of the culled balanced partition: remove vertices of high degree, in phases, until the
// largest degree is at most the number of edges divided by `divisor`.
//
// A phase either ends the culling or halves the edges. O(n + m) work, O(log^2 n) depth.
#pragma once

#include "framework/tuning.h"
#include "graph/graph.h"

namespace whp {

struct Culling {
  Buffer<uint8_t> culled;  // 1 or 0 per vertex
  size_t phases = 0;
};

Culling cull(const Graph& graph, size_t max_degree, double divisor);

}  // namespace whp

// The square of a graph, in which vertices at distance 1 or 2 are adjacent.
//
// Only its degrees are stored. A list is walked out when asked for, so a pass over all lists costs
// the sum of the squared degrees, with O(n) memory per thread.
#pragma once

#include "graph/graph.h"
#include "primitives/marks.h"

namespace whp {

class TwoStepWalker {
 public:
  explicit TwoStepWalker(const Graph& graph) : graph_(graph) {}

  // The neighbors of v, then the other vertices two steps away. Valid until this task asks again.
  Span<Vertex> reach(size_t v);
  uint64_t steps(size_t v) const;

 private:
  struct Walk {
    Marks seen;
    Buffer<Vertex> found;
  };

  Graph graph_;
  PerLane<Walk> walks_;
};

class Square {
 public:
  explicit Square(const Graph& base);
  Graph view() { return {offsets_, nullptr, &walker_}; }

 private:
  TwoStepWalker walker_;
  Buffer<uint64_t> offsets_;
};

}  // namespace whp

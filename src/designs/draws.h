// Random designs: many draws, each from a random order of the vertices (orders.h).
//
// A result has a column for each draw, one after the other. Draw i depends only on the seed and on
// i. Every draw is audited, and InternalError is thrown if one fails.
#pragma once

#include "designs/orders.h"
#include "graph/groups.h"

namespace whp {

struct DrawOptions {
  size_t times;
  Span<const double> chances;  // positive and finite, or empty if all are equal
  int64_t seed;
};

// 1 for the members of the set that taking the vertices in order gives, and 0 for the others.
// `presets` has a state for each vertex, no two members adjacent. A draw takes O(n + m) expected
// work, or that of the memberships.
void draw_sets(const Conflicts& conflicts, Span<const uint8_t> presets, const DrawOptions& options,
               Span<int32_t> member);

// The *centers* are the set that the same order gives, if vertices within `radius` edges conflict.
// Each vertex gets the number, from 1, of a nearest center: of several, the first in a new random
// order. Given `items`, `graph` has their memberships, and a step through a group is one edge.
//
// A draw takes one thread, and reads each list at most radius + 3 times.
void draw_clusters(const Graph& graph, std::optional<size_t> items, size_t radius,
                   const DrawOptions& options, Span<uint32_t> center);

// Calls draw(block) on blocks of the draws, side by side, and shows their progress. A block of
// small draws is long enough to repay its scratch.
template <class Draw>
void for_each_draw(size_t times, uint64_t size, const Draw& draw) {
  const Jobs jobs(times);
  for_each_block(times, 1 + tuning::grain() / (1 + size), [&](Block block) {
    draw(block);
    jobs.finish(block.size());
  });
}

}  // namespace whp

// What is wrong with a coloring or a set, in enough detail to tell the user: for whp_check(), and
// for presets that clash. The package checks its own results with audit/audit.h. O(n + m) work.
#pragma once

#include "graph/groups.h"

namespace whp {

struct Clashes {
  uint64_t total;
  std::vector<Vertex> from;  // the first of them, in order; from[i] < to[i]
  std::vector<Vertex> to;
};

// The edges whose ends have the same label, 0 aside. Lists at most `limit`.
Clashes find_clashes(const Graph& graph, Span<const uint32_t> label, size_t limit);
// See group_clashes.cpp for its cost.
Clashes find_clashes(const Groups& groups, Span<const uint32_t> label, size_t limit);

struct Paths {
  uint64_t total;                // of the edges that are the middle of such a path
  std::vector<Vertex> vertices;  // four for each of the first of them
};

// The paths of four vertices whose labels alternate, 0 aside. Lists at most `limit`. Labels are at
// most n, and the lists must be stored. Also takes a binary search for each edge.
Paths find_two_colored_paths(const Graph& graph, Span<const uint32_t> label, size_t limit);

}  // namespace whp

// The audit of a proof by backtracking that no coloring keeps to the capacities. It walks the tree
// of the search, and checks on the user's own weights, without rounding, that each color which the
// search did not try is impossible. The work is that of the tree's nodes times the colors.
#pragma once

#include "audit/audit.h"

namespace whp {

// A node of the tree. The nodes are listed each before its children.
struct Trial {
  uint32_t depth;
  uint32_t color;  // that the vertex of the parent has here; the root has none
  Vertex vertex;   // which gets a color in each of the children
};

// `rules` must have a limit and a capacity.
Fault audit_dead_ends(const Conflicts& conflicts, const ColorRules& rules, Span<const Trial> tree);

}  // namespace whp

// The audit of edge colorings. See audit.h. O(n + m) work whp.
#pragma once

#include "audit/audit.h"
#include "graph/edge_list.h"

namespace whp {

struct EdgeColorRules {
  Span<const uint32_t> presets = {};  // 0 for none
  // The highest color allowed. With 0, a color that no preset has must stay within twice the
  // largest degree, less one; or if `is_thrifty`, within the bounds of Vizing and Shannon.
  uint32_t limit = 0;
  bool is_thrifty = false;
};

// The colors that the edges at one vertex need, or those among several, of which a color holds at
// most one for every two vertices.
uint32_t edge_colors_needed(const EdgeList& list, Span<const Vertex> witness);

// Colors count from 1, and a loop has 0.
Fault audit_edge_coloring(const EdgeList& list, Span<const uint32_t> color,
                          const EdgeColorRules& rules);

}  // namespace whp

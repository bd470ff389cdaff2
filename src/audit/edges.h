// The audit of results for edges: matchings, the proof that one is best, and edge colorings. See
// audit.h. O(n + m) work whp, and for a proof a logarithm for each edge within an odd set.
#pragma once

#include "audit/audit.h"
#include "graph/edge_list.h"

namespace whp {

// `chosen` has 1 for the edges of a matching. It must have no loop, and room for no other edge.
Fault audit_matching(const EdgeList& list, Span<const int32_t> chosen);

// A solution of the dual of Edmonds' linear program. Vertices and some sets of them have *prices*.
// If each edge weighs no more than the prices of its ends and of the sets that hold both, no
// matching weighs more than all prices together, a set counting once for each pair that it can
// hold.
template <class Number>
struct Cover {
  struct Set {
    uint32_t parent;  // the next larger set, which comes earlier; or kAbsent
    Number price;
  };

  Buffer<Number> price;
  Buffer<uint32_t> smallest_set;  // of each vertex, or kAbsent
  std::vector<Set> sets;
};

struct CoverVerdict {
  Fault fault;
  double total;  // all prices together
  bool is_met;   // by the matching, exactly, which is then a heaviest one
};

// `Number` is int64_t or Wide. Without `weights`, each edge weighs 2.
template <class Number>
CoverVerdict audit_cover(const EdgeList& list, Span<const Number> weights,
                         Span<const int32_t> chosen, const Cover<Number>& cover);

struct EdgeColorRules {
  Span<const uint32_t> presets = {};  // 0 for none
  // The highest color allowed. With 0, a free edge must stay within twice the largest degree, less
  // one; or if `is_thrifty`, within the bounds of Vizing and Shannon.
  uint32_t limit = 0;
  bool is_thrifty = false;
};

// Colors count from 1, and a loop has 0.
Fault audit_edge_coloring(const EdgeList& list, Span<const uint32_t> color,
                          const EdgeColorRules& rules);

}  // namespace whp

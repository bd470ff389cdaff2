// Matchings: edges of which no two share a vertex.
//
// Effort 0 is greedy and parallel (matching/greedy.h). Effort 1 takes O(n + m) work, and effort 2
// is exact; both solve the components side by side (matching/part_solver.h). The result is audited,
// with its proof if it has one, and InternalError is thrown if that fails.
#pragma once

#include "graph/edge_list.h"

namespace whp {

struct MatchOptions {
  // Finite, one for each edge, or none. The aim is the most pairs and then the least total cost;
  // or if they are no costs, the greatest total, and then no negative edge is taken.
  Span<const double> values;
  bool are_costs;
  unsigned effort;
  int64_t seed;
};

struct MatchOutcome {
  bool is_best;       // proved so, to the precision of matching/weights.h
  size_t most_pairs;  // a bound for any matching, which is a close one only without values
};

// `chosen` gets 1 for each edge of a maximal matching, and 0 for the others.
MatchOutcome find_matching(const EdgeList& list, const MatchOptions& options, Span<int32_t> chosen);

}  // namespace whp

// Matchings: edges of which no two share a vertex.
//
// Effort 0 is greedy and parallel (matching/greedy.h). Effort 1 takes O(n + m) work, and effort 2
// is exact; both solve the components side by side (matching/problem.h). The result
// is audited, with its proof if it has one, and InternalError is thrown if that fails.
//
// No tie is decided by the number of a vertex or an edge, but each by a random order. So two
// vertices or edges that the problem cannot tell apart are equally likely to be matched.
#pragma once

#include "audit/matchings.h"

namespace whp {

struct MatchOptions {
  MatchAim aim;  // if its values are no costs, no negative edge is taken
  unsigned effort;
  int64_t seed;
  // Empty, or R's logicals: 1 for an edge that must be chosen, 0 for one that must not, and any
  // other value for a free one. Those with 1 are no loops, and are a matching.
  Span<const int32_t> presets = {};
  // Empty, or the most pairs of each vertex. Then no vertex is both a `from` and a `to`, and the
  // result is exact at any effort. After the most pairs, it aims at the most vertices with one.
  Span<const uint32_t> capacity = {};

  uint32_t most_pairs_at(Vertex v) const { return capacity.empty() ? 1 : capacity[v]; }
};

struct MatchOutcome {
  bool is_best;       // proved so, on the values as they were given
  size_t most_pairs;  // a bound for any matching, which is a close one only without values
};

// `chosen` gets 1 for each edge of a maximal matching, and 0 for the others.
MatchOutcome find_matching(const EdgeList& list, const MatchOptions& options, Span<int32_t> chosen);

}  // namespace whp

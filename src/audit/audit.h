// The check that every coloring and set passes before it is returned, or before it may replace a
// worse one. It says only whether a result is right, and is written for speed; graph/verify.h is
// what lists the faults of a user's result.
//
// It calls nothing of the solvers, so a fault of theirs cannot hide here too. O(n + m) work, or
// that of the memberships, and for the star rule a binary search for each edge.
#pragma once

#include "audit/tuning.h"
#include "graph/groups.h"
#include "graph/membership.h"

namespace whp {

// A sentence that says what is wrong, or null if nothing is.
using Fault = const char*;

inline Fault either(Fault a, Fault b) { return a != nullptr ? a : b; }

// The seed may have been drawn for the user, who needs it to report the fault.
inline void require_no_fault(Fault fault, int64_t seed) {
  if (fault == nullptr) return;
  throw InternalError(std::string(fault) + " The seed was " + std::to_string(seed) + ".");
}

// What was asked for. A span is empty, or has an element for each vertex.
struct ColorRules {
  Span<const uint32_t> presets = {};  // 0 for none
  Span<const Span<const uint32_t>> banned = {};
  // The highest color allowed. With 0, a free vertex must stay within the largest degree plus one,
  // where a banned color counts as a neighbor; unless there is `star` or a `capacity`.
  uint32_t limit = 0;
  bool star = false;
  // No color's vertices may weigh more than its capacity: one for all colors, or one for each up to
  // `limit`. Without weights, each vertex weighs 1.
  Span<const double> weights = {};
  Span<const double> capacity = {};
};

// The lists must be stored and sorted.
Fault audit_coloring(const Graph& graph, Span<const uint32_t> color, const ColorRules& rules);
// Takes no `star`, and for a degree counts a neighbor once for each group that it shares.
Fault audit_coloring(const Groups& groups, Span<const uint32_t> color, const ColorRules& rules);

// Whether each vertex that has changed since a valid coloring differs from all its neighbors.
// Stored lists must be sorted.
bool changes_are_proper(const Graph& graph, Span<const uint32_t> before,
                        Span<const uint32_t> after);

struct SetRules {
  Span<const uint8_t> presets = {};
  // The vertices from 1, if the set must be what taking them in this order gives.
  Span<const uint32_t> order = {};
  bool maximal = true;  // among the vertices that the presets do not rule out
};

// Any vertex whose state is not kIn is outside the set.
Fault audit_set(const Graph& graph, Span<const uint8_t> state, const SetRules& rules);
Fault audit_set(const Groups& groups, Span<const uint8_t> state, const SetRules& rules);

// Cliques with a price each. A set has at most one vertex of a clique. So if each vertex weighs no
// more than the prices of its cliques, no set weighs more than all prices together.
struct CliqueCover {
  std::vector<Vertex> vertices;  // of all cliques in a row
  std::vector<size_t> ends;
  std::vector<double> prices;
};

// Whether the cover shows, without rounding, that no set which keeps the presets outweighs the
// `member`s. Without weights each vertex weighs 1. The lists must be stored and sorted.
bool proves_heaviest(const Graph& graph, Span<const double> weights, Span<const uint8_t> presets,
                     Span<const uint32_t> member, const CliqueCover& cover);

// Many sets, one after the other, with 1 for a member and 0 for the others. Each must be
// independent and maximal, and keep the `presets`, of which there is one for each vertex.
Fault audit_draws(const Graph& graph, Span<const int32_t> member, Span<const uint8_t> presets);
Fault audit_draws(const Groups& groups, Span<const int32_t> member, Span<const uint8_t> presets);

constexpr uint32_t kUnreached = UINT32_MAX;

struct Clusters {
  size_t units;  // the first vertices, which alone can be centers and must be near one
  uint32_t radius;
  Span<const uint32_t> center;  // from 1
  Span<const uint32_t> depth;   // the edges from there; kUnreached only for a lone later vertex
};

// Centers are over the radius apart, each unit is within it of a nearest one, and each cluster is
// connected.
Fault audit_clusters(const Graph& graph, const Clusters& clusters);

// Sets are compared by weight, so one with adjacent members would beat every sound one. Each
// candidate is therefore audited first. One that fails is passed over, and the call goes on.
template <class AnyGraph>
bool may_compete(const AnyGraph& graph, Span<uint8_t> candidate) {
  if (tuning::spoil_candidates() != 0) fill<uint8_t>(candidate, kIn);
  return !note_if(Route::refused_candidate,
                  audit_set(graph, candidate, {{}, {}, false}) != nullptr);
}

}  // namespace whp

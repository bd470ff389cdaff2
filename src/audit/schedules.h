// The audit of a schedule, which adds up its cost anew from the user's numbers. See audit.h.
// O(n + m) work.
#pragma once

#include "audit/audit.h"

namespace whp {

// A schedule costs, for each edge, its cost times the *penalty* of its two slots, and `move` for
// each vertex that has left its slot in `start`. Slots count from 1. An infinite penalty forbids.
struct ScheduleAim {
  uint32_t slots;
  // By the gap between two slots, with 0 beyond its end; or a symmetric matrix.
  Span<const double> penalty;
  bool is_matrix;
  // Along each vertex's list, all above 0; or none for 1 each.
  Span<const Span<const double>> costs;
  Span<const uint32_t> start;  // 0 for a new vertex; or empty
  double move;

  double penalty_of(uint32_t a, uint32_t b) const {
    if (is_matrix) return penalty[size_t{a - 1} * slots + (b - 1)];
    const uint32_t gap = a > b ? a - b : b - a;
    return gap < penalty.size() ? penalty[gap] : 0;
  }
  double cost_of(size_t v, size_t i) const { return costs.empty() ? 1 : costs[v][i]; }
};

// Infinite if a pair is in forbidden slots. A vertex without a slot in range adds nothing.
double schedule_cost(const Graph& graph, const ScheduleAim& aim, Span<const uint32_t> slot);

// Of the `rules`, it takes the presets, the bans, the weights and the capacity.
Fault audit_schedule(const Graph& graph, const ScheduleAim& aim, ColorRules rules,
                     Span<const uint32_t> slot);

}  // namespace whp

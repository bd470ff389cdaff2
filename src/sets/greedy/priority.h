// The set that taking vertices in a given order gives, and who stands for whom.
//
// In a large graph the order is cut into stretches. In each, the vertices that have no open
// neighbor in it join in parallel, and the others are then taken in turn. Each list is read at most
// twice, so the work is O(n + m) for any order, or linear in the memberships of groups. An order
// that follows a path leaves all to the serial part.
#pragma once

#include "graph/groups.h"
#include "sets/greedy/luby.h"

namespace whp {

// `order` lists all vertices, from 1. `state` comes with the presets, no two members adjacent.
void take_in_order(const Graph& graph, Span<const uint32_t> order, Span<uint8_t> state);
void take_in_order(const Groups& groups, Span<const uint32_t> order, Span<uint8_t> state);

// The same set by one serial pass, which reads only the members' lists. The neighbors of preset
// members must be out already.
void take_in_turn(const Graph& graph, Span<const uint32_t> order, Span<uint8_t> state);
void take_in_turn(const Groups& groups, Span<const uint32_t> order, Span<uint8_t> state);

// For each vertex, from 1: itself if it is a member, or else its member neighbor that comes first
// in `order`, or else `none`.
void find_representatives(const Graph& graph, Span<const uint32_t> order,
                          Span<const int32_t> member, uint32_t none, Span<uint32_t> representative);
void find_representatives(const Groups& groups, Span<const uint32_t> order,
                          Span<const int32_t> member, uint32_t none, Span<uint32_t> representative);

}  // namespace whp

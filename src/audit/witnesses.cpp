#include "audit/witnesses.h"

#include "audit/neighbors.h"
#include "primitives/marks.h"

namespace whp {
namespace {

constexpr Fault kRepeatedVertex = "A witness has a vertex twice, or one that the graph lacks.";

bool are_distinct(const Conflicts& conflicts, Span<const Vertex> vertices) {
  Marks seen;
  seen.clear(conflicts.size());
  for (const Vertex v : vertices) {
    if (v >= conflicts.size() || seen.has(v)) return false;
    seen.add(v);
  }
  return true;
}

bool is_conflict(const Conflicts& conflicts, Vertex v, Vertex u) {
  bool is_found = false;
  for_each_conflict(conflicts, v, [&](Vertex other) { is_found |= other == u; });
  return is_found;
}

// Vertices of one group all conflict, which spares a walk over the pairs of a crowd.
bool share_a_group(const Groups& groups, Span<const Vertex> vertices) {
  const Buffer<uint32_t> members = filled<uint32_t>(groups.size(), 0);
  for (const Vertex v : vertices) groups.for_each_group(v, [&](Vertex g) { ++members[g]; });
  return largest_of<uint32_t>(members) == vertices.size();
}

}  // namespace

Fault audit_clique(const Conflicts& conflicts, Span<const Vertex> vertices) {
  if (!are_distinct(conflicts, vertices)) return kRepeatedVertex;
  if (conflicts.groups && share_a_group(*conflicts.groups, vertices)) return nullptr;
  Marks near;
  for (size_t i = 1; i < vertices.size(); ++i) {
    near.clear(conflicts.size());
    for_each_conflict(conflicts, vertices[i], near.adder());
    if (!std::all_of(vertices.begin(), vertices.begin() + i, [&](Vertex u) { return near.has(u); }))
      return "A clique lacks an edge.";
  }
  return nullptr;
}

Fault audit_path(const Conflicts& conflicts, Span<const Vertex> vertices) {
  if (!are_distinct(conflicts, vertices)) return kRepeatedVertex;
  for (size_t i = 1; i < vertices.size(); ++i) {
    if (!is_conflict(conflicts, vertices[i - 1], vertices[i])) return "A path lacks an edge.";
  }
  return nullptr;
}

Fault audit_odd_cycle(const Conflicts& conflicts, Span<const Vertex> vertices) {
  if (const Fault fault = audit_path(conflicts, vertices)) return fault;
  const bool is_closed = vertices.size() % 2 == 1 &&
                         is_conflict(conflicts, vertices[vertices.size() - 1], vertices[0]);
  return is_closed ? nullptr : "A witness is no odd cycle.";
}

}  // namespace whp

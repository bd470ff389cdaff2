#include "coloring/search/lower_bound.h"

#include "coloring/search/bipartite.h"
#include "coloring/search/clique.h"
#include "graph/square.h"
#include "primitives/marks.h"

namespace whp {
namespace {

bool is_clique(const Graph& graph, Span<const Vertex> vertices) {
  Marks members;
  members.clear(graph.size());
  for (const Vertex v : vertices) members.add(v);
  return std::all_of(vertices.begin(), vertices.end(), [&](Vertex v) {
    count_work(graph.degree(v));
    const auto is_member = [&](Vertex u) { return members.has(u); };
    return count_neighbors(graph.neighbors(v), is_member) + 1 == vertices.size();
  });
}

bool is_odd_cycle(const Graph& graph, Span<const Vertex> vertices) {
  for (size_t i = 0; i < vertices.size(); ++i) {
    const Neighbors list = graph.neighbors(vertices[i]);
    const Vertex next = vertices[(i + 1) % vertices.size()];
    count_work(list.size());
    if (std::find(list.begin(), list.end(), next) == list.end()) return false;
  }
  return vertices.size() % 2 == 1;
}

}  // namespace

LowerBound prove_lower_bound(const Graph& graph, Span<const Color> color, unsigned level) {
  const Phase phase("lower bound");
  const Color used = largest_of(color);
  const Budget budget(search_steps(size_of(graph), level));
  std::vector<Vertex> clique = find_clique(graph, color, used, budget);
  if (!is_clique(graph, clique)) throw InternalError("The witness is not a clique.");
  if (clique.size() < std::min<Color>(3, used)) {
    std::vector<Vertex> cycle = find_odd_cycle(graph);
    if (!cycle.empty()) {
      if (!is_odd_cycle(graph, cycle)) throw InternalError("The witness is not an odd cycle.");
      return {3, std::move(cycle)};
    }
  }
  return {static_cast<Color>(clique.size()), std::move(clique)};
}

LowerBound prove_lower_bound(const Groups& groups, Span<const Color> color, unsigned level) {
  if (groups.size() == 0) return {0, {}};
  std::vector<Vertex> members = groups.members(groups.largest());
  LowerBound group{static_cast<Color>(members.size()), std::move(members)};
  const Color used = largest_of(color);
  if (group.colors >= used || (groups.has_crowds() && !affords_pairs(groups, level))) return group;
  LowerBound found = prove_lower_bound(Square(groups).view(), color, level);
  return found.colors > group.colors ? found : group;
}

}  // namespace whp

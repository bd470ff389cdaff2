#include "coloring/lower_bound.h"

#include "coloring/bounds/bipartite.h"
#include "coloring/exact/decide.h"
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

Clique checked_clique(const Graph& graph, Span<const Color> color, size_t most, uint64_t greedy,
                      uint64_t exact) {
  Clique clique = find_largest_clique(graph, color, most, Budget(greedy), Budget(exact));
  if (!is_clique(graph, clique.vertices)) throw InternalError("Its clique lacks an edge.");
  return clique;
}

// Rules out one count after another, from `least` on. Returns the first that it could not.
Color rule_out_counts(const Graph& graph, const Challenge& challenge, Color least,
                      Span<const Vertex> clique, Budget budget) {
  const Span<const Color> presets = challenge.presets;
  least = std::max({least, largest_of(presets), challenge.bans.highest_first_choice()});
  if (least >= challenge.to_beat || size_of(graph) > budget.left()) return least;
  const auto color =
      tabulate(graph.size(), [=](size_t v) { return presets.empty() ? 0 : presets[v]; });
  const auto fixed = tabulate(graph.size(), [&](size_t v) -> uint8_t { return color[v] != 0; });
  const Instance instance{{color, fixed, challenge.bans}, graph};
  while (least < challenge.to_beat &&
         decide_colors(instance, least, clique, budget) == Verdict::impossible)
    ++least;
  return least;
}

// The largest group, if the level cannot afford to look further.
bool keeps_to_groups(const Groups& groups, size_t used, unsigned level) {
  return groups.size_of(groups.largest()) >= used ||
         (groups.has_crowds() && !affords_pairs(groups, level));
}

}  // namespace

LowerBound prove_lower_bound(const Graph& graph, Span<const Color> color, unsigned level,
                             const Challenge& challenge) {
  const Phase phase("lower bound");
  const Color used = largest_of(color);
  const uint64_t steps = search_steps(size_of(graph), level);
  const uint64_t greedy = level == 1 ? steps : steps / tuning::kBriefProofParts;
  const Clique clique = checked_clique(graph, color, used, greedy, steps / 2);
  LowerBound bound{static_cast<Color>(clique.vertices.size()), clique.vertices};
  if (bound.colors < std::min<Color>(3, used)) {
    if (std::vector<Vertex> cycle = find_odd_cycle(graph); !cycle.empty()) {
      if (!is_odd_cycle(graph, cycle)) throw InternalError("The witness is not an odd cycle.");
      bound = {3, std::move(cycle)};
    }
  }
  // whp_color() shares its time among three searches, and this has only the one.
  const Budget budget(level == 1 ? steps : at_level(2 * uint64_t{tuning::proof_steps()}, level));
  bound.by_search = rule_out_counts(graph, challenge, bound.colors, clique.vertices, budget);
  return bound;
}

LowerBound prove_lower_bound(const Groups& groups, Span<const Color> color, unsigned level,
                             const Challenge& challenge) {
  if (groups.size() == 0) return {0, {}};
  std::vector<Vertex> members = groups.members(groups.largest());
  LowerBound group{static_cast<Color>(members.size()), std::move(members)};
  if (keeps_to_groups(groups, std::max(largest_of(color), challenge.to_beat), level)) return group;
  const LowerBound found = prove_lower_bound(Square(groups).view(), color, level, challenge);
  group.by_search = found.by_search;
  return found.colors > group.colors ? found : group;
}

Clique prove_largest_clique(const Graph& graph, Span<const Color> color, unsigned effort) {
  const uint64_t size = size_of(graph);
  uint64_t steps =
      std::min<uint64_t>(tuning::kCliqueStepsPerSize * size, tuning::most_clique_steps()) +
      tuning::kCliquePasses * size;
  for (unsigned level = 2; level <= effort; ++level) steps *= tuning::kLongestFactor;
  return checked_clique(graph, color, largest_of(color), 1 + search_steps(size, 1),
                        effort == 0 ? 0 : steps);
}

Clique prove_largest_clique(const Groups& groups, Span<const Color> color, unsigned effort) {
  if (groups.size() == 0) return {{}, true};
  const size_t used = largest_of(color);
  Clique group{groups.members(groups.largest()), groups.size_of(groups.largest()) >= used};
  if (keeps_to_groups(groups, used, std::max(1U, effort))) return group;
  const Clique found = prove_largest_clique(Square(groups).view(), color, effort);
  return found.vertices.size() >= group.vertices.size() ? found : group;
}

}  // namespace whp

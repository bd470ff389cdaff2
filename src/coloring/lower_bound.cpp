#include "coloring/lower_bound.h"

#include "audit/witnesses.h"
#include "coloring/bounds/bipartite.h"
#include "coloring/exact/tuning.h"
#include "coloring/refuter.h"
#include "graph/square.h"

namespace whp {
namespace {

void require_sound(Fault fault) {
  if (fault != nullptr) throw InternalError(fault);
}

// The conflicts as a graph of pairs, unless they are groups of which the largest has `enough`
// members already, or whose pairs the level cannot afford to walk.
class Pairs {
 public:
  Pairs(const Conflicts& conflicts, size_t enough, unsigned level) {
    if (!conflicts.groups) {
      graph = conflicts.graph;
    } else if (const Groups& groups = *conflicts.groups; groups.size() > 0) {
      largest_group = groups.members(groups.largest());
      if (largest_group.size() < enough && (!groups.has_crowds() || affords_pairs(groups, level)))
        graph = square_.emplace(groups).view();
    }
  }

  std::optional<Graph> graph;
  std::vector<Vertex> largest_group;

 private:
  std::optional<Square> square_;
};

Clique audited_clique(const Conflicts& conflicts, const Pairs& pairs, Span<const Color> color,
                      uint64_t greedy, uint64_t exact) {
  const size_t used = largest_of(color);
  Clique clique{pairs.largest_group, pairs.largest_group.size() >= used};
  if (pairs.graph) {
    Clique found = find_largest_clique(*pairs.graph, color, used, Budget(greedy), Budget(exact));
    if (found.vertices.size() >= clique.vertices.size()) clique = std::move(found);
  }
  require_sound(audit_clique(conflicts, clique.vertices));
  return clique;
}

// The bound by a clique or an odd cycle. `clique` gets the former.
LowerBound bound_by_pattern(const Conflicts& conflicts, const Pairs& pairs, Span<const Color> color,
                            unsigned level, std::vector<Vertex>& clique) {
  const uint64_t steps = pairs.graph ? search_steps(size_of(*pairs.graph), level) : 0;
  const uint64_t greedy = level == 1 ? steps : steps / tuning::kBriefProofParts;
  clique = audited_clique(conflicts, pairs, color, greedy, steps / 2).vertices;
  if (pairs.graph && clique.size() < std::min<Color>(3, largest_of(color))) {
    if (std::vector<Vertex> cycle = find_odd_cycle(*pairs.graph); !cycle.empty()) {
      require_sound(audit_odd_cycle(conflicts, cycle));
      return {3, std::move(cycle)};
    }
  }
  return {static_cast<Color>(clique.size()), clique};
}

// whp_color() shares its time among three searches, and a proof has only the one.
Budget proof_budget(const Graph& graph, unsigned level) {
  return Budget(level == 1 ? search_steps(size_of(graph), level)
                           : at_level(2 * uint64_t{tuning::proof_steps()}, level));
}

// Four vertices in a row have no star coloring with two colors. The graph must have no triangle.
std::vector<Vertex> find_path_of_four(const Graph& graph) {
  const auto other_than = [&](Vertex v, Vertex u) {
    return graph.neighbors(v)[graph.neighbors(v)[0] == u ? 1 : 0];
  };
  for (Vertex v = 0; v < graph.size(); ++v) {
    count_work(1 + graph.degree(v));
    for (const Vertex u : graph.neighbors(v)) {
      if (graph.degree(v) > 1 && graph.degree(u) > 1)
        return {other_than(v, u), v, u, other_than(u, v)};
    }
  }
  return {};
}

// Of a clique that is over the limit, one vertex more than that is witness enough.
Obstacle as_obstacle(LowerBound bound, Color limit) {
  const bool is_clique = bound.witness.size() == bound.colors || limit == 1;
  if (bound.colors <= limit) bound.witness.clear();
  if (bound.colors > limit && is_clique) {
    bound.witness.resize(limit + 1);
    std::sort(bound.witness.begin(), bound.witness.end());
  }
  return {bound.colors, std::move(bound.witness)};
}

}  // namespace

LowerBound prove_lower_bound(const Conflicts& conflicts, Span<const Color> color, unsigned level,
                             const Challenge& challenge) {
  const Phase phase("lower bound");
  const Pairs pairs(conflicts, std::max(largest_of(color), challenge.to_beat), level);
  std::vector<Vertex> clique;
  LowerBound bound = bound_by_pattern(conflicts, pairs, color, level, clique);
  if (!pairs.graph) return bound;

  const Color least = std::max(
      {bound.colors, largest_of(challenge.presets), challenge.bans.highest_first_choice()});
  Refuter refuter(conflicts, *pairs.graph, challenge.presets, challenge.bans);
  Budget budget = proof_budget(*pairs.graph, level);
  bound.by_search = least;
  while (bound.by_search < challenge.to_beat && refuter.rules_out(bound.by_search, clique, budget))
    ++bound.by_search;
  if (bound.by_search > least)
    bound.refuted = refuter.audited_witness(level > 2 ? tuning::error_shrinking_steps()
                                                      : tuning::kLeastShrinkingSteps);
  return bound;
}

Obstacle prove_over_limit(const Conflicts& conflicts, const ColorOptions& options,
                          Span<const Color> color, bool seems_impossible) {
  const Phase phase("lower bound");
  const Color limit = options.max_colors;
  const Color first_choice = options.bans.highest_first_choice();
  LowerBound easy = prove_lower_bound(conflicts, color);
  // R names a vertex that has every color forbidden, from the user's own list.
  if (first_choice > limit) return {std::max(first_choice, easy.colors), {}};
  if (easy.colors > limit || !seems_impossible) return as_obstacle(std::move(easy), limit);
  if (options.star && limit == 2) {
    std::vector<Vertex> path = find_path_of_four(conflicts.graph);
    require_sound(audit_path(conflicts, path));
    if (!path.empty()) return {3, std::move(path)};
  }

  const unsigned level = std::max(2U, options.effort);
  const Pairs pairs(conflicts, limit + 1, level);
  std::vector<Vertex> clique;
  LowerBound bound = bound_by_pattern(conflicts, pairs, color, level, clique);
  if (bound.colors > limit || !pairs.graph) return as_obstacle(std::move(bound), limit);
  Refuter refuter(conflicts, *pairs.graph, options.presets, options.bans);
  Budget budget = proof_budget(*pairs.graph, level);
  if (!refuter.rules_out(limit, clique, budget)) return {bound.colors, {}};
  return {limit + 1, refuter.audited_witness(tuning::error_shrinking_steps())};
}

Clique prove_largest_clique(const Conflicts& conflicts, Span<const Color> color, unsigned effort) {
  const Pairs pairs(conflicts, largest_of(color), std::max(1U, effort));
  const uint64_t size = pairs.graph ? size_of(*pairs.graph) : 0;
  uint64_t steps =
      std::min<uint64_t>(tuning::kCliqueStepsPerSize * size, tuning::most_clique_steps()) +
      tuning::kCliquePasses * size;
  for (unsigned level = 2; level <= effort; ++level) steps *= tuning::kLongestFactor;
  return audited_clique(conflicts, pairs, color, 1 + search_steps(size, 1),
                        effort == 0 ? 0 : steps);
}

}  // namespace whp

#include "coloring/refuter.h"

#include <set>

#include "coloring/exact/decide.h"
#include "graph/subgraph.h"

namespace whp {
namespace {

bool refute(const Graph& graph, Span<const Color> presets, Bans bans, Color limit,
            Span<const Vertex> clique, Budget& budget, Refutation& proof) {
  if (size_of(graph) > budget.left()) return false;
  const auto color =
      tabulate(graph.size(), [=](size_t v) { return presets.empty() ? 0 : presets[v]; });
  const auto fixed = tabulate(graph.size(), [&](size_t v) -> uint8_t { return color[v] != 0; });
  return decide_colors({{color, fixed, bans}, graph}, limit, clique, budget, &proof) ==
         Verdict::impossible;
}

}  // namespace

bool Refuter::rules_out(Color limit, Span<const Vertex> clique, Budget& budget) {
  const uint64_t before = budget.used();
  if (!refute(graph_, presets_, bans_, limit, clique, budget, proof_)) return false;
  proof_steps_ = budget.used() - before;
  limit_ = limit;
  clique_.assign(clique.begin(), clique.end());
  return true;
}

// The same for the graph of some vertices, which must increase.
bool Refuter::rules_out_among(Span<const Vertex> vertices, Budget& budget) {
  budget.charge(graph_.size() / tuning::kCellsPerStep + volume_of(graph_, vertices) +
                tuning::kStepsPerSolverStart);
  std::vector<Vertex> clique;
  for (const Vertex v : clique_) {
    const Vertex* const at = std::lower_bound(vertices.begin(), vertices.end(), v);
    if (at != vertices.end() && *at == v) clique.push_back(at - vertices.begin());
  }
  if (!refute(induced_subgraph(graph_, vertices).view(), values_at(presets_, vertices),
              Bans(values_at(bans_.lists(), vertices)), limit_, clique, budget, proof_)) {
    return false;
  }
  for (auto* listed : {&proof_.witness, &proof_.order}) {
    for (Vertex& v : *listed) v = vertices[v];
  }
  return true;
}

// The solver takes the most constrained vertices first, so the last are likeliest to be spare.
std::vector<Vertex> Refuter::audited_witness(uint64_t least_steps) {
  Budget budget(std::max(least_steps, proof_steps_ / tuning::kShrinkingParts));
  std::vector<Vertex> candidates = proof_.witness;
  candidates.insert(candidates.end(), proof_.order.begin(), proof_.order.end());
  std::set<Vertex> tried;
  for (; !candidates.empty() && !budget.spent(); candidates.pop_back()) {
    const std::vector<Vertex>& witness = proof_.witness;
    const auto at = std::lower_bound(witness.begin(), witness.end(), candidates.back());
    if (at == witness.end() || *at != candidates.back() || !tried.insert(*at).second) continue;
    std::vector<Vertex> others(witness.begin(), at);
    others.insert(others.end(), at + 1, witness.end());
    note_if(Route::witness_shrunk, rules_out_among(others, budget));
  }
  if (const Fault fault = audit_refutation(given_, {presets_, bans_.lists(), limit_}, proof_))
    throw InternalError(fault);
  return proof_.witness;
}

}  // namespace whp

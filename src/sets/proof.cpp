#include "sets/proof.h"

#include "effort/budget.h"
#include "graph/components.h"
#include "graph/square.h"
#include "graph/subgraph.h"
#include "primitives/exact_sum.h"
#include "primitives/merge_sort.h"
#include "sets/exact/clique_cover.h"

namespace whp {
namespace {

double weight_of_members(const SetClaim& claim) {
  return sum_weights(claim.member.size(), [&](size_t v) {
    return claim.member[v] != 0 ? weight_of(claim.weights, v) : 0;
  });
}

// Sums up to `total` round nothing if all weights are multiples of its last bit but one. The spare
// bit is for the halves of the relaxation.
bool sums_are_exact(Weights weights, double total) {
  if (!std::isfinite(total)) return false;
  const double unit = std::max(total, 0x1p-1022) * 0x1p-51;
  const auto is_finer = [=, bit = std::ldexp(1, std::ilogb(unit))](size_t v) {
    const double units = weights[v] / bit;
    return weights[v] > 0 && (units < 1 || units != std::floor(units));
  };
  return !any_below(weights.size(), is_finer);
}

// The weight of the neighbors for which counts(u), rounded up if it is a sum.
template <class Counts>
double weight_around(const Graph& graph, Weights weights, Vertex v, const Counts& counts) {
  Sum total;
  size_t terms = 0;
  for (const Vertex u : graph.neighbors(v)) {
    if (!counts(u)) continue;
    total += weights[u];
    ++terms;
  }
  count_work(graph.degree(v));
  return total.value() * (terms > 1 ? 1 + tuning::kRoundingShare : 1);
}

// Whether some vertex outweighs the members that keep it out, by however little beside the total.
bool gains_by_a_swap(const Graph& graph, const SetClaim& claim, Span<const uint8_t> state) {
  const auto is_member = [&](Vertex u) { return claim.member[u] != 0; };
  const auto gains = [&](size_t v) {
    return state[v] == kUndecided && !is_member(v) &&
           claim.weights[v] > weight_around(graph, claim.weights, v, is_member);
  };
  return any_below(graph.size(), gains, graph.grain());
}

// The heaviest go first, since each that is set aside frees lighter ones.
void set_aside_sure_members(const Graph& graph, const SetClaim& claim, Span<uint8_t> state) {
  const Weights weights = claim.weights;
  const auto members = filter_indices(state.size(), [&](size_t v) { return claim.member[v] != 0; });
  merge_sort<Vertex>(members, [=](Vertex a, Vertex b) { return weights[a] > weights[b]; });
  const auto is_open = [=](Vertex u) { return state[u] == kUndecided; };
  for (const Vertex v : members) {
    if (!is_open(v) || weights[v] < weight_around(graph, weights, v, is_open)) continue;
    state[v] = kIn;
    for (const Vertex u : graph.neighbors(v)) state[u] = kOut;
  }
}

// Divides each connected part of the undecided vertices by a power of two, so that its heaviest
// weighs from 1 to 2. A weight too small for a double stays the least one above 0.
void scale_parts(const Graph& graph, Span<const uint8_t> state, Span<double> weights) {
  const auto open = filter_indices(state.size(), [=](size_t v) { return state[v] == kUndecided; });
  const Components parts(induced_subgraph(graph, open).view());
  std::vector<double> heaviest(parts.all.size(), 0);
  for (size_t i = 0; i < open.size(); ++i)
    heaviest[parts.label[i]] = std::max(heaviest[parts.label[i]], weights[open[i]]);
  parallel_for(open.size(), [&](size_t i) {
    double& weight = weights[open[i]];
    if (weight > 0)
      weight = std::max(std::ldexp(weight, -std::ilogb(heaviest[parts.label[i]])), 0x1p-1074);
  });
}

bool is_total_enough(Weights weights, double total) {
  return sums_are_exact(weights, total) ||
         !has_weight_below(weights, tuning::kPlainProofShare * total);
}

// For a set that meets its bound but for rounding.
bool holds_at_every_scale(const Graph& graph, const SetClaim& claim, double total) {
  const Buffer<uint8_t> state = copy_of(claim.presets);
  exclude_neighbors(graph, state);
  if (gains_by_a_swap(graph, claim, state)) return false;
  if (is_total_enough(claim.weights, total)) return true;

  note(Route::proof_by_parts);
  set_aside_sure_members(graph, claim, state);
  const auto weights = tabulate(
      state.size(), [&](size_t v) { return state[v] == kUndecided ? claim.weights[v] : 0; });
  const SetClaim rest{weights, state, claim.member, claim.effort};
  if (graph.stores_lists() && !is_total_enough(weights, weight_of_members(rest))) {
    scale_parts(graph, state, weights);
  }
  const double weight = weight_of_members(rest);
  const double bound = bound_independent_set(graph, weights, claim.effort, state);
  if (sums_are_exact(weights, bound)) return weight >= bound;
  return meets(weight, bound) && !has_weight_below(weights, tuning::kScaledProofShare * bound);
}

// look_closer(bound) decides where rounding leaves a doubt.
template <class AnyGraph>
SetProof judge(const AnyGraph& graph, const SetClaim& claim,
               FunctionRef<bool(double)> look_closer) {
  const double bound =
      bound_independent_set(graph, claim.weights, claim.effort, copy_of(claim.presets));
  const double weight = weight_of_members(claim);
  if (sums_are_exact(claim.weights, bound)) return {bound, weight >= bound};
  // Among the tiniest doubles, each vertex can be rounded by a whole last digit.
  const double safe = unfused(std::max(bound, weight) * (1 + tuning::kRoundingShare)) +
                      std::ldexp(static_cast<double>(claim.member.size()), -1074);
  if (!std::isfinite(safe) || !meets(weight, bound) || !look_closer(bound)) return {safe, false};
  return {safe, true, safe - weight};
}

bool has_certificate(const Graph& graph, const SetClaim& claim) {
  const Buffer<uint8_t> state = copy_of(claim.presets);
  exclude_neighbors(graph, state);
  const auto weights = tabulate(
      state.size(), [&](size_t v) { return state[v] == kOut ? 0 : weight_of(claim.weights, v); });
  CliqueCover cover;
  clique_cover_bound(graph, weights, &cover);
  return proves_heaviest(graph, claim.weights, claim.presets, claim.member, cover);
}

}  // namespace

SetProof prove_heaviest(const Graph& graph, const SetClaim& claim) {
  const SetProof found =
      judge(graph, claim, [&](double bound) { return holds_at_every_scale(graph, claim, bound); });
  if (!found.is_heaviest || !has_certificate(graph, claim)) return found;
  ExactSum total;
  for (size_t v = 0; v < graph.size(); ++v)
    total.add(claim.member[v] * weight_of(claim.weights, v));
  return {total.above(), true, 0, true};
}

SetProof prove_heaviest(const Groups& groups, const SetClaim& claim) {
  return judge(groups, claim, [&](double bound) {
    if (groups.has_crowds() && !affords_pairs(groups, std::max(1U, claim.effort))) {
      return is_total_enough(claim.weights, bound);
    }
    return holds_at_every_scale(Square(groups).view(), claim, bound);
  });
}

}  // namespace whp

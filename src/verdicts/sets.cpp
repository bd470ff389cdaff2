#include "primitives/exact_sum.h"
#include "sets/choose_set.h"
#include "sets/greedy/priority.h"
#include "sets/proof.h"
#include "verdicts/check.h"

namespace whp {

Report check_set(const Conflicts& conflicts, Logicals given, const SetAim& aim, size_t limit) {
  const Phase phase("upper bound");
  const size_t n = given.size();
  const auto member = tabulate(n, [=](size_t v) -> uint32_t { return given[v] == 1; });
  // No set keeps presets that clash, so the bound ignores those that put a vertex in.
  const Buffer<uint8_t> presets = copy_of(aim.presets);
  if (member_clashes(conflicts, presets).total > 0)
    std::replace(presets.begin(), presets.end(), uint8_t{kIn}, uint8_t{kUndecided});
  const auto wanted = tabulate(aim.order.size(), [&](size_t v) { return presets[v]; });
  const Buffer<uint32_t> stand_in(n);
  Report report;
  const SetProof proof = conflicts.visit([&](const auto& graph) {
    report.add_clashes(find_clashes(graph, member, limit));
    if (!aim.order.empty()) take_in_order(graph, aim.order, wanted);
    find_representatives(graph, tabulate(n, [](size_t v) -> uint32_t { return v + 1; }),
                         tabulate(n, [&](size_t v) -> int32_t { return member[v] != 0; }), 0,
                         stand_in);
    return prove_heaviest(graph, {aim.weights, presets, member, aim.effort});
  });
  report.add_fault("no_value", n, [=](size_t v) { return given[v] == kMissing; });
  report.add_fault("not_as_fixed", n, [&](size_t v) {
    return aim.presets[v] == (given[v] == 1 ? kOut : kIn) && given[v] != kMissing;
  });
  report.add_fault("could_be_added", n,
                   [&](size_t v) { return stand_in[v] == 0 && aim.presets[v] != kOut; });
  report.add_fault("not_by_priority", wanted.size(),
                   [&](size_t v) { return (wanted[v] == kIn) != (member[v] != 0); });
  const Buffer<Vertex> members = filter_indices(n, [&](size_t v) { return member[v] != 0; });
  report.is_optimal = report.is_valid && proof.is_heaviest;
  report.add("size", static_cast<int32_t>(members.size()));
  report.add("upper_bound", proof.bound);
  report.add("proof", !report.is_optimal ? nullptr : proof.is_certified ? "cliques" : "search");
  report.add("has_presets", largest_of(aim.presets) != kUndecided);
  if (aim.weights.empty()) return report;
  report.add("weight", ExactSum(values_at(aim.weights, members)).nearest());
  report.add("tolerance", report.is_optimal ? proof.tolerance : 0);
  return report;
}

}  // namespace whp

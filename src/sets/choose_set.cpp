#include "sets/choose_set.h"

#include "audit/audit.h"
#include "sets/crowds.h"
#include "sets/greedy/priority.h"
#include "sets/twins.h"

namespace whp {

Clashes member_clashes(const Conflicts& conflicts, Span<const uint8_t> state) {
  if (largest_of(state) == kUndecided) return {};
  const auto member = tabulate(state.size(), [=](size_t v) -> uint32_t { return state[v] == kIn; });
  return conflicts.visit([&](auto& any) { return find_clashes(any, member, 1); });
}

void choose_set(const Conflicts& conflicts, const SetOptions& options, Span<const uint32_t> order,
                Span<uint8_t> state) {
  const bool has_presets = largest_of<uint8_t>(state) != kUndecided;
  const Buffer<uint8_t> presets = copy_of<uint8_t>(has_presets ? state : Span<uint8_t>());
  conflicts.visit([&](auto& any) {
    order.empty() ? find_independent_set(any, options, state) : take_in_order(any, order, state);
    // The published algorithm draws all its ranks at random, and so is fair as it stands.
    if (order.empty() && (options.effort > 0 || options.partition.method == Method::tuned))
      draw_among_twins(any, options.weights, presets, options.partition.random.named("twins"),
                       state);
    if (tuning::spoil_results() != 0) fill<uint8_t>(state, kIn);
    require_no_fault(audit_set(any, state, {presets, order}), options.partition.seed);
  });
}

}  // namespace whp

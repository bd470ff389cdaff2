#include "sets/choose_set.h"

#include "audit/audit.h"
#include "sets/crowds.h"
#include "sets/greedy/priority.h"

namespace whp {

Clashes member_clashes(const Conflicts& conflicts, Span<const uint8_t> state) {
  const auto member = tabulate(state.size(), [=](size_t v) -> uint32_t { return state[v] == kIn; });
  return conflicts.visit([&](auto& any) { return find_clashes(any, member, 1); });
}

Clashes choose_set(const Conflicts& conflicts, const SetOptions& options,
                   Span<const uint32_t> order, Span<uint8_t> state) {
  const bool has_presets = largest_of<uint8_t>(state) != kUndecided;
  Clashes clashes = has_presets ? member_clashes(conflicts, state) : Clashes{};
  if (clashes.total > 0) return clashes;
  const Buffer<uint8_t> presets = copy_of<uint8_t>(has_presets ? state : Span<uint8_t>());
  conflicts.visit([&](auto& any) {
    order.empty() ? find_independent_set(any, options, state) : take_in_order(any, order, state);
    if (tuning::spoil_results() != 0) fill<uint8_t>(state, kIn);
    require_no_fault(audit_set(any, state, {presets, order}), options.partition.seed);
  });
  return clashes;
}

}  // namespace whp

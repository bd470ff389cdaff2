// Random independent sets. See draws.h.
#include "audit/audit.h"
#include "designs/draws.h"
#include "effort/budget.h"
#include "sets/greedy/priority.h"

namespace whp {
namespace {

void write_members(const uint8_t* __restrict state, Block block, int32_t* __restrict member) {
  in_vector_loops(block, [=](size_t v) { member[v] = state[v] == kIn ? 1 : 0; });
}

}  // namespace

void draw_sets(const Conflicts& conflicts, Span<const uint8_t> presets, const DrawOptions& options,
               Span<int32_t> member) {
  const Phase phase("draw sets");
  const size_t n = presets.size();
  const uint64_t size =
      conflicts.groups ? n + conflicts.groups->memberships() : size_of(conflicts.graph);
  const bool are_few = options.times < tuning::kManyDraws;
  const RandomOrders orders(options.chances, Random(options.seed));
  conflicts.visit([&](const auto& any) {
    const Buffer<uint8_t> start = copy_of(presets);
    exclude_neighbors(any, start);
    for_each_draw(options.times, size, [&](Block draws) {
      const Buffer<uint32_t> order(n);
      const Buffer<uint8_t> state(n);
      for (size_t draw = draws.begin; draw < draws.end; ++draw) {
        orders.write(draw, order);
        copy<uint8_t>(start, state.data());
        are_few ? take_in_order(any, order, state) : take_in_turn(any, order, state);
        if (tuning::spoil_results() != 0 && draw + 1 == options.times) fill<uint8_t>(state, kIn);
        if (are_few) require_no_fault(audit_set(any, state, {presets, order}), options.seed);
        for_each_block(n, tuning::copy_grain(), [&](Block block) {
          write_members(state.data(), block, member.data() + draw * n);
        });
      }
    });
    if (!are_few) require_no_fault(audit_draws(any, member, presets), options.seed);
  });
}

}  // namespace whp

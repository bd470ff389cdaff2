#include "semisort/placement.h"

#include <array>

#include "primitives/sequence.h"
#include "runtime/cpu.h"

namespace whp {
namespace {

// A block of at most 2d records needs 4d rounds in expectation. By the paper's lemma with
// lambda = 3 it needs over 12d with probability exp(-4d/3), under n^-1.9 for d = log2 n.
constexpr size_t kRoundLimitPerRecord = 12;

struct BlockState {
  const Row* next;
  const Row* end;
  Row* probe;
};

}  // namespace

Destinations allocate_destinations(Buffer<uint64_t> starts) {
  Buffer<Row> slots = filled(starts[starts.size() - 1], kEmptySlot);
  return {std::move(starts), std::move(slots)};
}

bool place(Span<const Row> rows, Span<const uint32_t> target, const Destinations& destinations,
           size_t block_size, Random random) {
  const size_t blocks = std::max<size_t>(1, rows.size() / block_size);
  const size_t round_limit = kRoundLimitPerRecord * block_size;

  // Blocks never wait for each other, so rounds need no global barrier.
  const auto run_rounds = [&](Block team) {
    std::array<BlockState, tuning::kMostBlocksInStep> states{};
    size_t busy = 0;
    for (size_t b = team.begin; b < team.end; ++b) {
      const Row* end = b + 1 == blocks ? rows.end() : &rows[(b + 1) * block_size];
      states[busy++] = {&rows[b * block_size], end, nullptr};
    }
    RandomStream stream(random.fork(team.index));
    size_t rounds = 0;
    size_t probes = 0;
    for (; busy > 0 && rounds <= round_limit; ++rounds) {
      for (BlockState& state : Span<BlockState>(states.data(), busy)) {
        const Span<Row> destination = destinations[target[*state.next]];
        state.probe = &destination[stream.below(destination.size())];
        prefetch<true>(state.probe);
      }
      probes += busy;
      for (size_t i = busy; i-- > 0;) {
        BlockState& state = states[i];
        state.next += compare_and_swap(*state.probe, kEmptySlot, *state.next) ? 1 : 0;
        if (state.next == state.end) state = states[--busy];
      }
    }
    count(Counter::probes, probes);
    count_work(probes);
    return rounds;
  };

  const size_t rounds = reduce_blocks(blocks, tuning::blocks_in_step(), size_t{0}, run_rounds,
                                      [](size_t a, size_t b) { return std::max(a, b); });
  count(Counter::rounds, rounds);
  return rounds <= round_limit;
}

}  // namespace whp

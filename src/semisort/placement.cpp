#include "semisort/placement.h"

#include <array>

namespace whp {
namespace {

// A block of at most 2d records needs 4d rounds in expectation. By the paper's lemma with
// lambda = 3 it needs over 12d with probability exp(-4d/3), under n^-1.9 for d = log2 n.
constexpr size_t kRoundLimitPerRecord = 12;

struct BlockState {
  uint32_t next;
  uint32_t end;
  uint64_t probe;
};

}  // namespace

bool Placement::place(size_t block_size, Random random) {
  const size_t blocks = std::max<size_t>(1, slot_.size() / block_size);
  const size_t round_limit = kRoundLimitPerRecord * block_size;

  // Blocks never wait for each other, so rounds need no global barrier.
  const auto run_rounds = [&, starts = starts_.data(), target = target_.data(), slot = slot_.data(),
                           taken = taken_.data()](Block team) {
    std::array<BlockState, tuning::kMostBlocksInStep> states{};
    size_t busy = 0;
    for (size_t b = team.begin; b < team.end; ++b) {
      const size_t end = b + 1 == blocks ? slot_.size() : (b + 1) * block_size;
      states[busy++] = {static_cast<uint32_t>(b * block_size), static_cast<uint32_t>(end), 0};
    }
    RandomStream stream(random.fork(team.index));
    size_t rounds = 0;
    size_t probes = 0;
    for (; busy > 0 && rounds <= round_limit; ++rounds) {
      for (BlockState& state : Span<BlockState>(states.data(), busy)) {
        const uint64_t* const start = starts + target[state.next];
        slot[state.next] = stream.below(start[1] - start[0]);
        state.probe = start[0] + slot[state.next];
        prefetch<true>(taken + state.probe / 64);
      }
      probes += busy;
      for (size_t i = busy; i-- > 0;) {
        BlockState& state = states[i];
        const uint64_t bit = uint64_t{1} << state.probe % 64;
        state.next += (set_bits_shared(taken[state.probe / 64], bit) & bit) == 0 ? 1 : 0;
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

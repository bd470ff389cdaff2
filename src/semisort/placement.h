// The placement problem: put each record in a free slot of its destination, by random probes.
//
// If each destination has twice the slots that it needs, this takes O(log n) rounds and linear
// work whp. The paper's constants leave most slots empty, so a slot is one bit, and a record
// remembers which it has taken. It moves only once, to the place that packing gives its slot.
#pragma once

#include "primitives/sequence.h"
#include "runtime/cpu.h"
#include "semisort/options.h"

namespace whp {

class Placement {
 public:
  // Record i goes to the destination target[i], of which destination d has capacity(d) slots.
  template <class Capacity>
  Placement(Span<const uint32_t> target, size_t destinations, const Capacity& capacity)
      : target_(target),
        // The limit is twice the most records that there can be.
        starts_(run_starts(destinations,
                           [&](size_t d) { return std::min<uint64_t>(capacity(d), UINT32_MAX); })),
        taken_(filled<uint64_t>(starts_[destinations] / 64 + 1, 0)),
        slot_(target.size()) {}

  // Each block of `block_size` records probes once a round. Returns false if some block is not done
  // within the round limit.
  bool place(size_t block_size, Random random);

  // Packs the destinations end to end, with record(i) for record i. Returns where each starts, and
  // then their total.
  template <class Record, class RecordAt>
  Buffer<uint32_t> pack(const RecordAt& record, Record* out) const {
    const auto before =
        tabulate(taken_.size(), [this](size_t w) -> uint32_t { return count_bits(taken_[w]); });
    scan<uint32_t>(before);
    const auto rank_of = [taken = taken_.data(), before = before.data()](uint64_t slot) {
      return before[slot / 64] + count_bits(taken[slot / 64] & ((uint64_t{1} << slot % 64) - 1));
    };
    // A record takes three steps, some turns apart. Each asks for what the next will need.
    for_each_block(slot_.size(), tuning::grain(), [&](Block block) {
      with_wide_instructions([=, before = before.data(), taken = taken_.data(),
                              starts = starts_.data(), target = target_.data(),
                              slot = slot_.data()] {
        constexpr size_t kLag = 16;
        uint64_t slots[kLag];
        uint32_t ranks[kLag];
        for (size_t i = block.begin; i < block.end + 2 * kLag; ++i) {
          if (i >= block.begin + 2 * kLag) out[ranks[i % kLag]] = record(i - 2 * kLag);
          if (i >= block.begin + kLag && i < block.end + kLag)
            prefetch<true>(out + (ranks[i % kLag] = rank_of(slots[i % kLag])));
          if (i >= block.end) continue;
          slots[i % kLag] = starts[target[i]] + slot[i];
          prefetch(taken + slots[i % kLag] / 64);
          prefetch(before + slots[i % kLag] / 64);
        }
      });
    });
    return tabulate(starts_.size(), [&](size_t d) -> uint32_t { return rank_of(starts_[d]); });
  }

 private:
  Span<const uint32_t> target_;
  Buffer<uint64_t> starts_;
  Buffer<uint64_t> taken_;  // a bit for each slot
  Buffer<uint32_t> slot_;   // of each record, within its destination
};

}  // namespace whp

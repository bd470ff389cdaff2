#include "semisort/heavy_keys.h"

#include "primitives/merge_sort.h"
#include "semisort/runs.h"

namespace whp {

HeavyKeys::HeavyKeys(Span<const KeyCount> counts, size_t threshold, Random random)
    : keys_(values_if(counts, [=](KeyCount key) { return key.count >= threshold; })),
      top_(random, 1) {
  const unsigned bits = std::max(1U, ceil_log2(size()));
  // The squares of the cells' sizes add up to under 2h on average, and rounding doubles that.
  for (uint64_t attempt = 0;; ++attempt) {
    const Random draws = random.fork(attempt);
    top_ = UniversalHash(draws.named("top"), bits);
    merge_sort<KeyCount>(keys_, [&](KeyCount a, KeyCount b) { return top_(a.key) < top_(b.key); });
    const Runs runs(tabulate(size(), [&](size_t i) { return top_(keys_[i].key); }));
    const Buffer<uint64_t> starts = run_starts(runs.size(), [&](size_t r) {
      return uint64_t{1} << ceil_log2(uint64_t{runs.length(r)} * runs.length(r));
    });
    if (starts[runs.size()] > tuning::kSlotsPerHeavyKey * size()) continue;

    cells_ = filled(size_t{1} << bits, Cell{top_, 0, 0});
    slots_ = filled(1 + starts[runs.size()], Slot{0, kLight});
    parallel_for(runs.size(), [&](size_t r) {
      Cell& cell = cells_[top_(keys_[runs.start(r)].key)];
      cell.first_slot = 1 + starts[r];
      cell.mask = starts[r + 1] - starts[r] - 1;
      RandomStream seeds(draws.fork(r));
      while (!try_cell(cell, runs.start(r), runs.start(r + 1), Random(seeds.bits()))) {
        std::fill_n(&slots_[cell.first_slot], cell.mask + 1, Slot{0, kLight});
      }
    });
    return;
  }
}

// Succeeds with probability at least 1/2.
bool HeavyKeys::try_cell(Cell& cell, size_t begin, size_t end, Random random) const {
  cell.hash = UniversalHash(random, 32);
  count_work(1 + cell.mask);
  for (size_t i = begin; i < end; ++i) {
    Slot& slot = slots_[cell.slot_of(keys_[i].key)];
    if (slot.number != kLight) return false;
    slot = {keys_[i].key, static_cast<uint32_t>(i)};
  }
  return true;
}

}  // namespace whp

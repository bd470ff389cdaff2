// Numbers the keys by first appearance, when the distinct ones fit a table in the cache. No record
// moves: all threads look their rows up in one table, which they seldom write.
//
// Threads meet new keys in no fixed order, so the rows are taken in *waves*. After a wave its new
// keys are ranked by their first rows, and the rows that had one get their final numbers. Most keys
// turn up in the short early waves, so most rows are written once.
//
// O(n) work always, since the attempt is given up when the table fills or its probes run out.
#pragma once

#include <optional>

#include "primitives/sequence.h"
#include "runtime/cpu.h"
#include "semisort/counted_order.h"
#include "semisort/probing.h"

namespace whp {

// Gives keys the numbers 1, 2, ... in order of first appearance.
template <class Keys>
class KeyNumbering {
 public:
  KeyNumbering(Keys keys, Span<uint32_t> ids, unsigned bits, const GroupOptions& options)
      : keys_(keys),
        ids_(ids.data()),
        hash_(options.random.named("direct tables"), bits),
        bad_luck_(options.bad_luck),
        slots_(tabulate(size_t{1} << bits, [](size_t /*slot*/) { return Slot{}; })) {}

  size_t size() const { return size_; }

  // Each returns false if it had to give up.
  bool number_serially(size_t begin, size_t end) {
    look_up<true>(begin, end);
    count_work(end - begin);
    return !failed_;
  }

  bool number_wave(size_t begin, size_t end) {
    const size_t known = size_;
    const Buffer<bool> unfinished(block_count(end - begin, tuning::grain()));
    for_each_block(end - begin, tuning::grain(), [&](Block block) {
      unfinished[block.index] = !failed_ && look_up<false>(begin + block.begin, begin + block.end);
    });
    if (failed_ || size_ == known) return !failed_;
    note(Route::key_wave);
    rank_new_keys(known, end);
    run_tasks(unfinished.size(), [&](size_t b) {
      if (unfinished[b])
        mend(begin + b * tuning::grain(), std::min(end, begin + (b + 1) * tuning::grain()));
    });
    return true;
  }

 private:
  using Key = typename Keys::Key;
  struct Slot {
    Key key;
    uint32_t id;  // 0 while empty; during a wave, a new key has kNew plus its earliest row
  };
  static constexpr uint32_t kNew = 1U << 31;
  static constexpr uint32_t kClaimed = UINT32_MAX;  // the key is about to be written

  // A row with a new key gets kNew plus its slot. Returns whether any did.
  template <bool kSerial>
  bool look_up(size_t begin, size_t end) {
    const Keys keys = keys_;
    const SlotHash hash = hash_;
    Slot* const slots = slots_.data();
    uint32_t* const ids = ids_;
    const size_t prefetched = slots_.size() * sizeof(Slot) > tuning::cached_table_bytes() ? end : 0;
    Tally tally{probe_budget(end - begin, bad_luck_)};
    for (size_t i = begin; i < end; ++i) {
      if (i + tuning::kLookAhead < prefetched) prefetch(&slots[hash(keys(i + tuning::kLookAhead))]);
      const Key key = keys(i);
      const size_t at = hash(key);
      const uint32_t id = acquire_shared(slots[at].id);
      if (__builtin_expect(static_cast<int32_t>(id) > 0 && slots[at].key == key, 1)) {
        ids[i] = id;
        continue;
      }
      ids[i] = find_or_add<kSerial>(key, at, i, tally);
      if (tally.probes > tally.budget) break;
    }
    count(Counter::probes, tally.probes);
    count_work(tally.probes);
    if (tally.probes > tally.budget || (size_ += kSerial ? 0 : tally.added) > slots_.size() / 2) {
      failed_ = true;
    }
    return tally.unfinished;
  }

  struct Tally {
    int64_t budget;
    int64_t probes = 0;
    size_t added = 0;
    bool unfinished = false;
  };

  template <bool kSerial>
  uint32_t find_or_add(Key key, size_t at, Row row, Tally& tally) {
    while (tally.probes <= tally.budget) {
      Slot& slot = slots_[at];
      const uint32_t id = acquire_shared(slot.id);
      if (id == 0 && kSerial) {
        size_.store(size_ + 1, std::memory_order_relaxed);
        slot = {key, static_cast<uint32_t>(size_)};
      } else if (id == 0 && compare_and_swap(slot.id, 0U, kClaimed)) {
        slot.key = key;
        release_shared(slot.id, kNew + row);
        ++tally.added;
      } else if (id == 0 || id == kClaimed) {
        std::this_thread::yield();
      } else if (slot.key != key) {
        at = hash_.after(at);
        ++tally.probes;
      } else if (id < kNew) {
        return id;
      } else {
        lower_shared(slot.id, kNew + row);
        tally.unfinished = true;
        return kNew + at;
      }
    }
    return 0;
  }

  void rank_new_keys(size_t known, size_t rows) {
    const auto added =
        filter_indices(slots_.size(), [&](size_t s) { return slots_[s].id >= kNew; });
    const auto order = tabulate(added.size(), [&](size_t i) { return slots_[added[i]].id; });
    counted_order({order.data(), kNew}, ceil_log2(rows), order);
    parallel_for(order.size(), [&](size_t i) { slots_[added[order[i] - 1]].id = known + i + 1; });
  }

  void mend(size_t begin, size_t end) const {
    const Slot* const slots = slots_.data();
    for (uint32_t* id = ids_ + begin; id != ids_ + end; ++id) {
      const uint32_t ranked = slots[*id >= kNew ? *id - kNew : 0].id;
      *id = *id >= kNew ? ranked : *id;
    }
    count_work(end - begin);
  }

  Keys keys_;
  uint32_t* ids_;
  SlotHash hash_;
  BadLuck bad_luck_;
  Buffer<Slot> slots_;
  alignas(64) std::atomic<size_t> size_{0};
  std::atomic<bool> failed_{false};
};

// Numbers the keys from 1 by first appearance, expecting about `distinct` of them. Returns the
// number of groups, or nothing if there were too many.
template <class Keys>
std::optional<size_t> number_few_keys(Keys keys, Span<uint32_t> ids, size_t distinct,
                                      const GroupOptions& options) {
  const Phase phase("direct tables");
  const size_t n = ids.size();
  const unsigned sparse_bits = std::min(
      {ceil_log2(tuning::kSparseSlotsPerKey * distinct), ceil_log2(n), tuning::kSparseTableBits});
  KeyNumbering<Keys> table(
      keys, ids, std::max(ceil_log2(tuning::kDenseSlotsPerKey * distinct), sparse_bits), options);
  size_t done = std::min(n, tuning::grain());
  if (!table.number_serially(0, done)) return std::nullopt;
  for (const size_t end : {tuning::kFirstWave * distinct, tuning::kSecondWave * distinct, n}) {
    const size_t begin = std::exchange(done, std::clamp(end, done, n));
    if (!table.number_wave(begin, done)) return std::nullopt;
  }
  return table.size();
}

}  // namespace whp

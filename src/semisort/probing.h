// What the tuned method's hash tables share: a fast slot hash, and the budget that makes up for
// its having no guarantee.
#pragma once

#include "runtime/memory.h"
#include "semisort/options.h"

namespace whp {

class SlotHash {
 public:
  SlotHash(Random random, unsigned bits)
      : first_(random.bits(0) | 1), second_(random.bits(1) | 1), shift_(64 - bits) {}

  // One multiplication alone clusters arithmetic progressions for some multipliers.
  uint64_t operator()(uint64_t key) const {
    const uint64_t product = key * first_;
    return (product ^ product >> 32) * second_ >> shift_;
  }
  uint64_t after(uint64_t slot) const { return (slot + 1) & (UINT64_MAX >> shift_); }

 private:
  uint64_t first_;
  uint64_t second_;
  unsigned shift_;
};

// One thread's table of the distinct keys in an array. A slot holds a position there plus one, so
// that even a sparse table stays small. The tables that threads share, in few_keys.h and
// label_index.h, must hold the keys themselves.
class PositionTable {
 public:
  // Empties it.
  void reset(Random random, unsigned bits) {
    hash_ = SlotHash(random, bits);
    slots_ = storage_.scratch(size_t{1} << bits);
    std::fill(slots_.begin(), slots_.end(), 0);
  }

  size_t size() const { return slots_.size(); }
  // The position that a lookup of this key would try first, or 0.
  uint32_t first_guess(uint64_t key) const { return std::max(slots_[hash_(key)], 1U) - 1; }

  // Adds the key at position i, after all earlier ones, and returns its first position.
  template <class Key>
  uint32_t add(const Key* keys, uint32_t i, int64_t& probes) const {
    for (size_t at = hash_(keys[i]);; at = hash_.after(at), ++probes) {
      // An empty slot is read as i itself. A new key then looks like a match, and needs no branch.
      const uint32_t first = std::min(slots_[at] - 1, i);
      if (keys[first] != keys[i]) continue;
      slots_[at] = first + 1;
      return first;
    }
  }

 private:
  SlotHash hash_{Random(0), 1};
  Buffer<uint32_t> storage_;
  Span<uint32_t> slots_;
};

// How many probes beyond the first a table may spend on `records` records.
inline int64_t probe_budget(uint64_t records, BadLuck bad_luck) {
  return bad_luck.long_probes
             ? -1
             : static_cast<int64_t>(tuning::kProbesPerRecord * records + tuning::kSpareProbes);
}

}  // namespace whp

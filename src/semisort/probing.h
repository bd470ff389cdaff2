// What the tuned method's hash tables share: a fast slot hash, and the budget that makes up for
// its having no guarantee.
#pragma once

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

// How many probes beyond the first a table may spend on `records` records.
inline int64_t probe_budget(uint64_t records, BadLuck bad_luck) {
  return bad_luck.long_probes
             ? -1
             : static_cast<int64_t>(tuning::kProbesPerRecord * records + tuning::kSpareProbes);
}

}  // namespace whp

// Step 6 of Algorithm 1: semisort one bucket by rehashing and radix sorting.
//
// An attempt takes O(m) work on m records and succeeds with probability at least 1 - 1/(2m).
#pragma once

#include "primitives/radix_sort.h"
#include "semisort/options.h"

namespace whp {

class LocalSemisorter {
 public:
  // Writes the `rows` such that those of equal keys are contiguous and keep their order, and flags
  // the first of each key.
  void semisort(Span<const KeyedRow> bucket, Random random, BadLuck bad_luck, Row* rows,
                uint8_t* is_head);

 private:
  // K in the paper. A hash into m^K is kept as K digits of base m, since it can pass 64 bits.
  static constexpr unsigned kDigits = 3;

  struct Hashed {
    uint32_t digits[kDigits];
    uint32_t place;  // in the bucket
  };

  RadixSorter<Hashed> sorter_;
  Buffer<Hashed> hashed_;
};

}  // namespace whp

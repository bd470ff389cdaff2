// Stable integer sort by counted distribution, high digits first.
//
// Input: n keys of `bits` <= 32 bits. Output: their rows, from 1, by key and then by row.
// Cost: O(n) work, deterministic. O(log n) depth, with the constant of a 2^17-item serial sort.
#pragma once

#include "runtime/memory.h"

namespace whp {

// Reads keys[i] - offset, modulo 2^32, with `missing` read as `missing_key`.
struct ShiftedKeys {
  const uint32_t* keys;
  uint32_t offset;
  uint32_t missing = 0;
  uint32_t missing_key = 0;

  uint32_t operator()(size_t i) const {
    return keys[i] == missing ? missing_key : keys[i] - offset;
  }
};

// R's integers, with the least as 0 and NA last, and how many values that makes.
struct KeysFromZero {
  ShiftedKeys keys;
  uint64_t range;
};
KeysFromZero shift_to_zero(Span<const int32_t> keys);

// `order` may be the array of keys itself.
void counted_order(ShiftedKeys keys, unsigned bits, Span<uint32_t> order);

// The same by table[keys(i)], with `order` apart from the keys.
void counted_order_by_table(ShiftedKeys keys, Span<const uint32_t> table, unsigned bits,
                            Span<uint32_t> order);

// The same for finite numbers, by their bits: the low half first, and then the high one.
Buffer<uint32_t> order_of_numbers(Span<const double> values);

}  // namespace whp

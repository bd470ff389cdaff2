// Step 3 of Algorithm 1 asks of each record whether its key is heavy. This answers in O(1) steps,
// always, by the two-level perfect hashing of Fredman, Komlos and Szemeredi ("Storing a sparse
// table with O(1) worst case access time").
//
// Every hash is redrawn O(log n) times whp, so h keys take O(h log^2 n) work whp. A sample makes
// O(n / log^2 n) keys heavy whp.
#pragma once

#include "primitives/hash.h"
#include "semisort/sampling.h"

namespace whp {

class HeavyKeys {
 public:
  static constexpr uint32_t kLight = UINT32_MAX;

  HeavyKeys(Span<const KeyCount> counts, size_t threshold, Random random);

  size_t size() const { return keys_.size(); }
  uint64_t sampled(size_t heavy) const { return keys_[heavy].count; }

  // The key's number, or kLight.
  uint32_t find(uint64_t key) const {
    const Cell& cell = cells_[top_(key)];
    const Slot slot = slots_[cell.slot_of(key)];
    return slot.key == key ? slot.number : kLight;
  }

 private:
  // The b keys that the top hash sends here have a table of at least b^2 slots.
  struct Cell {
    UniversalHash hash;
    uint32_t first_slot;
    uint32_t mask;

    size_t slot_of(uint64_t key) const { return first_slot + (hash(key) & mask); }
  };
  struct Slot {
    uint64_t key;
    uint32_t number;
  };

  bool try_cell(Cell& cell, size_t begin, size_t end, Random random) const;

  Buffer<KeyCount> keys_;  // by cell
  UniversalHash top_;
  Buffer<Cell> cells_;
  Buffer<Slot> slots_;  // the first is empty, and serves the empty cells
};

}  // namespace whp

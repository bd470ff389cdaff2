// A set of small integers that empties in constant time. Each possible member has a stamp, and is
// in the set if that equals the current one; so emptying the set only takes a new stamp.
#pragma once

#include "primitives/sequence.h"
#include "runtime/cpu.h"

namespace whp {

class Marks {
 public:
  // Empties the set, and makes room for members below `range`.
  void clear(size_t range) {
    if (range > stamps_.size() || now_ == UINT32_MAX) {
      stamps_ = filled<uint32_t>(std::max(range, 2 * stamps_.size()), 0);
      now_ = 0;
    }
    ++now_;
  }

  // Several threads may add at once.
  void add(size_t member) { store_shared(stamps_[member], now_); }
  // add() as a function that keeps all it needs in registers. It lasts until the next clear().
  auto adder() const {
    return
        [stamps = stamps_.data(), now = now_](size_t member) { store_shared(stamps[member], now); };
  }
  void remove(size_t member) { stamps_[member] = 0; }
  bool has(size_t member) const { return stamps_[member] == now_; }

 private:
  Buffer<uint32_t> stamps_;
  uint32_t now_ = 0;
};

}  // namespace whp

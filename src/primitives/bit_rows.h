// A square matrix of bits, for the links among a few vertices. A set of them is a row's worth of
// words.
#pragma once

#include <vector>

#include "runtime/cpu.h"

namespace whp {

inline uint64_t bit_at(size_t i) { return uint64_t{1} << i % 64; }

class BitRows {
 public:
  // Without any link.
  void reset(size_t size) {
    size_ = size;
    words_ = size / 64 + 1;
    bits_.assign(size * words_, 0);
  }

  size_t words() const { return words_; }
  const uint64_t* operator[](size_t row) const { return &bits_[row * words_]; }
  void set(size_t row, size_t column) { bits_[row * words_ + column / 64] |= bit_at(column); }

  void make_full(std::vector<uint64_t>& set) const {
    set.assign(words_, UINT64_MAX);
    set.back() = bit_at(size_) - 1;
  }

 private:
  size_t size_ = 0;
  size_t words_ = 0;
  std::vector<uint64_t> bits_;
};

}  // namespace whp

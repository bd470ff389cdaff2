// Signed integers of several 64-bit words, with only what exact sums need.
#pragma once

#include <array>
#include <cstdint>
#include <type_traits>

#include "runtime/span.h"

namespace whp {

template <size_t kWords>
class Wide {
 public:
  Wide() = default;
  Wide(int value) {
    words_.fill(value < 0 ? UINT64_MAX : 0);
    words_[0] = static_cast<uint64_t>(int64_t{value});
  }

  // digits * 2^shift, which must fit.
  static Wide shifted(uint64_t digits, unsigned shift) {
    const uint64_t low = digits << shift % 64;
    const uint64_t high = digits >> 1 >> (63 - shift % 64);
    Wide number;
    for (size_t i = 0; i < kWords; ++i)
      number.words_[i] = i == shift / 64 ? low : (i == shift / 64 + 1 ? high : 0);
    return number;
  }

  Wide& operator+=(const Wide& other) {
    uint64_t carry = 0;
    for (size_t i = 0; i < kWords; ++i) {
      const uint64_t sum = words_[i] + other.words_[i];
      const uint64_t next = (sum < words_[i] ? 1 : 0) + (sum + carry < sum ? 1 : 0);
      words_[i] = sum + std::exchange(carry, next);
    }
    return *this;
  }
  Wide& operator-=(const Wide& other) {
    uint64_t borrow = 0;
    for (size_t i = 0; i < kWords; ++i) {
      const uint64_t rest = words_[i] - other.words_[i];
      const uint64_t next = (words_[i] < other.words_[i] ? 1 : 0) + (rest < borrow ? 1 : 0);
      words_[i] = rest - std::exchange(borrow, next);
    }
    return *this;
  }
  friend Wide operator+(Wide a, const Wide& b) { return a += b; }
  friend Wide operator-(Wide a, const Wide& b) { return a -= b; }
  friend Wide half_of(Wide a) {
    for (size_t i = 0; i + 1 < kWords; ++i) a.words_[i] = a.words_[i] >> 1 | a.words_[i + 1] << 63;
    a.words_[kWords - 1] = static_cast<uint64_t>(a.top() >> 1);
    return a;
  }

  friend bool operator==(const Wide& a, const Wide& b) {
    uint64_t differences = 0;
    for (size_t i = 0; i < kWords; ++i) differences |= a.words_[i] ^ b.words_[i];
    return differences == 0;
  }
  friend bool operator<(const Wide& a, const Wide& b) {
    if (a.top() != b.top()) return a.top() < b.top();
    size_t i = kWords - 2;
    while (i > 0 && a.words_[i] == b.words_[i]) --i;
    return a.words_[i] < b.words_[i];
  }
  friend bool operator!=(const Wide& a, const Wide& b) { return !(a == b); }
  friend bool operator>(const Wide& a, const Wide& b) { return b < a; }
  friend bool operator>=(const Wide& a, const Wide& b) { return !(a < b); }

 private:
  int64_t top() const { return static_cast<int64_t>(words_[kWords - 1]); }

  std::array<uint64_t, kWords> words_;  // the lowest first, in two's complement
};

inline int64_t half_of(int64_t a) { return a >> 1; }

// A `Number` is an int64_t or a Wide.
template <class Number>
constexpr int kBitsIn = 8 * sizeof(Number);

// digits * 2^shift, which must be whole and must fit.
template <class Number>
Number shifted(uint64_t digits, int shift) {
  const uint64_t whole = digits >> (shift < 0 ? -shift : 0);
  const unsigned rise = shift < 0 ? 0 : shift;
  if constexpr (std::is_integral_v<Number>) {
    return static_cast<Number>(whole << rise);
  } else {
    return Number::shifted(whole, rise);
  }
}

}  // namespace whp

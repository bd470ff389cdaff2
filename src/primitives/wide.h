// A signed integer of 128 bits, with only what exact sums need. 32-bit compilers have none.
#pragma once

#include <cmath>
#include <cstdint>

namespace whp {

class Wide {
 public:
  Wide() = default;
  constexpr Wide(int value) : high_(value < 0 ? -1 : 0), low_(int64_t{value}) {}
  // Drops the fraction.
  explicit Wide(double value) {
    const double high = std::floor(std::abs(value) * 0x1p-64);
    const Wide size(static_cast<int64_t>(high),
                    static_cast<uint64_t>(std::abs(value) - high * 0x1p64));
    *this = value < 0 ? 0 - size : size;
  }
  explicit operator double() const {
    return static_cast<double>(high_) * 0x1p64 + static_cast<double>(low_);
  }

  friend Wide operator+(Wide a, Wide b) {
    const uint64_t low = a.low_ + b.low_;
    return {a.high_ + b.high_ + (low < a.low_ ? 1 : 0), low};
  }
  friend Wide operator-(Wide a, Wide b) {
    return {a.high_ - b.high_ - (a.low_ < b.low_ ? 1 : 0), a.low_ - b.low_};
  }
  Wide& operator+=(Wide other) { return *this = *this + other; }
  Wide& operator-=(Wide other) { return *this = *this - other; }
  friend Wide half_of(Wide a) {
    return {a.high_ >> 1, a.low_ >> 1 | static_cast<uint64_t>(a.high_) << 63};
  }

  friend bool operator==(Wide a, Wide b) { return a.high_ == b.high_ && a.low_ == b.low_; }
  friend bool operator!=(Wide a, Wide b) { return !(a == b); }
  friend bool operator<(Wide a, Wide b) {
    return a.high_ < b.high_ || (a.high_ == b.high_ && a.low_ < b.low_);
  }
  friend bool operator>(Wide a, Wide b) { return b < a; }
  friend bool operator>=(Wide a, Wide b) { return !(a < b); }

 private:
  Wide(int64_t high, uint64_t low) : high_(high), low_(low) {}

  int64_t high_;
  uint64_t low_;
};

inline int64_t half_of(int64_t a) { return a >> 1; }

}  // namespace whp

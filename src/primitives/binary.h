// A finite double, taken apart without rounding: it is `digits` * 2^`exponent`, or minus that.
#pragma once

#include "runtime/cpu.h"

namespace whp {

struct Binary {
  static constexpr int kDigits = 53;
  // The exponents of the smallest and of the largest double, and how many there are.
  static constexpr int kLeastExponent = -1074;
  static constexpr int kMostExponent = 971;
  static constexpr int kExponents = kMostExponent - kLeastExponent + 1;

  explicit Binary(double value) : Binary(of_bits(bits_of(value))) {}

  static Binary of_bits(uint64_t bits) {
    constexpr uint64_t kLeadingDigit = uint64_t{1} << (kDigits - 1);
    const int field = static_cast<int>(bits >> (kDigits - 1) & 0x7ff);
    const int is_normal = field != 0 ? 1 : 0;
    return {(bits & (kLeadingDigit - 1)) + is_normal * kLeadingDigit,
            kLeastExponent + field - is_normal, bits >> 63 != 0};
  }

  // For a number other than 0: it is a multiple of 2^lowest(), and its size is under 2^highest().
  int lowest() const { return exponent + static_cast<int>(lowest_bit(digits)); }
  int highest() const { return exponent + static_cast<int>(bit_width(digits)); }

  uint64_t digits;
  int exponent;
  bool is_negative;

 private:
  Binary(uint64_t digits, int exponent, bool is_negative)
      : digits(digits), exponent(exponent), is_negative(is_negative) {}
};

}  // namespace whp

// Sums of finite doubles without rounding, whatever their sizes and their order. The sum is one
// long number with a fixed point, as in Kulisch's accumulator. A term takes constant work.
#pragma once

#include <array>
#include <cmath>
#include <limits>

#include "primitives/binary.h"
#include "primitives/radix_sort.h"
#include "primitives/sequence.h"

namespace whp {

class ExactSum {
 public:
  explicit ExactSum(Span<const double> terms = {}) {
    for (const double term : terms) add(term);
    if (!terms.empty()) count_work(terms.size());
  }

  void add(double term) {
    const Binary parts(term);
    const unsigned place = parts.exponent - Binary::kLeastExponent;
    const uint64_t above = parts.digits >> (kLimbBits - place % kLimbBits);
    const int64_t sign = parts.is_negative ? -1 : 1;
    int64_t* const limb = &limbs_[place / kLimbBits];
    limb[0] += sign * static_cast<int64_t>(parts.digits << place % kLimbBits & kLimbMask);
    limb[1] += sign * static_cast<int64_t>(above & kLimbMask);
    limb[2] += sign * static_cast<int64_t>(above >> kLimbBits);
    if (++uncarried_ == kTermsPerCarry) carry();
  }

  // The nearest doubles that are not above the sum, and not below it. They are equal if it is one.
  double below() const { return rounded(false); }
  double above() const { return rounded(true); }
  double nearest() const {
    const double low = below();
    const double gap = above() - low;
    if (!std::isfinite(gap)) return low < 0 ? low : above();
    ExactSum rest = *this;
    rest.add(-low);
    return 2 * rest.above() <= gap ? low : low + gap;
  }

 private:
  // A limb holds 32 binary digits, and has room for the carries of 2^30 terms.
  static constexpr unsigned kLimbBits = 32;
  static constexpr uint64_t kLimbMask = (uint64_t{1} << kLimbBits) - 1;
  static constexpr uint32_t kTermsPerCarry = 1 << 30;
  // Enough for 2^64 of the largest doubles.
  static constexpr size_t kLimbs = (Binary::kExponents + Binary::kDigits + 64) / kLimbBits + 1;

  // Afterwards only the last limb can be negative, and is so if the sum is.
  void carry() {
    for (size_t i = 0; i + 1 < kLimbs; ++i) {
      limbs_[i + 1] += limbs_[i] >> kLimbBits;
      limbs_[i] &= static_cast<int64_t>(kLimbMask);
    }
    uncarried_ = 0;
  }

  double rounded(bool upwards) const {
    ExactSum size = *this;
    size.carry();
    if (size.limbs_.back() >= 0) return size.rounded_size(upwards);
    for (int64_t& limb : size.limbs_) limb = -limb;
    size.carry();
    return -size.rounded_size(!upwards);
  }

  // For a sum that is carried and not negative.
  double rounded_size(bool upwards) const {
    int top = kLimbs - 1;
    while (top > 0 && limbs_[top] == 0) --top;
    const int last_kept = std::max<int>(
        0, static_cast<int>(top * kLimbBits + bit_width(limbs_[top])) - Binary::kDigits);
    uint64_t digits = 0;
    bool has_dropped = false;
    for (int i = 0; i <= top; ++i) {
      const auto limb = static_cast<uint64_t>(limbs_[i]);
      const int rise = i * static_cast<int>(kLimbBits) - last_kept;
      const int drop = std::clamp<int>(-rise, 0, kLimbBits);
      digits += limb >> drop << std::max(rise, 0);
      has_dropped |= limb >> drop << drop != limb;
    }
    const double size = std::ldexp(static_cast<double>(digits + (upwards && has_dropped ? 1 : 0)),
                                   last_kept + Binary::kLeastExponent);
    return upwards ? size : std::min(size, std::numeric_limits<double>::max());
  }

  std::array<int64_t, kLimbs> limbs_{};
  uint32_t uncarried_ = 0;
};

// Calls visit(g, sum) for each group g below `groups`, with the sum of the terms[i] for which
// group_of(i) is g. O(n + groups) work.
template <class GroupOf, class Visit>
void for_each_exact_sum(Span<const double> terms, size_t groups, const GroupOf& group_of,
                        const Visit& visit) {
  const Buffer<double> sorted(terms.size());
  std::vector<size_t> ends;
  counting_sort(
      terms, groups, [&](const double& term) { return group_of(&term - terms.data()); },
      [&](size_t rank, double term) { sorted[rank] = term; }, ends);
  parallel_for(groups, [&](size_t g) {
    visit(g, ExactSum(sorted.slice(g == 0 ? 0 : ends[g - 1], ends[g])));
  });
}

}  // namespace whp

// From the user's costs or weights to whole *weights*, whose heaviest matching is the one wanted.
// Whole numbers keep the prices of the blossom algorithm exact, and so its proof too. Nothing is
// rounded: see WeightScale in audit/matchings.h. O(m) work.
//
// A weight may take many words, so an arc holds a *code* of one word, which rises with the weight.
// If all weights fit a word they are their own codes. Otherwise a code is made of the value's bits.
#pragma once

#include "audit/matchings.h"
#include "primitives/binary.h"

namespace whp {

class WholeWeights {
 public:
  WholeWeights(const EdgeList& list, const MatchAim& aim);

  const WeightScale& scale() const { return scale_; }

  // The solver must use the narrowest `Number` that fits.
  template <class Number>
  bool fit() const {
    return scale_.bonus_place + WeightScale::kSpareBits <= kBitsIn<Number>;
  }

  int64_t code_of(size_t e) const {
    if (aim_.values.empty()) return 2;
    return fit<int64_t>() ? from_bits<int64_t>(bits_at(e)) : bits_at(e);
  }

  // For a solver that adds to the weights, and so may need a wider `Number`.
  template <class Number>
  Number of_any_width(size_t e) const {
    return aim_.values.empty() ? Number(2) : from_bits<Number>(bits_at(e));
  }

  template <class Number>
  Number of_code(int64_t code) const {
    if constexpr (std::is_integral_v<Number>) {
      return code;
    } else {
      return from_bits<Number>(code);
    }
  }

  template <class Number>
  Number of_edge(size_t e) const {
    return of_code<Number>(code_of(e));
  }

 private:
  int64_t bits_at(size_t e) const {
    const double gain = aim_.are_costs ? -aim_.values[e] : aim_.values[e];
    const auto size = static_cast<int64_t>(bits_of(std::abs(gain)));
    return gain < 0 ? -size : size;
  }

  template <class Number>
  Number from_bits(int64_t code) const {
    const Binary gain = Binary::of_bits(code < 0 ? -code : code);
    const auto size = shifted<Number>(gain.digits, shifts_[gain.exponent - Binary::kLeastExponent]);
    const auto bonus = shifted<Number>(aim_.are_costs ? 2 : 0, scale_.bonus_place);
    return code < 0 ? bonus - size : bonus + size;
  }

  MatchAim aim_;
  WeightScale scale_;
  std::vector<int16_t> shifts_;  // for each exponent, what turns digits into a part of a weight
};

}  // namespace whp

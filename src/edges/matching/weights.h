// From the user's costs or weights to whole *weights*, whose heaviest matching is the one wanted.
// Whole numbers keep the prices of the blossom algorithm exact, and so its proof too.
//
// Each island is measured in a *unit* of its own, a power of two, and fractions of it are dropped.
// A cost is taken from a number so large that one more pair outweighs all costs of the island. The
// result is doubled, so that half of any weight is whole too.
#pragma once

#include <cmath>

#include "edges/base/islands.h"
#include "edges/base/tuning.h"
#include "primitives/wide.h"

namespace whp {

template <class Number>
class WholeWeights {
 public:
  // No `values` give no weights.
  WholeWeights(const EdgeList& list, const Islands& islands, Span<const double> values,
               bool are_costs)
      : list_(list), islands_(islands), values_(values), weights_(values.size()) {
    if (values.empty()) return;
    const Phase phase("scale costs");
    const Buffer<double> largest = filled(islands.size(), 0.0);
    for_each_edge(
        [&](size_t e, size_t i) { largest[i] = std::max(largest[i], std::abs(values[e])); });
    scales_ = tabulate(islands.size(), [&](size_t i) {
      int exponent = 0;
      std::frexp(largest[i], &exponent);
      const int spare = are_costs ? static_cast<int>(ceil_log2(islands.all[i].vertices)) : 0;
      const int shift = kBits - spare - exponent;
      return Scale{std::ldexp(1.0, shift / 2), std::ldexp(1.0, shift - shift / 2)};
    });
    const auto pair_bonus = static_cast<Number>(std::ldexp(1.0, kBits));
    parallel_for(list.size(), [&](size_t e) {
      const auto units = static_cast<Number>(list.is_loop(e) ? 0 : in_units(e));
      const Number weight = are_costs ? pair_bonus - units : units;
      weights_[e] = weight + weight;
    });
  }

  Span<const Number> all() const { return weights_; }

  // Whether in each island no fraction was dropped, or a unit for each vertex is next to nothing
  // beside the chosen values. No other matching can then be better by more than that.
  bool are_fine_enough(Span<const int32_t> chosen) const {
    if (values_.empty()) return true;
    const Phase phase("scale costs");
    const Buffer<double> total = filled(islands_.size(), 0.0);
    const Buffer<uint8_t> is_rounded = filled<uint8_t>(islands_.size(), 0);
    for_each_edge([&](size_t e, size_t i) {
      const double units = std::abs(in_units(e));
      total[i] += chosen[e] != 0 ? units : 0;
      if (is_rounded[i] == 0 && values_[e] != 0)
        is_rounded[i] = units < 1 || units != std::trunc(units) ? 1 : 0;
    });
    return !any_below(islands_.size(), [&](size_t i) {
      return is_rounded[i] != 0 && islands_.all[i].vertices > tuning::kMatchingPrecision * total[i];
    });
  }

 private:
  // A weight is under 2^(kBits + 2), and the search adds up to four of them.
  static constexpr int kBits = 8 * sizeof(Number) - 7;

  // One over a unit, in two factors, since it may be too large for a double.
  struct Scale {
    double first;
    double second;
  };

  double in_units(size_t e) const {
    const Scale& scale = scales_[islands_.island[list_[e].from]];
    return values_[e] * scale.first * scale.second;
  }

  template <class Visit>
  void for_each_edge(const Visit& visit) const {
    for (size_t e = 0; e < list_.size(); ++e) {
      if (!list_.is_loop(e)) visit(e, islands_.island[list_[e].from]);
      count_in_stretches(e, list_.size());
    }
  }

  EdgeList list_;
  const Islands& islands_;
  Span<const double> values_;
  Buffer<Scale> scales_;
  Buffer<Number> weights_;
};

}  // namespace whp

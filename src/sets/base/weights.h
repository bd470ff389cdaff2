// The weights of vertices. They may span the whole range of doubles, as 1/p does, so nothing here
// or in the searches rounds a weight to the scale of a distant vertex.
#pragma once

#include <cmath>
#include <cstring>

#include "graph/membership.h"
#include "primitives/sequence.h"
#include "sets/base/tuning.h"

namespace whp {

// Finite and not negative. Empty means that each vertex weighs 1.
using Weights = Span<const double>;

inline double weight_of(Weights weights, size_t v) { return weights.empty() ? 1 : weights[v]; }

// A sum that keeps what rounding takes off (Knuth's two-sum). A million equal fractions would
// otherwise drift by more than a proof allows.
struct Sum {
  double rounded = 0;
  double rest = 0;

  Sum operator+(Sum other) const {
    const double sum = rounded + other.rounded;
    const double taken = sum - rounded;
    return {sum, (rounded - (sum - taken)) + (other.rounded - taken) + other.rest + rest};
  }
  void operator+=(double term) { *this = *this + Sum{term}; }
  double value() const { return std::isfinite(rounded) ? rounded + rest : rounded; }
};

template <class Term>
double sum_weights(size_t n, const Term& term) {
  const auto as_sum = [&](size_t i) { return Sum{term(i)}; };
  return reduce(n, Sum{}, as_sum, std::plus<>()).value();
}

inline double weight_of_set(Weights weights, Span<const uint8_t> state) {
  if (weights.empty()) {
    return static_cast<double>(sum_of(state.size(), [=](size_t v) { return state[v] == kIn; }));
  }
  return sum_weights(state.size(), [=](size_t v) { return state[v] == kIn ? weights[v] : 0; });
}

// Whether a weight reaches a bound, but for rounding. That can end a search; for a proof, see
// proof.h.
inline bool meets(double weight, double bound, double share = tuning::kRoundingShare) {
  return weight >= bound * (1 - share);
}

inline bool has_weight_below(Weights weights, double least) {
  return any_below(weights.size(), [=](size_t v) { return weights[v] > 0 && weights[v] < least; });
}

// Whether some weight is so far below the heaviest that sums lose most of it.
inline bool span_widely(Weights weights) {
  return has_weight_below(weights, tuning::kLightShare * largest_of(weights));
}

// A vertex's *price* is (degree + 1) / weight, and greedy choices take the cheapest. This gives it
// as a whole number on a logarithmic scale. It reads the logarithm off the bits of a float, which
// is fast, and the same on every machine.
class Prices {
 public:
  static constexpr uint32_t kStepsPerDoubling = 64;

  explicit Prices(Weights weights) {
    const double heaviest = largest_of(weights);
    const double lightest = reduce(
        weights.size(), heaviest, [=](size_t v) { return weights[v] > 0 ? weights[v] : heaviest; },
        [](double a, double b) { return std::min(a, b); });
    int top = 0;
    int bottom = 0;
    std::frexp(heaviest, &top);
    std::frexp(lightest, &bottom);
    const auto weightless = static_cast<uint32_t>(top - bottom + 32) << kFraction;
    inverse_ = tabulate(weights.size(), [=](size_t v) {
      if (weights[v] == 0) return weightless;
      int exponent = 0;
      const double inverse = 1 / std::frexp(weights[v], &exponent);  // above 1, up to 2
      return (static_cast<uint32_t>(top - exponent) << kFraction) +
             static_cast<uint32_t>((inverse - 1) * (1U << kFraction));
    });
  }

  bool empty() const { return inverse_.empty(); }

  uint32_t operator()(size_t v, size_t degree) const {
    const uint32_t significand = 1U << kFraction | (inverse_[v] & ((1U << kFraction) - 1));
    const float product = static_cast<float>(degree + 1) * static_cast<float>(significand);
    uint32_t bits = 0;
    std::memcpy(&bits, &product, sizeof(bits));
    return (bits >> 17) + ((inverse_[v] >> kFraction) - 127 - kFraction) * kStepsPerDoubling;
  }

 private:
  static constexpr unsigned kFraction = 20;

  Buffer<uint32_t> inverse_;  // of the weight: a float with 12 bits of exponent
};

}  // namespace whp

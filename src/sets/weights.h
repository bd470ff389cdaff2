// The weights of vertices. They may span the whole range of doubles, as 1/p does, so nothing here
// or in the searches rounds a weight to the scale of a distant vertex.
#pragma once

#include <cmath>
#include <cstring>

#include "primitives/sequence.h"
#include "sets/tuning.h"

namespace whp {

// Finite and not negative. Empty means that each vertex weighs 1.
using Weights = Span<const double>;

inline double weight_of(Weights weights, size_t v) { return weights.empty() ? 1 : weights[v]; }

// Whether a weight reaches a bound, but for the rounding of sums.
inline bool meets(double weight, double bound) { return weight >= bound * (1 - 1e-11); }

// Whether some weight is so far below the heaviest that sums lose most of it.
inline bool span_widely(Weights weights) {
  const double heaviest = max_of(weights.size(), [=](size_t v) { return weights[v]; });
  const auto is_light = [=](size_t v) {
    return weights[v] > 0 && weights[v] < tuning::kLightShare * heaviest;
  };
  return find_first(weights.size(), is_light) < weights.size();
}

// Ranks vertices by (degree + 1) / weight, on a logarithmic scale of kStepsPerDoubling.
class Prices {
 public:
  static constexpr uint32_t kStepsPerDoubling = 64;

  explicit Prices(Weights weights) {
    const double heaviest = max_of(weights.size(), [=](size_t v) { return weights[v]; });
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

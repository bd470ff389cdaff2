// Points, and the rule that says how far apart two are and whether they may be a pair.
#pragma once

#include <cmath>
#include <vector>

#include "graph/split.h"

namespace whp {

struct Space {
  size_t size = 0;
  // All finite. The first `axes` are coordinates, and each later one has a caliper.
  std::vector<Span<const double>> columns;
  size_t axes = 0;
  Span<const double> calipers = {};  // the most by which a pair may differ in that column
  double within = HUGE_VAL;          // the greatest distance of a pair
  // If so, the coordinates are those of unit vectors, and a distance is in radians of a great
  // circle. Neither the poles nor the date line are then special.
  bool on_globe = false;
  // Whether each square is added without being rounded first, as dist() does in some builds of R.
  bool fuses = false;

  Space of_part(Part& part) const {
    Space own = *this;
    own.size = part.count_below(size);
    for (Span<const double>& column : own.columns) column = part.gather(column);
    return own;
  }
};

// The three axes on the globe of some places, given in degrees.
std::array<Buffer<double>, 3> unit_vectors(Span<const double> longitude,
                                           Span<const double> latitude);

// Measures distances. The squares are added one by one, and rounded just as dist() rounds them.
class Ruler {
 public:
  explicit Ruler(const Space& space);

  // The greatest distance of a pair in a straight line, and the greatest sum of squares.
  double reach() const { return reach_; }
  double square_limit() const { return square_limit_; }

  double plus_square(double total, double step) const {
    return space_.fuses ? std::fma(step, step, total) : total + unfused(step * step);
  }

  // For two points that differ by step_in(j) in column j, or nothing if they may not be a pair.
  template <class StepIn>
  std::optional<double> measure(const StepIn& step_in) const {
    double total = 0;
    for (size_t a = 0; a < space_.axes; ++a) total = plus_square(total, step_in(a));
    if (total > square_limit_) return std::nullopt;
    for (size_t j = 0; j < space_.calipers.size(); ++j) {
      if (std::abs(step_in(space_.axes + j)) > space_.calipers[j]) return std::nullopt;
    }
    if (!space_.on_globe) return std::sqrt(total);
    return std::min(space_.within, 2 * std::asin(std::min(1.0, std::sqrt(total) / 2)));
  }

  std::optional<double> between(size_t u, size_t v) const {
    return measure([&](size_t j) { return space_.columns[j][u] - space_.columns[j][v]; });
  }

 private:
  const Space& space_;
  double reach_;
  double square_limit_;
};

}  // namespace whp

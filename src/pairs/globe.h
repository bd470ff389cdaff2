// Lays a path in degrees of longitude and latitude out flat, without jumps at the date line.
#pragma once

#include <vector>

#include "pairs/plane.h"
#include "runtime/span.h"

namespace whp {

constexpr double kRadiansPerDegree = 3.14159265358979323846 / 180;

struct Unwound {
  // For each place, the whole turns to add to its longitude.
  std::vector<int> turns;
  // For a ring that goes round the globe: 1 if it encloses the north pole, and -1 if the south.
  int pole = 0;
  // False for a ring that could enclose either of two regions.
  bool is_clear = true;
};

// An edge takes the short way round. A ring must end where it began. O(n) work.
Unwound unwind(Span<const Place> path, bool is_ring);

}  // namespace whp

#include "pairs/space.h"

#include "pairs/globe.h"

namespace whp {

std::array<Buffer<double>, 3> unit_vectors(Span<const double> longitude,
                                           Span<const double> latitude) {
  const size_t n = longitude.size();
  std::array<Buffer<double>, 3> axes{Buffer<double>(n), Buffer<double>(n), Buffer<double>(n)};
  parallel_for(n, [&](size_t i) {
    const double east = std::remainder(kRadiansPerDegree * longitude[i], 360 * kRadiansPerDegree);
    const double north = latitude[i] * kRadiansPerDegree;
    axes[0][i] = std::cos(east) * std::cos(north);
    axes[1][i] = std::sin(east) * std::cos(north);
    axes[2][i] = std::sin(north);
  });
  return axes;
}

// The limit is the largest number whose rounded root is within reach, so that ties fall as they do
// for dist(). On the globe they fall as they do for sf, which compares the squares of the chords.
Ruler::Ruler(const Space& space) : space_(space), reach_(space.within) {
  if (space.on_globe)
    reach_ = space.within >= 180 * kRadiansPerDegree ? HUGE_VAL : 2 * std::sin(space.within / 2);
  double limit = square_limit_ = reach_ * reach_;
  if (space.on_globe) return;
  while (std::sqrt(limit) > reach_) limit = std::nextafter(limit, 0);
  while (limit < HUGE_VAL && std::sqrt(std::nextafter(limit, HUGE_VAL)) <= reach_)
    limit = std::nextafter(limit, HUGE_VAL);
  square_limit_ = limit;
}

}  // namespace whp

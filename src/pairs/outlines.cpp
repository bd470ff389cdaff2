#include "pairs/outlines.h"

#include "pairs/tuning.h"

namespace whp {
namespace {

constexpr double kRadiansPerDegree = 3.14159265358979323846 / 180;

// The length of a degree of longitude, in degrees of latitude.
double narrowing(double latitude) {
  return std::cos(kRadiansPerDegree * std::min(90.0, std::abs(latitude)));
}

// Shifts longitudes by whole turns, so that no edge is longer than half a turn. One of a whole turn
// is meant, as along the south of Antarctica. A ring that goes round a pole is closed through it.
void unwind(std::vector<Place>& places, size_t begin, bool is_ring) {
  double shift = 0;
  for (size_t i = begin + 1; i < places.size(); ++i) {
    const double step = places[i].x + shift - places[i - 1].x;
    if (std::abs(step) > 180 && std::abs(std::abs(step) - 360) > tuning::kWholeTurnSlack)
      shift -= 360 * std::round(step / 360);
    places[i].x += shift;
  }
  if (!is_ring || shift == 0) return;
  const Place first = places[begin];
  const double pole = std::copysign(90.0, first.y);
  places.push_back({places.back().x, pole});
  places.push_back({first.x, pole});
  places.push_back(first);
}

}  // namespace

void Outlines::add(Span<const double> x, Span<const double> y, Vertex shape, uint32_t area,
                   double reach) {
  if (x.empty()) return;
  const size_t begin = places.size();
  for (size_t i = 0; i < x.size(); ++i) places.push_back({x[i], y[i]});
  const bool is_open = x[0] != x[x.size() - 1] || y[0] != y[y.size() - 1];
  if (x.size() == 1 || (area != kNoArea && is_open)) places.push_back({x[0], y[0]});
  if (longlat) unwind(places, begin, area != kNoArea);
  const size_t end = places.size();
  paths.push_back({begin, end, shape, area});
  count_work(end - begin);
  if (!longlat) return;

  const Box around = grown(box_of(begin, end), reach);
  for (const double shift : {-360, 360}) {
    if (around.high.x + shift < -180 || around.low.x + shift > 180) continue;
    route::across_date_line.note();
    paths.push_back({places.size(), places.size() + end - begin, shape, area});
    for (size_t i = begin; i < end; ++i) places.push_back({places[i].x + shift, places[i].y});
  }
}

Box Outlines::box_of(size_t begin, size_t end) const {
  Box box;
  for (size_t i = begin; i < end; ++i) box.add(places[i]);
  return box;
}

Box Outlines::grown(const Box& box, double reach) const {
  const double farthest = std::max(-box.low.y, box.high.y) + reach;
  const double across = longlat ? std::min(180.0, reach / narrowing(farthest)) : reach;
  return {{box.low.x - across, box.low.y - reach}, {box.high.x + across, box.high.y + reach}};
}

double Outlines::distance(Place a, Place b) const {
  if (!longlat) return std::hypot(a.x - b.x, a.y - b.y);
  // The haversine formula.
  const double north = std::sin(kRadiansPerDegree * (a.y - b.y) / 2);
  const double east = std::sin(kRadiansPerDegree * (a.x - b.x) / 2);
  const double square = north * north + narrowing(a.y) * narrowing(b.y) * east * east;
  return 2 * std::asin(std::sqrt(std::min(1.0, square))) / kRadiansPerDegree;
}

Place Outlines::nearest(Place p, Place from, Place to) const {
  const double scale = longlat ? narrowing(p.y) : 1;
  const Place step{scale * (to.x - from.x), to.y - from.y};
  const double along = scale * (p.x - from.x) * step.x + (p.y - from.y) * step.y;
  const double share = along / (step.x * step.x + step.y * step.y);
  if (!(share > 0)) return from;  // or the edge has no length
  if (share >= 1) return to;
  return {from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
}

}  // namespace whp

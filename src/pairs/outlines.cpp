#include "pairs/outlines.h"

#include "pairs/globe.h"
#include "pairs/tuning.h"

namespace whp {
namespace {

// A ring is closed past its pole, so that the pole itself lies inside it.
constexpr double kPastPole = 91;

// The length of a degree of longitude, in degrees of latitude.
double narrowing(double latitude) {
  return std::cos(kRadiansPerDegree * std::min(90.0, std::abs(latitude)));
}

}  // namespace

bool Outlines::add(Span<const double> x, Span<const double> y, Vertex shape, uint32_t area) {
  if (x.empty()) return true;
  std::vector<Place> degrees;
  std::vector<Place>& out = longlat ? degrees : places;
  const size_t begin = out.size();
  for (size_t i = 0; i < x.size(); ++i) out.push_back({x[i], y[i]});
  if (x.size() == 1 || (area != kNoArea && !(out[begin] == out.back())))
    out.push_back({x[0], y[0]});
  count_work(x.size());
  if (longlat) return add_on_globe(degrees, shape, area);
  paths.push_back({begin, places.size(), places.size(), shape, area});
  return true;
}

bool Outlines::add_on_globe(Span<const Place> path, Vertex shape, uint32_t area) {
  const Unwound flat = unwind(path, area != kNoArea);
  const Span<const int> turns(flat.turns);
  if (!flat.is_clear) return false;
  if (area != kNoArea) {
    // Two rings round the globe enclose the band between them only if both take the same pole.
    if (flat.pole != 0 && area != polar_area_) {
      polar_area_ = area;
      pole_ = flat.pole;
    }
    add_copies(path, turns, flat.pole == 0 ? 0 : pole_, shape, area);
    return true;
  }
  // A line that goes round and round is cut, as it would need a whole copy for each turn.
  for (size_t first = 0, last = 1; last < path.size(); ++last) {
    if (last + 1 < path.size() && std::abs(turns[last] - turns[first]) < tuning::kMostTurns)
      continue;
    add_copies(path.slice(first, last + 1), turns.slice(first, last + 1), 0, shape, area);
    first = last;
  }
  return true;
}

// Stores the path at each whole turn that brings some of it near the longitudes from -180 to 180.
void Outlines::add_copies(Span<const Place> path, Span<const int> turns, int pole, Vertex shape,
                          uint32_t area) {
  // Turns are summed first, so that a longitude is rounded alike in all copies.
  const auto moved = [&](size_t i, int more) {
    return Place{path[i].x + 360.0 * (turns[i] + more), path[i].y};
  };
  Box box;
  for (size_t i = 0; i < path.size(); ++i) box.add(moved(i, 0));
  const double limit = 180 + std::min(180.0, overlap_ / narrowing_near(box, overlap_));
  const auto first = static_cast<int>(std::ceil((-limit - box.high.x) / 360));
  const auto last = static_cast<int>(std::floor((limit - box.low.x) / 360));
  note_if(Route::across_date_line, first < last);
  for (int more = first; more <= last; ++more) {
    const size_t begin = places.size();
    for (size_t i = 0; i < path.size(); ++i) places.push_back(moved(i, more));
    if (pole != 0) {
      const Place start = places[begin];
      places.push_back({places.back().x, pole * kPastPole});
      places.push_back({start.x, pole * kPastPole});
      places.push_back(start);
    }
    paths.push_back({begin, begin + path.size(), places.size(), shape, area});
  }
}

Box Outlines::box_of(size_t begin, size_t end) const {
  Box box;
  for (size_t i = begin; i < end; ++i) box.add(places[i]);
  return box;
}

double Outlines::narrowing_near(const Box& box, double reach) const {
  return longlat ? narrowing(std::max(-box.low.y, box.high.y) + reach) : 1;
}

double Outlines::distance(Place a, Place b) const {
  if (!longlat) return std::hypot(a.x - b.x, a.y - b.y);
  // The haversine formula.
  const double north = std::sin(kRadiansPerDegree * (a.y - b.y) / 2);
  const double east = std::sin(kRadiansPerDegree * (a.x - b.x) / 2);
  const double square = north * north + narrowing(a.y) * narrowing(b.y) * east * east;
  return 2 * std::asin(std::sqrt(std::min(1.0, square))) / kRadiansPerDegree;
}

double Outlines::share_nearest(Place p, const Segment& edge) const {
  const double scale = longlat ? narrowing(p.y) : 1;
  return edge.squeezed(scale).share_nearest({scale * p.x, p.y});
}

std::vector<Place> Outlines::middles() const {
  std::vector<Place> middle(shapes, {NAN, NAN});
  std::vector<double> widest(shapes, -1);
  for (const Path& path : paths) {
    const Box box = box_of(path.begin, path.end);
    const double width = squared_gap(box.low, box.high);
    if (width <= widest[path.shape]) continue;
    widest[path.shape] = width;
    middle[path.shape] = wrapped({(box.low.x + box.high.x) / 2, (box.low.y + box.high.y) / 2});
  }
  count_work(places.size());
  return middle;
}

}  // namespace whp

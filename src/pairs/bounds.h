// A region that holds some outlines, and a quick test of whether two such regions may be near.
//
// The region is the overlap of a box and a *capsule*: all that lies within a radius of a segment,
// its spine. A box alone is loose round anything that slants. The capsule of a smooth stretch gets
// four times thinner when the stretch is halved, whichever way it runs.
#pragma once

#include "pairs/outlines.h"

namespace whp {

struct Bounds {
  Box box;
  Segment spine;
  double radius;

  static Bounds of(const Segment& segment) {
    Bounds bounds{{segment.from, segment.from}, segment, 0};
    bounds.box.add(segment.to);
    return bounds;
  }

  // With a `margin` on all sides.
  static Bounds around(Span<const Place> places, double margin) {
    Bounds bounds{{}, long_span(places), 0};
    double widest = 0;
    for (const Place place : places) {
      bounds.box.add({{place.x - margin, place.y - margin}, {place.x + margin, place.y + margin}});
      widest = std::max(widest, bounds.spine.squared_gap_to(place));
    }
    bounds.radius = std::sqrt(widest) + margin;
    return bounds;
  }

  static Bounds around(const Bounds& a, const Bounds& b) {
    const Place ends[] = {a.spine.from, a.spine.to, b.spine.from, b.spine.to};
    Bounds bounds{a.box, long_span({ends, 4}), 0};
    bounds.box.add(b.box);
    for (const Bounds* part : {&a, &b}) {
      const double widest = std::max(bounds.spine.squared_gap_to(part->spine.from),
                                     bounds.spine.squared_gap_to(part->spine.to));
      bounds.radius = std::max(bounds.radius, std::sqrt(widest) + part->radius);
    }
    return bounds;
  }

 private:
  // Two of the places that are far apart, if not the farthest.
  static Segment long_span(Span<const Place> places) {
    const auto farthest_from = [&](Place start) {
      return *std::max_element(places.begin(), places.end(), [=](Place a, Place b) {
        return squared_gap(a, start) < squared_gap(b, start);
      });
    };
    const Place end = farthest_from(places[0]);
    return {farthest_from(end), end};
  }
};

// All that lies within `reach` of some bounds.
class Vicinity {
 public:
  Vicinity(const Outlines& map, const Bounds& bounds, double reach)
      : reach_(reach),
        narrowing_(map.narrowing_near(bounds.box, reach)),
        box_(bounds.box),
        spine_(bounds.spine.squeezed(narrowing_)),
        radius_(bounds.radius) {}

  bool may_meet(const Box& box) const {
    const double dx = std::max({0.0, box.low.x - box_.high.x, box_.low.x - box.high.x});
    const double dy = std::max({0.0, box.low.y - box_.high.y, box_.low.y - box.high.y});
    return squared_gap({narrowing_ * dx, dy}, {0, 0}) <= reach_ * reach_;
  }

  bool may_meet(const Bounds& bounds) const {
    if (!may_meet(bounds.box)) return false;
    const Segment other = bounds.spine.squeezed(narrowing_);
    const double apart = reach_ + radius_ + bounds.radius;
    const auto ends_near = [=](const Segment& a, const Segment& b) {
      return a.squared_gap_to(b.from) <= apart * apart || a.squared_gap_to(b.to) <= apart * apart;
    };
    return ends_near(other, spine_) || ends_near(spine_, other) || spine_.crosses(other);
  }

 private:
  double reach_;
  double narrowing_;
  Box box_;
  Segment spine_;
  double radius_;
};

}  // namespace whp

// Places, segments and boxes in a plane.
#pragma once

#include <algorithm>
#include <cfloat>
#include <cmath>

namespace whp {

struct Place {
  double x;
  double y;

  bool operator==(Place other) const { return x == other.x && y == other.y; }
};

inline double squared_gap(Place a, Place b) {
  return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

struct Segment {
  Place from;
  Place to;

  // 1 if p is to the left of the line, and -1 if to the right. It is 0 whenever rounding could have
  // decided, so a compiler that fuses a product with the subtraction cannot invent a side.
  int side_of(Place p) const {
    const double left = (to.x - from.x) * (p.y - from.y);
    const double right = (to.y - from.y) * (p.x - from.x);
    // Each product has been rounded three times, and their difference once.
    const double doubt = 2 * DBL_EPSILON * (std::abs(left) + std::abs(right));
    return static_cast<int>(left - right > doubt) - static_cast<int>(right - left > doubt);
  }

  // Whether each has its ends on both sides of the other. Touching is not crossing.
  bool crosses(const Segment& other) const {
    return side_of(other.from) * side_of(other.to) < 0 &&
           other.side_of(from) * other.side_of(to) < 0;
  }

  // Whether it crosses a ray from p to the north. Its western end counts and its eastern does not,
  // so a ray through a vertex meets one of the two edges that pass there.
  bool passes_north_of(Place p) const {
    return (from.x > p.x) != (to.x > p.x) && (side_of(p) < 0) == (to.x > from.x);
  }

  // How far along it the place nearest to p lies, from 0 to 1.
  double share_nearest(Place p) const {
    const double along = (p.x - from.x) * (to.x - from.x) + (p.y - from.y) * (to.y - from.y);
    const double whole = squared_gap(from, to);
    return along <= 0 ? 0 : along >= whole ? 1 : along / whole;
  }

  // How far along it the two cross, given that they do.
  double share_crossing(const Segment& other) const {
    const auto height = [&](Place p) {
      return std::abs((other.to.x - other.from.x) * (p.y - other.from.y) -
                      (other.to.y - other.from.y) * (p.x - other.from.x));
    };
    return height(from) / (height(from) + height(to));
  }

  Place at(double share) const {
    if (share == 1) return to;
    return {from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
  }

  double squared_gap_to(Place p) const { return squared_gap(p, at(share_nearest(p))); }

  // With each x multiplied by `factor`.
  Segment squeezed(double factor) const {
    return {{factor * from.x, from.y}, {factor * to.x, to.y}};
  }
};

// Empty until something is added.
struct Box {
  Place low{HUGE_VAL, HUGE_VAL};
  Place high{-HUGE_VAL, -HUGE_VAL};

  void add(const Box& other) {
    low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y)};
    high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y)};
  }
  void add(Place place) { add(Box{place, place}); }
  Place middle() const { return Segment{low, high}.at(0.5); }
};

}  // namespace whp

// How one shape lies towards another. Places count as one if they are within *reach*: a gap that is
// overlooked, plus the rounding of the coordinates.
//
// Only the edges that come near the other shape are looked at, each in about log n steps, and the
// first proof ends the search.
//
// So no answer hangs on the last digit of a product. A gap of exactly the one overlooked is within
// reach, and wherever Segment::side_of() is in doubt about a crossing, so is an end of one edge.
#pragma once

#include "pairs/outline_tree.h"

namespace whp {

class Contact {
 public:
  using Node = OutlineTree::Node;

  Contact(const Outlines& map, const OutlineTree& tree, const Node& own, const Node& other,
          double gap, double rounding)
      : map_(map),
        tree_(tree),
        own_(own),
        other_(other),
        reach_(gap + rounding),
        rounding_(rounding) {}

  // Whether the two outlines cross or come within reach. It is the same from either side.
  bool outlines_meet() const;

  // Whether one of the shape's paths starts inside the other shape, out of reach of its outline.
  bool starts_inside() const;

  // Whether the shape's outline enters the other shape by more than the reach, or follows its
  // outline, without a break, for longer than two corners would that only face each other.
  bool enters_or_follows() const;

 private:
  enum class Lie { outside, on_outline, inside };
  struct Stop;
  class Border;

  template <class Found>
  bool any_own_edge(const Found& found) const;
  template <class Found>
  bool any_other_edge(const Segment& near, const Found& found) const;
  bool is_near(Place place, const Segment& edge, double limit) const;
  bool has_end_near(const Segment& a, const Segment& b, double limit) const;
  bool is_short(const Segment& segment) const;
  bool follows(const Segment& piece) const;
  Lie lie_of(Place place) const;
  bool list_stops(const Segment& edge, bool has_area, std::vector<Stop>& stops) const;

  const Outlines& map_;
  const OutlineTree& tree_;
  const Node& own_;
  const Node& other_;
  double reach_;
  double rounding_;
};

}  // namespace whp

#include "pairs/contact.h"

#include "pairs/tuning.h"

namespace whp {

// A place along an edge, as a share of its length.
struct Contact::Stop {
  double share;
  Lie lie;
};

// The unbroken part of a path that has followed the other outline up to the latest place.
class Contact::Border {
 public:
  Border(const Outlines& map, double least_length) : map_(map), least_length_(least_length) {}

  void start_edge(const Outlines::Path& path, size_t i) {
    if (&path != path_ || i != next_edge_) cut();
    if (&path != path_) {
      opening_ = {};
      is_opening_ = i == path.begin;
    }
    path_ = &path;
    next_edge_ = i + 1;
  }

  void cut() {
    places_ = {};
    is_opening_ = false;
  }

  // Whether it is long enough with this piece.
  bool extend(const Segment& piece) {
    // The ends of a piece that goes round the globe are one place, so its middle comes first.
    places_.add(piece.from);
    places_.add(piece.at(0.5));
    if (is_long()) return true;
    places_.add(piece.to);
    if (is_opening_) opening_ = places_;
    // A ring goes on where it began.
    if (next_edge_ + 1 == path_->end && piece.to == map_.places[path_->begin])
      places_.add(opening_);
    return is_long();
  }

 private:
  bool is_long() const { return map_.distance(places_.low, places_.high) > least_length_; }

  const Outlines& map_;
  double least_length_;
  const Outlines::Path* path_ = nullptr;
  size_t next_edge_ = 0;
  Box places_;
  Box opening_;  // the part with which the path began
  bool is_opening_ = false;
};

// Whether found(path, i) holds for an edge i of this shape that may be near the other's outline.
template <class Found>
bool Contact::any_own_edge(const Found& found) const {
  const auto is_wanted = [&](const Node& node) {
    const Vicinity around(map_, node.bounds, reach_);
    const auto may_meet = [&](const Node& other) { return around.may_meet(other.bounds); };
    return tree_.any_leaf(other_, may_meet, [](const Node&) { return true; });
  };
  return tree_.any_leaf(own_, is_wanted, [&](const Node& leaf) {
    for (size_t i = leaf.begin; i < std::min(leaf.end, leaf.path->drawn_end - 1); ++i) {
      if (found(*leaf.path, i)) return true;
    }
    return false;
  });
}

// Whether found(path, edge) holds for an edge of the other shape that may be near the segment.
template <class Found>
bool Contact::any_other_edge(const Segment& near, const Found& found) const {
  const Vicinity around(map_, Bounds::of(near), reach_);
  const auto may_meet = [&](const Node& node) { return around.may_meet(node.bounds); };
  return tree_.any_leaf(other_, may_meet, [&](const Node& leaf) {
    count_work(leaf.end - leaf.begin);
    for (size_t i = leaf.begin; i < std::min(leaf.end, leaf.path->drawn_end - 1); ++i) {
      const Segment edge = map_.edge(i);
      if (around.may_meet(Bounds::of(edge).box) && found(*leaf.path, edge)) return true;
    }
    return false;
  });
}

bool Contact::is_near(Place place, const Segment& edge, double limit) const {
  // Most neighbors share their vertices, which saves the measuring.
  return place == edge.from || place == edge.to ||
         map_.distance(place, edge.at(map_.share_nearest(place, edge))) <= limit;
}

bool Contact::has_end_near(const Segment& a, const Segment& b, double limit) const {
  return is_near(a.from, b, limit) || is_near(a.to, b, limit) || is_near(b.from, a, limit) ||
         is_near(b.to, a, limit);
}

// Only the ends of such a segment matter. Its vicinity may hold many edges, if the reach is wide.
bool Contact::is_short(const Segment& segment) const {
  return squared_gap(segment.from, segment.to) <= reach_ * reach_;
}

// Whether all of a piece between two stops on the outline is within reach of it. If no one edge is
// near both stops, they are two corners, with a bay or the other's inside between them.
bool Contact::follows(const Segment& piece) const {
  const auto is_beside = [&](const Outlines::Path&, const Segment& edge) {
    return is_near(piece.from, edge, reach_) && is_near(piece.to, edge, reach_);
  };
  return is_short(piece) || any_other_edge({piece.from, piece.from}, is_beside);
}

Contact::Lie Contact::lie_of(Place place) const {
  place = map_.wrapped(place);
  const auto passes = [&](const Outlines::Path&, const Segment& edge) {
    return is_near(place, edge, reach_);
  };
  if (any_other_edge({place, place}, passes)) return Lie::on_outline;
  return tree_.holds(other_, place) ? Lie::inside : Lie::outside;
}

bool Contact::outlines_meet() const {
  return any_own_edge([&](const Outlines::Path&, size_t i) {
    const Segment edge = map_.edge(i);
    return any_other_edge(edge, [&](const Outlines::Path&, const Segment& other) {
      return edge.crosses(other) || has_end_near(edge, other, reach_);
    });
  });
}

bool Contact::starts_inside() const {
  const auto is_wanted = [&](const Node& node) {
    const Vicinity around(map_, node.bounds, 0);
    const auto may_meet = [&](const Node& other) { return around.may_meet(other.bounds); };
    return tree_.any_path(other_, may_meet, [](const Node&) { return true; });
  };
  return tree_.any_path(own_, is_wanted, [&](const Node& path) {
    return lie_of(map_.places[path.begin]) == Lie::inside;
  });
}

// Lists, in order, the edge's ends and the places where it passes a vertex of the other shape or
// crosses its outline. Between two such stops it keeps to one side of that outline, or follows it.
// False if instead it cuts through by more than the reach. Crossings count only if one of the two
// has an area for the other to enter.
bool Contact::list_stops(const Segment& edge, bool has_area, std::vector<Stop>& stops) const {
  stops.clear();
  const auto stop_at = [&](double share) {
    if (share > 0 && share < 1) stops.push_back({share, Lie::on_outline});
  };
  const auto cuts = [&](const Outlines::Path& path, const Segment& other) {
    for (const Place end : {other.from, other.to}) {
      if (is_near(end, edge, reach_)) stop_at(map_.share_nearest(end, edge));
    }
    if (!(has_area || path.area != Outlines::kNoArea) || !edge.crosses(other)) return false;
    if (!has_end_near(edge, other, rounding_)) stop_at(edge.share_crossing(other));
    return !has_end_near(edge, other, reach_);
  };
  if (!is_short(edge) && any_other_edge(edge, cuts)) return false;
  stops.push_back({0, lie_of(edge.from)});
  stops.push_back({1, lie_of(edge.to)});
  std::stable_sort(stops.begin(), stops.end(), [](Stop a, Stop b) { return a.share < b.share; });
  return true;
}

bool Contact::enters_or_follows() const {
  Border border(map_, tuning::kGapsPerCorner * reach_);
  std::vector<Stop> stops;
  return any_own_edge([&](const Outlines::Path& path, size_t i) {
    const Segment edge = map_.edge(i);
    if (!any_other_edge(edge, [](const Outlines::Path&, const Segment&) { return true; }))
      return false;
    if (!list_stops(edge, path.area != Outlines::kNoArea, stops)) return true;
    border.start_edge(path, i);
    for (size_t s = 1; s < stops.size(); ++s) {
      const Stop from = stops[s - 1];
      const Stop to = stops[s];
      if (from.lie == Lie::inside || to.lie == Lie::inside) return true;
      const Segment piece{edge.at(from.share), edge.at(to.share)};
      if (from.lie == Lie::on_outline && to.lie == Lie::on_outline && follows(piece)) {
        if (border.extend(piece)) return true;
      } else {
        if (lie_of(piece.at(0.5)) == Lie::inside) return true;
        border.cut();
      }
    }
    return false;
  });
}

}  // namespace whp

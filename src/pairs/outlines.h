// The outlines of a map's shapes, and the measuring of distances between them.
//
// An edge is a straight line in the coordinates, even in degrees: that is how maps are drawn, and
// it keeps a border along a parallel on that parallel. No outline has to be valid.
#pragma once

#include "graph/graph.h"
#include "pairs/plane.h"

namespace whp {

class Outlines {
 public:
  static constexpr uint32_t kNoArea = UINT32_MAX;

  // A ring of a polygon, a line or a point: the `places` from `begin` to `end`, at least two. Those
  // after `drawn_end` close a ring over a pole. They bound its area, but are no part of an outline.
  struct Path {
    size_t begin;
    size_t drawn_end;
    size_t end;
    Vertex shape;
    uint32_t area;  // the rings of one polygon share a number
  };

  // In degrees, a path near the date line is stored on both sides of it, as far as `overlap`
  // degrees of a meridian.
  Outlines(size_t shapes, bool longlat, double overlap)
      : shapes(shapes), longlat(longlat), overlap_(overlap) {}

  // The coordinates must be finite, and the shapes come in order. False for a ring in degrees that
  // does not make clear what it encloses.
  bool add(Span<const double> x, Span<const double> y, Vertex shape, uint32_t area);

  Segment edge(size_t i) const { return {places[i], places[i + 1]}; }
  Box box_of(size_t begin, size_t end) const;
  // The least length of a unit of x, in units of y, anywhere within `reach` of the box.
  double narrowing_near(const Box& box, double reach) const;
  // In degrees of a great circle, if `longlat`.
  double distance(Place a, Place b) const;
  // How far along the edge the place nearest to p lies, from 0 to 1.
  double share_nearest(Place p, const Segment& edge) const;
  // The same place, where every path that passes it is stored.
  Place wrapped(Place p) const { return {longlat ? std::remainder(p.x, 360) : p.x, p.y}; }
  // For each shape, the middle of the box around its widest path, as a place to draw it at. An
  // empty shape has none, which is NaN.
  std::vector<Place> middles() const;

  const size_t shapes;
  const bool longlat;
  std::vector<Place> places;
  std::vector<Path> paths;

 private:
  bool add_on_globe(Span<const Place> path, Vertex shape, uint32_t area);
  void add_copies(Span<const Place> path, Span<const int> turns, int pole, Vertex shape,
                  uint32_t area);

  double overlap_;
  // The last polygon that has a ring round the globe, and the pole over which that is closed.
  uint32_t polar_area_ = kNoArea;
  int pole_ = 0;
};

}  // namespace whp

// The outlines of a map's shapes, and the measuring of distances between them.
//
// An edge is a straight line in the coordinates, even in degrees: that is how maps are drawn, and
// it keeps a border along a parallel on that parallel. No outline has to be valid.
#pragma once

#include "graph/graph.h"
#include "pairs/box_tree.h"

namespace whp {

struct Outlines {
  static constexpr uint32_t kNoArea = UINT32_MAX;

  // A ring of a polygon, a line or a point: the `places` from `begin` to `end`, at least two.
  struct Path {
    size_t begin;
    size_t end;
    Vertex shape;
    uint32_t area;  // the rings of one polygon share a number
  };

  size_t shapes = 0;
  bool longlat = false;
  std::vector<Place> places;
  std::vector<Path> paths;  // in the order of their shapes

  // The coordinates must be finite. In degrees, an edge takes the short way round the globe, and a
  // path near the date line is stored on both sides of it, as far as `reach` degrees of a meridian.
  void add(Span<const double> x, Span<const double> y, Vertex shape, uint32_t area, double reach);

  Box box_of(size_t begin, size_t end) const;
  // Holds all that is within `reach` of the box.
  Box grown(const Box& box, double reach) const;
  // In degrees of a great circle, if `longlat`.
  double distance(Place a, Place b) const;
  // The place on the edge from `from` to `to` that is nearest to p.
  Place nearest(Place p, Place from, Place to) const;
};

}  // namespace whp

// First fit for a star coloring: a proper one in which no path of four vertices has two colors. Any
// two classes then form stars (Gebremedhin, Tarafdar, Manne and Pothen, "New acyclic and star
// coloring algorithms with application to computing Hessians").
//
// Plain first fit gives two hubs one color if they are not adjacent, and then all their common
// neighbors need colors of their own. So a vertex can be *guarded*: it shares its color with no
// vertex that it can reach through an uncolored neighbor.
//
// Each vertex keeps four sets of colors, in place of their walk of two steps. A pass takes
// O(n + m k) steps for k colors at worst, and O(n + m) for up to 63 colors that few neighbors
// share.
#pragma once

#include "coloring/greedy/color_sets.h"
#include "coloring/greedy/first_fit.h"

namespace whp {

class StarFit : public FirstFit {
 public:
  // The fixed colors must be a star coloring.
  explicit StarFit(const Instance& instance);

  // For later attempts: guards the vertices of a higher degree.
  void guard_above(size_t degree) { unguarded_degree_ = degree; }

 private:
  bool is_guarded(Vertex v) const { return graph_.degree(v) > unguarded_degree_; }
  void clear() override;
  Color choose(Vertex v) override;
  void record(Vertex v) override;

  Graph graph_;
  ColorSets seen_;     // among the neighbors
  ColorSets doubled_;  // on two or more of them
  ColorSets centers_;  // of the neighbors that have another neighbor of this vertex's color
  ColorSets guarded_;  // of the guarded neighbors, while this vertex has no color
  size_t unguarded_degree_ = SIZE_MAX;
};

}  // namespace whp

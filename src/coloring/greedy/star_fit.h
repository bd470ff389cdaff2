// First fit for a star coloring: a proper one in which no path of four vertices has two colors. Any
// two classes then form stars (Gebremedhin, Tarafdar, Manne and Pothen, "New acyclic and star
// coloring algorithms with application to computing Hessians").
//
// Each vertex keeps three sets of colors, in place of their walk of two steps. A pass takes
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

 private:
  void clear() override;
  Color choose(Vertex v) override;
  void note(Vertex v) override;

  Graph graph_;
  ColorSets seen_;     // among the neighbors
  ColorSets doubled_;  // on two or more of them
  ColorSets centers_;  // of the neighbors that have another neighbor of this vertex's color
};

}  // namespace whp

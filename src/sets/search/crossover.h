// The better of two maximal independent sets, place by place.
//
// The vertices that are in just one of the sets fall into connected regions, and each region can
// take either side whatever the others do. So a heavy vertex decides nothing outside its region.
// The work is the volume of those vertices and, at most, of their neighbors.
#pragma once

#include "effort/budget.h"
#include "primitives/marks.h"
#include "sets/base/weights.h"

namespace whp {

class Crossover {
 public:
  using Test = FunctionRef<bool(Vertex)>;

  Crossover(const Graph& graph, Weights weights, Span<uint8_t> best)
      : graph_(graph), weights_(weights), best_(best) {}

  // Gives `best` each region in which the rival is no lighter, and then any vertex that
  // this leaves free. `changed` must list all vertices in which the sets differ, and still does
  // afterwards. Returns the rival's weight less that of `best`.
  double absorb(std::vector<Vertex>& changed, Test in_rival, Budget& budget);

 private:
  double gain_of(Vertex v) const { return (best_[v] == kIn ? -1 : 1) * weight_of(weights_, v); }
  double explore(Vertex root, Budget& budget);
  void admit_freed(std::vector<Vertex>& changed, Budget& budget);

  Graph graph_;
  Weights weights_;
  Span<uint8_t> best_;
  Marks unexplored_;
  std::vector<Vertex> region_;
  std::vector<Vertex> left_;  // members no more
};

// Crosses two whole sets, into `best`.
void absorb_set(const Graph& graph, Weights weights, Span<const uint8_t> rival, Span<uint8_t> best);

}  // namespace whp

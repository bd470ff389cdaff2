// First fit where vertices that share a group are adjacent.
//
// A small group is walked. A crowd keeps the set of its colors instead, and where its first gap is,
// so a vertex costs at most a step for every 64 colors between that gap and its own color.
#pragma once

#include "coloring/greedy/color_sets.h"
#include "coloring/greedy/first_fit.h"
#include "graph/groups.h"

namespace whp {

class GroupFit : public FirstFit {
 public:
  GroupFit(const Groups& groups, const Assignment& assignment);

  // Moves some of `vertices` from classes above the mean size to those below it. All vertices must
  // have a color, and the free ones one of 1..classes.
  void balance(Span<const Vertex> vertices, Color classes);

 private:
  void clear() override;
  Color choose(Vertex v) override;
  void note(Vertex v) override;

  // Blocks the colors of v's small groups, and lists its crowds.
  void look_around(Vertex v);
  uint64_t taken(size_t w);

  Groups groups_;
  ColorSets used_;
  Buffer<uint32_t> first_gap_;  // per crowd, the first word that is not full
  std::vector<Vertex> crowds_;
};

}  // namespace whp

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

 private:
  void clear() override;
  Color choose(Vertex v) override;
  void record(Vertex v) override;

  uint64_t taken(size_t w);

  Groups groups_;
  ColorSets used_;
  Buffer<uint32_t> first_gap_;  // per crowd, the first word that is not full
  std::vector<Vertex> crowds_;
};

}  // namespace whp

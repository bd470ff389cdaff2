// The graph in which vertices that share a group are adjacent, such as the square of a graph.
//
// A small one is listed. Of a large one only the degrees are stored, and a list is walked out when
// asked for. A pass over all lists then costs the sum of the squared group sizes, with O(n) memory
// per thread.
#pragma once

#include "graph/groups.h"
#include "primitives/marks.h"

namespace whp {

class TwoStepWalker {
 public:
  // Leaves out the groups of over `largest` members.
  explicit TwoStepWalker(const Groups& groups, size_t largest = SIZE_MAX)
      : groups_(groups), largest_(largest) {}

  // The others in v's groups. Valid until this task asks again.
  Span<Vertex> reach(size_t v);
  uint64_t steps(size_t v) const { return groups_.walk_steps(v, largest_); }

 private:
  struct Walk {
    Marks seen;
    Buffer<Vertex> found;
  };

  Groups groups_;
  size_t largest_;
  PerLane<Walk> walks_;
};

// Each vertex's number of neighbors, for the groups of Groups::of_items(). A vertex's largest group
// is counted as a whole, and only its others are walked, so a lone crowd takes linear work.
Buffer<uint32_t> count_neighbors_in_groups(const Graph& memberships, size_t items);

class Square {
 public:
  explicit Square(const Groups& groups, size_t largest = SIZE_MAX);
  Graph view() { return is_listed_ ? owned_.view() : Graph(owned_.offsets, nullptr, &walker_); }

 private:
  TwoStepWalker walker_;
  OwnedGraph owned_;
  bool is_listed_ = false;
};

}  // namespace whp

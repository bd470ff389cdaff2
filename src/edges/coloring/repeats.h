// Pairs that repeat very often. A free color takes as long to find as there are colors, so such
// edges are not colored one by one. Half of each pair's edges are colored as a problem of their
// own, and each of those colors then becomes two. That leaves at most one edge of each pair.
#pragma once

#include "edges/coloring/job.h"

namespace whp {

class HalvedRepeats {
 public:
  // O(n + m) work, and a sort if some pair does repeat that often.
  explicit HalvedRepeats(const EdgeJob& job);

  bool empty() const { return halves_.empty(); }
  EdgeList list() const { return {job_.list.n, halves_}; }

  // From a coloring of list(). `color` comes with the presets. An edge gets no color that is beyond
  // the palette, or that a preset has at one of its ends.
  void double_colors(Span<const uint32_t> of_halves, uint32_t palette, Span<uint32_t> color) const;

 private:
  const EdgeJob& job_;
  std::vector<Edge> halves_;
  std::vector<uint32_t> doubles_;  // the two edges that each of those stands for
};

}  // namespace whp

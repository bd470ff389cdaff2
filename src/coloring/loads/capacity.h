// Keeps the best coloring that fits the capacities: the one whose highest inner color is lowest.
// Each level of effort fits the coloring that the search has reached, and then tries to empty the
// last classes of the best. So more effort is never worse.
//
// Serial. O(n log k + m) work for k colors, beside the steps of the level.
#pragma once

#include "coloring/loads/exhaustion.h"

namespace whp {

class CapacityFit {
 public:
  CapacityFit(const Loads& loads, Random random) : loads_(loads), random_(random) {}

  // The levels come in turn, from 0. `start` is valid but for the capacities.
  void run_level(unsigned level, const Assignment& start);
  // Keeps a valid coloring from elsewhere, if it fits and is no worse.
  void offer(Buffer<Color> color);

  bool is_met() const { return best_colors_ != kNone; }
  Span<const Color> best() const { return best_; }
  // Whether it has tried every coloring in vain.
  bool is_impossible() const { return !dead_ends_.empty(); }
  Span<const Trial> dead_ends() const { return dead_ends_; }

 private:
  static constexpr Color kNone = UINT32_MAX;

  bool meet(Classes& classes, unsigned level);
  void close_last_classes(Classes& classes, unsigned level) const;
  void keep_if_better(Buffer<Color> color, Color highest);

  const Loads& loads_;
  Random random_;
  Color start_colors_ = kNone;
  Buffer<Color> best_;
  Color best_colors_ = kNone;
  std::vector<Trial> dead_ends_;
};

}  // namespace whp

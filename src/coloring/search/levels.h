// The levels of effort, for any means of lowering the number of colors.
#pragma once

#include "audit/audit.h"
#include "coloring/search/instance.h"

namespace whp {

// It never adds a color.
class ColorSearch {
 public:
  virtual ~ColorSearch() = default;

  // Searches until no free vertex is above `enough`, or the level's steps are spent.
  virtual void reduce(unsigned level, unsigned last_level, Color enough) = 0;

  // Of the free vertices.
  Color highest() const { return highest_; }
  // If no color is absent, no coloring that keeps the presets and the bans ends lower.
  Color lower_bound() const { return lower_bound_; }

  // Every effort takes a prefix of one sequence of searches, so a higher one is never worse. A
  // level that finds the limit unmet first aims at the limit alone, which peels more of the graph;
  // and an unmet limit buys level 1 and that part of level 2 at any effort.
  void run_levels(unsigned effort, Color max_colors, Color enough) {
    const auto over_limit = [&] { return max_colors > 0 && highest_ > max_colors; };
    const unsigned last_level = std::max(2U, effort);
    if (effort > 0 || over_limit()) reduce(1, last_level, enough);
    for (unsigned level = 2; level <= last_level; ++level) {
      if (over_limit() && lower_bound_ <= max_colors) reduce(level, last_level, max_colors);
      if (level <= effort) reduce(level, last_level, enough);
    }
  }

 protected:
  // `absent` is how many colors fixed vertices have beyond the reach of the free ones.
  ColorSearch(const Assignment& given, Color lower_bound, Color absent)
      : given_(given), highest_(given.highest()), lower_bound_(lower_bound), absent_(absent) {}

  // Every change to the colors goes through here. step() returns whether it made one, and if the
  // audit refuses that, the last valid coloring comes back. Returns whether a change stays.
  bool improve(FunctionRef<bool()> step);
  // Whether the colors keep the graph's rule, given that they did `before`.
  virtual bool is_proper_since(Span<const Color> before) const = 0;

  // The count at which searching is pointless.
  Color floor(Color enough) const {
    return std::max({enough, Color{1}, lower_bound_ - std::min(lower_bound_, absent_)});
  }

  Assignment given_;
  Color highest_;
  Color lower_bound_;
  Color absent_;

 private:
  Buffer<Color> last_valid_;
};

}  // namespace whp

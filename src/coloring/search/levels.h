// Runs the levels of effort for any of the searches for fewer colors: of plain graphs
// (fewer_colors.h), of crowds and of stars. It also audits every change that they make.
#pragma once

#include "audit/audit.h"
#include "coloring/base/instance.h"

namespace whp {

// A search never adds a color. Each step sees to that itself: the audit checks only validity.
class ColorSearch {
 public:
  virtual ~ColorSearch() = default;

  // Searches until no free vertex is above `enough`, or the level's steps are spent.
  virtual void reduce(unsigned level, unsigned last_level, Color enough) = 0;

  // Of the free vertices.
  Color highest() const { return highest_; }
  // No coloring that keeps the presets and the bans has fewer colors, those beyond reach included.
  Color lower_bound() const { return lower_bound_; }

  // Who may not share a color, for the balancer.
  virtual Rivals rivals() = 0;

  // The levels come in turn, from 0. While `max_colors` is unmet, a level first aims at just that
  // limit, which is an easier goal with a smaller core. For that, level 0 already runs level 1 and
  // that much of level 2.
  void run_level(unsigned level, unsigned effort, Color max_colors, Color enough) {
    const auto over_limit = [&] { return max_colors > 0 && highest_ > max_colors; };
    const unsigned last_level = std::max(2U, effort);
    if ((level > 0 || over_limit()) && !std::exchange(has_searched_, true))
      reduce(1, last_level, enough);
    limit_ = max_colors;
    if ((level == 0 || level == 3) && over_limit() && lower_bound_ <= max_colors)
      reduce(std::max(2U, level), last_level, max_colors);
    limit_ = 0;
    if (level > 1) reduce(level, last_level, enough);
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

  // The *floor*: the highest color below which searching is pointless, because the caller is
  // content or the lower bound is met.
  Color floor(Color enough) const {
    return std::max({enough, Color{1}, lower_bound_ - std::min(lower_bound_, absent_)});
  }

  Assignment given_;
  Color highest_;
  Color lower_bound_;
  Color absent_;
  Color limit_ = 0;  // as in ColorJob

 private:
  Buffer<Color> last_valid_;
  bool has_searched_ = false;
};

}  // namespace whp

// Renumbers the colors between the user and the algorithms, which always prefer low numbers.
//
// The preset colors become 1, 2, ..., so free vertices reuse them before they add any, and a preset
// of two billion costs no memory. But a free vertex may reuse only the presets up to a *reach*: the
// largest degree plus one, or more under bans or max_colors. All presets beyond the reach become
// one color that no free vertex gets. With the presets 3, 5 and 900, and a reach of 6:
//
//   the user's color   3  5  1  2  4  6  ...  900
//   the inner color    1  2  3  4  5  6  ...  beyond_
//
// O(n) work, and a binary search for each preset and ban.
#pragma once

#include "coloring/base/instance.h"
#include "coloring/base/options.h"

namespace whp {

class Numbering {
 public:
  // Writes the presets to `color`, and 0 for the free vertices.
  Numbering(const ColorOptions& options, size_t reach, Span<Color> color);
  // The same for nothing but some `presets`, all within reach. So it also ranks any colors.
  Numbering(Span<const Color> presets, Span<Color> color)
      : Numbering({ColorOptions().partition, 0, presets}, kUnlimited, color) {}
  // A reach that covers every preset. It must differ from kAsGiven where size_t has 32 bits.
  static constexpr size_t kUnlimited = INT32_MAX;
  // In place of a reach: no renumbering, except of colors too high for any free vertex.
  static constexpr size_t kAsGiven = SIZE_MAX;

  // Gives the free vertices their colors in a coloring that was made with the numbers as given.
  void adopt(Span<const Color> colors);

  Assignment assignment() const { return {color_, fixed_, Bans(ban_lists_)}; }
  // How many colors the presets have on either side of the reach.
  Color within_reach() const { return within_; }
  Color beyond_reach() const { return distinct_.size() - within_; }

  // With a class for each vertex and each of its bans, or for each capacity, any more would stay
  // empty. This is that many, within `max_colors`.
  Color most_useful() const {
    return options_.max_colors > 0 ? std::min(options_.max_colors, beyond_ - 1) : beyond_ - 1;
  }

  // The user's number for each inner color up to `highest`.
  std::vector<Color> outer(Color highest) const;
  // Gives all vertices those numbers.
  void write_out() const;

 private:
  Color inner(Color color) const;  // from the user's number
  void number_bans();

  ColorOptions options_;
  Span<Color> color_;
  Buffer<uint8_t> fixed_;
  Buffer<Color> given_;         // the storage of distinct_
  Span<const Color> distinct_;  // the preset colors, in increasing order
  Color within_;                // how many of them are within the reach
  Color beyond_;                // the inner color of the others
  Buffer<Color> banned_;        // as inner colors; the storage of ban_lists_
  Buffer<Bans::List> ban_lists_;
};

// Renumbers the colors up to `highest` so that they count from `first` and none is unused. Returns
// how many there are.
Color close_gaps(Span<Color> color, Color highest, Color first = 1);

}  // namespace whp

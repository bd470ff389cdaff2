// Renumbers the colors between the user and the algorithms, which always prefer low numbers.
//
// The preset colors become 1, 2, ..., so free vertices reuse them before they add any, and a preset
// of two billion costs no memory. But a free vertex must stay within the largest degree plus one,
// so it may reuse only the presets up to that *reach*. All presets beyond the reach become one
// color that no free vertex gets. O(n) work, and a binary search for each preset and ban.
#pragma once

#include "coloring/color_graph.h"
#include "coloring/search/instance.h"

namespace whp {

class Numbering {
 public:
  // Writes the presets to `color`, and 0 for the free vertices.
  Numbering(const ColorOptions& options, size_t reach, Span<Color> color);
  // A reach that leaves every color its own number, but for those too high for any free vertex.
  static constexpr size_t kAsGiven = SIZE_MAX;

  // Gives the free vertices their colors in a coloring that was made with the numbers as given.
  void adopt(Span<const Color> colors);

  Assignment assignment() const { return {color_, fixed_, Bans(ban_lists_)}; }
  // How many colors the presets have on either side of the reach.
  Color within_reach() const { return within_; }
  Color beyond_reach() const { return distinct_.size() - within_; }

  // Closes the gaps, calls balance(classes) if that is wanted, and writes the colors as the user
  // sees them. Returns the count, as ColorOutcome has it.
  Color finish(FunctionRef<void(Color)> balance);

 private:
  Color inner(Color color) const;  // from the user's number
  std::vector<Color> outer(Color highest) const;
  void number_bans();
  Color close_gaps(Color highest);

  ColorOptions options_;
  Span<Color> color_;
  Buffer<uint8_t> fixed_;
  Buffer<Color> given_;
  Span<const Color> distinct_;
  Color within_;
  Color beyond_;
  Buffer<Color> banned_;
  Buffer<Bans::List> ban_lists_;
};

}  // namespace whp

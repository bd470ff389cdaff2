// What the steps of an edge coloring share. Colors count from 0 here, with the presets first, and
// an edge without a color has kAbsent.
#pragma once

#include "effort/budget.h"
#include "graph/edge_list.h"
#include "primitives/random.h"

namespace whp {

struct EdgeJob {
  EdgeList list;
  Span<const uint32_t> degree;
  uint32_t max_degree;
  Span<const uint32_t> presets;  // a color or kAbsent for each edge; or empty
  uint32_t preset_colors;
  Random random;

  bool is_preset(size_t e) const { return !presets.empty() && presets[e] != kAbsent; }
  // No coloring has fewer colors than the first. Within the second, an edge always finds one.
  uint32_t least_palette() const { return std::max(max_degree, preset_colors); }
  uint32_t safe_palette() const {
    return std::max(2 * std::max(max_degree, 1U) - 1, preset_colors);
  }
};

// Each of these starts with the presets in `color`.

// In parallel rounds of random trials, within the safe palette. See trials.cpp.
void color_by_trials(const EdgeJob& job, Span<uint32_t> color);

// Gives each edge that lacks one a low color of the palette, and returns those that found none. On
// one thread, with at most one step for every 64 colors for each edge.
std::vector<uint32_t> color_first_fit(const EdgeJob& job, uint32_t palette, Span<uint32_t> color);

// Colors the edges that are `left` by changing others. It tries to stay within `palette` for so
// many `steps`, and then adds colors as it needs them. See recolor.cpp.
void color_by_recoloring(const EdgeJob& job, Span<const uint32_t> left, uint32_t palette,
                         uint64_t steps, Span<uint32_t> color);

// Evens out the classes of a whole coloring over `palette` colors. See balance.cpp.
void balance_edge_colors(const EdgeJob& job, uint32_t palette, Span<uint32_t> color);

}  // namespace whp

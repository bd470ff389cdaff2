// Colorings whose vertices have weights. The *load* of a color is the weight of its vertices, and
// its *capacity* is the most load that it may have: students, and the seats of a time slot.
//
// This starts from a valid coloring, and keeps it valid. Vertices first move out of overloaded
// classes by first fit decreasing, as in bin packing (greedy_moves.h). Evictions then remove what
// overload is left, and empty the last classes (reseating.h). Annealing evens out the loads.
//
// Serial. O(n log n + m log k) work for k colors, beside the steps of the levels.
#pragma once

#include "coloring/color_graph.h"

namespace whp {

struct LoadOptions {
  Span<const double> weights;   // empty for 1 each
  Span<const double> capacity;  // none, one for all colors, or one for each of `max_colors`
};

// `color` has the user's numbers, and keeps to `options`. Returns whether the capacity was met.
// The caller must see to it that the presets alone overload no color.
bool fit_loads(const Graph& graph, const ColorOptions& options, const LoadOptions& loads,
               Span<Color> color);
// This walks all pairs of the groups, crowds included.
bool fit_loads(const Groups& groups, const ColorOptions& options, const LoadOptions& loads,
               Span<Color> color);

}  // namespace whp

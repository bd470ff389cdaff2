// Colors each stratum as color_graph() would color it alone, with the same options and seed.
#pragma once

#include "coloring/color_graph.h"
#include "graph/strata.h"

namespace whp {

// If some strata cannot be colored, the outcome is that of the first, in the whole graph's numbers.
ColorOutcome color_strata(const Strata& strata, size_t distance, const ColorOptions& options,
                          Span<Color> color);

}  // namespace whp

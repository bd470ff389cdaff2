// (Delta + 1)-coloring: the framework with palette sampling as its solver.
//
// O(n + m) work and polylogarithmic depth whp. Under the tuned method no vertex gets a color above
// its own degree plus one, a banned color counting as a neighbor.
#pragma once

#include "coloring/base/bans.h"
#include "framework/schedule.h"

namespace whp {

// Gives a color to each vertex whose color is 0, hubs first if the method is tuned.
void complete_coloring(const Graph& graph, Bans bans, const PartitionOptions& options,
                       Span<Color> color);

// The same with the tuned palette, for the vertices of a given schedule. If its pieces have no
// inner edges, each vertex gets the first color that is free in its turn.
void color_in_order(const Graph& graph, Bans bans, const Schedule& schedule, Random random,
                    Span<Color> color);

}  // namespace whp

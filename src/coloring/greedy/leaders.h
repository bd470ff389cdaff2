// The vertices of highest degree decide how many colors a graph needs, and they tend to be adjacent
// to each other, where random draws would waste colors. So the tuned method first colors a bounded
// number of them, the *leaders*, by first fit in order of falling degree, with all hubs as equals
// (Welsh and Powell, "An upper bound for the chromatic number of a graph and its application to
// timetabling problems"). In a small graph every vertex is a leader.
//
// O(n + m) work always. The depth is not polylogarithmic, but for the caps in tuning.h:
// * In a small graph it is linear, up to about all_leaders_size.
// * Long lists are read in parallel, a batch of leaders at a time. Only a hub's list is itself
//   shared out, so each batch adds its longest list, up to hub_degree.
// * Under bans or from about 190 colors on, leaders take their turns on one thread. The depth is
//   then their volume, up to about most_leaders * hub_degree = 2^28: most of a dense graph's work.
#pragma once

#include "coloring/base/bans.h"
#include "framework/partition.h"

namespace whp {

// A call that asks for the paper's method, or for a number of pieces, gets the framework alone.
inline bool has_leaders(const Graph& graph, const PartitionOptions& options) {
  return options.method == Method::tuned && options.pieces == 0 && graph.stores_lists();
}

// Colors the leaders whose color is 0, and returns whether all vertices were leaders. `random`
// breaks the ties between degrees.
bool color_leaders(const Graph& graph, Bans bans, size_t max_degree, Random random,
                   Span<Color> color);

}  // namespace whp

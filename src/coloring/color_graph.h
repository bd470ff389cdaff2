// All that whp_color() does. The framework makes a first coloring (extender.h), the levels of
// effort lower its count (search/levels.h), and balancing evens out the classes (search/balance.h).
// All three see the colors as numbering.h renumbers them.
#pragma once

#include "coloring/bans.h"
#include "framework/partition.h"
#include "graph/groups.h"

namespace whp {

struct ColorOptions {
  PartitionOptions partition;
  unsigned effort = 0;
  Span<const Color> presets = {};  // empty, or one per vertex with 0 for none; they must not clash
  Color max_colors = 0;            // 0 for no limit; no preset may exceed it
  bool balance = false;
  Bans bans = {};  // no preset may be among them
};

struct ColorOutcome {
  Color colors;       // the highest of numbering.h's inner colors; above max_colors on failure
  Color lower_bound;  // meaningful in that case
};

ColorOutcome color_graph(const Graph& graph, const ColorOptions& options, Span<Color> color);

// The members of crowds are colored first, by a serial first fit that lists none of their pairs.
// The framework then extends that to the rest. See color_groups.cpp.
ColorOutcome color_graph(const Groups& groups, const ColorOptions& options, Span<Color> color);

// A star coloring, by serial first fit in several orders. The presets must be one, the lists must
// be stored, and of the partition only the random source counts. It does not balance.
ColorOutcome color_stars(const Graph& graph, const ColorOptions& options, Span<Color> color);

}  // namespace whp

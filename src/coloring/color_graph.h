// All that whp_color() does: presets, the framework, improvement and balancing.
#pragma once

#include "coloring/color_store.h"
#include "framework/partition.h"

namespace whp {

struct ColorOptions {
  PartitionOptions partition;
  unsigned effort = 0;
  Span<const Color> presets = {};  // empty, or one per vertex with 0 for none; they must not clash
  Color max_colors = 0;            // 0 for no limit; no preset may exceed it
  bool balance = false;
};

struct ColorOutcome {
  Color colors;       // above max_colors if the search failed
  Color lower_bound;  // meaningful in that case
};

ColorOutcome color_graph(const Graph& graph, const ColorOptions& options, Span<Color> color);

}  // namespace whp

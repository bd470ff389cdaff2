#include "coloring/color_graph.h"

#include "coloring/extender.h"
#include "coloring/numbering.h"
#include "coloring/search/balance.h"
#include "coloring/search/fewer_colors.h"

namespace whp {

ColorOutcome color_graph(const Graph& graph, const ColorOptions& options, Span<Color> color) {
  const Phase phase("number colors");
  const PartitionOptions& partition = options.partition;
  const size_t reach = options.presets.empty() ? 0 : options.bans.most_excluded(graph) + 1;
  Numbering numbering(options, reach, color);
  const Instance instance{numbering.assignment(), graph};
  complete_coloring(graph, instance.bans, partition, color);

  Color lower_bound = 0;
  if (options.effort > 0 || options.max_colors > 0) {
    ColorReducer reducer(instance, numbering.beyond_reach(), partition.method, partition.random);
    reducer.run_levels(options.effort, options.max_colors, numbering.within_reach());
    lower_bound = reducer.lower_bound();
  }
  const Color colors = numbering.finish([&](Color classes) { balance_classes(instance, classes); });
  return {colors, lower_bound};
}

}  // namespace whp

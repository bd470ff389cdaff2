// A plain coloring: the framework makes it (palettes/extender.h), and a list of steps lowers its
// count (search/fewer_colors.h).
#include "coloring/palettes/extender.h"
#include "coloring/rules/rule.h"
#include "coloring/search/fewer_colors.h"

namespace whp {

const ColorRule kPlainRule{
    [](const Conflicts& conflicts, Bans bans) { return bans.most_excluded(conflicts.graph) + 1; },
    [](const Conflicts& conflicts, const Numbering& numbering,
       const PartitionOptions& partition) -> std::unique_ptr<ColorSearch> {
      const Instance instance{numbering.assignment(), conflicts.graph};
      complete_coloring(instance.graph, instance.bans, partition, instance.color);
      return std::make_unique<ColorReducer>(instance, numbering.beyond_reach(), partition.method,
                                            partition.random);
    }};

}  // namespace whp

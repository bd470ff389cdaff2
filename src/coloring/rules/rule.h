// A *rule* says which colors a vertex may take. Its first fit makes a coloring, and its search
// lowers the count and tells the balancer who a vertex's rivals are. All else is in color_graph.h.
#pragma once

#include "coloring/base/numbering.h"
#include "coloring/search/levels.h"

namespace whp {

struct ColorRule {
  // The highest preset color that a free vertex may reuse.
  size_t (*reach)(const Conflicts&, Bans);
  // Gives a color to each vertex that has none.
  std::unique_ptr<ColorSearch> (*construct)(const Conflicts&, const Numbering&,
                                            const PartitionOptions&);
};

extern const ColorRule kPlainRule;  // neighbors differ
extern const ColorRule kCrowdRule;  // the members of a group differ, and some groups are crowds
extern const ColorRule kStarRule;   // also, no path of four vertices has just two colors

}  // namespace whp

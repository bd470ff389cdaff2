#include "coloring/color_graph.h"

#include "coloring/extender.h"
#include "coloring/search/balance.h"
#include "coloring/search/fewer_colors.h"
#include "graph/list_sort.h"

namespace whp {
namespace {

// The algorithms see the presets as the colors 1, 2, ..., so free vertices reuse them before they
// add any, and a large preset costs nothing. Presets above `reach` all become one color that no
// free vertex gets.
class PresetNames {
 public:
  PresetNames(Span<const Color> presets, Color reach)
      : given_(filter(
            presets.size(), [=](size_t v) { return presets[v] != 0; },
            [=](size_t v) { return presets[v]; })),
        reach_(reach) {
    distinct_ = given_.slice(0, ListSorter().sort_distinct(given_, size_t{1} << 31));
    within_ = std::upper_bound(distinct_.begin(), distinct_.end(), reach) - distinct_.begin();
  }

  Color within_reach() const { return within_; }
  Color beyond_reach() const { return distinct_.size() - within_; }

  Color inner(Color preset, Color beyond) const {
    if (preset == 0) return 0;
    if (preset > reach_) return beyond;
    return 1 + (std::lower_bound(distinct_.begin(), distinct_.end(), preset) - distinct_.begin());
  }

  // What the user sees for each of the inner colors up to `highest`: the presets, and then the
  // numbers that they leave.
  std::vector<Color> outer(Color highest) const {
    std::vector<Color> names{0};
    names.insert(names.end(), distinct_.begin(), distinct_.begin() + within_);
    const Color* preset = distinct_.begin();
    for (Color next = 1; names.size() <= highest; ++next) {
      if (preset != distinct_.end() && *preset == next) {
        ++preset;
      } else {
        names.push_back(next);
      }
    }
    count_work(names.size());
    return names;
  }

 private:
  Buffer<Color> given_;
  Span<const Color> distinct_;
  Color reach_;
  Color within_;
};

// Renumbers the colors up to `highest` so that none is unused, and returns how many there are.
Color close_gaps(Span<Color> color, Color highest) {
  const Buffer<Color> rank = filled<Color>(highest + 2, 0);
  parallel_for(color.size(), [=, used = rank.data()](size_t v) {
    Color& cell = used[std::min(color[v], highest + 1)];
    if (load_shared(cell) == 0) store_shared(cell, 1);
  });
  const Color colors = scan(rank.slice(0, highest + 1));
  if (colors == highest) return colors;
  parallel_for(color.size(), [&](size_t v) {
    if (color[v] <= highest) color[v] = rank[color[v]] + 1;
  });
  return colors;
}

// Every effort takes a prefix of one sequence of searches, so a higher one is never worse. A level
// that finds the limit unmet first aims at the limit alone, which peels more of the graph; and an
// unmet limit buys level 1 and that part of level 2 at any effort.
ColorOutcome improve(const Instance& instance, const ColorOptions& options,
                     const PresetNames& names) {
  ColorReducer reducer(instance, names.beyond_reach(), options.partition.random);
  const auto over_limit = [&] {
    return options.max_colors > 0 && reducer.highest() > options.max_colors;
  };
  const unsigned last_level = std::max(2U, options.effort);
  if (options.effort > 0 || over_limit()) {
    if (options.partition.method == Method::paper) reducer.compress();
    reducer.reduce(1, last_level, names.within_reach());
  }
  for (unsigned level = 2; level <= last_level; ++level) {
    if (over_limit() && reducer.lower_bound() <= options.max_colors) {
      reducer.reduce(level, last_level, options.max_colors);
    }
    if (level <= options.effort) reducer.reduce(level, last_level, names.within_reach());
  }
  return {std::max(reducer.highest(), names.within_reach()), reducer.lower_bound()};
}

}  // namespace

ColorOutcome color_graph(const Graph& graph, const ColorOptions& options, Span<Color> color) {
  const Phase phase("number colors");
  const size_t n = graph.size();
  const Span<const Color> presets = options.presets;
  const size_t largest = max_degree(graph);
  const PresetNames names(presets, std::max<Color>(largest + 1, options.max_colors));
  const Buffer<uint8_t> fixed = filled<uint8_t>(n, 0);
  if (presets.empty()) {
    fill<Color>(color, 0);
  } else {
    parallel_for(n, [&](size_t v) {
      color[v] = names.inner(presets[v], n + 1);
      fixed[v] = presets[v] != 0 ? 1 : 0;
    });
  }

  complete_coloring(graph, largest, options.partition, color);
  const Instance instance{graph, color, fixed};
  ColorOutcome outcome = improve(instance, options, names);
  outcome.colors = close_gaps(color, outcome.colors);

  if (options.balance && (options.max_colors == 0 || outcome.colors <= options.max_colors)) {
    const Color classes = std::max<Color>(outcome.colors, std::min<size_t>(options.max_colors, n));
    balance_classes(instance, classes);
    outcome.colors = close_gaps(color, classes);
  }
  if (!presets.empty()) {
    const std::vector<Color> outer = names.outer(outcome.colors);
    parallel_for(n, [&](size_t v) { color[v] = fixed[v] != 0 ? presets[v] : outer[color[v]]; });
  }
  return outcome;
}

}  // namespace whp

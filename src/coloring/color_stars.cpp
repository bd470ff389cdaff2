// Star coloring, which is not locally extendable, and so does without the framework.
#include "coloring/greedy/orders.h"
#include "coloring/greedy/star_fit.h"
#include "coloring/numbering.h"
#include "coloring/search/clique.h"
#include "coloring/search/levels.h"

namespace whp {
namespace {

// Two colors serve only if no edge has more edges at both its ends.
Color least_colors(const Graph& graph) {
  const auto is_inside_path = [graph](size_t v) {
    const auto goes_on = [graph](Vertex u) { return graph.degree(u) > 1; };
    count_work(own_steps(graph.degree(v)));
    return goes_on(v) && count_neighbors(graph.neighbors(v), goes_on) > 0;
  };
  if (graph.volume() == 0) return 1;
  return find_first(graph.size(), is_inside_path, graph.grain()) < graph.size() ? 3 : 2;
}

class StarColoring : public ColorSearch {
 public:
  StarColoring(const Instance& instance, Random random)
      : ColorSearch(0, std::max(least_colors(instance.graph), instance.bans.highest_first_choice()),
                    0),
        instance_(instance),
        random_(random.named("stars")),
        fit_(instance),
        order_(largest_first(instance.graph)) {
    Budget unlimited(0);
    fit_.attempt(order_, UINT32_MAX, unlimited);
    highest_ = instance.highest();
  }

  void reduce(unsigned level, unsigned /*last_level*/, Color enough) override {
    if (highest_ <= floor(enough)) return;
    const Graph graph = instance_.graph;
    const uint64_t steps = search_steps(graph.size() + graph.volume(), level);
    const auto clique =
        find_clique(graph, instance_.color, highest_, Budget(steps / tuning::kCliqueDivisor));
    lower_bound_ = std::max<Color>(lower_bound_, clique.size());

    Budget budget(steps);
    OrderSearch search(fit_, floor(enough), budget);
    const auto keep_if_better = [&](Buffer<Vertex> order) {
      if (search.try_order(order)) order_ = std::move(order);
    };
    if (level == 1) keep_if_better(natural_order(graph.size()));
    if (level == 1 && !search.done()) keep_if_better(smallest_last(graph));
    search.promote_failures(order_, random_.fork(level));
    highest_ = instance_.highest();
  }

 private:
  Instance instance_;
  Random random_;
  StarFit fit_;
  Buffer<Vertex> order_;  // the most promising so far
};

}  // namespace

// All presets are within reach, since two of them must not pass for one color.
ColorOutcome color_stars(const Graph& graph, const ColorOptions& options, Span<Color> color) {
  const Phase phase("stars");
  Numbering numbering(options, UINT32_MAX, color);
  StarColoring coloring({numbering.assignment(), graph}, options.partition.random);
  coloring.run_levels(options.effort, options.max_colors, numbering.within_reach());
  return {numbering.finish([](Color /*classes*/) {}), coloring.lower_bound()};
}

}  // namespace whp

#include "coloring/search/fewer_colors.h"

#include <optional>

#include "coloring/extender.h"
#include "coloring/greedy/orders.h"
#include "coloring/search/bipartite.h"
#include "coloring/search/clique.h"
#include "coloring/search/lattice.h"
#include "coloring/search/saturation.h"
#include "coloring/search/tabu.h"
#include "graph/subgraph.h"

namespace whp {
namespace {

// Takes the colors off the free vertices for which chosen(v), and gives them first-fit ones, class
// by class. A class has no inner edges, so it is a piece that the extender settles alone.
template <class Chosen>
void recolor_by_class(const Instance& in, Color highest, Random random, const Chosen& chosen) {
  const auto turn = [=](size_t v) {
    return in.fixed[v] == 0 && chosen(v) ? in.color[v] - 1 : highest;
  };
  const Schedule classes = schedule_by(in.graph.size(), highest, turn);
  parallel_for(in.graph.size(),
               [=](size_t v) { in.color[v] = turn(v) < highest ? 0 : in.color[v]; });
  color_in_order(in.graph, in.bans, classes, random, in.color);
}

// Peeling goes on only while the volume falls geometrically, which keeps its work linear.
bool worth_peeling(const Graph& graph, Span<const Vertex> core) {
  const uint64_t volume = volume_of(graph, core);
  if (!graph.stores_lists())
    return volume <= tuning::most_table_cells() && core.size() < graph.size();
  if (graph.volume() > tuning::cheap_copy_volume())
    return volume < tuning::kCoreShare * graph.volume();
  return volume + core.size() < tuning::kCheapCoreShare * (graph.volume() + graph.size());
}

}  // namespace

ColorReducer::ColorReducer(const Instance& instance, Color absent, Method method, Random random)
    : ColorSearch(instance,
                  std::max<Color>(instance.graph.volume() > 0 ? 2 : 1,
                                  instance.bans.highest_first_choice()),
                  absent),
      instance_(instance),
      method_(method),
      seeds_(random.named("reduce")) {}

// Recolors the classes in turn, first fit, each in parallel. This undoes the spread of the paper's
// palette.
void ColorReducer::compress() {
  improve([&] {
    recolor_by_class(instance_, highest_, Random(seeds_.bits()), [](size_t /*v*/) { return true; });
    return true;
  });
}

void ColorReducer::reduce(unsigned level, unsigned last_level, Color enough) {
  const Phase phase("peel");
  level_ = level;
  last_level_ = last_level;
  enough_ = enough;
  const uint64_t size = instance_.graph.size() + instance_.graph.volume();
  const uint64_t steps = search_steps(size, level);
  const bool large = instance_.graph.volume() > tuning::serial_volume();
  if (level == 1 && method_ == Method::paper) compress();
  raise_lower_bound(steps / tuning::kCliqueDivisor);
  // Near the bound, a short search is the cheapest way to finish.
  if (level == 1 && !large && highest_ - highest_ / tuning::kNearBoundParts <= floor())
    search_in_stages(size / tuning::kNearBoundDivisor);
  if (level == 1) try_constructions(steps, large);
  search_in_stages(steps);
  if (level > 1) return;
  // On a large graph the serial DSATUR is a last resort, worth its time only if it meets the lower
  // bound; most such attempts fail early. A small graph can afford to go on for the last color.
  if (route::late_saturation.note_if(large && highest_ > floor())) try_saturation(floor());
  if (highest_ == floor() + 1 && size <= tuning::last_color_size()) {
    search_in_stages(std::min(size / tuning::kSizePerLastPass, tuning::kMostLastPasses) * size);
  }
}

void ColorReducer::raise_lower_bound(uint64_t steps) {
  if (level_ == 1 && highest_ > std::max(Color{2}, enough_)) {
    improve([&] {
      const bool found = try_two_colors(instance_);
      if (!found) lower_bound_ = std::max(lower_bound_, Color{3});
      return found;
    });
  }
  if (highest_ <= floor()) return;
  const auto clique =
      find_clique(instance_.graph, instance_.color, highest_ + absent_, Budget(steps));
  lower_bound_ = std::max<Color>(lower_bound_, clique.size());
}

// The ways of coloring afresh that suit regular structure. They are serial, so a large graph gets
// only the natural order and the lattice, and only if its numbering promises well.
void ColorReducer::try_constructions(uint64_t steps, bool large) {
  if (highest_ <= floor()) return;
  const Phase phase("orders");
  const Graph graph = instance_.graph;
  const bool regular = follows_structure(graph);
  const uint64_t share = steps / tuning::kConstructionDivisor;
  if (regular)
    improve([&] { return try_lattice(instance_, floor(), highest_ - 1, Budget(share)); });
  if (highest_ <= floor() || (large && !regular)) return;
  ProperFit fit(instance_);
  Budget budget(share);
  const auto try_order = [&](Span<const Vertex> order) {
    improve([&] { return OrderSearch(fit, floor(), budget).try_order(order); });
  };
  try_order(natural_order(graph.size()));
  if (!large && highest_ > floor()) try_order(smallest_last(graph));
  if (!large) try_saturation(highest_ - 1);
}

void ColorReducer::try_saturation(Color aim) {
  if (highest_ > floor()) improve([&] { return try_saturation_order(instance_, aim); });
}

// A lower goal means a larger core, so the goal is lowered in stages.
void ColorReducer::search_in_stages(uint64_t steps) {
  budget_.reset(steps);
  for (Color goal = highest_; highest_ <= goal && highest_ > floor() && !budget_.spent();) {
    goal = std::max(floor(), highest_ - 1 - highest_ / tuning::kColorsPerStage);
    improve([&] { return reduce_core(instance_, goal); });
    budget_.charge(instance_.graph.size() / tuning::kCellsPerStep);
  }
}

// A free vertex with fewer than `goal` neighbors and bans always finds a color within `goal`. So
// it is set aside, and colored after the rest. Returns whether the coloring changed.
bool ColorReducer::reduce_core(const Instance& instance, Color goal) {
  const Color highest = instance.highest();
  if (highest <= goal) return false;
  const auto stays = [instance, goal](size_t v) {
    return instance.fixed[v] != 0 || instance.graph.degree(v) + instance.bans[v].size() >= goal;
  };
  const Buffer<Vertex> core = filter_indices(instance.graph.size(), stays);
  if (!worth_peeling(instance.graph, core)) return search(instance, goal);

  route::peeled_core.note();
  const OwnedGraph graph = induced_subgraph(instance.graph, core);
  const auto color = tabulate(core.size(), [&](size_t i) { return instance.color[core[i]]; });
  const auto fixed = tabulate(core.size(), [&](size_t i) { return instance.fixed[core[i]]; });
  const auto bans = tabulate(instance.bans.empty() ? 0 : core.size(),
                             [&](size_t i) { return instance.bans[core[i]]; });
  const Instance inner{{color, fixed, Bans(bans)}, graph.view()};
  if (!reduce_core(inner, goal) && inner.highest() == highest) return false;
  parallel_for(core.size(), [&](size_t i) { instance.color[core[i]] = color[i]; });
  recolor_by_class(instance, highest, Random(seeds_.bits()), [=](size_t v) { return !stays(v); });
  return true;
}

// Removes one color after another.
bool ColorReducer::search(const Instance& instance, Color goal) {
  const Phase phase("search");
  EvictionSearch eviction(instance, Random(seeds_.bits()));
  const Color start = instance.highest();
  Color highest = start;
  while (highest > goal && reach(instance, highest - 1, eviction)) highest = instance.highest();
  return highest < start;
}

// Eviction goes first. If it is slow to succeed, tabu search runs beside it. The two get slices of
// equal steps, so that who wins does not depend on timing.
bool ColorReducer::reach(const Instance& instance, Color colors, EvictionSearch& eviction) {
  const uint64_t cells = instance.graph.size() * uint64_t{colors};
  const uint64_t tabu_setup = cells + instance.graph.volume();
  const bool tabu_fits = instance.graph.stores_lists() && cells <= tuning::most_table_cells();
  std::optional<TabuSearch> tabu;
  eviction.aim_at(colors);
  budget_.charge(instance.graph.size() / tuning::kCellsPerStep);

  for (uint64_t slice = tabu_setup, turn = 0; !budget_.spent(); slice *= 2, ++turn) {
    slice = std::min<uint64_t>({slice, tuning::longest_slice(), budget_.left()});
    const bool both =
        tabu || (turn > 0 && tabu_fits && tuning::kTabuSetups * tabu_setup < budget_.left());
    const Random random(seeds_.bits());
    std::array<bool, 2> found{};
    run_tasks(both ? 2 : 1, [&](size_t task) {
      Budget share(both && task == 0 ? slice / tuning::eviction_handicap() : slice);
      if (task == 1 && !tabu) tabu.emplace(instance, colors, random);
      found[task] = task == 0 ? eviction.run(share) : tabu->run(share);
      if (task == 0) budget_.charge(both ? slice : slice - share.left());
    });
    count(Counter::rounds);
    report_search(budget_.share_spent(), level_, last_level_);
    if (found[0]) {
      eviction.write_back();
    } else if (found[1]) {
      route::tabu_success.note();
      tabu->write_back();
    }
    if (found[0] || found[1]) return true;
  }
  return false;
}

}  // namespace whp

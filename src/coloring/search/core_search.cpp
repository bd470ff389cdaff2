#include "coloring/search/core_search.h"

#include <optional>

#include "coloring/extender.h"
#include "coloring/search/eviction.h"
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

class CoreSearch {
 public:
  CoreSearch(const ColorJob& job, Budget& budget) : job_(job), budget_(budget) {}

  // A lower goal means a larger core, so the goal is lowered in stages, until one is missed.
  bool run() {
    bool changed = false;
    Color highest = job_.highest;
    for (Color goal = highest; highest <= goal && highest > job_.floor && !budget_.spent();) {
      goal = std::max(job_.floor, highest - 1 - highest / tuning::kColorsPerStage);
      if (reduce_core(job_.instance, goal)) {
        changed = true;
        highest = job_.instance.highest();
      }
      budget_.charge(job_.instance.graph.size() / tuning::kCellsPerStep);
    }
    return changed;
  }

 private:
  // Peels the free vertices with fewer than `goal` neighbors and bans, solves the rest in the same
  // way, and then colors those again. Returns whether the coloring changed.
  bool reduce_core(const Instance& instance, Color goal) {
    const Color highest = instance.highest();
    if (highest <= goal) return false;
    const auto stays = [instance, goal](size_t v) {
      return instance.fixed[v] != 0 || instance.graph.degree(v) + instance.bans[v].size() >= goal;
    };
    const Buffer<Vertex> core = filter_indices(instance.graph.size(), stays);
    if (!worth_peeling(instance.graph, core)) return search(instance, goal);

    route::peeled_core.note();
    const OwnedGraph graph = induced_subgraph(instance.graph, core);
    const auto color = values_at<Color>(instance.color, core);
    const auto fixed = values_at(instance.fixed, core);
    const auto bans = values_at(instance.bans.lists(), core);
    const Instance inner{{color, fixed, Bans(bans)}, graph.view()};
    if (!reduce_core(inner, goal) && inner.highest() == highest) return false;
    parallel_for(core.size(), [&](size_t i) { instance.color[core[i]] = color[i]; });
    recolor_by_class(instance, highest, Random(job_.seeds.bits()),
                     [=](size_t v) { return !stays(v); });
    return true;
  }

  // Removes one color after another. Returns whether it removed any.
  bool search(const Instance& instance, Color goal) {
    const Phase phase("search");
    EvictionSearch eviction(instance, Random(job_.seeds.bits()));
    const Color start = instance.highest();
    Color highest = start;
    while (highest > goal && reach(instance, highest - 1, eviction)) highest = instance.highest();
    return highest < start;
  }

  // Eviction goes first. If it is slow to succeed, tabu search runs beside it. The two get slices
  // of equal steps, so that who wins does not depend on timing.
  bool reach(const Instance& instance, Color colors, EvictionSearch& eviction) {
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
      const Random random(job_.seeds.bits());
      std::array<bool, 2> found{};
      run_tasks(both ? 2 : 1, [&](size_t task) {
        Budget share(both && task == 0 ? slice / tuning::eviction_handicap() : slice);
        if (task == 1 && !tabu) tabu.emplace(instance, colors, random);
        found[task] = task == 0 ? eviction.run(share) : tabu->run(share);
        if (task == 0) budget_.charge(both ? slice : slice - share.left());
      });
      count(Counter::rounds);
      report_search(budget_.share_spent(), job_.level, job_.last_level);
      if (found[0]) eviction.write_back();
      if (route::tabu_success.note_if(!found[0] && found[1])) tabu->write_back();
      if (found[0] || found[1]) return true;
    }
    return false;
  }

  const ColorJob& job_;
  Budget& budget_;
};

}  // namespace

bool search_core(ColorJob& job, Budget& budget) { return CoreSearch(job, budget).run(); }

bool compress_colors(ColorJob& job, Budget& /*budget*/) {
  recolor_by_class(job.instance, job.highest, Random(job.seeds.bits()),
                   [](size_t /*v*/) { return true; });
  return true;
}

}  // namespace whp

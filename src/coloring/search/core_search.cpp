#include "coloring/search/core_search.h"

#include <cmath>
#include <optional>

#include "coloring/search/eviction.h"
#include "coloring/search/peel.h"
#include "coloring/search/tabu.h"

namespace whp {
namespace {

// Tells when the searches are getting nowhere, from what they have left after each slice: vertices
// that wait for a color in eviction, and clashes in tabu search.
class Progress {
 public:
  // With up to `hopeful` vertices waiting, a search never counts as stalled.
  explicit Progress(size_t hopeful) : hopeful_(hopeful) {}

  bool has_stalled(uint64_t waiting, uint64_t clashes) {
    const auto faults = static_cast<double>(std::min(waiting, clashes));
    const bool gains = faults <= tuning::kGainingShare * fewest_;
    idle_slices_ = gains || waiting <= hopeful_ ? 0 : idle_slices_ + 1;
    fewest_ = std::min(fewest_, faults);
    return idle_slices_ >=
           (waiting > tuning::kHopelessFactor * hopeful_ ? 1 : tuning::kMostIdleSlices);
  }

 private:
  size_t hopeful_;
  double fewest_ = HUGE_VAL;
  unsigned idle_slices_ = 0;
};

class CoreSearch {
 public:
  CoreSearch(const ColorJob& job, Budget& budget, bool with_tabu)
      : job_(job), budget_(budget), with_tabu_(with_tabu) {}

  // A lower goal means a larger core, so the goal is lowered in stages, until one is missed.
  bool run() {
    bool changed = false;
    Color highest = job_.highest;
    for (Color goal = highest; highest <= goal && highest > job_.floor && !budget_.spent();) {
      goal = std::max(job_.floor, highest - 1 - highest / tuning::kColorsPerStage);
      const auto search_for_goal = [&](const Instance& core) { return search(core, goal); };
      if (recolor_core(job_.instance, goal, job_.seeds, search_for_goal)) {
        changed = true;
        highest = job_.instance.highest();
      }
      budget_.charge(job_.instance.graph.size() / tuning::kCellsPerStep);
    }
    return changed;
  }

 private:
  // Removes one color after another. Returns whether it removed any.
  bool search(const Instance& instance, Color goal) {
    const Phase phase("search");
    EvictionSearch eviction(instance, job_.level == 1, Random(job_.seeds.bits()));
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
    std::optional<TabuSearch> tabu;
    const bool is_last =
        colors <= job_.floor && size_of(instance.graph) <= tuning::last_color_size();
    Progress progress(tuning::hopeful_faults() +
                      (is_last ? instance.graph.size() / tuning::kVerticesPerHopefulFault : 0));
    eviction.aim_at(colors);
    budget_.charge(instance.graph.size() / tuning::kCellsPerStep);

    for (uint64_t slice = tabu_setup, turn = 0; !budget_.spent(); slice *= 2, ++turn) {
      slice = std::min<uint64_t>({slice, tuning::longest_slice(), budget_.left()});
      const bool both =
          tabu || (with_tabu_ && turn > 0 && tuning::kTabuSetups * tabu_setup < budget_.left() &&
                   TabuSearch::suits(instance, colors));
      const Random random(job_.seeds.bits());
      std::array<bool, 2> found{};
      run_tasks(both ? 2 : 1, [&](size_t task) {
        Budget share(both && task == 0 ? slice / tuning::eviction_handicap() : slice);
        if (task == 1 && !tabu) tabu.emplace(instance, instance.color, colors, random);
        found[task] = task == 0 ? eviction.run(share) : tabu->run(share);
        if (task == 0) budget_.charge(both ? slice : slice - share.left());
      });
      count(Counter::rounds);
      report_search(budget_.share_spent(), job_.level, job_.last_level);
      if (found[0]) eviction.write_back();
      if (note_if(Route::tabu_success, !found[0] && found[1])) tabu->write_back();
      if (found[0] || found[1]) return true;
      const bool stalls =
          progress.has_stalled(eviction.waiting(), tabu ? tabu->clashes() : UINT64_MAX);
      if (note_if(Route::stalled, stalls && job_.level == 1)) break;
    }
    return false;
  }

  const ColorJob& job_;
  Budget& budget_;
  bool with_tabu_;
};

}  // namespace

bool search_core(ColorJob& job, Budget& budget) { return CoreSearch(job, budget, true).run(); }

bool evict_in_core(ColorJob& job, Budget& budget) { return CoreSearch(job, budget, false).run(); }

}  // namespace whp

#include "coloring/search/crossing.h"

#include "coloring/search/peel.h"
#include "coloring/search/tabu.h"

namespace whp {
namespace {

struct alignas(64) Candidate {
  std::vector<Color> color;  // 0 for none
  uint64_t clashes = UINT64_MAX;
  uint64_t steps = 0;
  size_t unplaced = 0;  // the vertices that neither parent placed
};

class Crossing {
 public:
  Crossing(const Instance& instance, Color colors, const ColorJob& job, Budget& budget)
      : in_(instance),
        colors_(colors),
        keeps_numbers_(!in_.bans.empty() || largest_of(in_.fixed) != 0),
        job_(job),
        budget_(budget) {}

  // The two colorings become alike sooner or later. It then starts afresh, with longer searches.
  bool run() {
    uint64_t moves = tuning::moves_per_vertex() * in_.graph.size();
    for (; !budget_.spent(); moves *= 2) {
      if (evolve(moves)) return true;
    }
    return false;
  }

 private:
  bool evolve(uint64_t moves) {
    Candidate blank{std::vector<Color>(in_.graph.size(), 0)};
    std::array<Candidate, 2> parents{blank, blank};
    Candidate best = blank;   // of this cycle
    Candidate elder = blank;  // of the one before
    for (uint64_t generation = 1; !budget_.spent(); ++generation) {
      std::array<Candidate, 2> children;
      const Random random(job_.seeds.bits());
      run_tasks(2, [&](size_t i) {
        children[i] = cross(parents[i], parents[1 - i], random.fork(i));
        improve(children[i], moves, random.fork(2 + i));
      });
      budget_.charge(std::max(children[0].steps, children[1].steps));
      count(Counter::rounds);
      report_search(budget_.share_spent(), job_.level, job_.last_level);
      parents = std::move(children);
      for (const Candidate& parent : parents) {
        if (parent.clashes < best.clashes) best = parent;
      }
      if (note_if(Route::crossing_success, best.clashes == 0)) {
        for (Vertex v = 0; v < best.color.size(); ++v) {
          if (in_.fixed[v] == 0) in_.color[v] = best.color[v];
        }
        return true;
      }
      if (parents[0].unplaced + parents[1].unplaced == 0) break;
      if (generation % tuning::generations_per_cycle() != 0) continue;
      parents[0] = std::exchange(elder, std::exchange(best, blank));
    }
    return false;
  }

  // Takes the largest class that is left, from each parent in turn (Galinier and Hao's greedy
  // partition crossover). Presets and bans tie a class to its number, so then it keeps that.
  Candidate cross(const Candidate& first, const Candidate& second, Random random) const {
    const size_t n = in_.graph.size();
    const std::array<const Color*, 2> parents{first.color.data(), second.color.data()};
    Candidate child{std::vector<Color>(n, 0)};
    std::array<std::vector<int64_t>, 2> left;
    for (size_t side = 0; side < 2; ++side) {
      left[side].assign(colors_ + 1, 0);
      for (Vertex v = 0; v < n; ++v) ++left[side][parents[side][v]];
    }
    for (Color turn = 0; turn < colors_; ++turn) {
      const std::vector<int64_t>& sizes = left[turn % 2];
      const int64_t largest = *std::max_element(sizes.begin() + 1, sizes.end());
      Color chosen = 1 + random.below(colors_, turn);
      while (sizes[chosen] != largest) chosen = chosen % colors_ + 1;
      for (Vertex v = 0; v < n; ++v) {
        if (parents[turn % 2][v] != chosen || child.color[v] != 0) continue;
        child.color[v] = keeps_numbers_ ? chosen : turn + 1;
        for (size_t side = 0; side < 2; ++side) --left[side][parents[side][v]];
      }
      if (keeps_numbers_) left[0][chosen] = left[1][chosen] = -1;
      count_work(n / tuning::kCellsPerStep);
    }
    for (Vertex v = 0; v < n; ++v) {
      if (in_.fixed[v] != 0) child.color[v] = in_.color[v];
      child.unplaced += child.color[v] == 0 ? 1 : 0;
    }
    return child;
  }

  void improve(Candidate& child, uint64_t moves, Random random) const {
    TabuSearch tabu(in_, child.color, colors_, random);
    child.steps = size_of(in_.graph) + 2 * uint64_t{colors_} * in_.graph.size();
    // In turns, so that a long search ends with the budget, and the best of it is kept.
    for (uint64_t made = 0; made < moves && child.clashes > 0 && child.steps < budget_.left();
         made += tuning::kMovesPerLook) {
      child.steps += tabu.run_moves(tuning::kMovesPerLook);
      if (tabu.clashes_now() > child.clashes) continue;
      child.clashes = tabu.clashes_now();
      child.color = tabu.colors();
      child.steps += child.color.size() / tuning::kColorsPerLine;
    }
  }

  Instance in_;
  Color colors_;
  bool keeps_numbers_;
  const ColorJob& job_;
  Budget& budget_;
};

}  // namespace

bool search_by_crossing(ColorJob& job, Budget& budget) {
  Color highest = job.highest;
  const auto take_off_one = [&](const Instance& core) {
    return TabuSearch::suits(core, highest - 1) && Crossing(core, highest - 1, job, budget).run();
  };
  while (highest > job.floor && recolor_core(job.instance, highest - 1, job.seeds, take_off_one))
    highest = job.instance.highest();
  return highest < job.highest;
}

}  // namespace whp

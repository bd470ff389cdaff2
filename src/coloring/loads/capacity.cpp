#include "coloring/loads/capacity.h"

#include "coloring/loads/chains.h"
#include "coloring/loads/exhaustion.h"
#include "coloring/loads/moves.h"
#include "coloring/loads/reseating.h"

namespace whp {
namespace {

// Whether the classes below `end` could hold all the load, if weights could be cut up.
bool has_room_below(const Classes& classes, Color end) {
  Load lacking = sum_of(classes.end() - 1, [&](size_t i) { return classes.load(i + 1); });
  for (Color c = 1; c < end && lacking > 0; ++c) lacking -= std::max<Load>(0, classes.capacity(c));
  return lacking <= 0;
}

void close_above(Classes& classes, Color highest) {
  for (Color c = highest + 1; c < classes.end(); ++c) classes.close(c);
}

}  // namespace

void CapacityFit::run_level(unsigned level, const Assignment& start) {
  const Phase phase("capacity");
  const Color colors = std::max(start.highest(), loads_.preset_classes);
  if (std::exchange(start_colors_, colors) != colors || (level > 2 && !is_met())) {
    Buffer<Color> trial = copy_of<Color>(start.color);
    if (loads_.options.are_colors_alike()) close_gaps(trial, colors);
    Classes classes(loads_, trial);
    if (!is_impossible() && meet(classes, level))
      keep_if_better(std::move(trial), classes.highest());
  }
  if (level == 0 || !is_met() || best_colors_ <= colors || loads_.options.spreads()) return;
  Buffer<Color> trial = copy_of<Color>(best_);
  Classes classes(loads_, trial);
  close_last_classes(classes, level);
  keep_if_better(std::move(trial), classes.highest());
}

void CapacityFit::offer(Buffer<Color> color) {
  const Classes classes(loads_, color);
  if (note_if(Route::fitted_by_balance, !classes.has_overload()))
    keep_if_better(std::move(color), classes.highest());
}

// A new class is opened only once moves and chains have failed among those in use. As with
// `max_colors`, an unmet capacity gets the search of level 2 at any effort.
bool CapacityFit::meet(Classes& classes, unsigned level) {
  const Color highest = classes.highest();
  if (has_room_below(classes, highest + 1)) {
    if (relieve_by_moves(classes, false)) return true;
    close_above(classes, highest);
    exchange_chains(classes);
    for (Color c = highest + 1; c < classes.end(); ++c) classes.set_capacity(c, loads_.capacity[c]);
  }
  if (relieve_by_moves(classes, true)) return true;
  exchange_chains(classes);
  Budget budget(search_steps(size_of(classes.graph()), is_met() ? level : std::max(2U, level)));
  if (reseat(classes, budget, random_.fork(level))) return true;
  if (is_met()) return false;
  Exhaustion tried = try_every_coloring(classes, std::max(2U, level));
  dead_ends_ = std::move(tried.dead_ends);
  return tried.fits;
}

// Again and again, down to the colors that the search needs without any capacity.
void CapacityFit::close_last_classes(Classes& classes, unsigned level) const {
  Budget budget(search_steps(size_of(classes.graph()), level));
  close_above(classes, best_colors_);
  for (Color c = best_colors_; c > start_colors_ && !budget.spent(); --c) {
    budget.spend((classes.end() + classes.graph().size()) / tuning::kCellsPerStep);
    if (!has_room_below(classes, c)) return;
    classes.close(c);
    const bool is_emptied = reseat(classes, budget, random_.fork(level).fork(c)) ||
                            (level > 1 && try_every_coloring(classes, level).fits);
    if (!note_if(Route::class_closed, is_emptied)) return;
  }
}

void CapacityFit::keep_if_better(Buffer<Color> color, Color highest) {
  if (loads_.options.are_colors_alike()) highest = close_gaps(color, highest);
  if (highest > best_colors_) return;
  best_ = std::move(color);
  best_colors_ = highest;
}

}  // namespace whp

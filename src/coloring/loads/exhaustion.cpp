#include "coloring/loads/exhaustion.h"

namespace whp {
namespace {

// The classes that v may enter. Of empty ones that are alike, one stands for all.
std::vector<Color> choices_of(Classes& classes, Span<const Color> open, Vertex v, Marks& taken) {
  classes.mark_taken(v, taken);
  std::vector<Color> choices;
  Load empty_room = -1;
  for (const Color c : open) {
    if (classes.room(c) < classes.weight(v) || taken.has(c) || classes.is_held_in_crowds(v, c))
      continue;
    const bool is_spare = classes.is_empty(c) && classes.given().bans.empty();
    if (!is_spare || std::exchange(empty_room, classes.room(c)) != classes.room(c))
      choices.push_back(c);
  }
  return choices;
}

bool place_all(Classes& classes, Span<const Color> open, Marks& taken, Budget& budget) {
  std::optional<Vertex> next;
  std::vector<Color> choices;
  for (const Vertex v : classes.given().free) {
    if (classes.of(v) != Classes::kApart) continue;
    std::vector<Color> own = choices_of(classes, open, v, taken);
    budget.charge(classes.graph().degree(v) + tuning::kStepsPerSeat * (1 + open.size()));
    if (own.empty()) return false;
    if (!next || own.size() < choices.size()) next = v, choices = std::move(own);
  }
  for (size_t i = 0; i < choices.size() && !budget.spent(); ++i) {
    classes.move(*next, choices[i]);
    if (place_all(classes, open, taken, budget)) return true;
    classes.move(*next, Classes::kApart);
  }
  return !next;
}

}  // namespace

std::optional<bool> try_every_coloring(Classes& classes, unsigned level) {
  if (classes.given().free.size() > tuning::kMostToExhaust) return std::nullopt;
  note(Route::exhausted);
  const Buffer<Color> before = classes.snapshot();
  for (const Vertex v : classes.given().free) classes.move(v, Classes::kApart);
  Budget budget(at_level(tuning::exhaustion_steps(), level));
  Marks taken;
  if (place_all(classes, classes.open_classes(), taken, budget)) return true;
  classes.restore(before);
  return budget.spent() ? std::nullopt : std::optional(false);
}

}  // namespace whp

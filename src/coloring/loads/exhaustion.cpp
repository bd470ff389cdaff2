#include "coloring/loads/exhaustion.h"

#include "primitives/exact_sum.h"

namespace whp {
namespace {

class Backtracking {
 public:
  Backtracking(Classes& classes, unsigned level, std::vector<Trial>& tree)
      : classes_(classes),
        loads_(classes.given()),
        open_(classes.open_classes()),
        budget_(at_level(tuning::exhaustion_steps(), level)),
        tree_(tree) {}

  bool has_given_up() const { return budget_.spent(); }

  // `color` is the one that the last vertex has just got.
  bool place_all(uint32_t depth, Color color) {
    std::optional<Vertex> next;
    std::vector<Color> choices;
    for (const Vertex v : loads_.free) {
      if (classes_.of(v) != Classes::kApart) continue;
      std::vector<Color> own = choices_of(v);
      budget_.charge(classes_.graph().degree(v) + tuning::kStepsPerSeat * (1 + open_.size()));
      if (!next || own.size() < choices.size()) next = v, choices = std::move(own);
      if (choices.empty() || (choices.size() == 1 && loads_.is_rounded)) break;
    }
    if (!next) return true;
    tree_.push_back({depth, loads_.names[color], *next});
    if (tuning::spoil_proofs() != 0 && !choices.empty()) choices.pop_back();
    for (size_t i = 0; i < choices.size() && !budget_.spent(); ++i) {
      classes_.move(*next, choices[i]);
      if (place_all(depth + 1, choices[i])) return true;
      classes_.move(*next, Classes::kApart);
    }
    return false;
  }

 private:
  // Rounding has cost each weight and the capacity less than one unit. Within that margin, the
  // user's own numbers decide.
  bool has_room(Color c, Vertex v) {
    const Load lacking = classes_.weight(v) - classes_.room(c);
    if (lacking <= 0 || !loads_.is_rounded) return lacking <= 0;
    const std::vector<Vertex>& members = classes_.members(c);
    if (lacking > static_cast<Load>(members.size()) + 2) return false;
    note(Route::exact_loads);
    ExactSum load;
    load.add(loads_.options.weights[v]);
    for (const Vertex u : members) load.add(loads_.options.weights[u]);
    budget_.charge(members.size() + tuning::kStepsPerExactSum);
    return load.above() <= loads_.given_capacity(c);
  }

  // The classes that v may enter. Of empty ones that are alike, one stands for all.
  std::vector<Color> choices_of(Vertex v) {
    classes_.mark_taken(v, taken_);
    std::vector<Color> choices;
    double last_empty = -1;  // its capacity
    for (const Color c : open_) {
      if (taken_.has(c) || !has_room(c, v) || classes_.is_held_in_crowds(v, c)) continue;
      const bool is_spare = classes_.is_empty(c) && loads_.bans.empty();
      const double capacity = loads_.given_capacity(c);
      if (!is_spare || std::exchange(last_empty, capacity) != capacity) choices.push_back(c);
    }
    return choices;
  }

  Classes& classes_;
  const Loads& loads_;
  std::vector<Color> open_;
  Budget budget_;
  std::vector<Trial>& tree_;
  Marks taken_;
};

}  // namespace

Exhaustion try_every_coloring(Classes& classes, unsigned level) {
  const Loads& loads = classes.given();
  if (loads.free.size() > (loads.is_rounded ? tuning::kMostToPlaceExactly : tuning::kMostToExhaust))
    return {};
  note(Route::exhausted);
  const Buffer<Color> before = classes.snapshot();
  for (const Vertex v : loads.free) classes.move(v, Classes::kApart);
  std::vector<Trial> tree;
  Backtracking search(classes, level, tree);
  if (search.place_all(0, 0)) return {true, {}};
  classes.restore(before);
  return search.has_given_up() ? Exhaustion{} : Exhaustion{false, std::move(tree)};
}

}  // namespace whp

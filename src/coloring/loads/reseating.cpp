#include "coloring/loads/reseating.h"

#include <cmath>
#include <deque>

namespace whp {
namespace {

class Reseating {
 public:
  Reseating(Classes& classes, Budget& budget, Random random)
      : classes_(classes),
        budget_(budget),
        random_(random),
        price_(classes.graph().size(), 1),
        states_(classes.end()),
        open_(classes.open_classes()) {
    for (Vertex v = 0; v < price_.size(); ++v) {
      states_[classes.of(v)].fixed_load += classes.is_fixed(v) ? classes.weight(v) : 0;
      states_[classes.of(v)].price += classes.is_fixed(v) ? 0 : 1;
    }
    budget.spend(states_.size() + price_.size());
  }

  bool run() {
    for (Color c = 1; c < classes_.end(); ++c) {
      if (!make_room(c, 0)) return false;
    }
    while (!waiting_.empty() && !budget_.spent()) {
      const Vertex v = waiting_.front();
      waiting_.pop_front();
      if (!seat(v)) return false;
    }
    return waiting_.empty();
  }

 private:
  struct State {
    Load fixed_load = 0;
    double price = 0;  // of its free members
    // Of the neighbors that the vertex being seated has in it.
    Load freed = 0;
    double clashing = 0;
  };

  void evict(Vertex v) {
    states_[classes_.of(v)].price -= price_[v];
    classes_.move(v, Classes::kApart);
    waiting_.push_back(v);
  }

  // Evicts members until this much more fits, each time the one of a sample that frees the most
  // room for its cost. False if only fixed ones are left.
  bool make_room(Color c, Load wanted) {
    const std::vector<Vertex>& members = classes_.members(c);
    while (!members.empty() && classes_.load(c) + wanted > classes_.capacity(c)) {
      const Load excess = classes_.load(c) + wanted - classes_.capacity(c);
      Vertex best = 0;
      double best_gain = -1;
      size_t at = random_.below(members.size());
      for (size_t tried = 0; tried < members.size(); ++tried, at = (at + 1) % members.size()) {
        const Vertex v = members[at];
        budget_.spend(tuning::kStepsPerSeat);
        if (classes_.is_fixed(v)) continue;
        const double gain = static_cast<double>(std::min(excess, classes_.weight(v))) / price_[v];
        if (gain > best_gain) best = v, best_gain = gain;
        if (tried >= tuning::most_compared_members()) break;
      }
      if (best_gain < 0) return false;
      evict(best);
    }
    return true;
  }

  // What entering costs: its neighbors there, and a share of the others for the room still lacking.
  double cost_of(Color c, Vertex v) const {
    const State& state = states_[c];
    const Load room = classes_.capacity(c) - classes_.weight(v);
    if (state.fixed_load > room || state.clashing == HUGE_VAL || !classes_.admits(c, v))
      return HUGE_VAL;
    const Load staying = classes_.load(c) - state.freed;
    if (staying <= room) return state.clashing;
    const double share = std::max(
        static_cast<double>(staying - room) / static_cast<double>(staying - state.fixed_load),
        1 / static_cast<double>(classes_.members(c).size()));
    return state.clashing + unfused(share * (state.price - state.clashing));
  }

  // False if the presets and bans leave it no class.
  bool seat(Vertex v) {
    const auto tally = [&](Vertex u) {
      State& state = states_[classes_.of(u)];
      state.freed += classes_.weight(u);
      state.clashing += classes_.is_fixed(u) ? HUGE_VAL : price_[u];
    };
    for (const Vertex u : budget_.read(classes_.graph(), v)) {
      if (classes_.of(u) != Classes::kApart) tally(u);
    }
    Color best = Classes::kApart;
    double least = HUGE_VAL;
    for (size_t i = 0, start = random_.below(open_.size()); i < open_.size(); ++i) {
      const Color c = open_[start + i - (start + i < open_.size() ? 0 : open_.size())];
      classes_.for_each_in_crowds(v, c, tally);
      if (const double cost = cost_of(c, v); cost < least) best = c, least = cost;
      states_[c].freed = 0;
      states_[c].clashing = 0;
    }
    budget_.spend(open_.size() * (tuning::kStepsPerSeat + classes_.given().bans[v].size()));
    if (best == Classes::kApart) return false;
    classes_.for_each_rival(v, best, budget_, [&](Vertex u) { evict(u); });
    make_room(best, classes_.weight(v));
    classes_.move(v, best);
    states_[best].price += ++price_[v];
    return true;
  }

  Classes& classes_;
  Budget& budget_;
  RandomStream random_;
  std::vector<double> price_;  // whole numbers
  std::vector<State> states_;
  std::vector<Color> open_;
  std::deque<Vertex> waiting_;
};

}  // namespace

bool reseat(Classes& classes, Budget& budget, Random random) {
  if (!classes.has_overload()) return true;
  const Buffer<Color> before = classes.snapshot();
  if (note_if(Route::reseated, Reseating(classes, budget, random).run())) return true;
  classes.restore(before);
  return false;
}

}  // namespace whp

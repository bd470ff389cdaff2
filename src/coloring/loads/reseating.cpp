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
        states_(classes.size()) {
    for (uint32_t c = 0; c < classes.size(); ++c) {
      if (classes.is_open(c)) open_.push_back(c);
      for (const Vertex v : classes.members(c)) {
        states_[c].fixed_load += classes.is_fixed(v) ? classes.weight(v) : 0;
        states_[c].price += classes.is_fixed(v) ? 0 : 1;
      }
    }
    budget.spend(classes.size() + price_.size());
  }

  bool run() {
    for (uint32_t c = 0; c < classes_.size(); ++c) {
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

  // Evicts members until this much more fits, each time the best bargain among some. False if only
  // fixed ones are left.
  bool make_room(uint32_t c, Load wanted) {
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
  double cost_of(uint32_t c, Vertex v) const {
    const State& state = states_[c];
    const Load room = classes_.capacity(c) - classes_.weight(v);
    if (state.fixed_load > room || state.clashing == HUGE_VAL || !classes_.admits(c, v))
      return HUGE_VAL;
    const Load staying = classes_.load(c) - state.freed;
    if (staying <= room) return state.clashing;
    const double share = std::max(
        static_cast<double>(staying - room) / static_cast<double>(staying - state.fixed_load),
        1 / static_cast<double>(classes_.members(c).size()));
    return state.clashing + share * (state.price - state.clashing);
  }

  // False if the presets and bans leave it no class.
  bool seat(Vertex v) {
    const Neighbors list = budget_.read(classes_.graph(), v);
    for (const Vertex u : list) {
      if (classes_.of(u) == Classes::kApart) continue;
      State& state = states_[classes_.of(u)];
      state.freed += classes_.weight(u);
      state.clashing += classes_.is_fixed(u) ? HUGE_VAL : price_[u];
    }
    uint32_t best = Classes::kApart;
    double least = HUGE_VAL;
    for (size_t i = 0, start = random_.below(open_.size()); i < open_.size(); ++i) {
      const uint32_t c = open_[start + i - (start + i < open_.size() ? 0 : open_.size())];
      if (const double cost = cost_of(c, v); cost < least) best = c, least = cost;
      states_[c].freed = 0;
      states_[c].clashing = 0;
    }
    budget_.spend(list.size() + open_.size() * (tuning::kStepsPerSeat + classes_.bans(v).size()));
    if (best == Classes::kApart) return false;
    for (const Vertex u : list) {
      if (classes_.of(u) == best) evict(u);
    }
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
  std::vector<uint32_t> open_;
  std::deque<Vertex> waiting_;
};

}  // namespace

bool reseat(Classes& classes, Budget& budget, Random random) {
  const std::vector<uint32_t> before = classes.snapshot();
  if (route::reseated.note_if(Reseating(classes, budget, random).run())) return true;
  classes.restore(before);
  return false;
}

}  // namespace whp

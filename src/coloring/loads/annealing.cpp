#include "coloring/loads/annealing.h"

#include <cmath>

namespace whp {
namespace {

class Annealing {
 public:
  Annealing(Classes& classes, Budget& budget, Random random)
      : classes_(classes), budget_(budget), random_(random) {
    for (uint32_t c = 0; c < classes.size(); ++c) {
      if (!classes.is_open(c)) continue;
      open_.push_back(c);
      mean_load_ += static_cast<double>(classes.load(c));
    }
    mean_weight_ = mean_load_ / static_cast<double>(classes.graph().size());
    mean_load_ /= static_cast<double>(open_.size());
  }

  void run() {
    const double before = total_cost();
    if (!(before > 0) || classes_.by_weight().empty()) return;
    const std::vector<uint32_t> start = classes_.snapshot();
    // It starts no hotter than the unevenness that there is, which spares a nearly even coloring.
    const double hot = std::min(tuning::kHottest, before / static_cast<double>(open_.size()));
    while (!budget_.spent()) try_move(hot * std::pow(tuning::kCooling, -budget_.share_spent()));
    if (total_cost() > before) classes_.restore(start);
  }

 private:
  double cost_of(uint32_t c, Load added) const {
    const Load load = classes_.load(c) + added;
    const double off = (static_cast<double>(load) - mean_load_) / mean_weight_;
    return load > classes_.capacity(c) ? HUGE_VAL : off * off;
  }

  double total_cost() const {
    double sum = 0;
    for (const uint32_t c : open_) sum += cost_of(c, 0);
    count_work(open_.size());
    return sum;
  }

  template <class List>
  auto any_of(const List& list) {
    return list[random_.below(list.size())];
  }

  // Half the time a second chain comes the other way, since two weights can differ by less than
  // one.
  void try_move(double temperature) {
    const Vertex v = any_of(classes_.by_weight());
    const uint32_t a = classes_.of(v);
    const uint32_t b = any_of(open_);
    budget_.spend(tuning::kChainOverhead);
    chain_.clear();
    seen_.clear(classes_.graph().size());
    longest_ = random_.below(tuning::kMovesPerLongChain) == 0 ? SIZE_MAX : tuning::longest_chain();
    if (a == b || !extend(v, a, b)) return;
    const std::vector<Vertex>& others = classes_.members(b);
    if (!others.empty() && random_.below(2) == 0 && !extend(any_of(others), a, b)) return;

    Load moved = 0;  // from a to b
    for (const Vertex u : chain_)
      moved += classes_.of(u) == a ? classes_.weight(u) : -classes_.weight(u);
    const double rise = cost_of(a, -moved) + cost_of(b, moved) - cost_of(a, 0) - cost_of(b, 0);
    const double chance = std::ldexp(static_cast<double>(random_.bits() >> 11), -53);
    if (rise > 0 && chance >= std::exp(-rise / temperature)) return;
    route::load_chain.note_if(chain_.size() > 1);
    for (const Vertex u : chain_) classes_.move(u, a + b - classes_.of(u));
  }

  // False if the chain cannot be swapped, or is too long.
  bool extend(Vertex root, uint32_t a, uint32_t b) {
    if (seen_.has(root)) return true;
    seen_.add(root);
    chain_.push_back(root);
    for (size_t at = chain_.size() - 1; at < chain_.size(); ++at) {
      const Vertex v = chain_[at];
      const uint32_t other = a + b - classes_.of(v);
      if (!classes_.admits(other, v) || chain_.size() > longest_) return false;
      for (const Vertex u : budget_.read(classes_.graph(), v)) {
        if (classes_.of(u) != other || seen_.has(u)) continue;
        seen_.add(u);
        chain_.push_back(u);
      }
      budget_.spend(1 + classes_.bans(v).size());
    }
    return true;
  }

  Classes& classes_;
  Budget& budget_;
  RandomStream random_;
  std::vector<uint32_t> open_;
  double mean_load_ = 0;
  double mean_weight_ = 0;  // the unit of the costs
  Marks seen_;
  std::vector<Vertex> chain_;
  size_t longest_ = 0;
};

}  // namespace

void anneal_unevenness(Classes& classes, Budget& budget, Random random) {
  Annealing(classes, budget, random).run();
}

}  // namespace whp

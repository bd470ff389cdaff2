#include "coloring/loads/chains.h"

#include <cmath>

namespace whp {
namespace {

// The chains of the classes a and b that have been grown since start().
class Chains {
 public:
  // A stretch of `reached_`, and by how much its part in a outweighs its part in b.
  struct Chain {
    size_t begin;
    size_t end;
    Load excess;
    bool can_flip;
  };

  Chains(Classes& classes, Budget& budget) : classes_(classes), budget_(budget) {}

  void start(Color a, Color b) {
    a_ = a;
    b_ = b;
    seen_.clear(classes_.graph().size());
    reached_.clear();
  }

  // It is empty if `root` is in an earlier one. One that is cut off at `longest` cannot flip, and
  // spoils all later ones.
  Chain grow(Vertex root, size_t longest = SIZE_MAX) {
    Chain chain{reached_.size(), reached_.size(), 0, true};
    const auto reach = [&](Vertex u) {
      if (!seen_.has(u)) reached_.push_back(u);
      seen_.add(u);
    };
    for (reach(root); chain.end < reached_.size(); ++chain.end) {
      if (reached_.size() > longest) return {0, 0, 0, false};
      const Vertex v = reached_[chain.end];
      chain.excess += other(v) == b_ ? classes_.weight(v) : -classes_.weight(v);
      chain.can_flip = chain.can_flip && classes_.admits(other(v), v);
      classes_.for_each_rival(v, other(v), budget_, reach);
    }
    return chain;
  }

  void flip(const Chain& chain) {
    for (size_t i = chain.begin; i < chain.end; ++i) classes_.move(reached_[i], other(reached_[i]));
  }

 private:
  Color other(Vertex v) const { return a_ + b_ - classes_.of(v); }

  Classes& classes_;
  Budget& budget_;
  Color a_ = 0;
  Color b_ = 0;
  Marks seen_;
  std::vector<Vertex> reached_;
};

// Which of the sizes, in falling order, to take for a sum nearest to half of `twice`. Large inputs
// are taken greedily until the rest can be solved exactly.
std::vector<bool> nearest_subset(const std::vector<Load>& sizes, Load twice, Budget& budget) {
  constexpr uint32_t kUnreached = UINT32_MAX;
  std::vector<bool> taken(sizes.size(), false);
  size_t first = 0;
  for (; first < sizes.size() &&
         static_cast<uint64_t>(twice) > tuning::subset_cells() / (sizes.size() - first);
       ++first) {
    note(Route::greedy_subset);
    taken[first] = 2 * sizes[first] <= twice + 1;
    if (taken[first]) twice -= std::min(twice, 2 * sizes[first]);
  }
  if (first == sizes.size()) return taken;

  std::vector<uint32_t> last(twice + 1, kUnreached);  // the size that first completed each sum
  last[0] = 0;
  Load best = 0;
  const auto miss = [=](Load sum) { return std::abs(2 * sum - twice); };
  for (size_t i = first; i < sizes.size() && miss(best) > 1; ++i) {
    for (Load sum = twice; sum >= sizes[i]; --sum) {
      if (last[sum] != kUnreached || last[sum - sizes[i]] == kUnreached) continue;
      last[sum] = i;
      if (miss(sum) < miss(best)) best = sum;
    }
    budget.spend(twice);
  }
  for (; best > 0; best -= sizes[last[best]]) taken[last[best]] = true;
  return taken;
}

// The *lead* is the load of a less that of b. If each chain gave its heavier side to a, the lead
// would be `most`. Turning a chain back lowers it by twice the chain's excess.
bool exchange_between(Classes& classes, Chains& chains, Color a, Color b, Budget& budget) {
  const Load total = classes.load(a) + classes.load(b);
  const Load lead = classes.load(a) - classes.load(b);
  // The leads at which b and a are full.
  const Load low = total - 2 * classes.capacity(b);
  const Load high = 2 * classes.capacity(a) - total;
  const auto cost = [=](Load at) {
    return std::pair(std::max<Load>(0, low - at) + std::max<Load>(0, at - high), std::abs(at));
  };
  const Load wanted = cost(lead).first > 0 ? (low + high) / 2 : std::clamp<Load>(0, low, high);
  if (std::abs(lead - wanted) <= 1 && cost(lead).first == 0) return false;

  chains.start(a, b);
  std::vector<Chains::Chain> found;
  for (const Color c : {a, b}) {
    for (const Vertex v : classes.members(c)) {
      const Chains::Chain chain = chains.grow(v);
      if (chain.can_flip && chain.excess != 0) found.push_back(chain);
    }
  }
  std::stable_sort(found.begin(), found.end(), [](const auto& x, const auto& y) {
    return std::abs(x.excess) > std::abs(y.excess);
  });
  Load most = lead;
  std::vector<Load> sizes;
  for (const Chains::Chain& chain : found) {
    sizes.push_back(std::abs(chain.excess));
    most += sizes.back() - chain.excess;
  }
  const std::vector<bool> to_b = nearest_subset(sizes, std::max<Load>(0, most - wanted), budget);
  for (size_t i = 0; i < found.size(); ++i) most -= to_b[i] ? 2 * sizes[i] : 0;
  if (!note_if(Route::chains_exchanged, cost(most) < cost(lead))) return false;
  for (size_t i = 0; i < found.size(); ++i) {
    if (to_b[i] == (found[i].excess > 0)) chains.flip(found[i]);
  }
  return true;
}

}  // namespace

// Each class, the heaviest first, is paired with the lighter ones. Overload comes before evenness,
// so with any, only the pairs that have some are tried.
void exchange_chains(Classes& classes) {
  const uint64_t pass = classes.graph().cost();
  Budget budget(search_steps(pass, 1) + tuning::kExchangePasses * pass);
  Chains chains(classes, budget);
  const bool relieves = classes.has_overload();
  std::vector<Color> order = classes.open_classes();
  for (bool gains = true; std::exchange(gains, false); count(Counter::rounds)) {
    std::stable_sort(order.begin(), order.end(),
                     [&](Color a, Color b) { return classes.load(a) < classes.load(b); });
    budget.spend(order.size() * bit_width(order.size()));
    for (size_t heavy = order.size(); heavy-- > 0;) {
      for (size_t light = 0; light < heavy; ++light, budget.spend(1)) {
        if (budget.spent()) return;
        const Color a = order[heavy];
        const Color b = order[light];
        if (relieves && classes.is_overloaded(a) == classes.is_overloaded(b)) continue;
        gains |= exchange_between(classes, chains, a, b, budget);
      }
    }
  }
}

void anneal_chains(Classes& classes, Budget& budget, Random random) {
  const std::vector<Color> open = classes.open_classes();
  double total = 0;
  for (const Color c : open) total += static_cast<double>(classes.load(c));
  const double mean_load = total / static_cast<double>(open.size());
  const double mean_weight = total / static_cast<double>(classes.graph().size());
  const auto cost_of = [&](Color c, Load added) {
    const double off = (static_cast<double>(classes.load(c) + added) - mean_load) / mean_weight;
    return added > classes.room(c) ? HUGE_VAL : unfused(off * off);
  };
  const auto total_cost = [&] {
    return reduce(
        open.size(), 0.0, [&](size_t i) { return cost_of(open[i], 0); }, std::plus<>());
  };
  const double before = total_cost();
  if (!(before > 0)) return;
  const Buffer<Color> start = classes.snapshot();
  // It starts no hotter than the unevenness that there is, which spares a nearly even coloring.
  const double hot = std::min(tuning::kHottest, before / static_cast<double>(open.size()));

  Chains chains(classes, budget);
  RandomStream draws(random);
  const auto any_of = [&](const auto& list) { return list[draws.below(list.size())]; };
  for (; !budget.spent(); budget.spend(tuning::kChainOverhead)) {
    const Vertex v = any_of(classes.given().free);
    const Color a = classes.of(v);
    const Color b = any_of(open);
    if (a == b) continue;
    const bool is_long = draws.below(tuning::kMovesPerLongChain) == 0;
    const size_t longest = is_long ? SIZE_MAX : tuning::longest_chain();
    chains.start(a, b);
    const Chains::Chain first = chains.grow(v, longest);
    if (!first.can_flip) continue;
    // Half the time a second chain comes the other way, since two weights can differ by less than
    // either weighs.
    const bool swaps = !classes.is_empty(b) && draws.below(2) == 0;
    const Chains::Chain second = chains.grow(swaps ? any_of(classes.members(b)) : v, longest);
    if (!second.can_flip) continue;
    const Load moved = first.excess + second.excess;
    const double rise = cost_of(a, -moved) + cost_of(b, moved) - cost_of(a, 0) - cost_of(b, 0);
    if (rise > 0) {
      const double temperature = hot * std::pow(tuning::kCooling, -budget.share_spent());
      const double chance = std::ldexp(static_cast<double>(draws.bits() >> 11), -53);
      if (chance >= std::exp(-rise / temperature)) continue;
    }
    note_if(Route::annealed_chain, first.end - first.begin > 1);
    chains.flip(first);
    chains.flip(second);
  }
  if (total_cost() > before) classes.restore(start);
}

}  // namespace whp

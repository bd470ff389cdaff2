#include "coloring/search/kempe.h"

#include <numeric>

#include "framework/budget.h"
#include "primitives/marks.h"

namespace whp {
namespace {

// Which of the sizes, in falling order, to take for a sum nearest to half of `twice`. Large inputs
// are taken greedily until the rest can be solved exactly.
std::vector<bool> nearest_subset(const std::vector<size_t>& sizes, size_t twice, Budget& budget) {
  constexpr uint32_t kUnreached = UINT32_MAX;
  std::vector<bool> taken(sizes.size(), false);
  size_t first = 0;
  for (; first < sizes.size() && uint64_t{twice} * (sizes.size() - first) > tuning::subset_cells();
       ++first) {
    route::greedy_subset.note();
    taken[first] = 2 * sizes[first] <= twice + 1;
    if (taken[first]) twice -= std::min(twice, 2 * sizes[first]);
  }
  if (first == sizes.size()) return taken;

  std::vector<uint32_t> last(twice + 1, kUnreached);  // the size that first completed each sum
  last[0] = 0;
  size_t best = 0;
  const auto miss = [=](size_t sum) { return std::max(2 * sum, twice) - std::min(2 * sum, twice); };
  for (size_t i = first; i < sizes.size() && miss(best) > 1; ++i) {
    for (size_t sum = twice; sum >= sizes[i]; --sum) {
      if (last[sum] != kUnreached || last[sum - sizes[i]] == kUnreached) continue;
      last[sum] = i;
      if (miss(sum) < miss(best)) best = sum;
    }
    budget.spend(twice);
  }
  for (; best > 0; best -= sizes[last[best]]) taken[last[best]] = true;
  return taken;
}

class Swapper {
 public:
  Swapper(const Instance& instance, Color classes)
      : in_(instance),
        members_(classes + 1),
        budget_(search_steps(instance.graph.cost(), 1) +
                tuning::kSwapPasses * instance.graph.cost()) {
    for (Vertex v = 0; v < in_.color.size(); ++v) {
      if (in_.color[v] <= classes) members_[in_.color[v]].push_back(v);
    }
    count_work(in_.color.size());
  }

  // Pairs each class, the largest first, with the smaller ones. Returns whether any pair gained.
  bool pass() {
    std::vector<Color> order(members_.size() - 1);
    std::iota(order.begin(), order.end(), 1);
    std::stable_sort(order.begin(), order.end(),
                     [&](Color a, Color b) { return size(a) < size(b); });
    budget_.spend(order.size() * bit_width(order.size()));
    bool gained = false;
    for (size_t large = order.size(); large-- > 0 && !budget_.spent();) {
      for (size_t small = 0; small < large && !budget_.spent(); ++small) {
        budget_.spend(1);
        if (size(order[large]) > size(order[small]) + 1)
          gained |= even_out(order[large], order[small]);
      }
    }
    return gained && !budget_.spent();
  }

 private:
  // A stretch of `reached_`, and how many more of its vertices have the first color.
  struct Part {
    size_t begin;
    size_t end;
    int64_t excess;
  };

  size_t size(Color c) const { return members_[c].size(); }

  void explore(Vertex root, Color a, Color b) {
    Part part{reached_.size(), 0, 0};
    bool can_swap = true;
    seen_.add(root);
    reached_.push_back(root);
    for (size_t at = part.begin; at < reached_.size(); ++at) {
      const Vertex v = reached_[at];
      const Color other = a + b - in_.color[v];
      part.excess += other == b ? 1 : -1;
      can_swap = can_swap && in_.fixed[v] == 0 && !in_.bans.has(v, other);
      budget_.spend(1 + in_.bans[v].size());
      for (const Vertex u : budget_.read(in_.graph, v)) {
        if (in_.color[u] != other || seen_.has(u)) continue;
        seen_.add(u);
        reached_.push_back(u);
      }
    }
    part.end = reached_.size();
    if (can_swap && part.excess != 0) parts_.push_back(part);
  }

  // Each part can be swapped or not. If each gave its larger side to `a`, then `a` would lead `b`
  // by `most`. Swapping a part back lowers that lead by twice its excess, so the best choice is the
  // parts whose excesses add up to half of `most`.
  bool even_out(Color a, Color b) {
    seen_.clear(in_.color.size());
    reached_.clear();
    parts_.clear();
    for (const Color c : {a, b}) {
      for (const Vertex v : members_[c]) {
        if (!seen_.has(v)) explore(v, a, b);
      }
    }
    std::stable_sort(parts_.begin(), parts_.end(), [](const Part& x, const Part& y) {
      return std::abs(x.excess) > std::abs(y.excess);
    });
    const auto before = static_cast<int64_t>(size(a) - size(b));
    int64_t most = before;
    std::vector<size_t> sizes;
    for (const Part& part : parts_) {
      sizes.push_back(std::abs(part.excess));
      most += std::abs(part.excess) - part.excess;
    }
    const std::vector<bool> to_b = nearest_subset(sizes, most, budget_);
    int64_t after = most;
    for (size_t i = 0; i < parts_.size(); ++i)
      after -= to_b[i] ? 2 * std::abs(parts_[i].excess) : 0;
    if (std::abs(after) >= before) return false;

    route::kempe_swap.note();
    for (size_t i = 0; i < parts_.size(); ++i) {
      if (to_b[i] != (parts_[i].excess > 0)) continue;
      for (size_t at = parts_[i].begin; at < parts_[i].end; ++at) {
        in_.color[reached_[at]] = a + b - in_.color[reached_[at]];
      }
    }
    members_[a].clear();
    members_[b].clear();
    for (const Vertex v : reached_) members_[in_.color[v]].push_back(v);
    return true;
  }

  Instance in_;
  std::vector<std::vector<Vertex>> members_;
  Budget budget_;
  Marks seen_;
  std::vector<Vertex> reached_;
  std::vector<Part> parts_;  // those that can be swapped, to any effect
};

}  // namespace

void balance_by_swaps(const Instance& instance, Color classes) {
  Swapper swapper(instance, classes);
  while (swapper.pass()) count(Counter::rounds);
}

}  // namespace whp

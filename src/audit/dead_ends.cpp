#include "audit/dead_ends.h"

#include <map>
#include <set>

#include "audit/neighbors.h"
#include "primitives/exact_sum.h"

namespace whp {
namespace {

class DeadEnds {
 public:
  DeadEnds(const Conflicts& conflicts, const ColorRules& rules, Span<const Trial> tree)
      : conflicts_(conflicts), rules_(rules), tree_(tree), color_(conflicts.size(), 0) {
    for (Vertex v = 0; v < rules.presets.size(); ++v) {
      if (rules.presets[v] != 0) put(v, rules.presets[v]);
    }
  }

  // Whether the subtree of the next node shows that the colors so far cannot be completed.
  bool is_dead_end() {
    const Trial node = tree_[next_++];
    const Vertex v = node.vertex;
    if (v >= color_.size() || color_[v] != 0) return false;
    std::set<uint32_t> settled;
    std::set<double> empty_capacities;  // of the empty colors that were tried
    while (next_ < tree_.size() && tree_[next_].depth == node.depth + 1) {
      const uint32_t color = tree_[next_].color;
      if (color < 1 || color > rules_.limit) return false;
      if (classes_[color].size == 0) empty_capacities.insert(capacity_of(color));
      put(v, color);
      if (!is_dead_end()) return false;
      take_back(v);
      settled.insert(color);
    }
    for (const Vertex u : neighbors_of(v)) settled.insert(color_[u]);
    if (!rules_.banned.empty()) settled.insert(rules_.banned[v].begin(), rules_.banned[v].end());
    count_work(rules_.limit + neighbors_of(v).size());
    for (uint32_t color = 1; color <= rules_.limit; ++color) {
      // Without bans, two empty colors of one capacity are interchangeable.
      const bool is_like_another = rules_.banned.empty() && classes_[color].size == 0 &&
                                   empty_capacities.count(capacity_of(color)) > 0;
      if (settled.count(color) == 0 && !is_like_another && has_room(color, v)) return false;
    }
    return true;
  }

 private:
  struct Class {
    ExactSum load;
    size_t size = 0;
  };

  double weight_of(Vertex v) const { return rules_.weights.empty() ? 1 : rules_.weights[v]; }
  double capacity_of(uint32_t color) const {
    return rules_.capacity[rules_.capacity.size() == 1 ? 0 : color - 1];
  }

  bool has_room(uint32_t color, Vertex v) {
    ExactSum load = classes_[color].load;
    load.add(weight_of(v));
    return load.above() <= capacity_of(color);
  }

  void put(Vertex v, uint32_t color) {
    color_[v] = color;
    classes_[color].load.add(weight_of(v));
    ++classes_[color].size;
  }

  void take_back(Vertex v) {
    Class& own = classes_[std::exchange(color_[v], 0)];
    own.load.add(-weight_of(v));
    --own.size;
  }

  const std::set<Vertex>& neighbors_of(Vertex v) {
    const auto [found, is_new] = neighbors_.try_emplace(v);
    if (is_new)
      for_each_conflict(conflicts_, v, [&list = found->second](Vertex u) { list.insert(u); });
    return found->second;
  }

  const Conflicts& conflicts_;
  const ColorRules& rules_;
  Span<const Trial> tree_;
  size_t next_ = 0;
  std::vector<uint32_t> color_;
  std::map<uint32_t, Class> classes_;
  std::map<Vertex, std::set<Vertex>> neighbors_;
};

}  // namespace

Fault audit_dead_ends(const Conflicts& conflicts, const ColorRules& rules, Span<const Trial> tree) {
  const Phase phase("check proof");
  return !tree.empty() && DeadEnds(conflicts, rules, tree).is_dead_end()
             ? nullptr
             : "A search that was to be complete left out a color.";
}

}  // namespace whp

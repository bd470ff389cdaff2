#include "sets/search/crossover.h"

namespace whp {

// Lists the region of `root`, and returns what `best` would gain by flipping it.
double Crossover::explore(Vertex root, Budget& budget) {
  region_.assign(1, root);
  unexplored_.remove(root);
  double gained = 0;
  double lost = 0;
  for (size_t i = 0; i < region_.size(); ++i) {
    (best_[region_[i]] == kIn ? lost : gained) += weight_of(weights_, region_[i]);
    const Neighbors list = budget.read(graph_, region_[i]);
    for (const Vertex u : list) {
      if (!unexplored_.has(u)) continue;
      unexplored_.remove(u);
      region_.push_back(u);
    }
  }
  return gained - lost;
}

void Crossover::admit_freed(std::vector<Vertex>& changed, Budget& budget) {
  region_.clear();
  for (const Vertex v : left_) {
    for (const Vertex u : budget.read(graph_, v)) {
      if (best_[u] == kIn || unexplored_.has(u)) continue;
      unexplored_.add(u);
      region_.push_back(u);
    }
  }
  for (const Vertex v : region_) {
    const Neighbors list = graph_.neighbors(v);
    const Vertex* const member =
        std::find_if(list.begin(), list.end(), [&](Vertex u) { return best_[u] == kIn; });
    budget.charge(graph_.walk_steps(v));
    budget.spend(1 + (member - list.begin()));
    if (member != list.end()) continue;
    best_[v] = kIn;
    changed.push_back(v);
  }
}

double Crossover::absorb(std::vector<Vertex>& changed, Test in_rival, Budget& budget) {
  unexplored_.clear(graph_.size());
  const std::vector<Vertex> roots = std::exchange(changed, {});
  for (const Vertex v : roots) {
    if (in_rival(v) != (best_[v] == kIn)) unexplored_.add(v);
  }
  budget.spend(roots.size());
  left_.clear();
  for (const Vertex root : roots) {
    if (!unexplored_.has(root)) continue;
    if (explore(root, budget) < 0) {
      changed.insert(changed.end(), region_.begin(), region_.end());
      continue;
    }
    for (const Vertex v : region_) {
      if (best_[v] == kIn) left_.push_back(v);
      best_[v] = best_[v] == kIn ? kOut : kIn;
    }
  }
  if (!changed.empty()) admit_freed(changed, budget);  // otherwise `best` is now the rival
  double lead = 0;
  for (const Vertex v : changed) lead += gain_of(v);
  return lead;
}

void absorb_set(const Graph& graph, Weights weights, Span<const uint8_t> rival,
                Span<uint8_t> best) {
  const auto differing = filter_indices(best.size(), [=](size_t v) { return rival[v] != best[v]; });
  std::vector<Vertex> changed(differing.begin(), differing.end());
  Budget unlimited(UINT64_MAX);
  const auto in_rival = [=](Vertex v) { return rival[v] == kIn; };
  Crossover(graph, weights, best).absorb(changed, in_rival, unlimited);
}

}  // namespace whp

#include "sets/exact/relaxation.h"

namespace whp {
namespace {

// Each vertex has a left copy that supplies its weight, and a right copy that can take as much from
// the left copies of its neighbors. Phases augment along breadth-first layers, as Dinic's do, but
// to room at any depth, which needs far fewer of them.
class Flow {
 public:
  Flow(const Graph& graph, Weights weights, Budget& budget)
      : n_(graph.size()),
        offsets_(graph.offsets().data()),
        targets_(graph.targets().data()),
        budget_(budget),
        supply_(tabulate(n_, [=](size_t v) { return weight_of(weights, v); })),
        room_(tabulate(n_, [=](size_t v) { return weight_of(weights, v); })),
        received_(filled<double>(graph.volume(), 0)),
        back_(graph.volume()),
        left_(n_),
        right_(n_) {
    const Buffer<uint32_t> seen = filled<uint32_t>(n_, 0);
    for (uint64_t arc = 0; arc < graph.volume(); ++arc) back_[arc] = seen[targets_[arc]]++;
    budget.spend(graph.volume());
    for (Vertex v = 0; v < n_; ++v) {
      for (uint64_t arc = offsets_[v]; arc < offsets_[v + 1] && supply_[v] > 0; ++arc) {
        path_.assign(1, arc);
        if (room_[targets_[arc]] > 0) augment(v);
      }
      budget.spend(graph.degree(v));
    }
  }

  // False if the budget ran out first.
  bool maximize() {
    while (layer()) {
      for (Vertex v = 0; v < n_ && !budget_.spent(); ++v) {
        while (supply_[v] > 0 && find_path(v)) augment(v);
      }
      if (budget_.spent()) return false;
    }
    return true;
  }

  Membership fate(size_t v) const {
    const bool left = left_[v].depth != kNone;
    return left == (right_[v].depth != kNone) ? kUndecided : left ? kIn : kOut;
  }
  double unsent(size_t v) const { return supply_[v]; }

 private:
  static constexpr uint32_t kNone = UINT32_MAX;
  struct Copy {
    uint32_t depth;
    uint32_t tried;  // how many of its arcs lead nowhere in this phase
  };

  // What the left copy at an arc's start sends to the right copy at its end.
  double& sent(uint64_t arc) const { return received_[offsets_[targets_[arc]] + back_[arc]]; }

  // Returns whether any room can be reached.
  bool layer() {
    queue_.clear();
    for (Vertex v = 0; v < n_; ++v) {
      left_[v] = {supply_[v] > 0 ? 0 : kNone, 0};
      right_[v] = {kNone, 0};
      if (supply_[v] > 0) queue_.push_back(v);
    }
    budget_.spend(n_ / tuning::kWrittenCellsPerStep);
    bool found = false;
    for (size_t next = 0; next < queue_.size(); ++next) {
      const Vertex v = queue_[next];
      uint64_t steps = offsets_[v + 1] - offsets_[v];
      for (uint64_t arc = offsets_[v]; arc < offsets_[v + 1]; ++arc) {
        const Vertex u = targets_[arc];
        if (right_[u].depth != kNone) continue;
        right_[u].depth = left_[v].depth;
        found |= room_[u] > 0;
        for (uint64_t back = offsets_[u]; back < offsets_[u + 1]; ++back, ++steps) {
          if (received_[back] == 0 || left_[targets_[back]].depth != kNone) continue;
          left_[targets_[back]].depth = left_[v].depth + 1;
          queue_.push_back(targets_[back]);
        }
      }
      budget_.spend(steps);
    }
    return found;
  }

  // The arcs of the path start in turn at left and right copies.
  bool find_path(Vertex root) {
    path_.clear();
    uint64_t steps = 0;
    for (;; ++steps) {
      const bool on_left = path_.size() % 2 == 0;
      const Vertex v = path_.empty() ? root : targets_[path_.back()];
      if (!on_left && room_[v] > 0) break;
      Copy& copy = on_left ? left_[v] : right_[v];
      const uint64_t arc = offsets_[v] + copy.tried;
      if (arc == offsets_[v + 1]) {
        copy.depth = kNone;
        if (path_.empty()) break;
        path_.pop_back();
      } else if (on_left ? right_[targets_[arc]].depth == copy.depth
                         : received_[arc] > 0 && left_[targets_[arc]].depth == copy.depth + 1) {
        path_.push_back(arc);
      } else {
        ++copy.tried;
      }
    }
    budget_.spend(steps);
    return !path_.empty();
  }

  void augment(Vertex root) {
    double& room = room_[targets_[path_.back()]];
    double amount = std::min(supply_[root], room);
    for (size_t i = 1; i < path_.size(); i += 2) amount = std::min(amount, received_[path_[i]]);
    supply_[root] -= amount;
    room -= amount;
    for (size_t i = 0; i < path_.size(); i += 2) sent(path_[i]) += amount;
    for (size_t i = 1; i < path_.size(); i += 2) received_[path_[i]] -= amount;
  }

  size_t n_;
  const uint64_t* offsets_;
  const Vertex* targets_;
  Budget& budget_;
  Buffer<double> supply_;
  Buffer<double> room_;
  Buffer<double> received_;  // by the right copy at an arc's start, from the left one at its end
  Buffer<uint32_t> back_;    // the place of an arc's start in the list of its end
  Buffer<Copy> left_;
  Buffer<Copy> right_;
  std::vector<Vertex> queue_;
  std::vector<uint64_t> path_;
};

}  // namespace

Relaxation relax(const Graph& graph, Weights weights, Budget budget) {
  const Phase phase("relaxation");
  if (budget.spent())
    return {{}, tabulate(graph.size(), [=](size_t v) { return weight_of(weights, v); })};
  Flow flow(graph, weights, budget);
  const size_t decided = flow.maximize() ? graph.size() : 0;
  return {tabulate(decided, [&](size_t v) -> uint8_t { return flow.fate(v); }),
          tabulate(graph.size(),
                   [&](size_t v) { return (weight_of(weights, v) + flow.unsent(v)) / 2; })};
}

}  // namespace whp

#include "coloring/greedy/first_fit.h"

namespace whp {

// No vertex chooses a color above the number of vertices plus the longest ban plus one.
FirstFit::FirstFit(const Assignment& assignment)
    : trial_(assignment.color.size()),
      given_(assignment),
      fixed_(filter_indices(trial_.size(), [&](size_t v) { return assignment.fixed[v] != 0; })) {
  const size_t longest = max_of(trial_.size(), [&](size_t v) { return given_.bans[v].size(); });
  blocked_.resize((trial_.size() + longest) / 64 + 2);
}

void FirstFit::unblock(Vertex v) {
  for (const uint32_t w : touched_) blocked_[w] = 0;
  touched_.clear();
  block(0);
  for (const Color color : given_.bans[v]) block(color);
}

size_t FirstFit::attempt(Span<const Vertex> order, Color limit, Budget& budget) {
  fill<Color>(trial_, 0);
  clear();
  for (const Vertex v : fixed_) {
    trial_[v] = given_.color[v];
    record(v);
    count_work(1);
  }
  steps_ += trial_.size() / tuning::kWrittenCellsPerStep;
  for (size_t i = 0; i < order.size(); ++i) {
    const Vertex v = order[i];
    if (given_.fixed[v] != 0) continue;
    trial_[v] = choose(v);
    steps_ += 1 + given_.bans[v].size();
    if (trial_[v] <= limit) record(v);
    budget.spend(std::exchange(steps_, 0));
    if (trial_[v] > limit) return i;
  }
  parallel_for(order.size(), [&](size_t i) { given_.color[order[i]] = trial_[order[i]]; });
  return order.size();
}

Color ProperFit::choose(Vertex v) {
  const Neighbors list = graph_.neighbors(v);
  steps_ += list.size() + graph_.walk_steps(v);
  return first_free(taken_, {list, assignment().bans[v]}, [&](Vertex u) { return trial_[u]; });
}

}  // namespace whp

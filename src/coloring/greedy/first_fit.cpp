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

void FirstFit::restart(bool all) {
  fill<Color>(trial_, 0);
  clear();
  for (size_t i = 0; i < (all ? trial_.size() : fixed_.size()); ++i) {
    const Vertex v = all ? i : fixed_[i];
    trial_[v] = given_.color[v];
    note(v);
    count_work(1);
  }
  steps_ += trial_.size() / tuning::kWrittenCellsPerStep;
}

void FirstFit::unblock(Vertex v) {
  for (const uint32_t w : touched_) blocked_[w] = 0;
  touched_.clear();
  block(0);
  for (const Color color : given_.bans[v]) block(color);
  steps_ += 1 + given_.bans[v].size();
}

size_t FirstFit::attempt(Span<const Vertex> order, Color limit, Budget& budget) {
  restart();
  for (size_t i = 0; i < order.size(); ++i) {
    const Vertex v = order[i];
    if (given_.fixed[v] != 0) continue;
    unblock(v);
    trial_[v] = choose(v);
    if (trial_[v] <= limit) note(v);
    budget.spend(std::exchange(steps_, 0));
    if (trial_[v] > limit) return i;
  }
  parallel_for(order.size(), [&](size_t i) { given_.color[order[i]] = trial_[order[i]]; });
  return order.size();
}

Color ProperFit::choose(Vertex v) {
  const Neighbors list = graph_.neighbors(v);
  steps_ += list.size() + graph_.walk_steps(v);
  uint64_t low = blocked(0);
  for (const Vertex u : list) low |= trial_[u] < 64 ? uint64_t{1} << trial_[u] : 0;
  if (low != UINT64_MAX) return lowest_bit(~low);
  for (const Vertex u : list) block(trial_[u]);
  size_t w = 1;
  while (blocked(w) == UINT64_MAX) ++w;
  return 64 * w + lowest_bit(~blocked(w));
}

}  // namespace whp

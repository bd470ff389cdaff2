#include "coloring/greedy/group_fit.h"

namespace whp {

GroupFit::GroupFit(const Groups& groups, const Assignment& assignment)
    : FirstFit(assignment),
      groups_(groups),
      used_(groups.size(),
            [&](size_t g) {
              return groups.is_crowd(g) ? tuning::kColorsPerMember * groups.size_of(g) : 0;
            }),
      first_gap_(groups.size()) {}

void GroupFit::clear() {
  used_.clear();
  fill<uint32_t>(first_gap_, 0);
  steps_ += groups_.memberships() / tuning::kCellsPerStep;
}

uint64_t GroupFit::taken(size_t w) {
  uint64_t bits = blocked(w);
  for (size_t i = 0; i < crowds_.size() && bits != UINT64_MAX; ++i, ++steps_) {
    bits |= used_.word(crowds_[i], w);
  }
  return bits;
}

Color GroupFit::choose(Vertex v) {
  unblock(v);
  crowds_.clear();
  groups_.for_each_group(v, [&](Vertex g) {
    if (groups_.is_crowd(g)) return crowds_.push_back(g);
    groups_.for_each_member(g, [&](Vertex u) { block(trial_[u]); });
    steps_ += groups_.size_of(g);
  });
  uint32_t w = 0;
  for (const Vertex g : crowds_) w = std::max(w, first_gap_[g]);
  uint64_t bits = taken(w);
  for (; bits == UINT64_MAX; bits = taken(w)) {
    const auto is_full = [&](Vertex g) { return used_.word(g, w) == UINT64_MAX; };
    const auto full = std::find_if(crowds_.begin(), crowds_.end(), is_full);
    w = full == crowds_.end() ? w + 1 : used_.past_full(*full, w);
  }
  return 64 * w + lowest_bit(~bits);
}

void GroupFit::record(Vertex v) {
  groups_.for_each_group(v, [&](Vertex g) {
    if (!groups_.is_crowd(g)) return;
    used_.add(g, trial_[v]);
    uint32_t& gap = first_gap_[g];
    while ((used_.word(g, gap) | (gap == 0 ? 1 : 0)) == UINT64_MAX) ++gap;
    steps_ += 2;
  });
}

}  // namespace whp

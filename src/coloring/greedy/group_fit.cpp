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

void GroupFit::look_around(Vertex v) {
  crowds_.clear();
  groups_.for_each_group(v, [&](Vertex g) {
    if (groups_.is_crowd(g)) return crowds_.push_back(g);
    groups_.for_each_member(g, [&](Vertex u) { block(trial_[u]); });
    steps_ += groups_.size_of(g);
  });
}

uint64_t GroupFit::taken(size_t w) {
  uint64_t bits = blocked(w);
  for (size_t i = 0; i < crowds_.size() && bits != UINT64_MAX; ++i, ++steps_) {
    bits |= used_.word(crowds_[i], w);
  }
  return bits;
}

Color GroupFit::choose(Vertex v) {
  look_around(v);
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

void GroupFit::note(Vertex v) {
  groups_.for_each_group(v, [&](Vertex g) {
    if (!groups_.is_crowd(g)) return;
    used_.add(g, trial_[v]);
    uint32_t& gap = first_gap_[g];
    while ((used_.word(g, gap) | (gap == 0 ? 1 : 0)) == UINT64_MAX) ++gap;
    steps_ += 2;
  });
}

// The classes with room are a bitmap, which each vertex searches from where the last one stopped.
void GroupFit::balance(Span<const Vertex> vertices, Color classes) {
  const Assignment& given = assignment();
  restart(true);
  std::vector<size_t> size(classes + 2, 0);
  for (const Color color : trial_) ++size[std::min(color, classes + 1)];
  const size_t colored = trial_.size() - size[classes + 1];
  std::vector<uint64_t> room(classes / 64 + 1);
  size_t w = 0;
  for (const size_t mean : {colored / classes, block_count(colored, classes)}) {
    for (Color c = 1; c <= classes; ++c) room[c / 64] |= size[c] < mean ? ColorSets::bit(c) : 0;
    for (const Vertex v : vertices) {
      const Color old = trial_[v];
      if (given.fixed[v] != 0 || size[old] <= mean) continue;
      unblock(v);
      look_around(v);
      uint64_t free = room[w] & ~taken(w);
      for (size_t tries = std::min(tuning::kMostRoomWords, room.size());
           free == 0 && --tries > 0;) {
        w = (w + 1) % room.size();
        free = room[w] & ~taken(w);
      }
      count_work(std::exchange(steps_, 0));
      if (free == 0) continue;
      Color best = 64 * w + lowest_bit(free);
      for (; free != 0; free &= free - 1) {
        if (size[64 * w + lowest_bit(free)] < size[best]) best = 64 * w + lowest_bit(free);
      }
      for (const Vertex g : crowds_) used_.remove(g, old);
      given.color[v] = trial_[v] = best;
      note(v);
      --size[old];
      if (++size[best] == mean) room[w] ^= ColorSets::bit(best);
    }
  }
}

}  // namespace whp

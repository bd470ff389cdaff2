// The variables by how often they were in recent conflicts, in a heap (VSIDS, as in Een and
// Sorensson, "An extensible SAT-solver"). Ties go to the earlier variable.
#pragma once

#include <vector>

#include "coloring/exact/tuning.h"

namespace whp {

class Activity {
 public:
  explicit Activity(size_t variables) : score_(variables, 0), place_(variables, kAbsent) {
    for (uint32_t v = 0; v < variables; ++v) insert(v);
  }

  bool empty() const { return heap_.empty(); }

  void insert(uint32_t v) {
    if (place_[v] != kAbsent) return;
    heap_.push_back(v);
    rise(v, heap_.size() - 1);
  }

  uint32_t take_first() {
    const uint32_t first = heap_[0];
    const uint32_t last = heap_.back();
    heap_.pop_back();
    size_t at = 0;
    for (size_t child = 1; child < heap_.size(); at = child, child = 2 * child + 1) {
      if (child + 1 < heap_.size() && precedes(heap_[child + 1], heap_[child])) ++child;
      if (!precedes(heap_[child], last)) break;
      put(heap_[child], at);
    }
    if (!heap_.empty()) put(last, at);
    place_[first] = kAbsent;
    return first;
  }

  void bump(uint32_t v) {
    score_[v] += step_;
    if (place_[v] != kAbsent) rise(v, place_[v]);
  }

  // Later bumps weigh more, which is the same as letting the earlier ones fade.
  void fade(double factor) {
    constexpr double kLargestStep = 0x1p500;
    step_ /= factor;
    if (step_ < kLargestStep) return;
    for (double& score : score_) score /= kLargestStep;
    step_ /= kLargestStep;
  }

 private:
  static constexpr uint32_t kAbsent = UINT32_MAX;

  bool precedes(uint32_t a, uint32_t b) const {
    return score_[a] > score_[b] || (score_[a] == score_[b] && a < b);
  }
  void put(uint32_t v, size_t at) {
    heap_[at] = v;
    place_[v] = at;
  }
  void rise(uint32_t v, size_t at) {
    for (; at > 0 && precedes(v, heap_[(at - 1) / 2]); at = (at - 1) / 2)
      put(heap_[(at - 1) / 2], at);
    put(v, at);
  }

  std::vector<double> score_;
  std::vector<uint32_t> place_;
  std::vector<uint32_t> heap_;
  double step_ = 1;
};

}  // namespace whp

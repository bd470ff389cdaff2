// Searches stop after a number of steps and never by the clock, so a seed fixes their result.
#pragma once

#include <algorithm>

#include "effort/tuning.h"
#include "graph/groups.h"

namespace whp {

class Budget {
 public:
  explicit Budget(uint64_t steps) : total_(steps) {}
  Budget(const Budget& other) : total_(other.total_), used_(other.used_) {}
  Budget& operator=(const Budget&) = delete;
  ~Budget() { record_work(uncounted_); }

  void extend(uint64_t steps) { total_ += steps; }

  uint64_t left() const { return total_ - std::min(total_, used_); }
  uint64_t used() const { return used_; }
  bool spent() const { return used_ >= total_; }
  double share_spent() const {
    return spent() ? 1 : static_cast<double>(used_) / static_cast<double>(total_);
  }

  void spend(uint64_t steps) {
    charge(steps);
    uncounted_ += steps;
    if (uncounted_ >= tuning::kStepsPerReport) count_work(std::exchange(uncounted_, 0));
  }
  // Like spend(), but not reported as work: for steps that were counted elsewhere, and for
  // overhead.
  void charge(uint64_t steps) { used_ += steps; }

  // The list of v, for the price of one pass over it and, in a square, of the walk that finds it.
  Neighbors read(const Graph& graph, Vertex v) {
    charge(graph.walk_steps(v));
    spend(graph.degree(v));
    return graph.neighbors(v);
  }

 private:
  uint64_t total_;
  uint64_t used_ = 0;
  uint64_t uncounted_ = 0;
};

inline uint64_t size_of(const Graph& graph) { return graph.size() + graph.volume(); }

// From the steps of level 2 to those of level 2 or 3.
inline uint64_t at_level(uint64_t steps, unsigned level) {
  return level <= 2 ? steps : tuning::kLongestFactor * steps;
}

// The steps that a search may take at one level of effort, 1 to 3: linear in the graph's `size`,
// with a larger factor up to a cap, since small graphs repay it.
inline uint64_t search_steps(uint64_t size, unsigned level) {
  using namespace tuning;
  if (level == 1) {
    return std::min<uint64_t>(kTinyStepsPerSize * size, most_tiny_steps()) +
           std::min<uint64_t>(kMiddlingStepsPerSize * size, most_middling_steps()) +
           size / kSizePerLinearStep;
  }
  const uint64_t steps =
      std::min<uint64_t>(kLongStepsPerSize * size, most_long_steps()) + kLongPasses * size;
  return at_level(steps, level);
}

// Whether a level can afford to walk all the pairs of the groups, crowds included.
inline bool affords_pairs(const Groups& groups, unsigned level) {
  return groups.all_walk_steps() <=
         tuning::most_pair_steps() * (level == 1 ? 1 : tuning::kLongPairsFactor);
}

// Shows how far a long search has got, if this level of effort is one.
inline void report_search(double share, unsigned level, unsigned last_level) {
  if (level < 2) return;
  constexpr double kLast = tuning::kLongestFactor;
  report_progress(last_level == 2 ? share : (level == 2 ? share : 1 + kLast * share) / (1 + kLast));
}

}  // namespace whp

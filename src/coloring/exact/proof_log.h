// What a Formula writes down so that its contradiction can be replayed: each clause that it
// derives, with the reasons. The format is that of audit/derivation.h.
#pragma once

#include <unordered_map>

#include "audit/derivation.h"
#include "primitives/marks.h"

namespace whp {

struct ProofLog {
  using Step = Derivation::Step;
  static constexpr Step kUnlogged = UINT32_MAX;

  // Most premises are pairs, and few of those are ever a reason. So a pair that has no step yet is
  // a premise, and is written down when it is first asked for.
  Step step_of_pair(Literal a, Literal b);
  void set_step_of_pair(Literal a, Literal b, Step step);

  // Just the steps that the last one rests on.
  Derivation trimmed() const;

  Derivation all;
  std::unordered_map<uint64_t, Step> pairs;
  std::vector<Step> units;  // for each variable that is settled for good
  size_t logged_units = 0;  // so many literals of the trail have theirs

  // Scratch for one lemma.
  std::vector<Step> reasons;
  std::vector<uint32_t> waiting;
  Marks seen;
};

}  // namespace whp

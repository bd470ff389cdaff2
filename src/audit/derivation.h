// A proof that some clauses cannot all be true, and its replay. The format is that of LRAT
// (Cruz-Filipe, Heule, Hunt, Kaufmann and Schneider-Kamp, "Efficient certified RAT verification"):
// each lemma lists the clauses from which it follows, so the replay has nothing to search for. Its
// work is the total length of the listed clauses.
#pragma once

#include <vector>

#include "audit/audit.h"

namespace whp {

// Twice a variable, plus 1 if it is negated. A *clause* says that one of some literals is true.
using Literal = uint32_t;
inline Literal negated(Literal literal) { return literal ^ 1; }
inline uint32_t variable_of(Literal literal) { return literal >> 1; }
inline bool is_negated(Literal literal) { return (literal & 1) != 0; }

// Numbered clauses. A *premise* has no reasons. A *lemma* has the numbers of earlier clauses: if
// its own literals were all false, each of these in turn would force one more literal, and the last
// would be false.
class Derivation {
 public:
  using Step = uint32_t;

  Step add(Span<const Literal> clause, Span<const Step> reasons = {}) {
    words_.insert(words_.end(), clause.begin(), clause.end());
    ends_.push_back(words_.size());
    words_.insert(words_.end(), reasons.begin(), reasons.end());
    ends_.push_back(words_.size());
    return size() - 1;
  }

  size_t size() const { return ends_.size() / 2; }
  size_t words() const { return words_.size() + ends_.size(); }
  Span<const Literal> clause(size_t step) const { return run(2 * step); }
  Span<const Step> reasons(size_t step) const { return run(2 * step + 1); }

 private:
  Span<const uint32_t> run(size_t i) const {
    return Span<const uint32_t>(words_).slice(ends_[i], ends_[i + 1]);
  }

  std::vector<uint32_t> words_;
  std::vector<uint32_t> ends_{0};
};

// Each lemma must follow from its reasons, and the last clause must be empty. That the premises are
// true is for the caller to check.
Fault audit_derivation(const Derivation& derivation, size_t variables);

}  // namespace whp

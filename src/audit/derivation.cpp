#include "audit/derivation.h"

#include "primitives/marks.h"

namespace whp {
namespace {

bool follows_from_reasons(const Derivation& derivation, size_t step, Marks& is_false) {
  for (const Literal literal : derivation.clause(step)) is_false.add(literal);
  uint64_t work = 0;
  bool is_refuted = false;
  for (const Derivation::Step reason : derivation.reasons(step)) {
    if (reason >= step) return false;
    size_t open = 0;
    Literal forced = 0;
    for (const Literal literal : derivation.clause(reason)) {
      if (!is_false.has(literal)) ++open, forced = literal;
    }
    if (open > 1) return false;
    if (open == 1) is_false.add(negated(forced));
    is_refuted = open == 0;
    work += derivation.clause(reason).size();
  }
  count_work(work);
  return is_refuted;
}

}  // namespace

// A lemma is checked without trust in the earlier ones, so all can be checked at once.
Fault audit_derivation(const Derivation& derivation, size_t variables) {
  const size_t steps = derivation.size();
  const auto is_out_of_range = [&](size_t step) {
    const Span<const Literal> clause = derivation.clause(step);
    return std::any_of(clause.begin(), clause.end(),
                       [=](Literal literal) { return variable_of(literal) >= variables; });
  };
  if (any_below(steps, is_out_of_range)) return "A proof has a variable without a meaning.";
  if (steps == 0 || !derivation.clause(steps - 1).empty())
    return "A proof does not end in a contradiction.";
  PerLane<Marks> marks;
  const auto is_unfounded = [&](size_t step) {
    if (derivation.reasons(step).empty()) return false;
    marks.local().clear(2 * variables);
    return !follows_from_reasons(derivation, step, marks.local());
  };
  return any_below(steps, is_unfounded) ? "A lemma of a proof does not follow from its reasons."
                                        : nullptr;
}

}  // namespace whp

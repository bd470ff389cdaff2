// The log, and the part of Formula that keeps it. None of this counts as steps of the search, which
// goes the same way with a log as without.
#include "coloring/exact/proof_log.h"

#include "coloring/exact/formula.h"

namespace whp {
namespace {

uint64_t key_of_pair(Literal a, Literal b) {
  return uint64_t{std::min(a, b)} << 32 | std::max(a, b);
}

}  // namespace

ProofLog::Step ProofLog::step_of_pair(Literal a, Literal b) {
  const auto [found, is_new] = pairs.try_emplace(key_of_pair(a, b));
  if (is_new) found->second = all.add(std::array{a, b});
  return found->second;
}

void ProofLog::set_step_of_pair(Literal a, Literal b, Step step) {
  if (step != kUnlogged) pairs.emplace(key_of_pair(a, b), step);
}

Derivation ProofLog::trimmed() const {
  std::vector<Step> renumbered(all.size(), kUnlogged);
  renumbered.back() = 0;
  for (size_t step = all.size(); step-- > 0;) {
    if (renumbered[step] == kUnlogged) continue;
    for (const Step reason : all.reasons(step)) renumbered[reason] = 0;
  }
  Derivation needed;
  std::vector<Step> own;
  for (size_t step = 0; step < all.size(); ++step) {
    if (renumbered[step] == kUnlogged) continue;
    own.clear();
    for (const Step reason : all.reasons(step)) own.push_back(renumbered[reason]);
    renumbered[step] = needed.add(all.clause(step), own);
    count_work(1 + own.size());
  }
  return needed;
}

// A clause of over two literals must be the stored one, whose header is before it.
Formula::Step Formula::step_of(Span<const Literal> clause) {
  return clause.size() == 2 ? log_->step_of_pair(clause[0], clause[1])
                            : (clause.data() - kLiterals)[kStep];
}

// The clause that forced a variable, with that one first.
Span<const Literal> Formula::reason_of(uint32_t variable, std::array<Literal, 2>& pair) {
  const Reason reason = reason_[variable];
  if (reason < kPair) return literals_of(reason);
  pair = {is_true(2 * variable) ? 2 * variable : 2 * variable + 1, reason - kPair};
  return pair;
}

// Each literal that was forced before any decision becomes a clause of its own.
void Formula::log_units() {
  ProofLog& log = *log_;
  std::array<Literal, 2> pair{};
  for (const size_t end = level() == 0 ? trail_.size() : start_after(0); log.logged_units < end;) {
    const uint32_t variable = variable_of(trail_[log.logged_units++]);
    if (!is_forced(variable)) continue;
    const Span<const Literal> clause = reason_of(variable, pair);
    log.reasons.clear();
    for (const Literal cause : clause.slice(1, clause.size()))
      log.reasons.push_back(log.units[variable_of(cause)]);
    log.reasons.push_back(step_of(clause));
    log.units[variable] = log.all.add(clause.slice(0, 1), log.reasons);
  }
}

// The step of `rest`, which is the `clause` without its false literals.
Formula::Step Formula::log_shortened(Span<const Literal> clause, Step step,
                                     Span<const Literal> rest) {
  const bool is_whole = rest.size() == clause.size();
  if (step == ProofLog::kUnlogged && !(is_whole && clause.size() == 2))
    step = log_->all.add(clause);
  if (is_whole) return step;
  log_units();
  log_->reasons.clear();
  for (const Literal literal : clause) {
    if (!is_open(literal)) log_->reasons.push_back(log_->units[variable_of(literal)]);
  }
  log_->reasons.push_back(step);
  return log_->all.add(rest, log_->reasons);
}

// A depth-first walk from the conflict back to the lemma's literals lists each reason after those
// that it needs. A variable waits as twice its number, and plus 1 once its causes wait above it.
Formula::Step Formula::log_lemma(Span<const Literal> lemma, Span<const Literal> conflict) {
  if (!is_logging()) return ProofLog::kUnlogged;
  log_units();
  ProofLog& log = *log_;
  log.reasons.clear();
  log.seen.clear(variables());
  for (const Literal literal : lemma) log.seen.add(variable_of(literal));
  const auto follow = [&](Span<const Literal> clause) {
    for (const Literal literal : clause) {
      if (!log.seen.has(variable_of(literal))) log.waiting.push_back(2 * variable_of(literal));
    }
  };
  std::array<Literal, 2> pair{};
  for (follow(conflict); !log.waiting.empty();) {
    const uint32_t next = log.waiting.back();
    const uint32_t variable = next / 2;
    log.waiting.pop_back();
    if (next % 2 == 1) {
      log.reasons.push_back(step_of(reason_of(variable, pair)));
    } else if (!log.seen.has(variable)) {
      log.seen.add(variable);
      if (level_of(variable) == 0) {
        log.reasons.push_back(log.units[variable]);
      } else if (is_forced(variable)) {
        log.waiting.push_back(next + 1);
        follow(reason_of(variable, pair));
      }
    }
  }
  log.reasons.push_back(step_of(conflict));
  return log.all.add(lemma, log.reasons);
}

}  // namespace whp

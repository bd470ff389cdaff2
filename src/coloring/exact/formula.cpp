#include "coloring/exact/formula.h"

#include <algorithm>

#include "coloring/exact/tuning.h"

namespace whp {

Literal Formula::add_variable() {
  value_.resize(value_.size() + 2, 0);
  pairs_.resize(value_.size());
  watches_.resize(value_.size());
  level_.push_back(0);
  reason_.push_back(kDecided);
  if (log_) log_->units.push_back(ProofLog::kUnlogged);
  return value_.size() - 2;
}

void Formula::assign(Literal literal, Reason reason) {
  value_[literal] = 1;
  value_[negated(literal)] = -1;
  level_[variable_of(literal)] = level();
  reason_[variable_of(literal)] = reason;
  trail_.push_back(literal);
}

// Returns the reason that it gives its first literal.
Formula::Reason Formula::attach(Span<const Literal> literals, uint32_t glue, Step step) {
  if (literals.size() == 1) {
    if (log_) log_->units[variable_of(literals[0])] = step;
    return kDecided;
  }
  if (literals.size() == 2) {
    if (log_) log_->set_step_of_pair(literals[0], literals[1], step);
    pairs_[literals[0]].push_back(literals[1]);
    pairs_[literals[1]].push_back(literals[0]);
    return kPair | literals[1];
  }
  const Reason clause = words_.size();
  words_.insert(words_.end(), {static_cast<uint32_t>(literals.size()), glue, 1, step});
  words_.insert(words_.end(), literals.begin(), literals.end());
  watches_[literals[0]].push_back({literals[1], clause});
  watches_[literals[1]].push_back({literals[0], clause});
  return clause;
}

void Formula::add_clause(Span<const Literal> literals, Step step) {
  steps_ += literals.size();
  scratch_.clear();
  for (const Literal literal : literals) {
    if (is_true(literal)) return;
    if (is_open(literal)) scratch_.push_back(literal);
  }
  if (is_logging()) step = log_shortened(literals, step, scratch_);
  if (scratch_.empty()) {
    is_contradictory_ = true;
  } else if (scratch_.size() > 1) {
    attach(scratch_, 0, step);
    steps_ += tuning::kStepsPerMiss;
  } else {
    learn(scratch_, 0, step);
    if (const Span<const Literal> conflict = propagate(); !conflict.empty()) contradict(conflict);
  }
}

void Formula::learn(Span<const Literal> literals, uint32_t glue, Step step) {
  assign(literals[0], attach(literals, glue, step));
}

void Formula::contradict(Span<const Literal> conflict) {
  log_lemma({}, conflict);
  is_contradictory_ = true;
}

Span<const Literal> Formula::causes(uint32_t variable, bool keep) {
  const Reason reason = reason_[variable];
  if (reason >= kPair) {
    pair_cause_ = reason - kPair;
    return {&pair_cause_, 1};
  }
  if (keep) words_[reason + kUsed] = 1;
  const Span<Literal> literals = literals_of(reason);
  steps_ += tuning::kStepsPerMiss + literals.size();
  return literals.slice(1, literals.size());
}

void Formula::decide(Literal literal) {
  level_starts_.push_back(trail_.size());
  assign(literal, kDecided);
}

// Looks for another literal to watch in place of `lost`. If the watch stays, its `other` is true or
// is the clause's first literal, and then all the rest are false.
bool Formula::moves_watch(Literal lost, Watch& watch) {
  const Span<Literal> literals = literals_of(watch.clause);
  const int8_t* const value = value_.data();
  watch.other = literals[0] ^ literals[1] ^ lost;
  steps_ += tuning::kStepsPerMiss;
  if (value[watch.other] > 0) return false;
  size_t i = 2;
  while (i < literals.size() && value[literals[i]] < 0) ++i;
  steps_ += i / 2;
  if (i < literals.size() && value[literals[i]] > 0) {
    watch.other = literals[i];
    return false;
  }
  literals[0] = watch.other;
  literals[1] = lost;
  if (i == literals.size()) return false;
  std::swap(literals[1], literals[i]);
  watches_[literals[1]].push_back(watch);
  return true;
}

Span<const Literal> Formula::propagate() {
  const int8_t* const value = value_.data();
  while (propagated_ < trail_.size()) {
    const Literal lost = negated(trail_[propagated_++]);
    std::vector<Watch>& watches = watches_[lost];
    steps_ += tuning::kStepsPerMiss + pairs_[lost].size() + watches.size();
    for (const Literal forced : pairs_[lost]) {
      if (value[forced] > 0) continue;
      if (value[forced] < 0) return scratch_ = {lost, forced};
      assign(forced, kPair | lost);
    }
    Watch* kept = watches.data();
    for (Watch *at = kept, *const end = at + watches.size(); at != end; ++at) {
      Watch watch = *at;
      if (value[watch.other] <= 0 && moves_watch(lost, watch)) continue;
      *kept++ = watch;
      if (value[watch.other] == 0) assign(watch.other, watch.clause);
      if (value[watch.other] > 0) continue;
      watches.erase(watches.begin() + (kept - watches.data()),
                    watches.begin() + (at + 1 - watches.data()));
      words_[watch.clause + kUsed] = 1;
      return literals_of(watch.clause);
    }
    watches.resize(kept - watches.data());
  }
  return {};
}

void Formula::backtrack(uint32_t level) {
  if (level >= this->level()) return;
  for (; trail_.size() > level_starts_[level]; trail_.pop_back())
    value_[trail_.back()] = value_[negated(trail_.back())] = 0;
  level_starts_.resize(level);
  propagated_ = trail_.size();
}

// Low glue marks the clauses that are worth most (Audemard and Simon, "Predicting learnt clauses
// quality in modern SAT solvers"). Reasons may dangle, since only the log reads those of level 0.
void Formula::forget() {
  if (is_logging()) log_units();
  std::vector<uint32_t> old;
  old.swap(words_);
  const auto next = [&](size_t clause) { return clause + kLiterals + old[clause + kSize]; };
  const auto rank = [&](size_t clause) {
    const bool stays = old[clause + kGlue] <= tuning::kLastingGlue ||
                       (old[clause + kUsed] != 0 && old[clause + kGlue] <= tuning::kUsefulGlue);
    return stays ? 0
                 : uint64_t{old[clause + kUsed] == 0} << 62 | uint64_t{old[clause + kGlue]} << 32 |
                       old[clause + kSize];
  };
  std::vector<uint64_t> ranks;
  for (size_t clause = 0; clause < old.size(); clause = next(clause)) {
    if (rank(clause) > 0) ranks.push_back(rank(clause));
  }
  std::sort(ranks.begin(), ranks.end());
  const uint64_t worst = ranks.empty() ? 1 : ranks[ranks.size() / 2];
  for (std::vector<Watch>& watches : watches_) watches.clear();
  for (size_t clause = 0; clause < old.size(); clause = next(clause)) {
    if (rank(clause) >= worst) continue;
    const size_t added = words_.size();
    add_clause({&old[clause + kLiterals], old[clause + kSize]}, old[clause + kStep]);
    if (words_.size() == added) continue;
    words_[added + kGlue] = old[clause + kGlue];
    words_[added + kUsed] = 0;
  }
  steps_ += watches_.size();
  note_if(Route::clauses_forgotten, !ranks.empty());
}

}  // namespace whp

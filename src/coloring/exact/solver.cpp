#include "coloring/exact/solver.h"

#include <cmath>

namespace whp {
namespace {

// 1, 1, 2, 1, 1, 2, 4, ... for i from 1 (Luby, Sinclair and Zuckerman, "Optimal speedup of Las
// Vegas algorithms").
uint64_t luby_term(uint64_t i) {
  while ((i & (i + 1)) != 0) i -= (uint64_t{1} << highest_bit(i)) - 1;
  return (i + 1) / 2;
}

}  // namespace

Solver::Solver(Formula formula)
    : formula_(std::move(formula)),
      activity_(formula_.variables()),
      marks_(formula_.variables(), kUnseen),
      level_seen_(formula_.variables() + 1, 0) {
  for (uint32_t v = 0; v < formula_.variables(); ++v) saved_.push_back(2 * v);
  target_ = saved_;
}

Verdict Solver::run(Budget& budget) {
  while (!formula_.is_contradictory()) {
    budget.spend(formula_.take_steps() + std::exchange(steps_, 0));
    if (budget.spent() || has_full_log()) return Verdict::unknown;
    if (const Span<const Literal> conflict = formula_.propagate(); !conflict.empty()) {
      formula_.level() == 0 ? formula_.contradict(conflict) : learn_from(conflict);
    } else if (wants_restart()) {
      restart();
    } else if (!decide()) {
      return Verdict::possible;
    }
  }
  return Verdict::impossible;
}

bool Solver::has_full_log() const {
  return note_if(Route::full_log,
                 formula_.log() && formula_.log()->all.words() > tuning::most_logged_words());
}

bool Solver::decide() {
  if (formula_.trail().size() == formula_.variables()) return false;
  uint32_t v = 0;
  do {
    v = activity_.take_first();
    steps_ += tuning::kStepsPerHeapTurn;
  } while (!formula_.is_open(2 * v));
  formula_.decide(moods_ % 2 == 1 ? target_[v] : saved_[v]);
  return true;
}

void Solver::mark(uint32_t variable, Mark mark) {
  marks_[variable] = mark;
  marked_.push_back(variable);
}

// Replaces each literal of the latest level by what forced it, until one is left (the first unique
// implication point). That one comes first in `clause_`.
void Solver::find_cause(Span<const Literal> conflict) {
  const std::vector<Literal>& trail = formula_.trail();
  clause_.assign(1, 0);
  size_t at = trail.size();
  for (size_t latest = 0;; conflict = formula_.causes(variable_of(trail[at]), true)) {
    for (const Literal literal : conflict) {
      const uint32_t v = variable_of(literal);
      if (marks_[v] != kUnseen || formula_.level_of(v) == 0) continue;
      mark(v, kInClause);
      activity_.bump(v);
      if (formula_.level_of(v) == formula_.level()) {
        ++latest;
      } else {
        clause_.push_back(literal);
      }
    }
    while (marks_[variable_of(trail[--at])] == kUnseen) continue;
    if (--latest == 0) break;
  }
  clause_[0] = negated(trail[at]);
}

// Whether the clause's other literals force this one, which then adds nothing to it.
bool Solver::is_implied(uint32_t variable, unsigned depth) {
  if (!formula_.is_forced(variable) || depth > tuning::kDeepestImplication ||
      level_seen_[formula_.level_of(variable)] != conflicts_)
    return false;
  for (const Literal literal : formula_.causes(variable, false)) {
    const uint32_t v = variable_of(literal);
    if (formula_.level_of(v) == 0) continue;
    if (marks_[v] == kUnseen) mark(v, is_implied(v, depth + 1) ? kImplied : kNotImplied);
    if (marks_[v] == kNotImplied) return false;
  }
  return true;
}

uint32_t Solver::count_levels() {
  uint32_t levels = 0;
  for (const Literal literal : clause_) {
    uint64_t& seen = level_seen_[formula_.level_of(variable_of(literal))];
    levels += std::exchange(seen, conflicts_) != conflicts_ ? 1 : 0;
  }
  return levels;
}

void Solver::learn_from(Span<const Literal> conflict) {
  ++conflicts_;
  find_cause(conflict);
  const uint32_t glue = count_levels();
  const auto adds_nothing = [&](Literal literal) { return is_implied(variable_of(literal), 0); };
  clause_.erase(std::remove_if(clause_.begin() + 1, clause_.end(), adds_nothing), clause_.end());
  for (const uint32_t v : marked_) marks_[v] = kUnseen;
  steps_ += tuning::kStepsPerMiss * marked_.size();
  marked_.clear();
  if (tuning::spoil_proofs() != 0 && clause_.size() > 1) clause_.pop_back();
  const Formula::Step step = formula_.log_lemma(clause_, conflict);

  const auto level_of = [&](Literal literal) { return formula_.level_of(variable_of(literal)); };
  const auto is_earlier = [&](Literal a, Literal b) { return level_of(a) < level_of(b); };
  if (clause_.size() > 1)
    std::swap(clause_[1], *std::max_element(clause_.begin() + 1, clause_.end(), is_earlier));
  if (moods_ % 2 == 1) note_target();
  backtrack(clause_.size() > 1 ? level_of(clause_[1]) : 0);
  formula_.learn(clause_, glue, step);

  activity_.fade(moods_ % 2 == 1 ? tuning::kSteadyFading : tuning::kRestlessFading);
  const auto follow = [&](double& mean, uint64_t memory) {
    mean += (glue - mean) / static_cast<double>(std::min(conflicts_, memory));
  };
  follow(recent_glue_, tuning::kRecentConflicts);
  follow(usual_glue_, tuning::kUsualConflicts);
}

void Solver::note_target() {
  const size_t sound = formula_.start_after(formula_.level() - 1);
  if (sound <= target_size_) return;
  target_size_ = sound;
  for (size_t i = 0; i < sound; ++i)
    target_[variable_of(formula_.trail()[i])] = formula_.trail()[i];
  steps_ += sound;
}

void Solver::backtrack(uint32_t level) {
  if (level >= formula_.level()) return;
  const std::vector<Literal>& trail = formula_.trail();
  for (size_t i = formula_.start_after(level); i < trail.size(); ++i) {
    saved_[variable_of(trail[i])] = trail[i];
    activity_.insert(variable_of(trail[i]));
  }
  formula_.backtrack(level);
}

bool Solver::wants_restart() const {
  if (conflicts_ >= std::min(next_mood_, next_forgetting_)) return true;
  const uint64_t since = conflicts_ - last_restart_;
  if (moods_ % 2 == 1) return since >= tuning::kSteadyConflicts * luby_term(steady_restarts_ + 1);
  return since >= tuning::kLeastRestartConflicts && recent_glue_ > tuning::kWorseGlue * usual_glue_;
}

void Solver::restart() {
  backtrack(0);
  last_restart_ = conflicts_;
  steady_restarts_ += moods_ % 2;
  target_size_ = 0;
  const auto grown = [](uint64_t first, uint64_t times) {
    return static_cast<uint64_t>(static_cast<double>(first) * std::sqrt(times + 1));
  };
  if (conflicts_ >= next_mood_) {
    ++moods_;
    next_mood_ = conflicts_ + tuning::first_mood_conflicts() * (1 + moods_ / 2);
    note(Route::steady_mood);
  }
  if (conflicts_ >= next_forgetting_) {
    formula_.forget();
    next_forgetting_ = conflicts_ + grown(tuning::forgetting_conflicts(), ++forgettings_);
  }
}

}  // namespace whp

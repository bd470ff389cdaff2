// Clauses over true-or-false variables, with a partial assignment and the propagation of what it
// forces. solver.h searches on top of it.
//
// A clause watches two of its literals, and is looked at only when one becomes false (Moskewicz,
// Madigan, Zhao, Zhang and Malik, "Chaff: engineering an efficient SAT solver"). A clause of two
// literals lives in the watch lists alone, as most of a coloring's clauses do.
#pragma once

#include <array>
#include <optional>

#include "coloring/exact/proof_log.h"

namespace whp {

class Formula {
 public:
  // Why a literal is true: the place of a longer clause, or kPair with the other literal of a pair.
  using Reason = uint32_t;
  static constexpr Reason kPair = 1U << 31;
  static constexpr Reason kDecided = UINT32_MAX;

  using Step = ProofLog::Step;

  explicit Formula(bool keeps_log) {
    if (keeps_log) log_.emplace();
  }
  // Once the formula is contradictory, the last step of the log is the empty clause.
  const std::optional<ProofLog>& log() const { return log_; }

  // Returns its positive literal.
  Literal add_variable();
  size_t variables() const { return level_.size(); }
  // Only while nothing is decided. It drops what is settled already, and propagates.
  void add_clause(Span<const Literal> literals, Step step = ProofLog::kUnlogged);
  // Writes down how a `lemma` follows from the `conflict`, before any backtracking.
  Step log_lemma(Span<const Literal> lemma, Span<const Literal> conflict);
  // Adds a clause whose first literal is open and whose others are false, the latest second; and
  // makes the first true. Its `glue` is how many levels it spans.
  void learn(Span<const Literal> literals, uint32_t glue, Step step);
  // For a conflict while nothing is decided.
  void contradict(Span<const Literal> conflict);
  bool is_contradictory() const { return is_contradictory_; }

  bool is_true(Literal literal) const { return value_[literal] > 0; }
  bool is_open(Literal literal) const { return value_[literal] == 0; }
  // The true literals, in the order of their assignment.
  const std::vector<Literal>& trail() const { return trail_; }
  // The number of decisions, now or when a variable was assigned.
  uint32_t level() const { return level_starts_.size(); }
  uint32_t level_of(uint32_t variable) const { return level_[variable]; }
  size_t start_after(uint32_t level) const { return level_starts_[level]; }
  bool is_forced(uint32_t variable) const { return reason_[variable] != kDecided; }
  // The false literals that forced a variable. With `keep`, their clause counts as lately used.
  Span<const Literal> causes(uint32_t variable, bool keep);

  void decide(Literal literal);
  // Returns a clause that has become false, or nothing. It lasts until the next change.
  Span<const Literal> propagate();
  void backtrack(uint32_t level);
  // Only while nothing is decided. Drops half of the learned clauses that were not lately used.
  void forget();

  // The steps since this was last called.
  uint64_t take_steps() { return std::exchange(steps_, 0); }

 private:
  // A clause need not be read if its `other` literal is true.
  struct Watch {
    Literal other;
    Reason clause;
  };
  // A longer clause is stored as these words, and then its literals. An original one has glue 0.
  enum Header : uint32_t { kSize, kGlue, kUsed, kStep, kLiterals };

  Span<Literal> literals_of(Reason clause) {
    return {&words_[clause + kLiterals], words_[clause + kSize]};
  }
  void assign(Literal literal, Reason reason);
  Reason attach(Span<const Literal> literals, uint32_t glue, Step step);
  bool moves_watch(Literal lost, Watch& watch);

  // These are in proof_log.cpp.
  bool is_logging() const { return log_ && !is_contradictory_; }
  Step step_of(Span<const Literal> clause);
  Span<const Literal> reason_of(uint32_t variable, std::array<Literal, 2>& pair);
  void log_units();
  Step log_shortened(Span<const Literal> clause, Step step, Span<const Literal> rest);

  std::vector<int8_t> value_;                // for each literal: 1, -1, or 0 while open
  std::vector<std::vector<Literal>> pairs_;  // for each literal, those that its falsity forces
  std::vector<std::vector<Watch>> watches_;
  std::vector<uint32_t> level_;
  std::vector<Reason> reason_;
  std::vector<uint32_t> words_;
  std::vector<Literal> trail_;
  std::vector<size_t> level_starts_;
  std::vector<Literal> scratch_;
  Literal pair_cause_ = 0;
  size_t propagated_ = 0;
  bool is_contradictory_ = false;
  uint64_t steps_ = 0;
  std::optional<ProofLog> log_;
};

}  // namespace whp

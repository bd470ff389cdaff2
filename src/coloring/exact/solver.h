// Decides whether a formula can be satisfied, by conflict-driven clause learning (Marques-Silva and
// Sakallah, "GRASP: a search algorithm for propositional satisfiability"). It guesses values, and
// when a clause fails, it learns a new clause that rules out the cause.
//
// It alternates between two modes, after Biere and Fleury, "Chasing target phases". In the focused
// (restless) mode it restarts often, which suits proofs. In the stable (steady) mode it keeps to
// the longest assignment that had no conflict, which suits finding a solution.
//
// Exponential at worst, so it runs under a budget. CRAN has no solver that stops on counted steps.
#pragma once

#include "coloring/exact/activity.h"
#include "coloring/exact/formula.h"
#include "effort/budget.h"
#include "primitives/random.h"

namespace whp {

enum class Verdict : uint8_t { unknown, possible, impossible };

class Solver {
 public:
  explicit Solver(Formula formula);

  // After `unknown` it can go on, unless its log is full. After `possible`, formula() has a
  // solution.
  Verdict run(Budget& budget);
  bool has_full_log() const;
  const Formula& formula() const { return formula_; }

 private:
  enum Mark : uint8_t { kUnseen, kInClause, kImplied, kNotImplied };

  void learn_from(Span<const Literal> conflict);
  void find_cause(Span<const Literal> conflict);
  bool is_implied(uint32_t variable, unsigned depth);
  void mark(uint32_t variable, Mark mark);
  uint32_t count_levels();
  void note_target();
  void backtrack(uint32_t level);
  bool wants_restart() const;
  void restart();
  bool decide();

  Formula formula_;
  Activity activity_;
  std::vector<Literal> saved_;   // for each variable, the literal that was last true
  std::vector<Literal> target_;  // and that in the longest assignment without a conflict
  size_t target_size_ = 0;

  std::vector<Literal> clause_;
  std::vector<Mark> marks_;
  std::vector<uint32_t> marked_;
  std::vector<uint64_t> level_seen_;  // the conflict whose clause last had each level

  uint64_t conflicts_ = 0;
  uint64_t steps_ = 0;
  double recent_glue_ = 0;
  double usual_glue_ = 0;
  uint64_t last_restart_ = 0;
  uint64_t steady_restarts_ = 0;
  uint64_t moods_ = 0;  // so far; the odd ones are steady
  uint64_t next_mood_ = tuning::first_mood_conflicts();
  uint64_t forgettings_ = 0;
  uint64_t next_forgetting_ = tuning::forgetting_conflicts();
};

}  // namespace whp

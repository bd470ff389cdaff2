#include "coloring/exact/encoding.h"

namespace whp {
namespace {

// Each clause is true by what its variables mean, since that is how the audit checks it. So it
// lists even the literals that are false by now, which the formula then drops.
class Encoder {
 public:
  using Meaning = Refutation::Meaning;

  Encoder(const ListProblem& problem, bool keeps_log)
      : problem_(problem), n_(problem.earlier.size()), formula_(keeps_log) {
    for (uint32_t v = 0; v < n_; ++v) {
      for (Color c = 1; c <= problem.colors; ++c) add_variable({Meaning::kHas, v, c});
    }
    never_ = add_variable({Meaning::kNever, 0, 0});
    add({negated(never_)});
    std::vector<bool> is_named(problem.colors + 1, false);
    for (const std::vector<Color>& colors : problem.barred) {
      for (const Color c : colors) is_named[c] = true;
    }
    for (Color c = 1; c <= problem.colors; ++c) {
      if (!is_named[c]) alike_.push_back(c);
    }
    used_.assign(alike_.size(), {never_});
  }

  // Vertex by vertex, so that what the first ones settle is left out of the later clauses.
  Encoding encode(bool ordered) && {
    for (uint32_t v = 0; v < n_ && !formula_.is_contradictory(); ++v) {
      for (const Color c : problem_.barred[v]) add({negated(has(v, c))});
      for (const uint32_t u : problem_.earlier[v]) {
        for (Color c = 1; c <= problem_.colors; ++c) add({negated(has(u, c)), negated(has(v, c))});
      }
      use_colors_in_turn(v);
      std::vector<Literal> any;
      std::vector<Color> allowed;
      for (Color c = 1; c <= problem_.colors; ++c) {
        any.push_back(has(v, c));
        if (!is_false(has(v, c))) allowed.push_back(c);
      }
      formula_.add_clause(any);
      if (ordered) add_order(v, allowed);
      count_work(problem_.colors * (1 + problem_.earlier[v].size()));
    }
    return {std::move(formula_), std::move(meanings_), std::move(alike_)};
  }

 private:
  Literal has(uint32_t v, Color color) const { return has_color(problem_, v, color); }
  bool is_false(Literal literal) const { return formula_.is_true(negated(literal)); }
  void add(std::initializer_list<Literal> literals) {
    formula_.add_clause({literals.begin(), literals.size()});
  }
  void add(Literal first, const std::vector<Literal>& others) {
    clause_.assign(1, first);
    clause_.insert(clause_.end(), others.begin(), others.end());
    formula_.add_clause(clause_);
  }
  Literal add_variable(Meaning meaning) {
    meanings_.push_back(meaning);
    return formula_.add_variable();
  }

  // One of used_[i] is true if some vertex so far has the color alike_[i]. All but the first are
  // false for good.
  void use_colors_in_turn(uint32_t v) {
    for (size_t i = alike_.size(); i-- > 0;) {
      const Literal here = has(v, alike_[i]);
      if (i > 0) add(negated(here), used_[i - 1]);
      const Literal before = used_[i][0];
      if (i + 1 == alike_.size() || formula_.is_true(before)) continue;
      used_[i].push_back(here);
      if (is_false(here)) continue;
      const Literal by_now = add_variable({Meaning::kUsed, v, alike_[i]});
      add(negated(by_now), used_[i]);
      add({by_now, negated(before)});
      add({by_now, negated(here)});
      used_[i] = {by_now};
    }
  }

  void add_order(uint32_t v, const std::vector<Color>& allowed) {
    Literal from_here = negated(never_);
    Color next = 1;
    for (const Color c : allowed) {
      const bool is_last = c == allowed.back();
      const Literal above = is_last ? never_ : add_variable({Meaning::kAbove, v, c});
      add({negated(above), from_here});
      add({negated(has(v, c)), from_here});
      add({negated(has(v, c)), negated(above)});
      std::vector<Literal> otherwise{negated(from_here), above};
      for (; next <= (is_last ? problem_.colors : c); ++next) {
        if (next != c) otherwise.push_back(has(v, next));
      }
      add(has(v, c), otherwise);
      from_here = above;
    }
  }

  const ListProblem& problem_;
  uint32_t n_;
  Formula formula_;
  Literal never_;
  std::vector<Color> alike_;
  std::vector<std::vector<Literal>> used_;
  std::vector<Meaning> meanings_;
  std::vector<Literal> clause_;
};

}  // namespace

Encoding encode_coloring(const ListProblem& problem, bool ordered, bool keeps_log) {
  return Encoder(problem, keeps_log).encode(ordered);
}

}  // namespace whp

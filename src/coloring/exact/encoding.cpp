#include "coloring/exact/encoding.h"

namespace whp {
namespace {

class Encoder {
 public:
  explicit Encoder(const ListProblem& problem) : problem_(problem), n_(problem.earlier.size()) {
    for (size_t i = 0; i < size_t{n_} * problem.colors; ++i) formula_.add_variable();
    never_ = formula_.add_variable();
    add({negated(never_)});
    std::vector<bool> is_named(problem.colors + 1, false);
    for (const std::vector<Color>& colors : problem.barred) {
      for (const Color c : colors) is_named[c] = true;
    }
    for (Color c = 1; c <= problem.colors; ++c) {
      if (!is_named[c]) alike_.push_back(c);
    }
    used_.assign(alike_.size(), never_);
  }

  // Vertex by vertex, so that what the first ones settle is left out of the later clauses.
  Formula encode(bool ordered) && {
    for (uint32_t v = 0; v < n_ && !formula_.is_contradictory(); ++v) {
      for (const Color c : problem_.barred[v]) add({negated(has(v, c))});
      for (const uint32_t u : problem_.earlier[v]) {
        for (Color c = 1; c <= problem_.colors; ++c) add({negated(has(u, c)), negated(has(v, c))});
      }
      use_colors_in_turn(v);
      std::vector<Literal> allowed;
      for (Color c = 1; c <= problem_.colors; ++c) {
        if (!is_false(has(v, c))) allowed.push_back(has(v, c));
      }
      formula_.add_clause(allowed);
      if (ordered) add_order(allowed);
      count_work(problem_.colors * (1 + problem_.earlier[v].size()));
    }
    return std::move(formula_);
  }

 private:
  Literal has(uint32_t v, Color color) const { return has_color(problem_, v, color); }
  bool is_false(Literal literal) const { return formula_.is_true(negated(literal)); }
  void add(std::initializer_list<Literal> literals) {
    formula_.add_clause({literals.begin(), literals.size()});
  }

  // used_[i] says that some vertex so far has the color alike_[i].
  void use_colors_in_turn(uint32_t v) {
    for (size_t i = alike_.size(); i-- > 0;) {
      const Literal here = has(v, alike_[i]);
      if (i > 0) add({negated(here), used_[i - 1]});
      if (i + 1 == alike_.size() || formula_.is_true(used_[i]) || is_false(here)) continue;
      const Literal before = std::exchange(used_[i], formula_.add_variable());
      add({negated(used_[i]), before, here});
      add({used_[i], negated(before)});
      add({used_[i], negated(here)});
    }
  }

  void add_order(const std::vector<Literal>& allowed) {
    Literal from_here = negated(never_);
    for (const Literal& color : allowed) {
      const Literal above = &color == &allowed.back() ? never_ : formula_.add_variable();
      add({negated(above), from_here});
      add({negated(color), from_here});
      add({negated(color), negated(above)});
      add({color, negated(from_here), above});
      from_here = above;
    }
  }

  const ListProblem& problem_;
  uint32_t n_;
  Formula formula_;
  Literal never_;
  std::vector<Color> alike_;
  std::vector<Literal> used_;
};

}  // namespace

Formula encode_coloring(const ListProblem& problem, bool ordered) {
  return Encoder(problem).encode(ordered);
}

}  // namespace whp

#include "audit/refutations.h"

#include <map>

#include "audit/neighbors.h"
#include "primitives/marks.h"

namespace whp {
namespace {

using Meaning = Refutation::Meaning;

// Shows that a premise holds in every coloring of the witness: that is, its literals cannot all be
// false. What that takes of the graph is gathered as *needs*, and checked vertex by vertex.
class Premises {
 public:
  Premises(const Conflicts& conflicts, const ColorRules& rules, const Refutation& proof)
      : conflicts_(conflicts), rules_(rules), proof_(proof), needs_(proof.order.size()) {
    in_witness_.clear(conflicts.size());
    for (const Vertex v : proof.witness) in_witness_.add(v);
    for (size_t i = 0; i < proof.alike.size(); ++i)
      before_.emplace(proof.alike[i], i == 0 ? 0 : proof.alike[i - 1]);
  }

  bool has_distinct_alike_colors() const { return before_.size() == proof_.alike.size(); }

  bool holds(Span<const Literal> clause) {
    true_.clear();
    false_.clear();
    for (const Literal literal : clause) {
      const Meaning& meaning = proof_.meanings[variable_of(literal)];
      if (meaning.kind != Meaning::kNever) {
        (is_negated(literal) ? true_ : false_).push_back(meaning);
      } else if (is_negated(literal)) {
        return true;
      }
    }
    count_work(clause.size());
    return leaves_no_color() || contradicts_use() || is_up_to_the_graph();
  }

  bool are_needs_met() const {
    Marks near;
    Marks barred;
    for (size_t place = 0; place < needs_.size(); ++place) {
      const Needs& needs = needs_[place];
      if (needs.neighbors.empty() && needs.barred.empty()) continue;
      const Vertex v = proof_.order[place];
      near.clear(conflicts_.size());
      barred.clear(rules_.limit + 1);
      const auto bar = [&](uint32_t color) { barred.add(color <= rules_.limit ? color : 0); };
      for_each_conflict(conflicts_, v, [&](Vertex u) {
        near.add(u);
        if (!rules_.presets.empty() && in_witness_.has(u)) bar(rules_.presets[u]);
      });
      if (!rules_.banned.empty())
        std::for_each(rules_.banned[v].begin(), rules_.banned[v].end(), bar);
      if (!has_all(near, needs.neighbors) || !has_all(barred, needs.barred)) return false;
    }
    return true;
  }

 private:
  struct Needs {
    std::vector<Vertex> neighbors;
    std::vector<uint32_t> barred;
  };

  static bool has_all(const Marks& marks, const std::vector<uint32_t>& wanted) {
    return std::all_of(wanted.begin(), wanted.end(), [&](uint32_t x) { return marks.has(x); });
  }

  bool is_colored(uint32_t place) const { return in_witness_.has(proof_.order[place]); }

  // How many values from `first` to before `end` are the key of a false variable of kind kHas.
  template <class KeyOf>
  size_t count_denied(uint64_t first, uint64_t end, const KeyOf& key_of) const {
    std::vector<uint64_t> keys;
    for (const Meaning& denied : false_) {
      const uint64_t key = denied.kind == Meaning::kHas ? key_of(denied) : end;
      if (key >= first && key < end) keys.push_back(key);
    }
    std::sort(keys.begin(), keys.end());
    return std::unique(keys.begin(), keys.end()) - keys.begin();
  }

  // Whether what is said of the first vertex rules out each color for it, though it must have one.
  bool leaves_no_color() const {
    if (true_.empty() && false_.empty()) return false;
    const Meaning& first = true_.empty() ? false_[0] : true_[0];
    if (first.kind == Meaning::kUsed) return false;
    if (!is_colored(first.place)) return !true_.empty();
    uint64_t least = 1;
    uint64_t most = rules_.limit;
    for (const Meaning& said : true_) {
      if (said.place != first.place || said.kind == Meaning::kUsed) continue;
      least = std::max(least, uint64_t{said.color} + (said.kind == Meaning::kAbove ? 1 : 0));
      if (said.kind == Meaning::kHas) most = std::min<uint64_t>(most, said.color);
    }
    for (const Meaning& denied : false_) {
      if (denied.place == first.place && denied.kind == Meaning::kAbove)
        most = std::min<uint64_t>(most, denied.color);
    }
    const auto own_color = [&](const Meaning& of) {
      return of.place == first.place ? of.color : 0;
    };
    return least + count_denied(least, most + 1, own_color) > most;
  }

  // Whether it is denied that any vertex before the place `end` has the color.
  bool is_unused_before(uint32_t end, uint32_t color) const {
    uint32_t first = 0;
    for (const Meaning& denied : false_) {
      if (denied.kind == Meaning::kUsed && denied.color == color)
        first = std::max(first, denied.place + 1);
    }
    const auto its_place = [=](const Meaning& of) { return of.color == color ? of.place : end; };
    return first + count_denied(first, end, its_place) >= end;
  }

  // Whether a color is said to appear where it is denied to, or before its turn.
  bool contradicts_use() const {
    return std::any_of(true_.begin(), true_.end(), [&](const Meaning& said) {
      if (said.kind == Meaning::kAbove) return false;
      const auto before = before_.find(said.color);
      return is_unused_before(said.place + 1, said.color) ||
             (before != before_.end() && before->second != 0 &&
              is_unused_before(said.place, before->second));
    });
  }

  // All that is left is that a vertex may not have a color, or that two may not share it.
  bool is_up_to_the_graph() {
    if (true_.empty() || true_[0].kind != Meaning::kHas) return false;
    const Meaning& first = true_[0];
    if (true_.size() == 1) {
      needs_[first.place].barred.push_back(first.color);
      return before_.count(first.color) == 0;
    }
    needs_[first.place].neighbors.push_back(proof_.order[true_[1].place]);
    return true_[1].kind == Meaning::kHas && true_[1].color == first.color;
  }

  const Conflicts& conflicts_;
  const ColorRules& rules_;
  const Refutation& proof_;
  Marks in_witness_;
  std::map<uint32_t, uint32_t> before_;  // for each alike color, the one before it, or 0
  std::vector<Needs> needs_;             // by place
  std::vector<Meaning> true_;            // the variables of a clause that is supposed to be false
  std::vector<Meaning> false_;
};

bool is_in_range(const Refutation& proof, size_t n, uint32_t limit) {
  const auto is_vertex = [=](Vertex v) { return v < n; };
  const auto is_color = [=](uint32_t color) { return color >= 1 && color <= limit; };
  const auto has_sense = [&](const Meaning& meaning) {
    return meaning.kind == Meaning::kNever ||
           (meaning.place < proof.order.size() && is_color(meaning.color));
  };
  const auto all = [](const auto& items, const auto& holds) {
    return std::all_of(items.begin(), items.end(), holds);
  };
  return all(proof.witness, is_vertex) && all(proof.order, is_vertex) &&
         all(proof.alike, is_color) && all(proof.meanings, has_sense);
}

}  // namespace

Fault audit_refutation(const Conflicts& conflicts, const ColorRules& rules,
                       const Refutation& refutation) {
  const Phase phase("check proof");
  const Derivation& derivation = refutation.derivation;
  if (!is_in_range(refutation, conflicts.size(), rules.limit))
    return "A proof speaks of a vertex or a color that does not exist.";
  if (const Fault fault = audit_derivation(derivation, refutation.meanings.size())) return fault;
  Premises premises(conflicts, rules, refutation);
  bool are_true = premises.has_distinct_alike_colors();
  for (size_t step = 0; step < derivation.size() && are_true; ++step)
    are_true = !derivation.reasons(step).empty() || premises.holds(derivation.clause(step));
  return are_true && premises.are_needs_met()
             ? nullptr
             : "A proof has a premise that the graph does not give.";
}

}  // namespace whp

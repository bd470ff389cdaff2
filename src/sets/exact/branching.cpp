#include "sets/exact/branching.h"

#include <array>
#include <optional>

namespace whp {
namespace {

template <size_t kWords>
struct Bits {
  std::array<uint64_t, kWords> words{};

  template <class Combine>
  Bits with(const Bits& other, const Combine& combine) const {
    Bits out;
    for (size_t w = 0; w < kWords; ++w) out.words[w] = combine(words[w], other.words[w]);
    return out;
  }
  Bits operator&(const Bits& other) const { return with(other, std::bit_and<>()); }
  Bits operator|(const Bits& other) const { return with(other, std::bit_or<>()); }
  Bits operator-(const Bits& other) const {
    return with(other, [](uint64_t a, uint64_t b) { return a & ~b; });
  }

  void add(size_t v) { words[v / 64] |= uint64_t{1} << v % 64; }
  void drop(size_t v) { words[v / 64] &= ~(uint64_t{1} << v % 64); }
  bool has(size_t v) const { return (words[v / 64] >> v % 64 & 1) != 0; }
  bool empty() const { return words == std::array<uint64_t, kWords>{}; }
  size_t size() const {
    size_t total = 0;
    for (const uint64_t word : words) total += count_bits(word);
    return total;
  }
  size_t first() const {
    size_t w = 0;
    while (w + 1 < kWords && words[w] == 0) ++w;
    return 64 * w + lowest_bit(words[w]);
  }
  template <class Visit>
  void for_each(const Visit& visit) const {
    for (size_t w = 0; w < kWords; ++w) {
      for (uint64_t bits = words[w]; bits != 0; bits &= bits - 1) visit(64 * w + lowest_bit(bits));
    }
  }
};

template <size_t kWords>
class Brancher {
 public:
  using Set = Bits<kWords>;
  struct Solution {
    Set members;
    double weight = 0;

    Solution operator+(const Solution& other) const {
      return {members | other.members, weight + other.weight};
    }
  };

  Brancher(const Graph& graph, Weights weights, Budget& budget) : budget_(budget) {
    for (Vertex v = 0; v < graph.size(); ++v) {
      weight_[v] = weight_of(weights, v);
      for (const Vertex u : budget.read(graph, v)) rows_[v].add(u);
    }
  }

  // The heaviest set within `open`, if that weighs over `floor`.
  std::optional<Solution> solve(Set open, double floor) {
    budget_.spend(tuning::kStepsPerBranchedWord * kWords * open.size());
    if (budget_.spent()) return std::nullopt;
    Solution sure;
    const size_t pivot = with_wide_instructions([&] { return take_sure(open, sure); });
    if (open.empty()) return sure.weight > floor ? std::optional(sure) : std::nullopt;
    if (sure.weight + cover(open) <= floor) return std::nullopt;

    const Set part = component(open, pivot);
    if (!(open - part).empty()) {
      const Set smaller = 2 * part.size() <= open.size() ? part : open - part;
      const std::optional<Solution> first = solve(smaller, -1);
      return first ? extend(sure + *first, open - smaller, floor) : std::nullopt;
    }
    open.drop(pivot);
    const std::optional<Solution> without = extend(sure, open, floor);
    const std::optional<Solution> with =
        extend(sure + only(pivot), open - rows_[pivot], without ? without->weight : floor);
    return with ? with : without;
  }

 private:
  Solution only(size_t v) const {
    Solution solution{{}, weight_[v]};
    solution.members.add(v);
    return solution;
  }

  std::optional<Solution> extend(const Solution& start, const Set& open, double floor) {
    const std::optional<Solution> rest = solve(open, floor - start.weight);
    return rest ? std::optional(start + *rest) : std::nullopt;
  }

  // Whether v, of at most two neighbors, weighs as much as any set of them.
  bool is_sure(size_t v, Set near) const {
    if (near.empty()) return true;
    const size_t a = near.first();
    near.drop(a);
    if (near.empty()) return weight_[v] >= weight_[a];
    const size_t b = near.first();
    return weight_[v] >=
           (rows_[a].has(b) ? std::max(weight_[a], weight_[b]) : weight_[a] + weight_[b]);
  }

  // Moves the vertices that surely belong to a heaviest set from `open` to `sure`. Returns a vertex
  // of highest degree in what is left.
  size_t take_sure(Set& open, Solution& sure) const {
    for (;;) {
      const Set before = open;
      std::pair<size_t, size_t> highest{0, 0};
      before.for_each([&](size_t v) {
        if (!open.has(v)) return;
        const Set near = rows_[v] & open;
        highest = std::max(highest, {near.size(), v});
        if (near.size() > 2 || !is_sure(v, near)) return;
        sure = sure + only(v);
        open = open - near;
        open.drop(v);
      });
      if (open.words == before.words) return highest.second;
    }
  }

  // A bound on the open vertices, by the method of clique_cover.cpp.
  double cover(Set open) {
    open.for_each([&](size_t v) { left_[v] = weight_[v]; });
    double total = 0;
    while (!open.empty()) {
      const double paid = left_[open.first()];
      total += paid;
      for (Set common = open; !common.empty();) {
        const size_t v = common.first();
        if ((left_[v] -= paid) <= 0) open.drop(v);
        common = common & rows_[v];
      }
    }
    return total;
  }

  Set component(const Set& open, size_t root) const {
    Set found;
    found.add(root);
    for (Set fresh = found; !fresh.empty(); found = found | fresh) {
      Set near;
      fresh.for_each([&](size_t v) { near = near | rows_[v]; });
      fresh = (near & open) - found;
    }
    return found;
  }

  Budget& budget_;
  std::array<Set, 64 * kWords> rows_;
  std::array<double, 64 * kWords> weight_;
  std::array<double, 64 * kWords> left_;
};

template <size_t kWords>
bool solve_in_words(const Graph& graph, Weights weights, Budget& budget, Span<uint8_t> state) {
  Bits<kWords> all;
  for (size_t v = 0; v < graph.size(); ++v) all.add(v);
  const auto best = Brancher<kWords>(graph, weights, budget).solve(all, -1);
  if (!best || budget.spent()) return false;
  for (size_t v = 0; v < graph.size(); ++v) state[v] = best->members.has(v) ? kIn : kOut;
  return true;
}

}  // namespace

bool solve_by_branching(const Graph& graph, Weights weights, Budget budget, Span<uint8_t> state) {
  if (graph.size() <= 64) return solve_in_words<1>(graph, weights, budget, state);
  note(Route::wide_branching);
  return solve_in_words<tuning::kMostToBranch / 64>(graph, weights, budget, state);
}

}  // namespace whp

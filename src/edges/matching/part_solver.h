// What efforts 1 and 2 do with one part: a start, short searches from every root, and long ones
// from those that are left. Effort 2 lets these run to their end, which makes the matching a best
// one. Effort 1 gives them a fixed number of steps, and mends the rest by local moves.
#pragma once

#include "edges/matching/exchanges.h"
#include "edges/matching/search.h"
#include "primitives/radix_sort.h"
#include "primitives/random.h"

namespace whp {

template <class Number>
class PartSolver {
 public:
  // `long_steps` is UINT64_MAX for no limit.
  PartSolver(const Part<Number>& part, uint64_t long_steps, Random random)
      : mates(filled(part.size(), Mate{})),
        part_(part),
        long_steps_(long_steps),
        order_(part.size()) {
    // In a sorted table, each root would push the same long row of pairs one step further.
    for (Vertex v = 0; v < part.size(); ++v) {
      order_[v] = v;
      std::swap(order_[v], order_[random.below(v + 1, v)]);
    }
    count_work(part.size());
  }

  void find_most_pairs() {
    const Buffer<Vertex> by_degree(part_.size());
    std::vector<uint32_t> ends;
    counting_sort<Vertex>(
        order_, part_.size(), [&](Vertex v) { return std::min(part_.degree(v), part_.size() - 1); },
        [&](size_t rank, Vertex v) { by_degree[rank] = v; }, ends);
    add_free_pairs<Number>(part_, by_degree, mates);
    cover = add_pairs(true);
  }

  void find_heaviest(const Islands& islands, Span<const Number> weights, bool are_costs) {
    TreeSearch<Number> search(part_, false, first_prices(islands), mates);
    // A search that reads only its root's list takes the best pair that is free.
    search_from_roots(search, 0, UINT64_MAX, false);
    is_best = search_short_and_long(search, true);
    cover = search.finish();
    add_free_pairs<Number>(part_, order_, mates);
    if (is_best) return;
    if (are_costs) add_pairs(false);
    Exchanges<Number> exchanges(part_, weights, mates);
    for (size_t pass = 0; pass < tuning::kExchangePasses && exchanges.pass();) ++pass;
    add_free_pairs<Number>(part_, order_, mates);
  }

  Buffer<Mate> mates;
  Cover<Number> cover;
  bool is_best = false;

 private:
  // Each end pays half of its heaviest edge. With two sides, the smaller one pays for all, so that
  // the many vertices that must stay free on the other need no search.
  Buffer<Number> first_prices(const Islands& islands) const {
    const auto price_of = [&](size_t v) -> Number {
      const Islands::Island& island = islands.around(part_.vertices[v]);
      const bool odd_pays = 2 * island.odd_vertices < island.vertices;
      if (island.is_two_sided && (islands.is_odd[part_.vertices[v]] != 0) != odd_pays) return 0;
      Number heaviest = 0;
      for (const Arc<Number>& arc : part_.arcs(v)) heaviest = std::max(heaviest, arc.weight);
      return island.is_two_sided ? heaviest : half_of(heaviest);
    };
    count_work(part_.cost());
    return tabulate(part_.size(), price_of);
  }

  // With equal weights and a price of 1 for each vertex, any matching is a sound start.
  Cover<Number> add_pairs(bool is_the_aim) {
    const auto price_of = [&](size_t v) { return Number(part_.degree(v) > 0 ? 1 : 0); };
    TreeSearch<Number> search(part_, true, tabulate(part_.size(), price_of), mates);
    is_best = search_short_and_long(search, is_the_aim) && is_the_aim;
    return search.finish();
  }

  // Returns whether no root is left.
  bool search_short_and_long(TreeSearch<Number>& search, bool shows_progress) {
    const uint64_t short_steps = tuning::short_search_lists() * part_.cost() / part_.size();
    search_from_roots(search, short_steps, tuning::kShortSearchPasses * part_.cost(), false);
    search_from_roots(search, UINT64_MAX / 2, long_steps_, shows_progress);
    return std::none_of(order_.begin(), order_.end(), [&](Vertex v) { return search.is_root(v); });
  }

  void search_from_roots(TreeSearch<Number>& search, uint64_t each, uint64_t all,
                         bool shows_progress) {
    Budget budget(all);
    const auto roots = values_if<Vertex>(order_, [&](Vertex v) { return search.is_root(v); });
    size_t shown = 0;
    for (size_t i = 0; i < roots.size() && !budget.spent(); ++i) {
      if (search.is_root(roots[i]))
        budget.charge(search.run(roots[i], std::min(each, budget.left())));
      const size_t done = uint64_t{part_.size()} * i / roots.size();
      if (shows_progress) finish_jobs(done - std::exchange(shown, done));
    }
    if (shows_progress) finish_jobs(part_.size() - shown);
  }

  Part<Number> part_;
  uint64_t long_steps_;
  Buffer<Vertex> order_;
};

}  // namespace whp

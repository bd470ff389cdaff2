// What efforts 1 and 2 do with one part: a start, short searches from every root, and long ones
// from those that are left. Effort 2 lets these run to their end, which makes the matching a best
// one. Effort 1 gives them a fixed number of steps, and mends the rest by local moves.
#pragma once

#include "edges/matching/exchanges.h"
#include "edges/matching/search.h"
#include "primitives/radix_sort.h"
#include "primitives/shuffle.h"

namespace whp {

template <class Number>
class PartSolver {
 public:
  // `long_steps` is UINT64_MAX for no limit.
  PartSolver(const Part<Number>& part, const Islands& islands, uint64_t long_steps)
      : mates(filled(part.size(), Mate{})),
        part_(part),
        islands_(islands),
        long_steps_(long_steps),
        order_(tabulate(part.size(), [](size_t v) -> Vertex { return v; })) {}

  void find_most_pairs() {
    const Buffer<Vertex> by_degree(part_.size());
    std::vector<uint32_t> ends;
    counting_sort<Vertex>(
        order_, part_.size(), [&](Vertex v) { return std::min(part_.degree(v), part_.size() - 1); },
        [&](size_t rank, Vertex v) { by_degree[rank] = v; }, ends);
    add_free_pairs<Number>(part_, by_degree, mates);
    cover = add_pairs(true);
  }

  void find_heaviest(Span<const Number> weights, bool are_costs, Random random) {
    // In a sorted table, each root would push the same long row of pairs one step further.
    shuffle(order_, random);
    TreeSearch<Number> search(part_, false, first_prices(false), mates);
    // A search that reads only its root's list takes the best pair that is free.
    search_from_roots(search, 0, UINT64_MAX, false);
    search_briefly(search);
    is_best = search_at_length(search, true);
    cover = search.finish();
    const Buffer<Mate> tight = is_best ? Buffer<Mate>() : copy_of<Mate>(mates);
    add_free_pairs<Number>(part_, order_, mates);
    if (is_best) return;
    if (are_costs) add_pairs(false);
    // An exchange among tight pairs cannot gain.
    Exchanges<Number> exchanges(part_, weights, mates);
    for (size_t pass = 0; pass < tuning::kExchangePasses; ++pass) {
      const auto is_loose = [&](size_t v) { return mates[v].edge != tight[v].edge; };
      if (!exchanges.pass(filter_indices(part_.size(), is_loose))) break;
    }
    add_free_pairs<Number>(part_, order_, mates);
  }

  Buffer<Mate> mates;
  Cover<Number> cover;
  bool is_best = false;

 private:
  // Each end pays half of its heaviest edge. With two sides, the smaller one pays for all, so that
  // the many vertices that must stay free on the other need no search.
  Buffer<Number> first_prices(bool counts_pairs) const {
    const auto price_of = [&](size_t v) -> Number {
      const Islands::Island& island = islands_.around(part_.vertices[v]);
      const bool odd_pays = 2 * island.odd_vertices < island.vertices;
      if (island.is_two_sided && (islands_.is_odd[part_.vertices[v]] != 0) != odd_pays) return 0;
      Number heaviest = part_.degree(v) > 0 && counts_pairs ? 2 : 0;
      if (!counts_pairs) {
        for (const Arc<Number>& arc : part_.arcs(v)) heaviest = std::max(heaviest, arc.weight);
      }
      return island.is_two_sided ? heaviest : half_of(heaviest);
    };
    if (!counts_pairs) count_work(part_.cost());
    return tabulate(part_.size(), price_of);
  }

  // With equal weights every edge is tight at first, so any matching is a sound start.
  Cover<Number> add_pairs(bool is_the_aim) {
    TreeSearch<Number> search(part_, true, first_prices(true), mates);
    search_briefly(search);
    // At effort 1, a large part is not read again for the sake of a few pairs.
    const size_t few =
        long_steps_ < part_.cost() ? part_.size() / tuning::kVerticesPerMissingPair : 0;
    for (size_t pass = 0; pass < tuning::forest_passes(); ++pass) {
      const Buffer<Vertex> left = roots(search);
      if (left.size() <= few || search.run_together(left) <= few / 2) break;
    }
    is_best = search_at_length(search, is_the_aim) && is_the_aim;
    return search.finish();
  }

  Buffer<Vertex> roots(TreeSearch<Number>& search) const {
    return values_if<Vertex>(order_, [&](Vertex v) { return search.is_root(v); });
  }

  void search_briefly(TreeSearch<Number>& search) {
    const uint64_t steps = tuning::short_search_lists() * part_.cost() / part_.size();
    search_from_roots(search, steps, tuning::kShortSearchPasses * part_.cost(), false);
  }

  // Returns whether no root is left.
  bool search_at_length(TreeSearch<Number>& search, bool shows_progress) {
    search_from_roots(search, UINT64_MAX / 2, long_steps_, shows_progress);
    return roots(search).empty();
  }

  void search_from_roots(TreeSearch<Number>& search, uint64_t each, uint64_t all,
                         bool shows_progress) {
    Budget budget(all);
    const Buffer<Vertex> roots = this->roots(search);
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
  const Islands& islands_;
  uint64_t long_steps_;
  Buffer<Vertex> order_;
};

}  // namespace whp

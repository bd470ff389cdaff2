// A matching of the greatest weight in one part. If the searches are cut short, local moves mend
// what they have left.
#pragma once

#include "edges/matching/exchanges.h"
#include "edges/matching/most_pairs.h"

namespace whp {

template <class Number>
Buffer<Number> first_prices(const Part& part) {
  count_work(part.cost());
  return tabulate(part.size(), [&](size_t v) -> Number {
    if (part.halves_paid[v] == 0 || part.degree(v) == 0) return 0;
    const Span<const Arc> arcs = part.arcs(v);
    const auto is_lighter = [](const Arc& a, const Arc& b) { return a.code < b.code; };
    const auto heaviest =
        part.weight<Number>(*std::max_element(arcs.begin(), arcs.end(), is_lighter));
    return part.halves_paid[v] == 2 ? heaviest : half_of(heaviest);
  });
}

template <class Number>
PartMatching<Number> find_heaviest(const PartJob& job, bool are_costs) {
  const Part& part = job.part;
  Buffer<Mate> mates = filled(part.size(), Mate{});
  TreeSearch<Number> search(part, false, first_prices<Number>(part), mates);
  RootSearches<Number> searches(job, search, job.order);
  searches.search_own_lists();
  searches.search_briefly();
  const bool is_best = searches.search_at_length(true);
  Cover<Number> cover = search.finish();
  const Buffer<Mate> tight = is_best ? Buffer<Mate>() : copy_of<Mate>(mates);
  add_free_pairs(part, job.order, mates);
  if (is_best) return {std::move(mates), std::move(cover), true};

  if (are_costs) add_pairs(job, mates);
  // An exchange among tight pairs cannot gain.
  const auto is_loose = [&](Vertex v) { return mates[v].edge != tight[v].edge; };
  Exchanges<Number> exchanges(part, mates);
  for (size_t pass = 0; pass < tuning::kExchangePasses; ++pass) {
    if (!exchanges.pass(values_if<Vertex>(job.order, is_loose))) break;
  }
  add_free_pairs(part, job.order, mates);
  return {std::move(mates), std::move(cover), false};
}

}  // namespace whp

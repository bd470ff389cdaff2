// A matching of the greatest weight; see problem.h. If the searches are cut short, local moves mend
// what they have left.
#pragma once

#include "edges/matching/exchanges.h"
#include "edges/matching/heaviest_search.h"
#include "edges/matching/most_pairs.h"

namespace whp {

template <class Number>
Buffer<Number> first_prices(const MatchProblem& problem) {
  count_work(problem.graph.cost());
  return tabulate(problem.graph.size(), [&](size_t v) -> Number {
    if (problem.halves_paid[v] == 0) return 0;
    const Span<const Arc> arcs = problem.graph.arcs(v);
    const auto is_lighter = [](const Arc& a, const Arc& b) { return a.value < b.value; };
    const auto heaviest = problem.weights.of_code<Number>(
        std::max_element(arcs.begin(), arcs.end(), is_lighter)->value);
    return problem.halves_paid[v] == 2 ? heaviest : half_of(heaviest);
  });
}

template <class Number>
Solution<Number> find_heaviest(const MatchProblem& problem, bool are_costs) {
  using Job = RootsJob<HeaviestSearch<Number>>;
  // A search that reads only its root's list takes the best pair that is free.
  static constexpr Step<Job> kSteps[] = {
      {"augmenting paths", always, [](const Job& /*job*/) { return UINT64_MAX; },
       [](Job& job, Budget& budget) { return job.search_all(0, budget); }},
      Job::kShortSearches,
      Job::kLongSearches};
  Buffer<Mate> mates = filled(problem.graph.size(), Mate{});
  HeaviestSearch<Number> search(problem, first_prices<Number>(problem), mates);
  Job job{problem, search, copy_of(problem.order)};
  const bool is_best = finish_by(kSteps, job);
  Cover<Number> dual = search.forest.state.finish();
  const Buffer<Mate> tight = is_best ? Buffer<Mate>() : copy_of<Mate>(mates);
  add_free_pairs(problem, mates);
  if (is_best) return {std::move(mates), std::move(dual), true};

  if (are_costs) add_pairs(problem, mates);
  // An exchange among pairs whose edges are tight cannot raise the weight.
  const auto is_loose = [&](Vertex v) { return mates[v].edge != tight[v].edge; };
  Exchanges<Number> exchanges(problem, mates);
  for (size_t pass = 0; pass < tuning::kPairExchangePasses; ++pass) {
    if (!exchanges.pass(values_if(problem.order, is_loose))) break;
  }
  add_free_pairs(problem, mates);
  return {std::move(mates), std::move(dual), false};
}

}  // namespace whp

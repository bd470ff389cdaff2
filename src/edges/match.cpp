#include "edges/match.h"

#include "edges/matching/greedy.h"
#include "edges/matching/part_solver.h"
#include "edges/matching/weights.h"

namespace whp {
namespace {

uint64_t count_pairs(Span<const int32_t> chosen) {
  return sum_of(chosen.size(), [=](size_t e) { return chosen[e]; });
}

void audit_result(const EdgeList& list, const MatchOptions& options, Span<int32_t> chosen) {
  if (tuning::spoil_results() != 0) fill(chosen, 1);
  require_no_fault(audit_matching(list, chosen), options.seed);
}

// The parts' covers as one, for the vertices of the edge list.
template <class Number>
Cover<Number> joined_cover(const Parts<Number>& parts, const std::vector<Cover<Number>>& covers,
                           size_t n) {
  Cover<Number> all{Buffer<Number>(n), Buffer<uint32_t>(n), {}};
  for (size_t p = 0; p < parts.size(); ++p) {
    const auto renumbered = [first = all.sets.size()](uint32_t set) -> uint32_t {
      return set == kAbsent ? kAbsent : first + set;
    };
    for (const auto& set : covers[p].sets) all.sets.push_back({renumbered(set.parent), set.price});
    parallel_for(parts[p].size(), [&, vertices = parts[p].vertices](size_t i) {
      all.price[vertices[i]] = covers[p].price[i];
      all.smallest_set[vertices[i]] = renumbered(covers[p].smallest_set[i]);
    });
  }
  return all;
}

// Returns the cover, and whether every search came to its end.
template <class Number>
std::pair<Cover<Number>, bool> solve_parts(const EdgeList& list, const Islands& islands,
                                           Span<const Number> weights, const MatchOptions& options,
                                           Span<int32_t> chosen) {
  const Parts<Number> parts(list, islands, weights);
  const Phase phase("augmenting paths");
  std::vector<Cover<Number>> covers(parts.size());
  std::atomic<bool> is_best{true};
  fill(chosen, 0);
  expect_jobs(list.n);
  for_each_task(parts.size(), [&](size_t p) {
    const uint64_t share = tuning::long_search_steps() * parts[p].cost() / parts.cost();
    PartSolver<Number> solver(parts[p], islands, options.effort == 1 ? share : UINT64_MAX);
    const Random random = Random(options.seed).named("roots").fork(p);
    weights.empty() ? solver.find_most_pairs()
                    : solver.find_heaviest(weights, options.are_costs, random);
    for (const Mate& mate : solver.mates) {
      if (mate.exists()) chosen[mate.edge] = 1;
    }
    covers[p] = std::move(solver.cover);
    if (!solver.is_best) is_best = false;
  });
  return {joined_cover(parts, covers, list.n), is_best};
}

template <class Number>
MatchOutcome match_by_searches(const EdgeList& list, const Islands& islands,
                               const MatchOptions& options, Span<int32_t> chosen) {
  const WholeWeights<Number> weights(list, islands, options.values, options.are_costs);
  const auto [cover, is_finished] = solve_parts(list, islands, weights.all(), options, chosen);
  audit_result(list, options, chosen);
  if (tuning::spoil_candidates() != 0) fill<Number>(cover.price, 0);
  const CoverVerdict verdict = audit_cover(list, weights.all(), chosen, cover);
  require_no_fault(verdict.fault, options.seed);
  if (is_finished && !verdict.is_met)
    require_no_fault("A matching does not meet its proof.", options.seed);

  if (options.values.empty()) {
    const auto most_pairs = static_cast<size_t>(verdict.total / 2);
    return {count_pairs(chosen) == most_pairs, most_pairs};
  }
  if constexpr (std::is_same_v<Number, int64_t>) {
    if (note_if(Route::wide_weights, verdict.is_met && !weights.are_fine_enough(chosen)))
      return match_by_searches<Wide>(list, islands, options, chosen);
  }
  return {verdict.is_met, list.n / 2};
}

}  // namespace

MatchOutcome find_matching(const EdgeList& given, const MatchOptions& options,
                           Span<int32_t> chosen) {
  const Phase phase("matching");
  const bool has_weights = !options.values.empty() && !options.are_costs;
  Buffer<Edge> gainful;
  if (has_weights) gainful = looped_where(given, [&](size_t e) { return options.values[e] < 0; });
  const EdgeList list = has_weights ? EdgeList{given.n, gainful} : given;
  if (options.effort > 0) return match_by_searches<int64_t>(list, Islands(list), options, chosen);

  options.values.empty() ? match_at_random(list, Random(options.seed).named("ranks"), chosen)
                         : match_by_cost(list, options.values, !options.are_costs, chosen);
  audit_result(list, options, chosen);
  const size_t most_pairs = list.n / 2;
  return {options.values.empty() && count_pairs(chosen) == most_pairs, most_pairs};
}

}  // namespace whp

#include "edges/match.h"

#include "edges/matching/greedy.h"
#include "edges/matching/heaviest.h"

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
Cover<Number> joined_cover(const Parts& parts, const std::vector<Cover<Number>>& covers, size_t n) {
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

template <class Number>
PartMatching<Number> solve_part(const PartJob& job, const MatchAim& aim) {
  if constexpr (std::is_integral_v<Number>) {
    if (aim.values.empty()) return find_most_pairs(job, true);
  }
  return find_heaviest<Number>(job, aim.are_costs);
}

// Returns the cover, and whether every search came to its end.
template <class Number>
std::pair<Cover<Number>, bool> solve_parts(const EdgeList& list, const WholeWeights& weights,
                                           const MatchOptions& options, Span<int32_t> chosen) {
  const Random random(options.seed);
  const Parts parts(list, Islands(list), weights, random);
  const Phase phase("augmenting paths");
  std::vector<Cover<Number>> covers(parts.size());
  std::atomic<bool> is_best{true};
  fill(chosen, 0);
  expect_jobs(list.n);
  for_each_task(parts.size(), [&](size_t p) {
    const uint64_t share = tuning::long_search_steps() * parts[p].cost() / parts.cost();
    const PartJob job(parts[p], options.effort == 1 ? share : UINT64_MAX,
                      random.named("roots").fork(p));
    PartMatching<Number> found = solve_part<Number>(job, options.aim);
    for (const Mate& mate : found.mates) {
      if (mate.exists()) chosen[mate.edge] = 1;
    }
    covers[p] = std::move(found.cover);
    if (!found.is_best) is_best = false;
  });
  return {joined_cover(parts, covers, list.n), is_best};
}

template <class Number>
MatchOutcome match_and_prove(const EdgeList& list, const WholeWeights& weights,
                             const MatchOptions& options, Span<int32_t> chosen) {
  const auto [cover, is_finished] = solve_parts<Number>(list, weights, options, chosen);
  audit_result(list, options, chosen);
  if (tuning::spoil_candidates() != 0) fill<Number>(cover.price, 0);
  const CoverVerdict verdict = audit_cover(list, options.aim, weights.scale(), chosen, cover);
  require_no_fault(verdict.fault, options.seed);
  if (is_finished && !verdict.is_met)
    require_no_fault("A matching does not meet its proof.", options.seed);
  const bool counts_pairs = options.aim.values.empty();
  return {counts_pairs ? count_pairs(chosen) == verdict.most_pairs : verdict.is_met,
          verdict.most_pairs};
}

// Whole costs mostly fit one word, and measured ones two. Four hold a range of about 10^50.
MatchOutcome match_by_searches(const EdgeList& list, const MatchOptions& options,
                               Span<int32_t> chosen) {
  const WholeWeights weights(list, options.aim);
  if (weights.fit<int64_t>()) return match_and_prove<int64_t>(list, weights, options, chosen);
  if (note_if(Route::wide_weights, weights.fit<Wide<2>>()))
    return match_and_prove<Wide<2>>(list, weights, options, chosen);
  if (note_if(Route::wider_weights, weights.fit<Wide<4>>()))
    return match_and_prove<Wide<4>>(list, weights, options, chosen);
  note(Route::widest_weights);
  return match_and_prove<Widest>(list, weights, options, chosen);
}

}  // namespace

MatchOutcome find_matching(const EdgeList& given, const MatchOptions& options,
                           Span<int32_t> chosen) {
  const Phase phase("matching");
  const MatchAim& aim = options.aim;
  const bool has_weights = !aim.values.empty() && !aim.are_costs;
  Buffer<Edge> gainful;
  if (has_weights) gainful = looped_where(given, [&](size_t e) { return aim.values[e] < 0; });
  const EdgeList list = has_weights ? EdgeList{given.n, gainful} : given;
  if (options.effort > 0) return match_by_searches(list, options, chosen);

  const Random random = Random(options.seed).named("ranks");
  aim.values.empty() ? match_at_random(list, random, chosen)
                     : match_by_cost(list, aim.values, !aim.are_costs, random, chosen);
  audit_result(list, options, chosen);
  const size_t most_pairs = list.n / 2;
  return {aim.values.empty() && count_pairs(chosen) == most_pairs, most_pairs};
}

}  // namespace whp

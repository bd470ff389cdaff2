#include "edges/match.h"

#include "edges/matching/capacities.h"
#include "edges/matching/greedy.h"
#include "edges/matching/heaviest.h"
#include "graph/components.h"
#include "graph/split.h"

namespace whp {
namespace {

// Solves one part, and has the audit check its proof.
template <class Number>
MatchOutcome match_and_prove(const EdgeList& list, const MatchOptions& options,
                             const MatchProblem& problem, Span<int32_t> chosen) {
  Solution<Number> found;
  if constexpr (std::is_integral_v<Number>) {
    if (options.aim.values.empty()) found = find_most_pairs(problem);
  }
  if (!options.aim.values.empty()) found = find_heaviest<Number>(problem, options.aim.are_costs);
  parallel_for(list.n, [&](size_t v) {
    if (found.mates[v].exists() && v < found.mates[v].to) chosen[found.mates[v].edge] = 1;
  });
  if (tuning::spoil_candidates() != 0) fill<Number>(found.dual.price, 0);
  const CoverVerdict verdict =
      audit_cover(list, options.aim, problem.weights.scale(), chosen, found.dual);
  require_no_fault(verdict.fault, options.seed);
  if (found.is_best && !verdict.is_met)
    require_no_fault("A matching does not meet its proof.", options.seed);
  return {verdict.is_met, verdict.most_pairs};
}

// Whole costs mostly fit one word, and measured ones two. Four hold a range of about 10^50.
auto solver_for(const WholeWeights& weights) {
  if (weights.fit<int64_t>()) return match_and_prove<int64_t>;
  if (note_if(Route::wide_weights, weights.fit<Wide<2>>())) return match_and_prove<Wide<2>>;
  if (note_if(Route::wider_weights, weights.fit<Wide<4>>())) return match_and_prove<Wide<4>>;
  note(Route::widest_weights);
  return match_and_prove<Widest>;
}

// The same for one part with capacities.
template <class Number>
void fill_and_prove(const EdgeList& list, const MatchOptions& options, const WholeWeights& weights,
                    const Capacities& limits, Random random, Span<int32_t> chosen) {
  const bool counts_pairs = options.aim.values.empty() || options.aim.are_costs;
  const Buffer<Number> price =
      CapacityFlow<Number>(list, weights, limits, counts_pairs, random).solve(chosen);
  if (tuning::spoil_candidates() != 0) fill<Number>(price, 0);
  require_no_fault(
      audit_capacity_prices<Number>(list, options.aim, weights.scale(), limits, chosen, price),
      options.seed);
}

auto filler_for(const EdgeList& list, const WholeWeights& weights) {
  const int bits = weights.scale().bonus_place + WeightScale::kSpareBits + bits_for_bonuses(list);
  if (bits <= kBitsIn<Wide<2>>) return fill_and_prove<Wide<2>>;
  return note_if(Route::wide_capacity_weights, bits <= kBitsIn<Wide<4>>) ? fill_and_prove<Wide<4>>
                                                                         : fill_and_prove<Widest>;
}

// Each vertex's part, from 1. Small components share one. If one component is nearly all there is,
// the others do not repay copying it, and there are no parts.
Buffer<uint32_t> parts_of(const Components& components, uint64_t total) {
  std::vector<uint32_t> part_of;
  uint64_t filled = 0;
  uint32_t part = 1;
  for (const Components::Component& component : components.all) {
    if (total - component.volume <= total / tuning::kVolumePerOutside) return {};
    if (filled >= tuning::part_size()) ++part, filled = 0;
    filled += component.vertices + component.volume;
    part_of.push_back(part);
  }
  count_work(part_of.size());
  return values_at<uint32_t>(part_of, components.label);
}

// In a bipartite graph the smaller side starts with all the prices, so that the many vertices that
// must stay free on the other need no search. Between sides of one size, a coin decides.
Buffer<uint8_t> halves_paid(const Components& components, Random random) {
  return tabulate(components.label.size(), [&](size_t v) -> uint8_t {
    const Components::Component& own = components.all[components.label[v]];
    if (!own.is_bipartite) return 1;
    const bool odd_pays = 2 * own.odd_vertices == own.vertices
                              ? random.below(2, components.label[v]) == 0
                              : 2 * own.odd_vertices < own.vertices;
    return (components.is_odd[v] != 0) == odd_pays ? 2 : 0;
  });
}

// One call, with a method for each stage.
class MatchPipeline {
 public:
  MatchPipeline(const EdgeList& given, const MatchOptions& options, Span<int32_t> chosen)
      : given_(given), allowed_(given), options_(options), random_(options.seed), chosen_(chosen) {}

  // Leaves the edges that are free to be chosen, and worth it.
  void rule_out() {
    const bool is_limited = !options_.presets.empty() || !options_.capacity.empty();
    if (!is_limited && (options_.aim.values.empty() || options_.aim.are_costs)) return;
    if (is_limited)
      held_ = sums_at_ends<uint32_t>(given_, [this](size_t e) { return is_preset(e, 1); });
    const auto is_full = [&](Vertex v) {
      return is_limited && held_[v] >= options_.most_pairs_at(v);
    };
    open_ = looped_where(given_, [&](size_t e) {
      return is_unwanted(e) || is_preset(e, 1) || given_.is_loop(e) || is_full(given_[e].from) ||
             is_full(given_[e].to);
    });
    allowed_.edges = open_;
  }

  void fill_capacities() {
    const Buffer<uint32_t> degree = count_degrees(allowed_);
    const uint64_t volume = sum_of(degree.size(), [&](size_t v) { return degree[v]; });
    fill(chosen_, 0);
    const auto solve = [&](Part& edges, Part& vertices, const EdgeList& list) {
      MatchOptions own = options_;
      own.aim.values = edges.gather(own.aim.values);
      const WholeWeights weights({terms_with_capacities(list), list.edges}, own.aim);
      const Capacities limits{vertices.gather(options_.capacity), vertices.gather<uint32_t>(held_)};
      const Span<int32_t> chosen = edges.gather(chosen_);
      const Phase phase("augmenting paths");
      filler_for(list, weights)(list, own, weights, limits,
                                random_.named("parts").fork(edges.index), chosen);
      edges.scatter(chosen, chosen_);
      return 0;
    };
    solve_by_groups(allowed_, parts_of(Components(allowed_, degree), volume), solve);
    outcome_.most_pairs = sum_of(chosen_.size(), [this](size_t e) { return chosen_[e]; });
  }

  void choose_greedily() {
    const MatchAim& aim = options_.aim;
    aim.values.empty()
        ? match_at_random(allowed_, random_.named("ranks"), chosen_)
        : match_by_cost(allowed_, aim.values, !aim.are_costs, random_.named("ranks"), chosen_);
    outcome_ = {false, allowed_.n / 2};
  }

  void search() {
    const Buffer<uint32_t> degree = count_degrees(allowed_);
    const Components components(allowed_, degree);
    const Buffer<uint8_t> paid = halves_paid(components, random_.named("sides"));
    const uint64_t volume = sum_of(degree.size(), [&](size_t v) { return degree[v]; });
    fill(chosen_, 0);
    const auto solve = [&](Part& edges, Part& vertices, const EdgeList& list) {
      MatchOptions own = options_;
      own.aim.values = edges.gather(own.aim.values);
      const Random random = random_.named("parts").fork(edges.index);
      const WholeWeights weights(list, own.aim);
      const ArcLists graph(
          list, vertices.gather<uint32_t>(degree), [&](size_t e) { return weights.code_of(e); },
          random.named("lists"));
      const auto order = tabulate(list.n, [](size_t v) -> Vertex { return v; });
      shuffle(order, random.named("roots"));
      const uint64_t share = tuning::long_search_steps() * graph.cost() / (1 + allowed_.n + volume);
      const Span<int32_t> chosen = edges.gather(chosen_);
      const MatchOutcome found =
          solver_for(weights)(list, own,
                              {graph, weights, vertices.gather<uint8_t>(paid), order,
                               own.effort == 1 ? 1 + share : UINT64_MAX},
                              chosen);
      edges.scatter(chosen, chosen_);
      return found;
    };
    for (const MatchOutcome& part : solve_by_groups(allowed_, parts_of(components, volume), solve))
      outcome_ = {outcome_.is_best && part.is_best, outcome_.most_pairs + part.most_pairs};
  }

  void add_presets() {
    const Span<const int32_t> presets = options_.presets;
    if (presets.empty()) return;
    parallel_for(presets.size(), [=, chosen = chosen_](size_t e) { chosen[e] |= presets[e] == 1; });
    outcome_.most_pairs += sum_of(presets.size(), [=](size_t e) { return presets[e] == 1; });
    open_ = looped_where(given_, [this](size_t e) { return is_unwanted(e) && !is_preset(e, 1); });
    allowed_.edges = open_;
  }

  MatchOutcome audit() const {
    if (tuning::spoil_results() != 0) fill(chosen_, 1);
    require_no_fault(options_.capacity.empty()
                         ? audit_matching(allowed_, chosen_)
                         : audit_capacities(allowed_, options_.capacity, chosen_),
                     options_.seed);
    if (!options_.aim.values.empty()) return outcome_;
    const size_t pairs = sum_of(chosen_.size(), [this](size_t e) { return chosen_[e]; });
    return {pairs == outcome_.most_pairs, outcome_.most_pairs};
  }

 private:
  bool is_preset(size_t e, int32_t value) const {
    return !options_.presets.empty() && options_.presets[e] == value;
  }
  bool is_unwanted(size_t e) const {
    const MatchAim& aim = options_.aim;
    return is_preset(e, 0) || (!aim.are_costs && !aim.values.empty() && aim.values[e] < 0);
  }

  EdgeList given_;
  EdgeList allowed_;
  const MatchOptions& options_;
  Random random_;
  Span<int32_t> chosen_;
  Buffer<Edge> open_;
  Buffer<uint32_t> held_;  // each vertex's preset pairs
  MatchOutcome outcome_{true, 0};
};

}  // namespace

MatchOutcome find_matching(const EdgeList& list, const MatchOptions& options,
                           Span<int32_t> chosen) {
  const Phase phase("matching");
  MatchPipeline pipeline(list, options, chosen);
  pipeline.rule_out();
  if (!options.capacity.empty()) {
    pipeline.fill_capacities();
  } else {
    options.effort == 0 ? pipeline.choose_greedily() : pipeline.search();
  }
  pipeline.add_presets();
  return pipeline.audit();
}

}  // namespace whp

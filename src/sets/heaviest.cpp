#include "sets/heaviest.h"

#include "graph/builder.h"
#include "graph/components.h"
#include "sets/exact/branching.h"
#include "sets/exact/chordal.h"
#include "sets/exact/clique_cover.h"
#include "sets/exact/reducer.h"
#include "sets/exact/relaxation.h"
#include "sets/search/search.h"

namespace whp {
namespace {

uint64_t size_of(const Graph& graph) { return graph.size() + graph.volume(); }

// The reducer is serial, so a large graph must have many low degrees or small components.
bool repays_reducing(const Graph& graph, unsigned level) {
  if (!graph.stores_lists()) return false;
  if (level > 1 || size_of(graph) <= tuning::serial_size()) return true;
  const uint64_t low = sum_of(graph.size(), [graph](size_t v) { return graph.degree(v) <= 2; });
  return tuning::kVerticesPerLowDegree * low >= graph.size() ||
         has_small_components(graph, tuning::kSmallComponent);
}

// A graph reduced as far as a level goes, by the rules and the relaxation in turn.
class Reduction {
 public:
  Reduction(const Graph& graph, Weights weights, unsigned level)
      : reducer_(graph, weights,
                 level == 1
                     ? size_of(graph) / tuning::kShortRuleDivisor + tuning::first_rule_steps()
                     : search_steps(size_of(graph), 2) / tuning::kLongRuleDivisor,
                 plan(level).least_gain) {
    const unsigned rounds = plan(level).rounds;
    for (unsigned round = 0; round <= rounds; ++round) {
      const Phase phase("reduce");
      reducer_.reduce();
      kernel_ = reducer_.kernel();
      const uint64_t size = size_of(kernel_.graph.view());
      const bool is_cheap =
          size <= std::min<uint64_t>(tuning::relaxed_size(),
                                     tuning::kSparseDegree * kernel_.vertices.size());
      const uint64_t steps = level > 1  ? tuning::kLongFlowPasses * size
                             : is_cheap ? tuning::kShortFlowPasses * size
                                        : 0;
      relaxation_ = relax(kernel_.graph.view(), kernel_.weights, Budget(steps));
      if (round == rounds || !reducer_.decide(kernel_, relaxation_.state)) break;
      route::relaxation_decided.note();
    }
  }

  const Reducer& reducer() const { return reducer_; }
  const Kernel& kernel() const { return kernel_; }
  Span<const double> relaxed() const { return relaxation_.bound; }

 private:
  static tuning::ReductionLevel plan(unsigned level) {
    return level == 1 ? tuning::kShortReduction : tuning::kLongReduction;
  }

  Reducer reducer_;
  Kernel kernel_;
  Relaxation relaxation_;
};

struct Outcome {
  Sum bound;
  bool is_met = true;

  Outcome operator+(Outcome other) const { return {bound + other.bound, is_met && other.is_met}; }
};

class KernelSolver {
 public:
  // Without `searches`, only the bound is of use.
  KernelSolver(const Reduction& reduction, Effort effort, bool searches, Span<uint8_t> state)
      : reduction_(reduction),
        components_(reduction.kernel().graph.view()),
        size_(size_of(reduction.kernel().graph.view())),
        effort_(effort),
        searches_(searches),
        state_(state) {}

  Outcome run() const {
    std::vector<size_t> cuts{0};
    const auto task_size =
        std::min<uint64_t>(tuning::component_task_size(), size_ / tuning::kWantedComponentTasks);
    uint64_t filled = 0;
    for (size_t c = 0; c < components_.size(); ++c) {
      filled += components_.cost(c);
      if (c + 1 < components_.size() && filled < task_size) continue;
      cuts.push_back(c + 1);
      filled = 0;
    }
    const auto solve_some = [&](size_t task) {
      Outcome outcome;
      for (size_t c = cuts[task]; c < cuts[task + 1]; ++c) outcome = outcome + solve(c);
      return outcome;
    };
    return reduce(cuts.size() - 1, Outcome{}, solve_some, std::plus<>(), 1);
  }

 private:
  // A component's share of the level's steps.
  uint64_t steps_for(size_t c) const {
    const double share = static_cast<double>(components_.cost(c)) / static_cast<double>(size_);
    return static_cast<uint64_t>(share * static_cast<double>(search_steps(size_, effort_.level)));
  }

  uint64_t branching_steps(size_t c) const {
    using namespace tuning;
    const size_t n = components_.vertices(c).size();
    const uint64_t enough = uint64_t{branching_steps_per_vertex()} * n;
    if (effort_.level > 1) return enough + steps_for(c) / kBranchingDivisor;
    if (n > kSmallComponent) return 0;
    const uint64_t sure = enough >> (n - std::min(n, kSureComponent)) / kVerticesPerHalving;
    return std::min(enough, sure + steps_for(c));
  }

  Outcome solve(size_t c) const {
    const Span<const Vertex> vertices = components_.vertices(c);
    const Weights all = reduction_.kernel().weights;
    const auto weights =
        tabulate(all.empty() ? 0 : vertices.size(), [=](size_t i) { return all[vertices[i]]; });
    const Buffer<uint8_t> state = filled<uint8_t>(vertices.size(), kUndecided);
    const Outcome outcome = solve(c, components_.graph(c), weights, state);
    parallel_for(vertices.size(), [&](size_t i) { state_[vertices[i]] = state[i]; });
    return outcome;
  }

  Outcome solve(size_t c, OwnedGraph part, Weights weights, Span<uint8_t> state) const {
    if (solve_by_branching(part.view(), weights, Budget(branching_steps(c)), state)) {
      return {{weight_of_set(weights, state)}, true};
    }
    const bool wants_bound =
        !searches_ || effort_.level > 1 || components_.cost(c) <= tuning::bounded_size();
    const double bound = wants_bound ? bound_of(c, part.view(), weights) : HUGE_VAL;
    if (!searches_) return {{bound}, false};
    if (!components_.is_bipartite(c) || !take_side(c, weights, bound, state)) {
      route::searched_component.note();
      part = sort_lists(std::move(part));
      const Effort effort{effort_.level, effort_.last_level, effort_.random.fork(c)};
      build_and_search(part.view(), weights, effort, steps_for(c), bound, state);
    }
    return {{bound}, meets(weight_of_set(weights, state), bound)};
  }

  double bound_of(size_t c, const Graph& graph, Weights weights) const {
    const Span<const Vertex> vertices = components_.vertices(c);
    const auto relaxed_at = [=, relaxed = reduction_.relaxed()](size_t i) {
      return relaxed[vertices[i]];
    };
    const double bound =
        std::min(sum_weights(vertices.size(), relaxed_at), clique_cover_bound(graph, weights));
    const auto is_fraction = [=](size_t v) { return weights[v] != std::floor(weights[v]); };
    return find_first(weights.size(), is_fraction) == weights.size() ? std::floor(bound) : bound;
  }

  // Where the relaxation has left a bipartite component, either side is a heaviest set.
  bool take_side(size_t c, Weights weights, double bound, Span<uint8_t> state) const {
    const Span<const Vertex> vertices = components_.vertices(c);
    parallel_for(state.size(),
                 [&](size_t i) { state[i] = components_.is_odd(vertices[i]) ? kIn : kOut; });
    return meets(weight_of_set(weights, state), bound);
  }

  const Reduction& reduction_;
  Components components_;
  uint64_t size_;
  Effort effort_;
  bool searches_;
  Span<uint8_t> state_;
};

Outcome solve_reduced(const Graph& graph, Weights weights, Effort effort, bool searches,
                      Span<uint8_t> state) {
  const Reduction reduction(graph, weights, effort.level);
  const Phase phase("kernel");
  const Buffer<uint8_t> in_kernel(reduction.kernel().vertices.size());
  const Outcome outcome = KernelSolver(reduction, effort, searches, in_kernel).run();
  if (searches) reduction.reducer().lift(reduction.kernel(), in_kernel, state);
  return outcome + Outcome{reduction.reducer().offset(), true};
}

}  // namespace

Found seek_heaviest(const Graph& graph, Weights weights, Effort effort, Span<uint8_t> state) {
  if (graph.stores_lists() && solve_if_chordal(graph, weights, state))
    return {true, weights.empty()};
  if (repays_reducing(graph, effort.level)) {
    return {solve_reduced(graph, weights, effort, true, state).is_met, false};
  }
  route::unreduced.note();
  build_and_search(graph, weights, effort, search_steps(size_of(graph), effort.level), HUGE_VAL,
                   state);
  return {false, true};
}

double bound_heaviest(const Graph& graph, Weights weights, unsigned level) {
  const Buffer<uint8_t> state(graph.size());
  if (level > 0 && graph.stores_lists() && solve_if_chordal(graph, weights, state)) {
    return weight_of_set(weights, state);
  }
  double bound = HUGE_VAL;
  for (unsigned tried = 1; tried <= level; ++tried) {
    if (!repays_reducing(graph, tried)) continue;
    const Outcome outcome = solve_reduced(graph, weights, {tried, level, Random(0)}, false, state);
    if (outcome.is_met) return outcome.bound.value();
    bound = std::min(bound, outcome.bound.value());
  }
  return std::min(bound, clique_cover_bound(graph, weights));
}

}  // namespace whp

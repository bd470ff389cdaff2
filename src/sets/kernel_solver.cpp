#include "sets/kernel_solver.h"

#include "graph/components.h"
#include "graph/split.h"
#include "sets/exact/branching.h"
#include "sets/exact/clique_cover.h"
#include "sets/exact/reducer.h"
#include "sets/exact/relaxation.h"
#include "sets/search/search.h"

namespace whp {
namespace {

// A graph reduced as far as a level goes: the rules and the relaxation take turns, since what one
// decides can let the other decide more.
struct Reduction {
  Reduction(const Graph& graph, Weights weights, unsigned level)
      : plan(level == 1 ? tuning::kShortReduction : tuning::kLongReduction),
        reducer(graph, weights, rule_steps(size_of(graph), level), plan.least_gain) {
    const Phase phase("reduce");
    for (unsigned round = 0;; ++round) {
      reducer.reduce();
      kernel = reducer.kernel();
      const Graph left = kernel.graph.view();
      relaxation = relax(left, kernel.weights, Budget(flow_steps(left, level)));
      if (round == plan.rounds || !reducer.decide(kernel, relaxation.state)) break;
      note(Route::relaxation_decided);
    }
  }

  static uint64_t rule_steps(uint64_t size, unsigned level) {
    if (level > 1) return search_steps(size, 2) / tuning::kLongRuleDivisor;
    return size / tuning::kShortRuleDivisor + tuning::first_rule_steps();
  }

  static uint64_t flow_steps(const Graph& graph, unsigned level) {
    if (level > 1) return tuning::kLongFlowPasses * size_of(graph);
    const auto cheap =
        std::min<uint64_t>(tuning::relaxed_size(), tuning::kSparseDegree * graph.size());
    return size_of(graph) <= cheap ? tuning::kShortFlowPasses * size_of(graph) : 0;
  }

  tuning::ReductionLevel plan;
  Reducer reducer;
  Kernel kernel;
  Relaxation relaxation;
};

struct ComponentJob : SetJob {
  Span<const uint8_t> is_odd;  // each vertex's side, or nothing unless it is bipartite
  Span<const double> relaxed;  // each vertex's part of the relaxation's bound
  uint64_t share;              // of the level's steps, in proportion to its size
};

// ---- When a step applies, and what it may spend

bool may_branch(const ComponentJob& job) {
  return job.graph.size() <=
         (job.effort.level == 1 ? tuning::kSmallComponent : tuning::kMostToBranch);
}
// A job that wants no set is for the bound alone. Otherwise the bound only ends the search early.
bool wants_bound(const ComponentJob& job) {
  return !job.wants_set || job.effort.level > 1 || size_of(job.graph) <= tuning::bounded_size();
}
bool wants_set(const ComponentJob& job) { return job.wants_set; }
bool has_two_sides(const ComponentJob& job) { return job.wants_set && !job.is_odd.empty(); }

uint64_t own_share(const ComponentJob& job) { return job.share; }
uint64_t branching_steps(const ComponentJob& job) {
  using namespace tuning;
  const size_t n = job.graph.size();
  const uint64_t enough = uint64_t{branching_steps_per_vertex()} * n;
  if (job.effort.level > 1) return enough + job.share / kBranchingDivisor;
  // A small component gets enough however small its share. That allowance halves as it grows.
  const size_t halvings = (n - std::min(n, kSureComponent)) / kVerticesPerHalving;
  return std::min(enough, (enough >> halvings) + job.share);
}

// ---- The steps

bool branch(ComponentJob& job, Budget& budget) {
  job.is_heaviest = solve_by_branching(job.graph, job.weights, budget, job.state);
  if (job.is_heaviest) job.bound = weight_of_set(job.weights, job.state);
  return job.is_heaviest;
}

// The lesser of the relaxation and a cover by cliques. Whole weights have a whole total.
bool find_bound(ComponentJob& job, Budget& /*budget*/) {
  const double relaxed = sum_weights(job.relaxed.size(), [&](size_t v) { return job.relaxed[v]; });
  job.bound = std::min(relaxed, clique_cover_bound(job.graph, job.weights));
  const auto is_fraction = [&](size_t v) { return job.weights[v] != std::floor(job.weights[v]); };
  if (!any_below(job.weights.size(), is_fraction)) job.bound = std::floor(job.bound);
  return false;
}

// Either side of a bipartite component is a heaviest set, if the relaxation ran to its end. It may
// not have, so the side counts only if it meets the bound.
bool take_one_side(ComponentJob& job, Budget& /*budget*/) {
  parallel_for(job.state.size(), [&](size_t v) { job.state[v] = job.is_odd[v] != 0 ? kIn : kOut; });
  return job.is_heaviest = meets(weight_of_set(job.weights, job.state), job.bound);
}

bool search_component(ComponentJob& job, Budget& budget) {
  note(Route::searched_component);
  build_and_search(job, budget.left());
  job.is_heaviest = meets(weight_of_set(job.weights, job.state), job.bound);
  return true;
}

// The strategy for a component. A step returns whether it has finished the job.
// clang-format off
const Step<ComponentJob> kComponentSteps[] = {
    // phase      applies        may spend        runs
    {"branching", may_branch,    branching_steps, branch},
    {"kernel",    wants_bound,   unmetered,       find_bound},
    {"kernel",    has_two_sides, unmetered,       take_one_side},
    {"swaps",     wants_set,     own_share,       search_component},
};
// clang-format on

}  // namespace

bool solve_by_kernel(SetJob& job, Budget& /*budget*/) {
  const Reduction reduction(job.graph, job.weights, job.effort.level);
  const Phase phase("kernel");
  const Graph kernel = reduction.kernel.graph.view();
  const Components components(kernel);
  const Split split(kernel.size(), components.all.size(),
                    [&](size_t v) { return components.label[v]; });
  const Buffer<uint8_t> in_kernel = filled<uint8_t>(kernel.size(), kUndecided);
  const auto steps = static_cast<double>(search_steps(size_of(kernel), job.effort.level));
  const auto solve = [&](Part& part) {
    if (kernel.size() == 0) return std::pair(0.0, true);
    OwnedGraph copy;
    const Graph graph = split.graph_of(part.index, kernel, copy);
    const Effort effort{job.effort.level, job.effort.last_level,
                        job.effort.random.fork(part.index)};
    ComponentJob own{{graph, part.gather<const double>(reduction.kernel.weights), effort,
                      job.wants_set, part.gather<uint8_t>(in_kernel)},
                     components.all[part.index].is_bipartite
                         ? part.gather<uint8_t>(components.is_odd)
                         : Span<uint8_t>(),
                     part.gather<const double>(reduction.relaxation.bound),
                     static_cast<uint64_t>(steps * size_of(graph) / size_of(kernel))};
    finish_by(kComponentSteps, own);
    part.scatter<uint8_t>(own.state, in_kernel);
    return std::pair(own.bound, own.is_heaviest);
  };
  Sum bound = reduction.reducer.offset();
  job.is_heaviest = true;
  for (const auto& [own_bound, is_met] : split.run(solve))
    bound += own_bound, job.is_heaviest &= is_met;
  if (job.wants_set) reduction.reducer.lift(reduction.kernel, in_kernel, job.state);
  job.bound = bound.value();
  return true;
}

}  // namespace whp

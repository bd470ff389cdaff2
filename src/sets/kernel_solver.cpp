#include "sets/kernel_solver.h"

#include "graph/builder.h"
#include "graph/components.h"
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

// Vertex i of its graph is all.vertices(index)[i] of the kernel.
struct ComponentJob : SetJob {
  const Components& all;
  size_t index;
  OwnedGraph& lists;           // of `graph`; in no order until they are sorted
  Span<const double> relaxed;  // for each vertex of the kernel, its part of the relaxation's bound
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
bool has_two_sides(const ComponentJob& job) {
  return job.wants_set && job.all.is_bipartite(job.index);
}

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
  const Span<const Vertex> vertices = job.all.vertices(job.index);
  const double relaxed =
      sum_weights(vertices.size(), [&](size_t i) { return job.relaxed[vertices[i]]; });
  job.bound = std::min(relaxed, clique_cover_bound(job.graph, job.weights));
  const auto is_fraction = [&](size_t v) { return job.weights[v] != std::floor(job.weights[v]); };
  if (!any_below(job.weights.size(), is_fraction)) job.bound = std::floor(job.bound);
  return false;
}

// Either side of a bipartite component is a heaviest set, if the relaxation ran to its end. It may
// not have, so the side counts only if it meets the bound.
bool take_one_side(ComponentJob& job, Budget& /*budget*/) {
  const Span<const Vertex> vertices = job.all.vertices(job.index);
  parallel_for(vertices.size(),
               [&](size_t i) { job.state[i] = job.all.is_odd(vertices[i]) ? kIn : kOut; });
  return job.is_heaviest = meets(weight_of_set(job.weights, job.state), job.bound);
}

bool search_component(ComponentJob& job, Budget& budget) {
  note(Route::searched_component);
  job.lists = sort_lists(std::move(job.lists));
  job.graph = job.lists.view();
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

// What some components add up to.
struct Outcome {
  Sum bound;
  bool is_met = true;

  Outcome operator+(Outcome other) const { return {bound + other.bound, is_met && other.is_met}; }
};

Outcome solve_component(const SetJob& whole, const Reduction& reduction, const Components& all,
                        size_t c, Span<uint8_t> in_kernel) {
  const Span<const Vertex> vertices = all.vertices(c);
  const Buffer<double> weights = values_at<double>(reduction.kernel.weights, vertices);
  const Buffer<uint8_t> state = filled<uint8_t>(vertices.size(), kUndecided);
  OwnedGraph lists = all.graph(c);
  const auto [level, last_level, random] = whole.effort;
  const uint64_t size = size_of(reduction.kernel.graph.view());
  const double share = static_cast<double>(all.cost(c)) / static_cast<double>(size);
  ComponentJob job{
      {lists.view(), weights, {level, last_level, random.fork(c)}, whole.wants_set, state},
      all,
      c,
      lists,
      reduction.relaxation.bound,
      static_cast<uint64_t>(share * static_cast<double>(search_steps(size, level)))};
  finish_by(kComponentSteps, job);
  parallel_for(vertices.size(), [&](size_t i) { in_kernel[vertices[i]] = state[i]; });
  return {{job.bound}, job.is_heaviest};
}

// Where each task's components start, and then their number.
std::vector<size_t> cut_into_tasks(const Components& all, uint64_t size) {
  const auto task_size =
      std::min<uint64_t>(tuning::component_task_size(), size / tuning::kWantedComponentTasks);
  std::vector<size_t> cuts{0};
  uint64_t filled = 0;
  for (size_t c = 0; c < all.size(); ++c) {
    filled += all.cost(c);
    if (c + 1 < all.size() && filled < task_size) continue;
    cuts.push_back(c + 1);
    filled = 0;
  }
  return cuts;
}

}  // namespace

bool solve_by_kernel(SetJob& job, Budget& /*budget*/) {
  const Reduction reduction(job.graph, job.weights, job.effort.level);
  const Phase phase("kernel");
  const Graph kernel = reduction.kernel.graph.view();
  const Components all(kernel);
  const std::vector<size_t> cuts = cut_into_tasks(all, size_of(kernel));
  const Buffer<uint8_t> in_kernel(kernel.size());
  const auto solve_some = [&](size_t task) {
    Outcome some;
    for (size_t c = cuts[task]; c < cuts[task + 1]; ++c)
      some = some + solve_component(job, reduction, all, c, in_kernel);
    return some;
  };
  const Outcome outcome = reduce(cuts.size() - 1, Outcome{}, solve_some, std::plus<>(), 1);
  if (job.wants_set) reduction.reducer.lift(reduction.kernel, in_kernel, job.state);
  job.bound = (outcome.bound + reduction.reducer.offset()).value();
  job.is_heaviest = outcome.is_met;
  return true;
}

}  // namespace whp

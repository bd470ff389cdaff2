#include "sets/search/search.h"

#include <tuple>

#include "sets/exact/reducer.h"
#include "sets/search/crossover.h"
#include "sets/search/least_degree.h"
#include "sets/search/swap_rounds.h"
#include "sets/search/swaps.h"

namespace whp {
namespace {

bool is_sparse(const Graph& graph) {
  return graph.volume() <= tuning::kSparseDegree * graph.size();
}

// Without weights, a graph of low degree starts better from guesses between reductions.
void guess_set(const Graph& graph, size_t run, Span<uint8_t> state) {
  route::guessed.note();
  Reducer reducer(graph, {}, tuning::kGuessingPasses * graph.cost(), 0);
  reducer.guess(run % 2 == 0 ? Reducer::Guess::take_lowest : Reducer::Guess::drop_highest);
  reducer.lift({}, {}, state);
  const auto is_in = [=](Vertex u) { return state[u] == kIn; };
  for (Vertex v = 0; v < graph.size(); ++v) {
    const Neighbors list = graph.neighbors(v);
    if (state[v] != kIn && std::none_of(list.begin(), list.end(), is_in)) state[v] = kIn;
  }
  count_work(graph.cost());
}

Annealing plan_for(const Graph& graph, Weights weights, unsigned level, uint64_t steps,
                   double bound) {
  const tuning::Cooling plain = is_sparse(graph) ? tuning::kSparseCooling : tuning::kDenseCooling;
  const tuning::Cooling cooling = weights.empty() ? plain : tuning::kWeightedCooling;
  const uint64_t halves = level == 1 ? cooling.short_halves : cooling.long_halves;
  return {halves * steps / 2, cooling.first, cooling.last, bound};
}

void anneal_in_parallel(const Graph& graph, Weights weights, Effort effort, Annealing plan,
                        Span<uint8_t> state) {
  // An even number, so that two threads finish together.
  const size_t runs = std::clamp<uint64_t>(plan.steps / (tuning::kPassesPerRun * graph.cost()),
                                           1 << effort.level, tuning::kMostRuns) /
                      2 * 2;
  plan.steps /= runs;
  const auto in_turn = static_cast<double>(block_count(runs, thread_count()));
  const bool guesses = weights.empty() && graph.stores_lists() && is_sparse(graph);
  if (!guesses) take_least_degree(graph, weights, state);
  std::vector<Buffer<uint8_t>> sets(runs);
  run_tasks(runs, [&](size_t run) {
    sets[run] = Buffer<uint8_t>(state.size());
    guesses ? guess_set(graph, run, sets[run]) : copy<uint8_t>(state, sets[run].data());
    anneal(graph, weights, plan, effort.random.fork(run), sets[run], [&](double share) {
      report_search(std::min(1.0, (static_cast<double>(run) + share) / in_turn), effort.level,
                    effort.last_level);
    });
  });
  copy<uint8_t>(sets[0], state.data());
  for (size_t run = 1; run < runs; ++run) absorb_set(graph, weights, sets[run], state);
}

}  // namespace

void build_and_search(SetJob& job, uint64_t steps) {
  const auto& [graph, weights, effort, state] =
      std::tie(job.graph, job.weights, job.effort, job.state);
  job.is_maximal = true;
  if (graph.stores_lists() && graph.cost() > std::max<uint64_t>(tuning::annealed_size(),
                                                                steps / tuning::kAnnealingPasses)) {
    const uint64_t least =
        has_locality(graph) ? tuning::kLeastLocalSwapRounds : tuning::kLeastSwapRounds;
    const auto rounds = static_cast<unsigned>(std::max<uint64_t>(least, steps / graph.cost()));
    take_least_degree(graph, weights, state);
    return swap_in_rounds(graph, weights, rounds, effort.random, state);
  }
  const Phase phase("swaps");
  anneal_in_parallel(graph, weights, effort,
                     plan_for(graph, weights, effort.level, steps, job.bound), state);
}

}  // namespace whp

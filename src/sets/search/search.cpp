#include "sets/search/search.h"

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
  note(Route::guessed);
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

Annealing plan_for(const SetJob& job, uint64_t steps) {
  const auto plain = is_sparse(job.graph) ? tuning::kSparseCooling : tuning::kDenseCooling;
  const auto cooling = job.weights.empty() ? plain : tuning::kWeightedCooling;
  const uint64_t halves = job.effort.level == 1 ? cooling.short_halves : cooling.long_halves;
  return {halves * steps / 2, cooling.first, cooling.last, job.bound};
}

void anneal_in_parallel(const SetJob& job, Annealing plan) {
  const Graph graph = job.graph;
  const Effort effort = job.effort;
  // An even number, so that two threads finish together.
  const uint64_t wanted = std::clamp<uint64_t>(plan.steps / (tuning::kPassesPerRun * graph.cost()),
                                               1 << effort.level, tuning::kMostRuns);
  const size_t runs = std::max<uint64_t>(wanted / 2 * 2, 2);
  plan.steps /= runs;
  const auto in_turn = static_cast<double>(block_count(runs, thread_count()));
  const bool guesses = job.weights.empty() && graph.stores_lists() && is_sparse(graph);
  if (!guesses) take_least_degree(graph, job.weights, job.state);
  std::vector<Buffer<uint8_t>> sets(runs);
  run_tasks(runs, [&](size_t run) {
    sets[run] = Buffer<uint8_t>(graph.size());
    guesses ? guess_set(graph, run, sets[run]) : copy<uint8_t>(job.state, sets[run].data());
    anneal(graph, job.weights, plan, effort.random.fork(run), sets[run], [&](double share) {
      report_search(std::min(1.0, (static_cast<double>(run) + share) / in_turn), effort.level,
                    effort.last_level);
    });
  });
  copy<uint8_t>(sets[0], job.state.data());
  for (size_t run = 1; run < runs; ++run) absorb_set(graph, job.weights, sets[run], job.state);
}

}  // namespace

void build_and_search(SetJob& job, uint64_t steps) {
  const Graph graph = job.graph;
  job.is_maximal = true;
  if (graph.stores_lists() && graph.cost() > std::max<uint64_t>(tuning::annealed_size(),
                                                                steps / tuning::kAnnealingPasses)) {
    const uint64_t least =
        has_locality(graph) ? tuning::kLeastLocalSwapRounds : tuning::kLeastSwapRounds;
    const auto rounds = static_cast<unsigned>(std::max<uint64_t>(least, steps / graph.cost()));
    take_least_degree(graph, job.weights, job.state);
    return swap_in_rounds(graph, job.weights, rounds, job.effort.random, job.state);
  }
  const Phase phase("swaps");
  anneal_in_parallel(job, plan_for(job, steps));
}

}  // namespace whp

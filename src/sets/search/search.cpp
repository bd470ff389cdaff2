#include "sets/search/search.h"

#include "sets/exact/reducer.h"
#include "sets/search/crossover.h"
#include "sets/search/least_degree.h"
#include "sets/search/swap_rounds.h"
#include "sets/search/swaps.h"

namespace whp {
namespace {

bool is_sparse(const Graph& graph) { return graph.volume() <= 16 * uint64_t{graph.size()}; }

// Without weights, a graph of low degree starts better from guesses between reductions.
void guess_set(const Graph& graph, size_t run, Span<uint8_t> state) {
  Reducer reducer(graph, {}, 4 * graph.cost(), 0);
  reducer.guess(run % 2 == 0 ? Reducer::Guess::take_lowest : Reducer::Guess::drop_highest);
  reducer.lift({}, {}, state);
  const auto is_in = [=](Vertex u) { return state[u] == kIn; };
  for (Vertex v = 0; v < graph.size(); ++v) {
    const Neighbors list = graph.neighbors(v);
    if (state[v] != kIn && std::none_of(list.begin(), list.end(), is_in)) state[v] = kIn;
  }
  count_work(graph.cost());
}

// The constants come from trials on road networks, meshes, codes, auctions and random graphs. At
// level 1 they also keep each kind's time in line, for a step costs more with weights or long
// lists.
Annealing plan_for(const Graph& graph, Weights weights, unsigned level, uint64_t steps,
                   double bound) {
  if (!weights.empty()) return {level == 1 ? steps : 2 * steps, 0.6, 10, bound};
  if (!is_sparse(graph)) return {level == 1 ? 3 * steps / 2 : 3 * steps, 3, 8, bound};
  return {3 * steps, 6, 12, bound};
}

void anneal_in_parallel(const Graph& graph, Weights weights, Effort effort, Annealing plan,
                        Span<uint8_t> state) {
  // A small graph repays many short runs, and a large one a few long ones.
  const size_t runs =
      std::clamp<uint64_t>(plan.steps / (20000 * graph.cost()), 1 << effort.level, 32) / 2 * 2;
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

void build_and_search(const Graph& graph, Weights weights, Effort effort, uint64_t steps,
                      double bound, Span<uint8_t> state) {
  if (graph.stores_lists() && graph.cost() > std::max<uint64_t>(1 << 21, steps / 100)) {
    const uint64_t least = has_locality(graph) ? 3 : 2;  // such rounds are cheaper
    const auto rounds = static_cast<unsigned>(std::max<uint64_t>(least, steps / graph.cost()));
    take_least_degree(graph, weights, state);
    return swap_in_rounds(graph, weights, rounds, effort.random, state);
  }
  const Phase phase("swaps");
  anneal_in_parallel(graph, weights, effort, plan_for(graph, weights, effort.level, steps, bound),
                     state);
}

}  // namespace whp

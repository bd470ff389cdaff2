#include "sets/pendants.h"

#include "graph/subgraph.h"
#include "sets/kernel_solver.h"

namespace whp {
namespace {

constexpr Vertex kNoPendant = UINT32_MAX;

// The one undecided neighbor that v would put out, or v itself if it has none, or kNoPendant.
Vertex victim_of(const SetJob& job, Vertex v) {
  const Neighbors list = job.graph.neighbors(v);
  const auto is_open = [state = job.state](Vertex u) { return state[u] == kUndecided; };
  const Vertex* const first = std::find_if(list.begin(), list.end(), is_open);
  const Vertex* const second =
      first == list.end() ? first : std::find_if(first + 1, list.end(), is_open);
  if (static_cast<size_t>(second - list.begin()) > tuning::kVolumePerVertex)
    count_work(second - list.begin());
  if (second != list.end()) return kNoPendant;
  if (first == list.end()) return v;
  return weight_of(job.weights, v) >= weight_of(job.weights, *first) ? *first : kNoPendant;
}

// Returns the vertices that stay undecided.
Buffer<Vertex> take_pendants(const SetJob& job) {
  const Span<uint8_t> state = job.state;
  fill<uint8_t>(state, kUndecided);
  Buffer<Vertex> open = tabulate(state.size(), [](size_t v) { return static_cast<Vertex>(v); });
  const Buffer<Vertex> victim(state.size());
  for (unsigned round = 0; round < tuning::kMostPendantRounds; ++round) {
    const size_t before = open.size();
    parallel_for(before, [&](size_t i) { victim[open[i]] = victim_of(job, open[i]); });
    parallel_for(before, [&](size_t i) {
      const Vertex v = open[i];
      const Vertex u = victim[v];
      // Of two pendants that would put each other out, the lower joins.
      if (u == kNoPendant || (u < v && victim[u] == v)) return;
      store_shared(state[u], kOut);
      store_shared(state[v], kIn);
    });
    open = values_if<Vertex>(open, [=](Vertex v) { return state[v] == kUndecided; });
    count(Counter::rounds);
    if (tuning::kVerticesPerPendant * (before - open.size()) <= before) break;
  }
  return open;
}

}  // namespace

bool solve_beyond_pendants(SetJob& job, Budget& budget) {
  const Buffer<Vertex> rest = take_pendants(job);
  const auto volume = static_cast<double>(volume_of(job.graph, rest));
  if (volume > tuning::kMostLeftByPendants * static_cast<double>(job.graph.volume())) return false;
  note(Route::pendants);
  const double taken = weight_of_set(job.weights, job.state);
  const OwnedGraph graph = induced_subgraph(job.graph, rest);
  const Buffer<double> weights = values_at(job.weights, rest);
  const Buffer<uint8_t> state(rest.size());
  SetJob inner{graph.view(), weights, job.effort, job.wants_set, state};
  solve_by_kernel(inner, budget);
  parallel_for(rest.size(), [&](size_t i) { job.state[rest[i]] = state[i]; });
  job.bound = taken + inner.bound;
  job.is_heaviest = inner.is_heaviest;
  return true;
}

}  // namespace whp

#include "sets/find_set.h"

#include <cmath>

#include "graph/subgraph.h"
#include "sets/search/crossover.h"
#include "sets/search/least_degree.h"
#include "sets/search/swap_rounds.h"
#include "sets/search/swaps.h"

namespace whp {
namespace {

// A copy scaled by a power of two if a sum of the weights could overflow, and otherwise nothing.
Buffer<double> scaled_if_huge(Weights weights) {
  int exponent = 0;
  std::frexp(max_of(weights.size(), [=](size_t v) { return weights[v]; }), &exponent);
  const int excess = exponent + static_cast<int>(ceil_log2(weights.size())) - 1016;
  if (excess <= 0) return {};
  return tabulate(weights.size(), [=](size_t v) { return std::ldexp(weights[v], -excess); });
}

// If the framework's set is the heavier among the `guessed` vertices, takes its better regions.
void absorb_if_heavier(const Graph& graph, Weights weights, Span<const Vertex> guessed,
                       Span<const uint8_t> rival, Span<uint8_t> state) {
  const auto lead_at = [=](size_t i) {
    const Vertex v = guessed[i];
    return rival[v] == state[v] ? 0 : (rival[v] == kIn ? 1 : -1) * weight_of(weights, v);
  };
  if (reduce(guessed.size(), 0.0, lead_at, std::plus<>()) <= 0) return;
  std::vector<Vertex> changed(guessed.begin(), guessed.end());
  Budget unlimited(UINT64_MAX);
  Crossover(graph, weights, state)
      .absorb(
          changed, [=](Vertex v) { return rival[v] == kIn; },
          [=](Vertex v) { return std::binary_search(guessed.begin(), guessed.end(), v); },
          unlimited);
}

// Builds a second set from the presets in `state`, no lighter than the framework's, and searches.
void improve(const Graph& graph, const SetOptions& options, Span<const uint8_t> first,
             Span<uint8_t> state) {
  const Buffer<double> scaled = scaled_if_huge(options.weights);
  const Weights weights = scaled.empty() ? options.weights : Weights(scaled);
  const Buffer<Vertex> guessed = take_least_degree(graph, options.weights, state);
  absorb_if_heavier(graph, weights, guessed, first, state);
  const Random random = options.partition.random.named("swaps");
  for (unsigned level = 1; level <= options.effort && !guessed.empty(); ++level) {
    if (level == 1 && graph.stores_lists() && volume_of(graph, guessed) > uint64_t{1} << 21) {
      swap_in_rounds(graph, weights, guessed, 3, random, state);
      continue;
    }
    swap_vertices(graph, weights, guessed, level, options.effort, random.fork(level), state);
  }
}

}  // namespace

void find_independent_set(const Graph& graph, const SetOptions& options, Span<uint8_t> state) {
  const Phase phase("extend");
  exclude_neighbors(graph, state);
  if (options.effort == 0) {
    return complete_independent_set(graph, options.weights, options.partition, state);
  }
  const Buffer<uint8_t> first(state.size());
  copy<uint8_t>(state, first.data());
  complete_independent_set(graph, options.weights, options.partition, first);
  improve(graph, options, first, state);
}

}  // namespace whp

#include "sets/find_set.h"

#include "audit/audit.h"
#include "graph/builder.h"
#include "graph/subgraph.h"
#include "sets/heaviest.h"
#include "sets/search/crossover.h"

namespace whp {
namespace {

// The graph of the undecided vertices, with weights scaled so that their sum cannot overflow. If
// the lists are not stored and would be too large to store, it is the whole graph instead, in which
// the decided vertices weigh nothing.
class OpenPart {
 public:
  OpenPart(const Graph& graph, Weights weights, Span<const uint8_t> state)
      : vertices_(filter_indices(graph.size(), [=](size_t v) { return state[v] == kUndecided; })),
        graph_(graph) {
    const bool is_whole = vertices_.size() == graph.size();
    if (graph.stores_lists() ? !is_whole
                             : volume_of(graph, vertices_) <= tuning::most_reduced_volume()) {
      owned_ = induced_subgraph(graph, vertices_);
      if (!graph.stores_lists()) owned_ = sort_lists(std::move(owned_));
      graph_ = owned_.view();
    }
    note_if(Route::unreduced_pairs, !graph_.stores_lists());
    std::frexp(largest_of(weights), &excess_);
    excess_ = std::max(0, excess_ + static_cast<int>(ceil_log2(weights.size())) - kLargestExponent);
    if (weights.empty() && is_exact()) return;
    weights_ = tabulate(graph_.size(), [&](size_t i) {
      const double weight = state[vertex(i)] == kUndecided ? weight_of(weights, vertex(i)) : 0;
      return excess_ == 0 ? weight : std::ldexp(weight, -excess_);
    });
  }

  const Graph& graph() const { return graph_; }
  Weights weights() const { return weights_; }
  // Whether it has just the undecided vertices.
  bool is_exact() const { return graph_.size() == vertices_.size(); }
  Vertex vertex(size_t i) const { return is_exact() ? vertices_[i] : i; }
  double unscaled(double weight) const { return std::ldexp(weight, excess_); }

 private:
  // Of the sum of all weights. It leaves a factor of 2^8 below the largest double for the searches.
  static constexpr int kLargestExponent = 1016;

  Buffer<Vertex> vertices_;
  OwnedGraph owned_;
  Graph graph_;
  Buffer<double> weights_;
  int excess_ = 0;
};

// A sum cannot tell apart sets that differ only in vertices 2^53 times lighter than another. So
// where weights span such a range, each vertex that outweighs its member neighbors replaces them.
void settle_light_vertices(const Graph& graph, Weights weights, Span<uint8_t> set) {
  note(Route::light_sweep);
  bool again = true;
  for (unsigned sweep = 0; sweep < tuning::kMostLightSweeps && std::exchange(again, false);
       ++sweep) {
    for (Vertex v = 0; v < graph.size(); ++v) {
      if (set[v] == kIn) continue;
      const Neighbors list = graph.neighbors(v);
      double cover = 0;
      for (const Vertex u : list) cover += set[u] == kIn ? weights[u] : 0;
      count_work(1 + list.size());
      if (cover >= weights[v]) continue;
      for (const Vertex u : list) set[u] = kOut;
      set[v] = kIn;
      again = true;
    }
  }
}

void make_maximal(const Graph& graph, Weights weights, const PartitionOptions& options,
                  Span<uint8_t> set) {
  exclude_neighbors(graph, set);
  if (any_below(set.size(), [=](size_t v) { return set[v] == kUndecided; }))
    complete_independent_set(graph, weights, options, set);
}

// A maximal set of the open part, and whether it is a heaviest one.
std::pair<Buffer<uint8_t>, bool> set_of_level(const OpenPart& open, const SetOptions& options,
                                              unsigned level) {
  const Effort effort{level, options.effort, options.partition.random.named("search").fork(level)};
  Buffer<uint8_t> set(open.graph().size());
  SetJob job{open.graph(), open.weights(), effort, true, set};
  seek_heaviest(job);
  const bool is_wide = span_widely(open.weights());
  if (is_wide) settle_light_vertices(open.graph(), open.weights(), set);
  if (is_wide || !job.is_maximal) {
    parallel_for(set.size(),
                 [cells = set.data()](size_t v) { cells[v] = cells[v] == kIn ? kIn : kUndecided; });
    make_maximal(open.graph(), open.weights(), options.partition, set);
  }
  return {std::move(set), job.is_heaviest};
}

// Each level starts afresh, and is crossed with the best so far, so none is worse than the last.
Buffer<uint8_t> best_of_levels(const Graph& graph, const OpenPart& open, const SetOptions& options,
                               Span<const uint8_t> presets) {
  const Graph part = open.graph();
  auto [best, is_heaviest] = set_of_level(open, options, 1);
  const bool is_sound = may_compete(part, best);
  if (is_sound && is_heaviest) return std::move(best);
  const auto first = copy_of(presets);
  complete_independent_set(graph, options.weights, options.partition, first);
  auto plain = tabulate(best.size(), [&](size_t i) { return first[open.vertex(i)]; });
  if (!is_sound) {
    best = std::move(plain);
  } else if (weight_of_set(open.weights(), plain) > weight_of_set(open.weights(), best) &&
             may_compete(part, plain)) {
    absorb_set(part, open.weights(), plain, best);
  }
  for (unsigned level = 2; level <= options.effort; ++level) {
    const auto found = set_of_level(open, options, level);
    if (!may_compete(part, found.first)) continue;
    absorb_set(part, open.weights(), found.first, best);
    if (found.second) break;
  }
  return std::move(best);
}

}  // namespace

void find_independent_set(const Graph& graph, const SetOptions& options, Span<uint8_t> state) {
  const Phase phase("extend");
  exclude_neighbors(graph, state);
  if (options.effort == 0)
    return complete_independent_set(graph, options.weights, options.partition, state);
  const OpenPart open(graph, options.weights, state);
  const Buffer<uint8_t> set = best_of_levels(graph, open, options, state);
  parallel_for(set.size(), [&](size_t i) {
    uint8_t& cell = state[open.vertex(i)];
    if (cell == kUndecided && (set[i] == kIn || open.is_exact())) cell = set[i];
  });
  if (!open.is_exact()) make_maximal(graph, options.weights, options.partition, state);
}

double bound_independent_set(const Graph& graph, Weights weights, unsigned effort,
                             Span<uint8_t> state) {
  const Phase phase("upper bound");
  exclude_neighbors(graph, state);
  const OpenPart open(graph, weights, state);
  return weight_of_set(weights, state) +
         open.unscaled(bound_heaviest(open.graph(), open.weights(), effort));
}

}  // namespace whp

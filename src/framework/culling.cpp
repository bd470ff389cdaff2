#include "framework/culling.h"

namespace whp {
namespace {

// What is left of the graph between phases.
class Remainder {
 public:
  Remainder(const Graph& graph, Span<uint8_t> culled)
      : graph_(graph),
        culled_(culled),
        degree_(tabulate(graph.size(), [&](size_t v) -> uint32_t { return graph.degree(v); })),
        vertices_(filter_indices(graph.size(), [&](size_t v) { return degree_[v] > 0; })) {}

  double edges() const {
    return static_cast<double>(sum_of(vertices_.size(), [&](size_t i) { return degree(i); })) / 2;
  }
  double max_degree() const {
    return max_of(vertices_.size(), [&](size_t i) { return degree(i); });
  }

  void remove_degrees_above(double cutoff) {
    const Buffer<Vertex> removed =
        values_if<Vertex>(vertices_, [&](Vertex v) { return degree_[v] > cutoff; });
    parallel_for(removed.size(), [&](size_t i) { culled_[removed[i]] = 1; });
    if (removed.size() == vertices_.size()) return void(vertices_ = {});
    for_each_list(graph_, removed, [&](Vertex /*v*/, Neighbors list) {
      for_each_neighbor(list, [&](Vertex u) {
        if (degree_after(u) > 0) add_shared(degree_[u], UINT32_MAX);
      });
    });
    // Isolated vertices go too, so that the list shrinks with the edges.
    vertices_ = values_if<Vertex>(vertices_, [&](Vertex v) { return degree_after(v) > 0; });
  }

 private:
  uint32_t degree(size_t i) const { return degree_[vertices_[i]]; }
  uint32_t degree_after(Vertex v) const { return culled_[v] != 0 ? 0 : load_shared(degree_[v]); }

  Graph graph_;
  Span<uint8_t> culled_;
  Buffer<uint32_t> degree_;
  Buffer<Vertex> vertices_;
};

// Tries the first phase without updating degrees. By the paper's progress lemma, a phase that
// removes under half the edges is the last, and usually the first one is.
bool cull_in_one_phase(const Graph& graph, double cutoff, Span<uint8_t> culled) {
  const auto whole_cutoff = static_cast<size_t>(cutoff);
  const uint64_t touched = sum_of(graph.size(), [=](size_t v) {
    const size_t degree = graph.degree(v);
    culled[v] = degree > whole_cutoff ? 1 : 0;
    return degree > whole_cutoff ? degree : 0;
  });
  return 4 * touched < graph.volume();
}

}  // namespace

Culling cull(const Graph& graph, size_t max_degree, double divisor) {
  const Phase phase("cull");
  Culling culling{filled<uint8_t>(graph.size(), 0)};
  double threshold = static_cast<double>(graph.volume()) / 2 / divisor;
  if (static_cast<double>(max_degree) <= threshold) return culling;

  if (cull_in_one_phase(graph, threshold / 2, culling.culled)) {
    note(Route::culled_at_once);
    culling.phases = 1;
  } else {
    note(Route::culled_in_phases);
    Remainder remainder(graph, culling.culled);
    do {
      remainder.remove_degrees_above(threshold / 2);
      ++culling.phases;
      threshold = remainder.edges() / divisor;
    } while (remainder.max_degree() > threshold);
  }
  count(Counter::rounds, culling.phases);
  return culling;
}

}  // namespace whp

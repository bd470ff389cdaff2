#include "framework/partition.h"

#include <cmath>

namespace whp {
namespace {

// The tuned default for k is the paper's log n from about 10^6 vertices. Below that it is held
// down, so that the culling threshold stays well above the mean degree.
size_t default_pieces(double n, Method method) {
  const double log_n = std::ceil(std::log2(n));
  const double affordable =
      std::floor(std::sqrt(n / (tuning::kVerticesPerSquaredPiece * std::log(n))));
  return static_cast<size_t>(
      std::max(2.0, method == Method::paper ? log_n : std::min(log_n, affordable)));
}

// The vignette "Guarantees" proves that the tuned divisor is enough.
double culling_divisor(double n, double k, Method method) {
  const double divisor =
      method == Method::paper ? k * k * k * k * std::log2(n) : 3 * k * k * std::log(n);
  return divisor / static_cast<double>(tuning::culling_relief());
}

}  // namespace

Partition::Partition(const Graph& graph, size_t max_degree, const PartitionOptions& options)
    : pieces_(options.pieces), labels_(options.random.named("pieces")) {
  const double n = std::max(2.0, static_cast<double>(graph.size()));
  if (pieces_ == 0) pieces_ = default_pieces(n, options.method);
  if (pieces_ == 1) {
    culling_.culled = filled<uint8_t>(graph.size(), 0);
  } else {
    culling_ =
        cull(graph, max_degree, culling_divisor(n, static_cast<double>(pieces_), options.method));
  }
}

Buffer<uint64_t> label_and_count_edges(const Graph& graph, const Partition& partition,
                                       Span<uint32_t> piece) {
  parallel_for(graph.size(), [&](size_t v) { piece[v] = partition.piece_of(v); });
  Buffer<uint64_t> edges = filled<uint64_t>(partition.pieces() + 1, 0);
  for_each_list(graph, [&](Vertex v, Neighbors list) {
    const uint64_t inner =
        count_neighbors(list, [=](Vertex u) { return (u < v) & (piece[u] == piece[v]); });
    if (inner > 0) add_shared(edges[piece[v]], inner);
  });
  return edges;
}

}  // namespace whp

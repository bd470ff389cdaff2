#include "framework/schedule.h"

#include "semisort/integer_sort.h"

namespace whp {

Schedule paper_schedule(const Partition& partition, Random random) {
  const size_t k = partition.pieces();
  const Span<const uint8_t> culled = partition.culled();
  TwoParts split = partition_indices(culled.size(), [=](size_t v) { return culled[v] == 0; });
  const Span<Vertex> kept = split.indices.slice(0, split.boundary);
  const auto piece =
      tabulate(kept.size(), [&](size_t i) -> uint32_t { return partition.piece_of(kept[i]) - 1; });
  const SortedRows sorted = integer_sort(piece, k, random.named("reorganize"));
  copy<Vertex>(values_at<Vertex>(kept, sorted.rows), kept.data());
  Schedule schedule{std::move(split.indices), {}};
  for (size_t i = 0; i < k; ++i) schedule.add_piece(sorted.starts[i], sorted.starts[i + 1]);
  schedule.add_piece(kept.size(), culled.size());
  return schedule;
}

Schedule split_by_partition(const Partition& partition, Span<const Vertex> vertices) {
  const auto vertex_at = [vertices](size_t i) { return vertices[i]; };
  Schedule schedule =
      tuned_schedule(partition, vertices.size(), vertex_at, 1, [](size_t /*v*/) { return 0U; });
  copy<Vertex>(values_at(vertices, schedule.vertices), schedule.vertices.data());
  return schedule;
}

}  // namespace whp

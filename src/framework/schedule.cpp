#include "framework/schedule.h"

#include "semisort/integer_sort.h"

namespace whp {

Schedule paper_schedule(const Partition& partition, Random random) {
  const size_t k = partition.pieces();
  const auto turn = tabulate(partition.culled().size(), [&](size_t v) {
    return static_cast<uint32_t>((partition.piece_of(v) + k) % (k + 1));
  });
  SortedRows sorted = integer_sort(turn, k + 1, random.named("reorganize"));
  Schedule schedule{std::move(sorted.rows), {}};
  for (size_t i = 0; i <= k; ++i) schedule.add_piece(sorted.starts[i], sorted.starts[i + 1]);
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

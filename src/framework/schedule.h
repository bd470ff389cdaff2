// The order in which the framework takes the vertices: a sequence of pieces. The paper takes the
// pieces of its partition in turn. The tuned method first groups the vertices into *stages*, mostly
// by degree, because a greedy choice is better in a good order. O(n) work.
#pragma once

#include "framework/partition.h"
#include "primitives/distribution.h"

namespace whp {

struct Schedule {
  Buffer<Vertex> vertices;
  std::vector<Span<const Vertex>> pieces;  // none is empty

  void add_piece(size_t begin, size_t end) {
    if (begin < end) pieces.emplace_back(vertices.slice(begin, end));
  }
};

// One piece per value of piece_of(v) < pieces, in that order. A value of `pieces` leaves v out.
template <class PieceOf>
Schedule schedule_by(size_t n, size_t pieces, const PieceOf& piece_of) {
  Schedule schedule{Buffer<Vertex>(n), {}};
  const IndexDistribution<uint32_t> sorted(n, pieces + 1, piece_of);
  sorted.for_each([out = schedule.vertices.data()](size_t at, size_t v) { streamed(out, at) = v; });
  for (size_t piece = 0; piece < pieces; ++piece) {
    schedule.add_piece(sorted.buckets().start(piece), sorted.buckets().end(piece));
  }
  return schedule;
}

// The pieces in turn, arranged by the paper's integer sort, and then the culled set.
Schedule paper_schedule(const Partition& partition, Random random);

// Degrees within a factor of about 1.4 have one class.
inline uint32_t degree_class(uint64_t degree) { return bit_width(degree * degree); }

// Splits the pieces and the culled set by stage_of(v) < stages, and then at random, and takes the
// stages in order. Splitting only removes inner edges, so the work bound stands. It schedules the
// positions i < size, which stand for the vertices vertex_at(i).
template <class VertexAt, class StageOf>
Schedule tuned_schedule(const Partition& partition, size_t size, const VertexAt& vertex_at,
                        size_t stages, const StageOf& stage_of) {
  const size_t n = partition.culled().size();
  const size_t k = partition.pieces();
  const size_t parts =
      k * block_count(tuning::parts_per_doubling() * std::max(1U, ceil_log2(n)), k);
  const auto part_of = [=, culled = partition.culled(), labels = partition.labels()](size_t i) {
    const size_t v = vertex_at(i);
    return static_cast<uint32_t>((2 * stage_of(v) + 1 - culled[v]) * parts +
                                 labels.below(parts, v));
  };
  return schedule_by(size, 2 * stages * parts, part_of);
}

// The same for some vertices of one stage.
Schedule split_by_partition(const Partition& partition, Span<const Vertex> vertices);

// Partitions the graph and schedules it by the method's policy.
template <class StageOf>
Schedule make_schedule(const Graph& graph, size_t max_degree, const PartitionOptions& options,
                       size_t stages, const StageOf& stage_of) {
  const Phase phase("partition");
  if (options.pieces == 1) return schedule_by(graph.size(), 1, [](size_t /*v*/) { return 0U; });
  const Partition partition(graph, max_degree, options);
  if (options.method == Method::paper) return paper_schedule(partition, options.random);
  return tuned_schedule(
      partition, graph.size(), [](size_t v) { return v; }, stages, stage_of);
}

}  // namespace whp

// The culled balanced partition: a few vertices of high degree are culled, and each other vertex
// joins one of k pieces at random. Every piece then has O(m / k^2) edges whp.
#pragma once

#include "framework/culling.h"
#include "primitives/method.h"
#include "primitives/random.h"

namespace whp {

struct PartitionOptions {
  Method method;
  size_t pieces;  // k; 0 for the method's default, 1 for no partition
  Random random;
  int64_t seed = 0;  // from which `random` came, for the report of a fault
};

class Partition {
 public:
  Partition(const Graph& graph, size_t max_degree, const PartitionOptions& options);

  size_t pieces() const { return pieces_; }
  size_t culling_phases() const { return culling_.phases; }
  Span<const uint8_t> culled() const { return culling_.culled; }

  // v's label is labels().below(range, v). For a range of k * s, label / s is the same for any s,
  // so longer labels split the pieces.
  Random labels() const { return labels_; }
  // From 1; 0 for a culled vertex.
  uint32_t piece_of(size_t v) const {
    return culled()[v] != 0 ? 0 : 1 + static_cast<uint32_t>(labels_.below(pieces_, v));
  }

 private:
  size_t pieces_;
  Random labels_;
  Culling culling_;
};

// Sets piece[v] = piece_of(v), and returns the number of edges inside the culled set and inside
// each piece.
Buffer<uint64_t> label_and_count_edges(const Graph& graph, const Partition& partition,
                                       Span<uint32_t> piece);

}  // namespace whp

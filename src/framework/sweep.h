// The tuned schedule for large graphs. The paper gives each vertex a random piece, so every piece
// touches all of memory. Here a *run* of consecutive vertices draws one piece together.
//
// A *sweep* of a piece cuts it into tasks, each of which goes through its vertices in order as a
// serial greedy loop would. The danger is a *rival*: a neighbor in the same piece that belongs to
// an earlier task, and so may be changing right now. A vertex with no rival is settled on the spot.
// One with a rival is *deferred* to the paper's extender and solver. Of two neighbors in different
// tasks the later always has a rival, so settled vertices never clash. A hub is always
// deferred, since one task would take too long over its list.
//
// O(n + m) work; vignette("guarantees") has the proof.
#pragma once

#include "framework/schedule.h"

namespace whp {

// Like degree_class(), but with twice as many classes for degrees up to 256, which gives better
// results. A sweep can afford them, since it cuts a stage into fewer pieces.
inline uint32_t fine_degree_class(uint64_t degree) {
  return degree < 256 ? degree_class(degree * degree) : 16 + degree_class(degree);
}

class Sweep {
 public:
  static bool suits(const Graph& graph, const PartitionOptions& options) {
    return options.method == Method::tuned && options.pieces != 1 && graph.stores_lists() &&
           graph.size() >= tuning::sweep_vertices();
  }

  // Takes the stages, stage_of(v) < stages, in order.
  template <class StageOf>
  Sweep(const Graph& graph, size_t stages, const StageOf& stage_of, Random random) {
    const Phase phase("partition");
    const std::vector<uint32_t> first = first_pieces(graph, stages, stage_of);
    const size_t run_bits = tuning::run_bits();
    const auto labels = tabulate((graph.size() >> run_bits) + 1, [=](size_t run) {
      return static_cast<uint16_t>(random.bits(run));
    });
    const auto piece_of = [stage_of, run_bits, first = first.data(),
                           label = labels.data()](size_t v) {
      const uint32_t stage = stage_of(v);
      // The label, as a fraction of 2^16, picks one of the stage's pieces.
      return first[stage] + (label[v >> run_bits] * (first[stage + 1] - first[stage]) >> 16);
    };
    arrange(graph, IndexDistribution<uint16_t>(graph.size(), first.back(), piece_of));
  }

  // The natural order for a mesh, if that is numbered along its structure. The vertices are cut
  // into *stripes* that are wider than an edge is long, and each is a task. Every other stripe is
  // in the first piece, so hardly a vertex has a rival.
  static std::optional<Sweep> in_stripes(const Graph& graph, size_t max_degree);

  size_t pieces() const { return cuts_.size(); }
  Span<const uint16_t> piece_of() const { return piece_of_; }
  size_t tasks(size_t piece) const { return cuts_[piece].size() - 1; }
  // In increasing order.
  Span<const Vertex> vertices(size_t piece, size_t task) const {
    return vertices_.slice(cuts_[piece][task], cuts_[piece][task + 1]);
  }

 private:
  Sweep() = default;

  // The number of each stage's first piece. A stage with more inner edges gets more pieces.
  template <class StageOf>
  static std::vector<uint32_t> first_pieces(const Graph& graph, size_t stages,
                                            const StageOf& stage_of) {
    std::vector<double> neighbors_within(stages, 0);
    std::vector<double> size(stages, 0);
    for (size_t i = 0; i < tuning::kStageSample; ++i) {
      const size_t v = uint64_t{graph.size()} * i / tuning::kStageSample;
      const Neighbors list = graph.neighbors(v);
      const size_t looks = std::min(list.size(), tuning::kNeighborSample);
      for (size_t j = 0; j < looks; ++j) {
        if (stage_of(list[(i + j * list.size() / looks) % list.size()]) != stage_of(v)) continue;
        neighbors_within[stage_of(v)] +=
            static_cast<double>(std::min(list.size(), tuning::hub_degree())) /
            static_cast<double>(looks);
      }
      size[stage_of(v)] += 1;
    }
    std::vector<uint32_t> first(stages + 1, 0);
    for (size_t s = 0; s < stages; ++s) {
      const double wanted =
          static_cast<double>(tuning::pieces_per_neighbor()) * neighbors_within[s] / (size[s] + 1);
      first[s + 1] =
          first[s] + 1 + static_cast<uint32_t>(std::min(tuning::kMostPiecesPerStage, wanted));
    }
    count_work(tuning::kStageSample * tuning::kNeighborSample + stages);
    return first;
  }

  void arrange(const Graph& graph, IndexDistribution<uint16_t> sorted);

  Buffer<uint16_t> piece_of_;
  Buffer<Vertex> vertices_;
  std::vector<Buffer<uint32_t>> cuts_;  // of each piece into tasks, as positions in vertices_
};

// How many neighbors below `bound` are in the piece. With the task's first vertex as the bound,
// these are the rivals. With a deferred vertex itself as the bound, the counts add up to at least
// the edges among the deferred.
template <class InPiece>
uint32_t count_earlier(Neighbors list, Vertex bound, const InPiece& in_piece) {
  return count_neighbors(list, [=](Vertex u) { return in_piece(u) & (u < bound); });
}

// A vertex that waits for the solver, and how many of its neighbors in the piece precede it.
struct Deferred {
  Vertex vertex;
  uint32_t earlier;
};
struct alignas(64) DeferredList : std::vector<Deferred> {};

// The vertices for which is_unsettled(v), as one piece, and the sum of their `earlier`.
std::pair<Schedule, uint64_t> collect_deferred(Span<DeferredList> lists,
                                               FunctionRef<bool(Vertex)> is_unsettled);

}  // namespace whp

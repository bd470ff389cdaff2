// From batches of edges to a graph: both directions stored, loops and repeats dropped, lists
// sorted. The result depends on the edge set alone.
//
// It is a counting sort in two passes that each stay in the cache. A batch's arcs are first grouped
// by *band*, a range of consecutive source vertices. Each band then collects its arcs from all
// batches.
//
// O(n + m) work, deterministic. A waiting edge takes 8 bytes, or 12 if there are over 2^22
// vertices, and the graph takes 8 more.
#pragma once

#include <mutex>

#include "graph/graph.h"

namespace whp {

class GraphBuilder {
 public:
  // `expected` is a rough count of the edges, which bears on speed only.
  GraphBuilder(size_t n, uint64_t expected);

  // Several threads may add at once. If the batches' `rank`s follow a sorted edge list, no list
  // needs sorting. Throws std::out_of_range for an end that is not below n.
  void add(Span<const Edge> edges, uint64_t rank);

  // Cuts [0, count) into blocks, and adds in parallel the edges that list(block, edges) appends.
  template <class List>
  void add_blocks(size_t count, size_t grain, const List& list) {
    PerLane<std::vector<Edge>> scratch;
    for_each_block(count, grain, [&](Block block) {
      std::vector<Edge>& edges = scratch.local();
      edges.clear();
      list(block, edges);
      add(edges, block.index);
    });
  }

  // Leaves the builder empty.
  OwnedGraph finish();

 private:
  // A batch's arcs, by band of consecutive sources. An arc is a word with the target and, above
  // it, the source's place in its band; or if that does not fit, the place is in `places`.
  struct Batch {
    uint64_t rank;
    uint32_t* starts;  // of each band, and the total
    uint32_t* words;
    uint16_t* places;
  };

  uint32_t* take_room(size_t words);
  template <class Visit>
  void for_each_arc(size_t band, size_t first_batch, size_t last_batch, const Visit& visit) const;
  void place_band(size_t band, uint64_t start, size_t size, OwnedGraph& graph) const;

  size_t n_;
  unsigned target_bits_;
  unsigned band_bits_;
  size_t bands_;
  bool packed_;
  size_t slab_words_;

  std::mutex mutex_;
  std::vector<Batch> batches_;
  std::vector<Buffer<uint32_t>> slabs_;
  size_t slab_used_ = 0;
};

// Sorts each list, and drops its repeats.
OwnedGraph sort_lists(OwnedGraph graph);

}  // namespace whp

// An edge list as a list of arcs for each vertex, of which each knows its edge and has a value.
// Repeats stay, and loops are left out. O(n + m) work, mostly on one thread.
#pragma once

#include "graph/edge_list.h"
#include "primitives/shuffle.h"

namespace whp {

struct Arc {
  Vertex to;
  uint32_t edge;
  int64_t value;
};

class ArcLists {
 public:
  // Each list is in a random order, so that the first of some equal arcs is any of them.
  template <class ValueOf>
  ArcLists(const EdgeList& list, Span<const uint32_t> degree, const ValueOf& value_of,
           Random random)
      : starts_(tabulate(list.n + 1, [=](size_t v) { return v < list.n ? degree[v] : 0; })),
        arcs_(scan<uint32_t>(starts_)) {
    const Phase phase("list edges");
    const Buffer<uint32_t> next = copy_of<uint32_t>(starts_);
    for (uint32_t e = 0; e < list.size(); ++e) {
      count_in_stretches(e, list.size());
      if (list.is_loop(e)) continue;
      const int64_t value = value_of(e);
      arcs_[next[list[e].from]++] = {list[e].to, e, value};
      arcs_[next[list[e].to]++] = {list[e].from, e, value};
    }
    // A task takes the lists that start in its stretch of the arcs.
    for_each_block(arcs_.size(), tuning::grain(), [&](Block block) {
      size_t v = std::lower_bound(starts_.begin(), starts_.end(), block.begin) - starts_.begin();
      for (; starts_[v] < block.end; ++v)
        shuffle_uncounted(arcs_.slice(starts_[v], starts_[v + 1]), random.fork(v));
    });
  }

  size_t size() const { return starts_.size() - 1; }
  // The steps of one pass over all lists.
  uint64_t cost() const { return uint64_t{size()} + arcs_.size(); }
  size_t degree(Vertex v) const { return starts_[v + 1] - starts_[v]; }
  Span<const Arc> arcs(Vertex v) const { return arcs_.slice(starts_[v], starts_[v + 1]); }

 private:
  Buffer<uint32_t> starts_;
  Buffer<Arc> arcs_;
};

}  // namespace whp

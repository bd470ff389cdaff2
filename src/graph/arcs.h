// An edge list as a list of arcs for each vertex, of which each knows its edge and has a value.
// Repeats stay, and loops are left out. O(n + m) work.
#pragma once

#include "graph/edge_list.h"
#include "primitives/distribution.h"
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
    if (note_if(Route::banded_arcs, list.n + list.size() > tuning::direct_size())) {
      place_by_bands(list, value_of);
    } else {
      const Buffer<uint32_t> next = copy_of<uint32_t>(starts_);
      for_each_arc(list, {0, 0, list.size()}, value_of,
                   [&](Vertex from, const Arc& arc) { arcs_[next[from]++] = arc; });
      count_work(list.size());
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

  // Ask ahead for where a list starts, and later for the list.
  void prefetch_start(Vertex v) const { prefetch(&starts_[v]); }
  void prefetch_arcs(Vertex v) const {
    for (size_t i = 0; i < std::min(degree(v), tuning::kNeighborsPrefetched); i += 64 / sizeof(Arc))
      prefetch(&arcs(v)[i]);
  }

 private:
  template <class ValueOf, class Visit>
  static void for_each_arc(const EdgeList& list, Block block, const ValueOf& value_of,
                           const Visit& visit) {
    for (auto e = static_cast<uint32_t>(block.begin); e < block.end; ++e) {
      const auto [from, to] = list[e];
      if (from == to) continue;
      const int64_t value = value_of(e);
      visit(from, Arc{to, e, value});
      visit(to, Arc{from, e, value});
    }
  }

  // The same lists in two passes that stay in the cache, as in builder.h: first by band of sources,
  // and then within each band.
  template <class ValueOf>
  void place_by_bands(const EdgeList& list, const ValueOf& value_of) {
    const unsigned bits = tuning::band_bits(ceil_log2(list.n), list.size());
    const Distribution bands(list.size(), (list.n >> bits) + 1, [=](Block block, size_t* counts) {
      for_each_arc(
          list, block, [](size_t /*e*/) { return 0; },
          [=](Vertex from, const Arc& /*arc*/) { ++counts[from >> bits]; });
    });
    const Buffer<uint16_t> places(arcs_.size());  // of each arc's source in its band
    bands.walk([&, arcs = arcs_.data(), place = places.data()](Block block, size_t* next) {
      for_each_arc(list, block, value_of, [=](Vertex from, const Arc& arc) {
        const size_t at = next[from >> bits]++;
        streamed(arcs, at) = arc;
        streamed(place, at) = from & ((1U << bits) - 1);
      });
    });
    PerLane<Buffer<Arc>> scratch;
    for_each_task(bands.buckets(), [&](size_t b) {
      const Span<Arc> waiting = scratch.local().scratch(bands.size(b));
      std::copy_n(arcs_.data() + bands.start(b), waiting.size(), waiting.data());
      const size_t first = b << bits;
      std::vector<uint32_t> next(&starts_[first], &starts_[std::min(list.n, first + (1U << bits))]);
      const uint16_t* const place = places.data() + bands.start(b);
      for (size_t i = 0; i < waiting.size(); ++i) arcs_[next[place[i]]++] = waiting[i];
      count_work(next.size() + waiting.size());
    });
  }

  Buffer<uint32_t> starts_;
  Buffer<Arc> arcs_;
};

}  // namespace whp

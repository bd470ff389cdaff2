#include "graph/builder.h"

#include <stdexcept>

#include "graph/list_sort.h"
#include "primitives/distribution.h"

namespace whp {
namespace {

// Arcs are distributed to bands of consecutive sources, and each band is finished in cache.
struct Arcs {
  unsigned band_bits;
  Distribution bands;
  Buffer<uint16_t> sources;  // within the band
  Buffer<Vertex> targets;
};

unsigned choose_band_bits(size_t n, size_t edges) {
  constexpr size_t kEdgesPerBand = size_t{1} << 15;
  constexpr unsigned kMostBandsLog = 10;
  const unsigned bands_log = std::min(kMostBandsLog, ceil_log2(block_count(edges, kEdgesPerBand)));
  return std::min(16U, ceil_log2(n) - std::min(ceil_log2(n), bands_log));
}

template <class Id>
Arcs distribute_arcs(size_t n, Span<const Id> from, Span<const Id> to) {
  const unsigned bits = choose_band_bits(n, from.size());
  Distribution bands(from.size(), (n >> bits) + 1, [=](Block block, size_t* counts) {
    const auto last = static_cast<Id>(n);
    for (size_t e = block.begin; e < block.end; ++e) {
      if (!(from[e] >= 1 && from[e] <= last && to[e] >= 1 && to[e] <= last)) {
        throw std::out_of_range("An edge ends at a vertex that the graph does not have.");
      }
      const Vertex u = static_cast<Vertex>(from[e]) - 1;
      const Vertex v = static_cast<Vertex>(to[e]) - 1;
      if (u == v) continue;
      ++counts[u >> bits];
      ++counts[v >> bits];
    }
  });
  const size_t total = bands.total();
  Arcs arcs{bits, std::move(bands), Buffer<uint16_t>(total), Buffer<Vertex>(total)};
  arcs.bands.walk(
      [=, sources = arcs.sources.data(), targets = arcs.targets.data()](Block block, size_t* next) {
        const auto put = [=](Vertex source, Vertex target) {
          const size_t at = next[source >> bits]++;
          streamed(sources, at) = static_cast<uint16_t>(source & ((1U << bits) - 1));
          streamed(targets, at) = target;
        };
        for (size_t e = block.begin; e < block.end; ++e) {
          const Vertex u = static_cast<Vertex>(from[e]) - 1;
          const Vertex v = static_cast<Vertex>(to[e]) - 1;
          if (u == v) continue;
          put(u, v);
          put(v, u);
        }
      });
  return arcs;
}

class BandFinisher {
 public:
  // Leaves the band's lists at the front of `targets`, and their lengths in `degrees`.
  void finish(Span<const uint16_t> sources, Span<Vertex> targets, Span<uint64_t> degrees,
              size_t n) {
    const Span<Vertex> lists = lists_.scratch(targets.size());
    counting_sort(
        sources, degrees.size(), [](uint16_t source) { return source; },
        [=](size_t at, const uint16_t& source) { lists[at] = targets[&source - sources.data()]; },
        ends_);
    size_t kept = 0;
    for (size_t v = 0, begin = 0; v < degrees.size(); begin = ends_[v++]) {
      const Span<Vertex> list = lists.slice(begin, ends_[v]);
      // The distribution is stable, so the lists of a sorted edge list arrive sorted.
      const bool ready =
          std::adjacent_find(list.begin(), list.end(), std::greater_equal<>()) == list.end();
      degrees[v] = ready ? list.size() : sorter_.sort_distinct(list, n);
      if (kept != begin) std::copy_n(list.begin(), degrees[v], &lists[kept]);
      kept += degrees[v];
    }
    std::copy_n(lists.begin(), kept, targets.begin());
    count_work(degrees.size() + lists.size() + kept);
  }

 private:
  Buffer<Vertex> lists_;
  std::vector<size_t> ends_;
  ListSorter sorter_;
};

}  // namespace

template <class Id>
OwnedGraph build_graph(size_t n, Span<const Id> from, Span<const Id> to) {
  const Phase phase("build graph");
  Arcs arcs = distribute_arcs(n, from, to);
  const Distribution& bands = arcs.bands;
  const auto first_of = [&](size_t band) { return std::min(n, band << arcs.band_bits); };

  Buffer<uint64_t> offsets(n + 1);
  PerLane<BandFinisher> finishers;
  run_tasks(bands.buckets(), [&](size_t b) {
    finishers.local().finish(arcs.sources.slice(bands.start(b), bands.end(b)),
                             arcs.targets.slice(bands.start(b), bands.end(b)),
                             offsets.slice(first_of(b), first_of(b + 1)), n);
  });
  arcs.sources = {};
  offsets[n] = 0;
  const uint64_t volume = scan<uint64_t>(offsets);
  if (volume == bands.total()) return {std::move(offsets), std::move(arcs.targets)};

  Buffer<Vertex> targets(volume);
  run_tasks(bands.buckets(), [&](size_t b) {
    const uint64_t begin = offsets[first_of(b)];
    copy(Neighbors(&arcs.targets[bands.start(b)], offsets[first_of(b + 1)] - begin),
         targets.data() + begin);
  });
  return {std::move(offsets), std::move(targets)};
}

template OwnedGraph build_graph(size_t, Span<const int32_t>, Span<const int32_t>);
template OwnedGraph build_graph(size_t, Span<const double>, Span<const double>);

}  // namespace whp

#include "graph/builder.h"

#include <stdexcept>

#include "graph/list_sort.h"

namespace whp {
namespace {

// Bands are made narrower than usual if that lets an arc fit one word.
unsigned choose_band_bits(unsigned target_bits, uint64_t edges) {
  const unsigned bits = tuning::band_bits(target_bits, edges);
  const unsigned spare_bits = 32 - target_bits;
  return target_bits <= spare_bits + tuning::kMostBandsLog ? std::min(bits, spare_bits) : bits;
}

// Makes the lists contiguous again, given how much of each is left.
OwnedGraph close_up(const Graph& graph, Span<const uint32_t> degree) {
  OwnedGraph closed{run_starts(graph.size(), [=](size_t v) { return degree[v]; }), {}};
  closed.targets = Buffer<Vertex>(closed.view().volume());
  for_each_list(graph, [&](Vertex v, Neighbors list) {
    Vertex* const out = closed.targets.data() + closed.offsets[v];
    if (is_hub(degree[v])) return copy(list.slice(0, degree[v]), out);
    std::copy_n(list.begin(), degree[v], out);
  });
  return closed;
}

// Returns how many distinct vertices are left. Edges that come sorted by one end leave the end of
// each list in its place, so only what is before that is sorted.
size_t sort_short_list(Span<Vertex> list, size_t n, ListSorter& sorter) {
  Vertex* const first = list.begin();
  Vertex* rest = list.end() - (list.empty() ? 0 : 1);
  while (rest != first && rest[-1] < rest[0]) --rest;
  if (rest == first) return list.size();
  if (std::is_sorted(first, rest + 1)) return std::unique(first, list.end()) - first;
  const Vertex highest = *std::max_element(first, rest);
  while (rest != list.end() && *rest <= highest) ++rest;
  Vertex* const end = first + sorter.sort_distinct(list.slice(0, rest - first), n);
  return end == rest ? list.size() : std::copy(rest, list.end(), end) - first;
}

}  // namespace

OwnedGraph sort_lists(OwnedGraph graph) {
  const Graph view = graph.view();
  const Buffer<uint32_t> degree(view.size());
  PerLane<ListSorter> sorters;
  for_each_list(view, [&](Vertex v, Neighbors list) {
    const Span<Vertex> cells = graph.targets.slice(graph.offsets[v], graph.offsets[v + 1]);
    const auto descends = [list](size_t i) { return list[i] >= list[i + 1]; };
    if (!is_hub(list.size())) {
      degree[v] = sort_short_list(cells, view.size(), sorters.local());
    } else if (any_below(list.size() - 1, descends)) {
      degree[v] = sorters.local().sort_distinct(cells, view.size());
    } else {
      degree[v] = list.size();
    }
  });
  if (sum_of(view.size(), [&](size_t v) { return degree[v]; }) == view.volume()) return graph;
  note(Route::closed_up_lists);
  return close_up(view, degree);
}

GraphBuilder::GraphBuilder(size_t n, uint64_t expected)
    : n_(n),
      target_bits_(std::max(1U, ceil_log2(n))),
      band_bits_(choose_band_bits(target_bits_, expected)),
      bands_((n >> band_bits_) + 1),
      packed_(target_bits_ + band_bits_ <= tuning::packed_bits()),
      slab_words_(std::min<uint64_t>(3 * expected + bands_ + 2, tuning::slab_words())) {}

uint32_t* GraphBuilder::take_room(size_t words) {
  const std::lock_guard<std::mutex> lock(mutex_);
  if (slabs_.empty() || slab_used_ + words > slabs_.back().size()) {
    slabs_.emplace_back(std::max(words, slab_words_));
    slab_used_ = 0;
  }
  return slabs_.back().data() + std::exchange(slab_used_, slab_used_ + words);
}

void GraphBuilder::add(Span<const Edge> edges, uint64_t rank) {
  for (const size_t most = tuning::longest_batch(); edges.size() > most;) {
    note(Route::cut_batch);
    add(edges.slice(0, most), rank);
    edges = edges.slice(most, edges.size());
  }
  if (edges.empty()) return;
  const unsigned bits = band_bits_;
  // A band has one counter for its arcs to lower vertices, and then one for those to higher ones.
  // Both ends of an edge are often in one band, and would otherwise wait for each other.
  std::vector<uint32_t> places(2 * bands_ + 1, 0);
  uint32_t* const next = places.data();
  for (const auto [u, v] : edges) {
    if (std::max(u, v) >= n_) {
      throw std::out_of_range("An edge ends at a vertex that the graph does not have.");
    }
    if (u == v) continue;
    ++next[2 * (std::max(u, v) >> bits)];
    ++next[2 * (std::min(u, v) >> bits) + 1];
  }
  uint32_t arcs = 0;
  for (uint32_t& place : places) arcs += std::exchange(place, arcs);

  const bool packed = packed_;
  note_if(Route::unpacked_arcs, !packed);
  Batch batch{rank, take_room(bands_ + 1 + arcs + (packed ? 0 : arcs / 2)), nullptr, nullptr};
  for (size_t band = 0; band <= bands_; ++band) batch.starts[band] = places[2 * band];
  batch.words = batch.starts + bands_ + 1;
  bring_to_cache<uint32_t>({batch.words, arcs});
  if (!packed) batch.places = reinterpret_cast<uint16_t*>(batch.words + arcs);
  const auto put = [=, mask = (1U << bits) - 1, shift = target_bits_](uint32_t at, Vertex from,
                                                                      Vertex to) {
    if (packed) {
      batch.words[at] = (from & mask) << shift | to;
    } else {
      batch.words[at] = to;
      batch.places[at] = static_cast<uint16_t>(from & mask);
    }
  };
  for (const auto [u, v] : edges) {
    if (u == v) continue;
    const Vertex low = std::min(u, v);
    const Vertex high = std::max(u, v);
    const uint32_t down = next[2 * (high >> bits)]++;
    const uint32_t up = next[2 * (low >> bits) + 1]++;
    put(down, high, low);
    put(up, low, high);
  }
  count_work(edges.size() + arcs + bands_);
  const std::lock_guard<std::mutex> lock(mutex_);
  batches_.push_back(batch);
}

// Calls visit(place of the source, target).
template <class Visit>
void GraphBuilder::for_each_arc(size_t band, size_t first_batch, size_t last_batch,
                                const Visit& visit) const {
  const unsigned shift = target_bits_;
  const uint32_t mask = (1U << shift) - 1;
  uint64_t steps = 0;
  for (size_t b = first_batch; b < last_batch; ++b) {
    if (b + 4 < last_batch) prefetch(batches_[b + 4].starts + band);
    if (b + 2 < last_batch) {
      const Batch& ahead = batches_[b + 2];
      const size_t end =
          std::min<size_t>(ahead.starts[band + 1], ahead.starts[band] + tuning::kArcsPrefetched);
      for (size_t at = ahead.starts[band]; at < end; at += 16) prefetch(ahead.words + at);
    }
    const Batch batch = batches_[b];
    const size_t begin = batch.starts[band];
    const size_t end = batch.starts[band + 1];
    if (packed_) {
      for (size_t at = begin; at < end; ++at)
        visit(batch.words[at] >> shift, batch.words[at] & mask);
    } else {
      for (size_t at = begin; at < end; ++at) visit(batch.places[at], batch.words[at]);
    }
    steps += 1 + end - begin;
  }
  count_work(steps);
}

// A counting sort by source. A band of hubs is shared out, each task taking some of the batches.
void GraphBuilder::place_band(size_t band, uint64_t start, size_t size, OwnedGraph& graph) const {
  const size_t first = std::min(n_, band << band_bits_);
  const size_t width = std::min(n_ - first, size_t{1} << band_bits_);
  const size_t share_size = std::max(tuning::arcs_per_share(), tuning::kArcsPerCounter * width);
  const size_t shares = std::min(1 + size / share_size, batches_.size());
  note_if(Route::shared_band, shares > 1);
  const auto batch_at = [&](size_t share) { return batches_.size() * uint64_t{share} / shares; };
  std::vector<size_t> places(shares * width, 0);
  run_tasks(shares, [&](size_t s) {
    for_each_arc(band, batch_at(s), batch_at(s + 1),
                 [counts = places.data() + s * width](size_t v, Vertex) { ++counts[v]; });
  });
  if (shares == 1) bring_to_cache(graph.targets.slice(start, start + size));
  for (size_t v = 0; v < width; ++v) {
    graph.offsets[first + v] = start;
    for (size_t s = 0; s < shares; ++s) start += std::exchange(places[s * width + v], start);
  }
  count_work(places.size() + width);
  run_tasks(shares, [&](size_t s) {
    for_each_arc(band, batch_at(s), batch_at(s + 1),
                 [next = places.data() + s * width, out = graph.targets.data()](
                     size_t v, Vertex target) { out[next[v]++] = target; });
  });
}

OwnedGraph GraphBuilder::finish() {
  const Phase phase("build graph");
  std::stable_sort(batches_.begin(), batches_.end(),
                   [](const Batch& a, const Batch& b) { return a.rank < b.rank; });
  const auto start_of = [&](size_t band) {
    uint64_t start = 0;
    for (const Batch& batch : batches_) start += batch.starts[band];
    count_work(batches_.size());
    return start;
  };
  const auto starts = tabulate(bands_ + 1, start_of, 1 + tuning::grain() / (1 + batches_.size()));
  OwnedGraph graph{Buffer<uint64_t>(n_ + 1), Buffer<Vertex>(starts[bands_])};
  graph.offsets[n_] = starts[bands_];
  parallel_for(
      bands_, [&](size_t b) { place_band(b, starts[b], starts[b + 1] - starts[b], graph); },
      n_ + starts[bands_] > tuning::grain() ? 1 : bands_);
  batches_.clear();
  slabs_.clear();
  return sort_lists(std::move(graph));
}

}  // namespace whp

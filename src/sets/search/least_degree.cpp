#include "sets/search/least_degree.h"

#include <optional>

namespace whp {
namespace {

class LeastDegree {
 public:
  LeastDegree(const Graph& graph, Span<const double> weights, Span<uint8_t> state)
      : graph_(graph),
        state_(state.data()),
        degree_(graph.size()),
        price_(weights),
        alive_(undecided()) {
    const auto counts = [state](Vertex u) { return state[u] == kUndecided; };
    if (alive_.size() == graph.size()) {
      parallel_for(graph.size(), [&](size_t v) { degree_[v] = graph.degree(v); });
    } else {
      for_each_list(graph, alive_,
                    [&](Vertex v, Neighbors list) { degree_[v] = count_neighbors(list, counts); });
    }
  }

  Buffer<Vertex> run() {
    std::optional<Buffer<Vertex>> guessed;
    while (find_lowest_bucket()) {
      if (!guessed && (!price_.empty() || lowest_ > 1)) guessed = undecided();
      take_batch();
      lower_degrees();
    }
    return guessed ? std::move(*guessed) : Buffer<Vertex>();
  }

 private:
  Buffer<Vertex> undecided() const {
    return filter_indices(graph_.size(),
                          [state = state_](size_t v) { return state[v] == kUndecided; });
  }

  uint32_t key(Vertex v) const { return price_.empty() ? degree_[v] : price_(v, degree_[v]); }

  // A vertex is queued again each time that its key falls. The older entries lie higher, and are
  // stale when they come up.
  void enqueue(Vertex v) {
    const uint32_t k = key(v);
    if (k >= buckets_.size()) return;
    buckets_[k].push_back(v);
    lowest_ = std::min<size_t>(lowest_, k);
  }

  // Only the low keys have buckets, so most changes of degree queue nothing. When those run out,
  // the keys of the next percent of the vertices, judged by an even sample, get buckets.
  void refill_buckets() {
    alive_ = filter(
        alive_.size(), [&](size_t i) { return state_[alive_[i]] == kUndecided; },
        [&](size_t i) { return alive_[i]; });
    if (alive_.empty()) return;
    std::vector<uint32_t> sample(std::min<size_t>(alive_.size(), 256));
    for (size_t i = 0; i < sample.size(); ++i)
      sample[i] = key(alive_[i * alive_.size() / sample.size()]);
    std::sort(sample.begin(), sample.end());
    // An unlucky sample cannot make refills frequent, since each covers an eighth more keys.
    buckets_.resize(std::max<size_t>(sample[sample.size() / 128] + 1, buckets_.size() * 9 / 8 + 2));
    for (const Vertex v : alive_) enqueue(v);
    count_work(alive_.size() + buckets_.size());
  }

  bool find_lowest_bucket() {
    for (; !alive_.empty(); refill_buckets()) {
      for (; lowest_ < buckets_.size(); ++lowest_) {
        std::vector<Vertex>& bucket = buckets_[lowest_];
        while (!bucket.empty() && state_[bucket.back()] != kUndecided) bucket.pop_back();
        if (!bucket.empty()) return true;
      }
    }
    return false;
  }

  // A batch is too small a share of the graph for its members to affect each other much.
  void take_batch() {
    constexpr size_t kVerticesPerPick = 512;
    std::vector<Vertex>& bucket = buckets_[lowest_];
    const size_t rest =
        bucket.size() - std::min(bucket.size(), 1 + alive_.size() / kVerticesPerPick);
    picks_.clear();
    std::copy_if(bucket.rbegin(), bucket.rend() - static_cast<ptrdiff_t>(rest),
                 std::back_inserter(picks_), [&](Vertex v) { return state_[v] == kUndecided; });
    count_work(bucket.size() - rest);
    bucket.resize(rest);
    removed_.clear();
    graph_.visit_lists(picks_, [&](Vertex v, Neighbors list) {
      if (state_[v] != kUndecided) return;
      state_[v] = kIn;
      const size_t first = removed_.size();
      append_undecided(list, removed_);
      for (size_t i = first; i < removed_.size(); ++i) state_[removed_[i]] = kOut;
    });
  }

  void append_undecided(Neighbors list, std::vector<Vertex>& out) const {
    size_t size = out.size();
    out.resize(size + list.size());
    Vertex* const cells = out.data();
    for (const Vertex u : list) {
      cells[size] = u;
      size += state_[u] == kUndecided ? 1 : 0;
    }
    out.resize(size);
  }

  // Lists are read in parallel, and the degrees lowered in a fixed order.
  void lower_degrees() {
    constexpr size_t kBlocksAtOnce = 64;  // bounds the memory for a square's lists
    const size_t grain = graph_.grain();
    for (size_t first = 0; first < removed_.size(); first += kBlocksAtOnce * grain) {
      const size_t size = std::min(removed_.size() - first, kBlocksAtOnce * grain);
      if (touched_.size() < block_count(size, grain)) touched_.resize(block_count(size, grain));
      for_each_block(size, grain, [&](Block block) {
        std::vector<Vertex> touched = std::move(touched_[block.index]);
        graph_.visit_lists({&removed_[first + block.begin], block.size()},
                           [&](Vertex /*v*/, Neighbors list) { append_undecided(list, touched); });
        touched_[block.index] = std::move(touched);
      });
      for (size_t b = 0; b < block_count(size, grain); ++b) lower_each(touched_[b]);
    }
  }

  // Two passes, so that no branch waits on a degree that is still on its way from memory.
  void lower_each(std::vector<Vertex>& touched) {
    const Span<Vertex> all = touched;
    const size_t horizon = buckets_.size();
    size_t low = 0;
    for (size_t i = 0; i < all.size(); ++i) {
      constexpr size_t kAhead = 32;
      prefetch<true>(&degree_[all[std::min(i + kAhead, all.size() - 1)]]);
      const Vertex u = all[low] = all[i];
      --degree_[u];
      low += key(u) < horizon ? 1 : 0;
    }
    for (const Vertex u : all.slice(0, low)) enqueue(u);
    count_work(all.size());
    touched.clear();
  }

  Graph graph_;
  uint8_t* state_;
  Buffer<uint32_t> degree_;
  Prices price_;
  Buffer<Vertex> alive_;  // as of the last refill
  std::vector<std::vector<Vertex>> buckets_;
  size_t lowest_ = 0;
  std::vector<Vertex> picks_;
  std::vector<Vertex> removed_;
  std::vector<std::vector<Vertex>> touched_;
};

}  // namespace

Buffer<Vertex> take_least_degree(const Graph& graph, Span<const double> weights,
                                 Span<uint8_t> state) {
  const Phase phase("least degree");
  return LeastDegree(graph, weights, state).run();
}

}  // namespace whp

#include "sets/search/least_degree.h"

namespace whp {
namespace {

using Mail = std::vector<std::vector<Vertex>>;  // by the region that it is for

// A range of vertices, whose degrees and states only its own task writes.
struct alignas(64) Region {
  Vertex begin = 0;
  Vertex end = 0;
  size_t undecided = 0;
  Buffer<Vertex> alive;  // as of the last refill
  // A vertex is queued again each time that its key falls. The older entries lie higher, and are
  // stale when they come up.
  std::vector<std::vector<Vertex>> buckets;
  size_t lowest = 0;
  size_t quota = 0;
  std::vector<Vertex> proposals;
  std::vector<Vertex> removed;
  std::vector<Vertex> touched;
  Mail kills;
  Mail decrements;

  bool has(Vertex v) const { return v - begin < end - begin; }
};

class LeastDegree {
 public:
  LeastDegree(const Graph& graph, Weights weights, Span<uint8_t> state)
      : graph_(graph), state_(state.data()), price_(weights), degree_(graph.size()) {
    parallel_for(graph.size(), [&](size_t v) { degree_[v] = graph.degree(v); });
    make_regions();
  }

  void run() {
    while (plan_round()) {
      in_regions([&](Region& region) { pick(region); });
      if (regions_.size() == 1) continue;
      in_regions([&](Region& region) { settle_proposals(region); });
      in_regions([&](Region& region) { take_kills(region); });
      in_regions([&](Region& region) { take_decrements(region); });
    }
  }

 private:
  // The degree of a decided vertex, which no number of decrements brings into the buckets.
  static constexpr uint32_t kDecided = UINT32_MAX;

  bool is_undecided(Vertex v) const { return degree_[v] <= INT32_MAX; }
  uint32_t key(Vertex v) const { return price_.empty() ? degree_[v] : price_(v, degree_[v]); }

  template <class Visit>
  void in_regions(const Visit& visit) {
    if (regions_.size() == 1) return visit(regions_[0]);
    run_tasks(regions_.size(), [&](size_t r) { visit(regions_[r]); });
  }

  // A small graph is one region, as is one of low degree, of unlisted pairs, or of far-flung keys.
  size_t count_regions() const {
    using namespace tuning;
    const uint64_t volume = graph_.volume();
    if (!graph_.stores_lists() || volume < std::max<uint64_t>(kLeastRegions * region_volume(),
                                                              region_degree() * graph_.size()))
      return 1;
    if (!price_.empty() &&
        max_of(graph_.size(), [&](size_t v) { return key(v); }) > kHighestRegionKey)
      return 1;
    // A clustered graph packs best when the set grows along a few fronts, as a crystal does. Within
    // a region it still can. But if neighbors lie in other regions, each pick of a round starts a
    // front of its own, and the gaps between those cost 4% of the set.
    if (!is_local_ && is_clustered(graph_)) return 1;
    note(Route::regions);
    return std::min<uint64_t>(
        {volume / region_volume(), kUsualRegions + volume / kVolumePerExtraRegion, kMostRegions});
  }

  void make_regions() {
    regions_.resize(count_regions());
    const size_t count = regions_.size();
    const size_t pages = block_count(graph_.size(), size_t{1} << page_bits_);
    owner_.resize(pages);
    for (size_t r = 0, page = 0; r < count; ++r) {
      const size_t end = graph_.vertex_at(graph_.cost() * (r + 1) / count);
      regions_[r].begin = std::min(graph_.size(), page << page_bits_);
      for (; page << page_bits_ < end; ++page) owner_[page] = r;
      regions_[r].end = std::min(graph_.size(), page << page_bits_);
    }
    if (count > 1) proposed_ = filled<uint64_t>(block_count(graph_.size(), 64), 0);
    in_regions([&](Region& region) {
      region.undecided = region.end - region.begin;
      region.alive =
          tabulate(region.undecided, [&](size_t i) -> Vertex { return region.begin + i; });
      region.kills.resize(count);
      region.decrements.resize(count);
    });
  }

  void enqueue(Region& region, Vertex v) const {
    if (!is_undecided(v) || key(v) >= horizon_) return;
    region.buckets[key(v)].push_back(v);
    region.lowest = std::min<size_t>(region.lowest, key(v));
  }

  // A vertex's *key* is its degree or its price. Only keys below the *horizon* have buckets, so
  // most changes of degree queue nothing. When the buckets run empty, the horizon is raised to take
  // in about another percent of the vertices.
  void refill_buckets(size_t undecided) {
    in_regions([&](Region& region) {
      region.alive = values_if<Vertex>(region.alive, [&](Vertex v) { return is_undecided(v); });
    });
    std::vector<uint32_t> sample;
    for (const Region& region : regions_) {
      for (size_t i = 0; i < region.alive.size(); i += 1 + undecided / tuning::kKeySample) {
        sample.push_back(key(region.alive[i]));
      }
    }
    std::sort(sample.begin(), sample.end());
    horizon_ = std::max<size_t>(sample[sample.size() / tuning::kRefillParts] + 1,
                                horizon_ + horizon_ / tuning::kHorizonGrowth + 2);
    in_regions([&](Region& region) {
      region.buckets.resize(horizon_);
      for (const Vertex v : region.alive) enqueue(region, v);
      count_work(region.alive.size() + horizon_);
    });
  }

  // Shares a round's picks out among the regions that hold the lowest keys. False once all vertices
  // are decided.
  bool plan_round() {
    size_t undecided = 0;
    size_t lowest = horizon_;
    for (Region& region : regions_) {
      undecided += region.undecided;
      while (region.lowest < horizon_ && region.buckets[region.lowest].empty()) ++region.lowest;
      lowest = std::min(lowest, region.lowest);
      region.quota = regions_.size() == 1 ? SIZE_MAX : 0;
    }
    if (undecided == 0) return false;
    if (lowest == horizon_) {
      refill_buckets(undecided);
      return plan_round();
    }
    size_t wanted =
        regions_.size() == 1 ? 0 : tuning::least_picks() + undecided / tuning::kVerticesPerPick;
    for (size_t k = lowest; k < horizon_ && wanted > 0; ++k) {
      uint64_t total = 0;
      for (const Region& region : regions_) total += region.buckets[k].size();
      count_work(regions_.size());
      if (total == 0) continue;
      const uint64_t taken = std::min<uint64_t>(wanted, total);
      for (Region& region : regions_) {
        region.quota += (region.buckets[k].size() * taken + total - 1) / total;
      }
      wanted -= taken;
    }
    return true;
  }

  void decide(Region& region, Vertex v, Membership fate) {
    state_[v] = fate;
    degree_[v] = kDecided;
    --region.undecided;
    if (fate == kOut) region.removed.push_back(v);
  }

  // Takes the region's quota of lowest keys. A pick whose neighbors are all in the region joins at
  // once. Any other is only proposed, since another region may have picked its neighbor.
  void pick(Region& region) {
    for (std::vector<Vertex>& letters : region.decrements) letters.clear();
    uint64_t steps = 0;
    while (region.lowest < horizon_ && region.quota > 0) {
      ++steps;
      std::vector<Vertex>& bucket = region.buckets[region.lowest];
      if (bucket.empty()) {
        ++region.lowest;
        continue;
      }
      const Vertex v = bucket.back();
      bucket.pop_back();
      if (!is_undecided(v) || is_proposed(v)) continue;
      --region.quota;
      if (is_interior(region, v)) {
        join(region, v);
      } else {
        proposed_[v / 64] |= uint64_t{1} << v % 64;
        region.proposals.push_back(v);
      }
    }
    count_work(steps);
  }

  bool is_proposed(Vertex v) const {
    return !proposed_.empty() && (proposed_[v / 64] >> v % 64 & 1);
  }

  bool is_interior(const Region& region, Vertex v) const {
    if (regions_.size() == 1) return true;
    if (!is_local_) return false;
    const Neighbors list = graph_.neighbors(v);
    return list.empty() ||
           note_if(Route::interior_pick, region.has(list[0]) && region.has(list[list.size() - 1]));
  }

  void join(Region& region, Vertex v) {
    decide(region, v, kIn);
    for (const Vertex u : graph_.neighbors(v)) {
      if (is_undecided(u)) decide(region, u, kOut);
    }
    count_work(graph_.degree(v));
    graph_.visit_lists(region.removed, [&](Vertex /*out*/, Neighbors list) {
      const bool inside =
          regions_.size() == 1 || (region.has(list[0]) && region.has(list[list.size() - 1]));
      inside ? lower_degrees(region, list) : post(region.decrements, list);
    });
    region.removed.clear();
  }

  void post(Mail& mail, Neighbors list) const {
    const uint8_t* const owner = owner_.data();
    std::vector<Vertex>* const boxes = mail.data();
    const unsigned page_bits = page_bits_;
    for (const Vertex u : list) boxes[owner[u >> page_bits]].push_back(u);
  }

  // Two passes, so that no branch waits on a degree that is still on its way from memory.
  void lower_degrees(Region& region, Neighbors list) {
    if (region.touched.size() < list.size()) region.touched.resize(2 * list.size());
    Vertex* const low = region.touched.data();
    uint32_t* const degree = degree_.data();
    const size_t horizon = price_.empty() ? horizon_ : size_t{1} << 31;
    size_t size = 0;
    for (const Vertex u : list) {
      low[size] = u;
      size += --degree[u] < horizon ? 1 : 0;
    }
    for (size_t i = 0; i < size; ++i) enqueue(region, low[i]);
  }

  // Of adjacent proposals, the one with the higher hash may join.
  void settle_proposals(Region& region) {
    for (std::vector<Vertex>& letters : region.kills) letters.clear();
    graph_.visit_lists(region.proposals, [&](Vertex v, Neighbors list) {
      uint64_t rivals = 0;
      for (const Vertex u : list) rivals |= proposed_[u / 64] >> u % 64;
      const auto beats = [&](Vertex u) { return is_proposed(u) && mix(u) > mix(v); };
      if (!is_undecided(v) || ((rivals & 1) != 0 && std::any_of(list.begin(), list.end(), beats))) {
        return;
      }
      decide(region, v, kIn);
      post(region.kills, list);
    });
  }

  // Calls read(letters) on what each region has sent to this one.
  template <class Read>
  void read_mail(const Region& region, Mail Region::*mail, const Read& read) const {
    const size_t me = &region - regions_.data();
    for (const Region& sender : regions_) prefetch(&(sender.*mail)[me]);
    for (const Region& sender : regions_) {
      const std::vector<Vertex>& letters = (sender.*mail)[me];
      for (size_t i = 0; i < std::min<size_t>(letters.size(), tuning::kArcsPrefetched); i += 16)
        prefetch(&letters[i]);
    }
    uint64_t steps = regions_.size();
    for (const Region& sender : regions_) {
      read((sender.*mail)[me]);
      steps += (sender.*mail)[me].size();
    }
    count_work(steps);
  }

  void take_kills(Region& region) {
    read_mail(region, &Region::kills, [&](Neighbors killed) {
      for (const Vertex u : killed) prefetch<true>(&degree_[u]);
      for (const Vertex u : killed) {
        if (is_undecided(u)) decide(region, u, kOut);
      }
    });
    for (const Vertex v : region.proposals) {
      proposed_[v / 64] = 0;
      enqueue(region, v);
    }
    region.proposals.clear();
    graph_.visit_lists(region.removed,
                       [&](Vertex /*out*/, Neighbors list) { post(region.decrements, list); });
    region.removed.clear();
  }

  void take_decrements(Region& region) {
    read_mail(region, &Region::decrements, [&](Neighbors list) {
      for (const Vertex u : list) prefetch<true>(&degree_[u]);
      lower_degrees(region, list);
    });
  }

  Graph graph_;
  uint8_t* state_;
  Prices price_;
  Buffer<uint32_t> degree_;
  unsigned page_bits_ = tuning::page_bits();
  bool is_local_ = has_locality(graph_);
  std::vector<Region> regions_;
  std::vector<uint8_t> owner_;  // of each page of vertices
  Buffer<uint64_t> proposed_;   // a bit per vertex
  size_t horizon_ = 0;
};

}  // namespace

void take_least_degree(const Graph& graph, Weights weights, Span<uint8_t> state) {
  const Phase phase("least degree");
  LeastDegree(graph, weights, state).run();
}

}  // namespace whp

// Near and nearest points from a k-d tree of their sites, so that equal points cost one search.
#include "pairs/near.h"
#include "pairs/point_tree.h"
#include "primitives/marks.h"

namespace whp {
namespace {

// The nearest sites that have `wanted` units in all, and those that tie with the last of them.
class NearestSites {
 public:
  NearestSites(const Sites& sites, const PointTree& tree) : sites_(sites), tree_(tree) {}

  void find(uint32_t unit, uint64_t wanted) {
    heap_.clear();
    tied.clear();
    sure.clear();
    tree_.locate(unit, at_);
    double limit = HUGE_VAL;
    uint64_t units = 0;
    tree_.search(at_, limit, [&](uint32_t site, double distance) {
      if (wanted == 0) return sure.push_back(site);
      if (distance > limit) return;
      heap_.emplace_back(distance, site);
      std::push_heap(heap_.begin(), heap_.end());
      for (units += sites_.count(site); units - sites_.count(heap_[0].second) >= wanted;
           heap_.pop_back()) {
        std::pop_heap(heap_.begin(), heap_.end());
        units -= sites_.count(heap_.back().second);
        heap_.back().first == heap_[0].first ? tied.push_back(heap_.back().second) : tied.clear();
      }
      if (units >= wanted) limit = heap_[0].first;
    });
    for (const auto& [distance, site] : heap_) (distance < limit ? sure : tied).push_back(site);
    std::sort(tied.begin(), tied.end());
    ends_.clear();
    for (const uint32_t site : tied) ends_.push_back(tied_units() + sites_.count(site));
  }

  // Calls visit() on `count` of the tied units but `self`, which may be kAbsent, by Floyd's method
  // of sampling.
  template <class Visit>
  void draw_tied(size_t count, uint32_t self, Random random, const Visit& visit) {
    const size_t size = tied_units() - (self != kAbsent ? 1 : 0);
    note_if(Route::tied_neighbors, count < size);
    drawn_.clear(size);
    for (size_t last = size - count; last < size; ++last) {
      size_t place = random.below(last + 1, last);
      if (drawn_.has(place)) place = last;
      drawn_.add(place);
      visit(tied_unit(place) == self ? tied_unit(size) : tied_unit(place));
    }
  }

  std::vector<uint32_t> sure;
  std::vector<uint32_t> tied;

 private:
  size_t tied_units() const { return ends_.empty() ? 0 : ends_.back(); }
  uint32_t tied_unit(size_t place) const {
    const size_t i = std::upper_bound(ends_.begin(), ends_.end(), place) - ends_.begin();
    return sites_.of(tied[i])[ends_[i] - 1 - place];
  }

  const Sites& sites_;
  const PointTree& tree_;
  std::vector<double> at_;
  std::vector<std::pair<double, uint32_t>> heap_;
  std::vector<size_t> ends_;
  Marks drawn_;
};

using Ends = std::vector<uint32_t>;  // of edges, two by two

// The pairs within one group. It stops early once the `total` of all groups is over the `limit`.
std::vector<Ends> pairs_in(const Space& space, std::optional<size_t> first_side, size_t nearest,
                           Random random, uint64_t& total, uint64_t limit) {
  const auto units = tabulate(space.size, [](size_t v) -> uint32_t { return v; });
  const Sites to = gather_sites(space, units.slice(first_side.value_or(0), space.size), random);
  const Sites first = gather_sites(space, units.slice(0, first_side.value_or(0)), random);
  const Sites& from = first_side ? first : to;
  const PointTree tree(space, to);
  const Phase phase("near pairs");
  const size_t wanted = nearest == 0 || first_side ? nearest : nearest + 1;
  std::vector<Ends> found(block_count(from.members.size(), tuning::points_per_task()));
  for_each_block(from.members.size(), tuning::points_per_task(), [&](Block block) {
    NearestSites near(to, tree);
    Ends& ends = found[block.index];
    size_t site = std::upper_bound(from.starts.begin(), from.starts.end(), block.begin) -
                  from.starts.begin() - 1;
    for (size_t i = block.begin; i < block.end && load_shared(total) <= limit; ++i) {
      const uint32_t unit = from.members[i];
      site += i == from.starts[site + 1] ? 1 : 0;
      if (i == block.begin || i == from.starts[site]) near.find(unit, wanted);
      const size_t before = ends.size();
      // Among all pairs of one kind, each is found from both ends.
      const auto add = [&](uint32_t other) {
        if (other > unit || (nearest > 0 && other != unit)) ends.insert(ends.end(), {unit, other});
      };
      for (const uint32_t sure : near.sure)
        std::for_each(to.of(sure).begin(), to.of(sure).end(), add);
      if (!near.tied.empty()) {
        const uint32_t self = near.sure.empty() && !first_side ? unit : kAbsent;
        near.draw_tied(nearest - (ends.size() - before) / 2, self, random.named("ties").fork(unit),
                       add);
      }
      count_work(ends.size() - before);
      add_shared<uint64_t>(total, (ends.size() - before) / 2);
    }
  });
  return found;
}

}  // namespace

std::optional<PendingGraph> near_graph_by_tree(const Space& space, const NearOptions& near) {
  note(Route::tree_pairs);
  const Split split(space.size, largest_of(near.groups),
                    [&](size_t v) { return near.groups[v] - 1; });
  alignas(8) uint64_t total = 0;
  std::vector<Ends> lists;
  for (std::vector<Ends>& own : split.run([&](Part& part) {
         const auto side =
             near.first_side ? std::optional(part.count_below(*near.first_side)) : std::nullopt;
         auto found = pairs_in(space.of_part(part), side, near.nearest,
                               Random(near.seed).fork(part.index), total, near.max_edges);
         for (Ends& ends : found) part.renumber(ends);
         return found;
       })) {
    std::move(own.begin(), own.end(), std::back_inserter(lists));
  }
  if (total > near.max_edges) return std::nullopt;
  auto builder = std::make_unique<GraphBuilder>(space.size, total);
  const size_t grain = 1 + tuning::batch_edges() * uint64_t{lists.size()} / (1 + total);
  builder->add_blocks(lists.size(), grain, [&](Block block, std::vector<Edge>& edges) {
    for (size_t i = block.begin; i < block.end; ++i) {
      const Ends ends = std::move(lists[i]);
      for (size_t at = 0; at < ends.size(); at += 2) edges.push_back({ends[at], ends[at + 1]});
    }
  });
  return PendingGraph{std::move(builder), {}};
}

}  // namespace whp

#include "pairs/near.h"

#include "pairs/cells.h"
#include "semisort/grouping.h"

namespace whp {
namespace {

// Whether a random sample of the pairs shows beyond doubt that there are too many.
bool sample_exceeds(const Space& space, const NearOptions& near, const GroupOptions& options) {
  const auto n = static_cast<double>(space.size);
  const auto most = static_cast<double>(near.max_edges);
  // Two points that choose each other make one pair.
  const double choices =
      near.nearest == 0 ? HUGE_VAL
                        : static_cast<double>(near.nearest) *
                              (near.first_side ? static_cast<double>(*near.first_side) : n / 2);
  if (near.max_edges < tuning::least_sampled_limit() || std::min(choices, n * (n - 1) / 2) <= most)
    return false;
  const auto group = near.groups.empty() ? filled<uint32_t>(space.size, 1) : copy_of(near.groups);
  const std::array<Column, 1> key{{{Column::Type::word32, group.data()}}};
  const Buffer<uint32_t> order(space.size);
  const Buffer<uint32_t> starts = group_starts(key, order, options);
  const Ruler ruler(space);
  const Random random(0);
  const size_t side = near.first_side.value_or(0);
  // What each draw alone would estimate.
  const auto estimates = tabulate(tuning::kSampledPairs, [&](size_t i) {
    const size_t at = random.below(space.size, 2 * i);
    const uint32_t* const end = std::upper_bound(starts.begin(), starts.end(), at);
    const size_t size = *end - end[-1];
    const Vertex u = order[at] - 1;
    const Vertex v = order[end[-1] + random.below(size, 2 * i + 1)] - 1;
    const bool is_pair =
        u != v && (!near.first_side || (u < side) != (v < side)) && ruler.between(u, v);
    return is_pair ? n * static_cast<double>(size) / 2 : 0;
  });
  const auto mean_of = [&](const auto& f) {
    return reduce(estimates.size(), 0.0, f, std::plus<>()) / tuning::kSampledPairs;
  };
  const double mean = mean_of([&](size_t i) { return estimates[i]; });
  const double variance = mean_of([&](size_t i) { return std::pow(estimates[i] - mean, 2); });
  return note_if(Route::sampled_pairs,
                 mean - tuning::kSureErrors * std::sqrt(variance / tuning::kSampledPairs) > most);
}

class PairFinder {
 public:
  PairFinder(const Cells& cells, const Ruler& ruler, const NearOptions& near)
      : cells_(cells), ruler_(ruler) {
    if (!note_if(Route::two_sides, near.first_side.has_value())) return;
    middles_ = tabulate(cells.size(), [&, side = near.first_side.value_or(0)](size_t c) {
      const auto is_first = [=](const Cells::Entry& entry) { return entry.vertex < side; };
      const Cells::Entry* const all = cells.entries().data();
      return static_cast<uint32_t>(
          std::partition_point(all + cells.start(c), all + cells.start(c + 1), is_first) - all);
    });
  }

  // Calls visit(entry, others) with the stretches of entries that each of a block is compared with.
  template <class Visit>
  void for_each_stretch(Block block, const Visit& visit) const {
    const Span<const Cells::Entry> entries = cells_.entries();
    for (size_t i = block.begin, c = cells_.cell_at(i); i < block.end; ++i) {
      if (i == cells_.start(c + 1)) ++c;
      size_t steps = 1;
      const auto meet = [&](size_t cell, size_t begin) {
        size_t end = cells_.start(cell + 1);
        if (!middles_.empty()) (i < middles_[c] ? begin : end) = middles_[cell];
        if (begin >= end) return;
        visit(entries[i], entries.slice(begin, end));
        steps += end - begin;
      };
      meet(c, i + 1);
      for (const uint32_t other : cells_.ahead(c)) {
        if (other != Cells::kNone) meet(other, cells_.start(other));
      }
      count_work(steps);
    }
  }

  bool are_near(const Cells::Entry& a, const Cells::Entry& b) const {
    const auto step = [&](size_t axis) { return a.point[axis] - b.point[axis]; };
    const double first = unfused(step(0) * step(0));
    return ruler_.plus_square(ruler_.plus_square(first, step(1)), step(2)) <= ruler_.square_limit();
  }

  // Whether there are over `most` pairs. Bounds from the sizes of the cells mostly settle that, and
  // otherwise the pairs are counted.
  bool exceeds(uint64_t most) const {
    const auto sum_over_cells = [&](const auto& pairs) {
      const auto of_cell = [&](size_t c) { return pairs(c, static_cast<double>(cells_.count(c))); };
      return reduce(cells_.size(), 0.0, of_cell, std::plus<>());
    };
    const double at_most = sum_over_cells([&](size_t c, double size) {
      uint64_t ahead = 0;
      for (const uint32_t other : cells_.ahead(c))
        ahead += other == Cells::kNone ? 0 : cells_.count(other);
      return size * ((size - 1) / 2 + static_cast<double>(ahead));
    });
    if (at_most <= static_cast<double>(most)) return false;
    if (!middles_.empty()) return count_up_to(most) > most;
    const double at_least = sum_over_cells([&](size_t /*c*/, double size) {
      return std::max(0.0, size * (size / cells_.parts() - 1) / 2);
    });
    return at_least > static_cast<double>(most) || count_up_to(most) > most;
  }

  void add_pairs(GraphBuilder& builder) const {
    struct alignas(64) Batch {
      std::vector<Edge> edges;
      size_t size = 0;
    };
    std::vector<Batch> batches(thread_count());
    const auto hand_over = [&](Batch& batch) {
      builder.add({batch.edges.data(), std::exchange(batch.size, 0)}, 0);
    };
    for_each_block(cells_.entries().size(), tuning::points_per_task(), [&](Block block) {
      Batch& batch = batches[current_lane()];
      for_each_stretch(block, [&](const Cells::Entry entry, Span<const Cells::Entry> others) {
        if (note_if(Route::full_batch, batch.size >= tuning::batch_edges())) hand_over(batch);
        if (batch.edges.size() < batch.size + others.size())
          batch.edges.resize(2 * batch.size + others.size());
        Edge* out = batch.edges.data() + batch.size;
        for (const Cells::Entry& other : others) {
          *out = {entry.vertex, other.vertex};
          out += are_near(entry, other) ? 1 : 0;
        }
        batch.size = out - batch.edges.data();
      });
    });
    for (Batch& batch : batches) hand_over(batch);
  }

 private:
  uint64_t count_up_to(uint64_t most) const {
    note(Route::counted_pairs);
    alignas(8) uint64_t total = 0;
    for_each_block(cells_.entries().size(), tuning::points_per_task(), [&](Block block) {
      if (load_shared(total) > most) return;
      uint64_t pairs = 0;
      for_each_stretch(block, [&](const Cells::Entry entry, Span<const Cells::Entry> others) {
        for (const Cells::Entry& other : others) pairs += are_near(entry, other) ? 1 : 0;
      });
      add_shared(total, pairs);
    });
    return total;
  }

  const Cells& cells_;
  const Ruler& ruler_;
  Buffer<uint32_t> middles_;  // with two sides, where the second starts in each cell
};

}  // namespace

std::optional<PendingGraph> near_graph(const Space& space, const NearOptions& near,
                                       const GroupOptions& options) {
  const Phase phase("near pairs");
  if (sample_exceeds(space, near, options)) return std::nullopt;
  if (near.nearest > 0 || space.axes == 0 || space.axes > Point().size() || !space.calipers.empty())
    return near_graph_by_tree(space, near);
  const size_t n = space.size;
  const auto point_at = [&](size_t i) {
    Point point{};
    for (size_t a = 0; a < space.axes; ++a) point[a] = space.columns[a][i];
    return point;
  };
  const Ruler ruler(space);
  const Cells cells(tabulate(n, point_at), near.groups, space.axes, ruler.reach(), options);
  const PairFinder finder(cells, ruler, near);
  if (finder.exceeds(near.max_edges)) return std::nullopt;

  const uint64_t crowding =
      sum_of(cells.size(), [&](size_t c) { return uint64_t{cells.count(c)} * cells.count(c); });
  auto builder = std::make_unique<GraphBuilder>(n, crowding);
  finder.add_pairs(*builder);
  return PendingGraph{std::move(builder), {}};
}

}  // namespace whp

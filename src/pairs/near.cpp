#include "pairs/near.h"

#include <cmath>
#include <numeric>

#include "pairs/cells.h"

namespace whp {
namespace {

constexpr double kPi = 3.14159265358979323846;

// A place on the globe is a unit vector, and a distance is a chord, so neither the poles nor the
// date line are special.
Point on_sphere(double longitude, double latitude) {
  const double east = std::remainder(kPi / 180 * longitude, 2 * kPi);
  const double north = kPi / 180 * latitude;
  return {std::cos(east) * std::cos(north), std::sin(east) * std::cos(north), std::sin(north)};
}

double chord_of(double radians) { return radians >= kPi ? HUGE_VAL : 2 * std::sin(radians / 2); }

// The largest number whose rounded root is within the limit, so that ties fall as they do for
// distances.
double square_limit(double within) {
  double limit = within * within;
  while (std::sqrt(limit) > within) limit = std::nextafter(limit, 0);
  while (limit < HUGE_VAL && std::sqrt(std::nextafter(limit, HUGE_VAL)) <= within) {
    limit = std::nextafter(limit, HUGE_VAL);
  }
  return limit;
}

// The squares are added one by one, and rounded just as dist() rounds them.
double plus_square(double total, double step, bool fuses) {
  return fuses ? std::fma(step, step, total) : total + unfused(step * step);
}

double squared_distance(const Point& a, const Point& b, bool fuses) {
  const double first = unfused((a[0] - b[0]) * (a[0] - b[0]));
  return plus_square(plus_square(first, a[1] - b[1], fuses), a[2] - b[2], fuses);
}

double squared_distance(Span<const double> coordinates, size_t axes, Vertex u, Vertex v,
                        bool fuses) {
  const size_t n = coordinates.size() / axes;
  double total = 0;
  for (size_t a = 0; a < axes; ++a)
    total = plus_square(total, coordinates[a * n + u] - coordinates[a * n + v], fuses);
  return total;
}

// Up to three, in their own order, so that their sum of squares is never rounded above that of all.
std::vector<size_t> most_spread_axes(Span<const double> coordinates, size_t axes) {
  std::vector<size_t> chosen(axes);
  std::iota(chosen.begin(), chosen.end(), 0);
  if (!note_if(Route::many_axes, axes > Point().size())) return chosen;
  const size_t n = coordinates.size() / axes;
  const auto spread_of = [&](size_t a) {
    const double* const values = coordinates.data() + a * n;
    const auto gap = [=](size_t i) { return std::abs(values[i] - values[scale_to(mix(i), n)]); };
    return reduce(n, 0.0, gap, std::plus<>());
  };
  const Buffer<double> spread = tabulate(axes, spread_of, 1);
  std::stable_sort(chosen.begin(), chosen.end(),
                   [&](size_t a, size_t b) { return spread[a] > spread[b]; });
  chosen.resize(Point().size());
  std::sort(chosen.begin(), chosen.end());
  return chosen;
}

class PairFinder {
 public:
  PairFinder(const Cells& cells, double limit, Span<const double> coordinates,
             const NearOptions& near)
      : cells_(cells),
        limit_(limit),
        coordinates_(coordinates),
        axes_(near.axes),
        fuses_(near.fuses) {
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
    const bool are_near_on_grid = squared_distance(a.point, b.point, fuses_) <= limit_;
    if (axes_ <= a.point.size()) return are_near_on_grid;
    return are_near_on_grid &&
           squared_distance(coordinates_, axes_, a.vertex, b.vertex, fuses_) <= limit_;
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
    if (!middles_.empty() || axes_ > Point().size()) return count_up_to(most) > most;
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
  double limit_;  // on the squared distance
  Span<const double> coordinates_;
  size_t axes_;
  bool fuses_;
  Buffer<uint32_t> middles_;  // with two sides, where the second starts in each cell
};

}  // namespace

std::optional<PendingGraph> near_graph(Span<const double> coordinates, const NearOptions& near,
                                       const GroupOptions& options) {
  const Phase phase("near pairs");
  const size_t n = coordinates.size() / near.axes;
  const std::vector<size_t> axes = most_spread_axes(coordinates, near.axes);
  const auto point_at = [&](size_t i) {
    if (near.longlat) return on_sphere(coordinates[i], coordinates[n + i]);
    Point point{};
    for (size_t a = 0; a < axes.size(); ++a) point[a] = coordinates[axes[a] * n + i];
    return point;
  };
  const double within = near.longlat ? chord_of(near.within) : near.within;
  const Cells cells(tabulate(n, point_at), near.groups, near.longlat ? 3 : axes.size(), within,
                    options);
  const PairFinder finder(cells, near.longlat ? within * within : square_limit(within), coordinates,
                          near);
  if (finder.exceeds(near.max_edges)) return std::nullopt;

  const uint64_t crowding =
      sum_of(cells.size(), [&](size_t c) { return uint64_t{cells.count(c)} * cells.count(c); });
  auto builder = std::make_unique<GraphBuilder>(n, crowding);
  finder.add_pairs(*builder);
  return PendingGraph{std::move(builder), {}};
}

double distance_between(Span<const double> coordinates, const NearOptions& near, Vertex u,
                        Vertex v) {
  if (!near.longlat) return std::sqrt(squared_distance(coordinates, near.axes, u, v, near.fuses));
  const double* const latitude = coordinates.data() + coordinates.size() / 2;
  const double chord = std::sqrt(squared_distance(
      on_sphere(coordinates[u], latitude[u]), on_sphere(coordinates[v], latitude[v]), near.fuses));
  return std::min(near.within, 2 * std::asin(std::min(1.0, chord / 2)));
}

}  // namespace whp

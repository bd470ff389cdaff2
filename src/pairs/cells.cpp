#include "pairs/cells.h"

#include <cmath>

#include "semisort/grouping.h"

namespace whp {
namespace {

// A slab on each axis, and then the group.
using Index = std::array<int64_t, 4>;

// Cuts an axis into slabs a little wider than `within`, which leaves room for the rounding of a
// division. Where coordinates are too large for that, the width is a power of two, and divides them
// exactly; and where the doubles are farther apart than that, each is a slab.
class Axis {
 public:
  Axis(double within, double farthest) : width_(within * (1 + tuning::kCellMargin)) {
    if (farthest >= tuning::kMostSlabs * width_) width_ = std::ldexp(2, std::ilogb(width_));
    sparse_ = 0x1p53 * width_;
  }

  double width() const { return width_; }

  int64_t operator()(double x) const {
    if (std::abs(x) < sparse_) return static_cast<int64_t>(std::floor(x / width_));
    const auto slab =
        static_cast<int64_t>((uint64_t{1} << 53) + bits_of(std::abs(x)) - bits_of(sparse_));
    return x < 0 ? -slab : slab;
  }

 private:
  double width_;
  double sparse_;
};

// Finds a cell's number from its index, by linear probing.
class CellTable {
 public:
  CellTable(Span<const Index> cells, Random random)
      : cells_(cells),
        random_(random),
        slots_(filled(tuning::kSlotsPerCell << ceil_log2(cells.size()), Cells::kNone)) {
    parallel_for(cells.size(), [&](size_t c) {
      size_t at = home(cells[c]);
      while (!compare_and_swap(slots_[at], Cells::kNone, static_cast<uint32_t>(c))) at = next(at);
    });
  }

  uint32_t operator[](const Index& index) const {
    size_t at = home(index);
    while (slots_[at] != Cells::kNone && cells_[slots_[at]] != index) at = next(at);
    return slots_[at];
  }

 private:
  size_t home(const Index& index) const {
    return mix(mix(mix(random_.bits(index[0]) + index[1]) + index[2]) + index[3]) &
           (slots_.size() - 1);
  }
  size_t next(size_t at) const { return (at + 1) & (slots_.size() - 1); }

  Span<const Index> cells_;
  Random random_;
  Buffer<uint32_t> slots_;
};

std::vector<Index> steps_ahead(size_t axes) {
  std::vector<Index> steps;
  for (int64_t code = 0; code < 27; ++code) {
    const Index step{code % 3 - 1, code / 3 % 3 - 1, code / 9 - 1, 0};
    const bool uses_axes =
        std::all_of(step.begin() + axes, step.end(), [](int64_t s) { return s == 0; });
    if (uses_axes && step > Index{}) steps.push_back(step);
  }
  return steps;
}

}  // namespace

Cells::Cells(Span<const Point> points, Span<const uint32_t> groups, size_t axes, double within,
             const GroupOptions& options) {
  const Phase phase("cells");
  const size_t n = points.size();
  within = std::max(within, 0x1p-530);  // a smaller distance has no square
  std::vector<Buffer<int64_t>> slabs;
  std::vector<Column> columns;
  for (size_t a = 0; a < axes; ++a) {
    const Axis axis(within, max_of(n, [=](size_t i) { return std::abs(points[i][a]); }));
    slabs.push_back(tabulate(n, [=](size_t i) { return axis(points[i][a]); }));
    columns.push_back({Column::Type::word64, slabs.back().data()});
    if (std::isfinite(within)) parts_ *= std::ceil(axis.width() / within * std::sqrt(axes));
  }
  const auto group = tabulate(groups.size(), [=](size_t i) -> int64_t { return groups[i]; });
  if (!group.empty()) columns.push_back({Column::Type::word64, group.data()});
  const Buffer<uint32_t> order(n);
  starts_ = group_starts(columns, order, options);
  entries_ = tabulate(n, [&](size_t i) { return Entry{points[order[i] - 1], order[i] - 1}; });

  const auto indices = tabulate(size(), [&](size_t c) {
    Index index{};
    for (size_t a = 0; a < axes; ++a) index[a] = slabs[a][order[starts_[c]] - 1];
    if (!group.empty()) index[3] = group[order[starts_[c]] - 1];
    return index;
  });
  const CellTable table(indices, options.random.named("cells"));
  const std::vector<Index> steps = steps_ahead(axes);
  fan_ = steps.size();
  ahead_ = tabulate(uint64_t{size()} * fan_, [&](size_t i) {
    const Index& from = indices[i / fan_];
    const Index& step = steps[i % fan_];
    return table[{from[0] + step[0], from[1] + step[1], from[2] + step[2], from[3]}];
  });
}

}  // namespace whp

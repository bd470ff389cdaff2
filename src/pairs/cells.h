// Points, grouped by the cells of a grid. Two points that are at most `within` apart along every
// axis lie in one cell or in adjacent ones.
//
// Only the occupied cells exist, so an outlier costs nothing. O(n) work whp, by semisort.
#pragma once

#include <array>

#include "graph/graph.h"
#include "pairs/tuning.h"
#include "semisort/options.h"

namespace whp {

// Finite. An axis that is not used has 0.
using Point = std::array<double, 3>;

class Cells {
 public:
  static constexpr uint32_t kNone = UINT32_MAX;

  struct Entry {
    Point point;
    Vertex vertex;
  };

  // Each of the `groups`, if there is one for each point, has a grid of its own.
  Cells(Span<const Point> points, Span<const uint32_t> groups, size_t axes, double within,
        const GroupOptions& options);

  size_t size() const { return starts_.size() - 1; }
  // All points, cell by cell. Those of a cell start at start(c).
  Span<const Entry> entries() const { return entries_; }
  size_t start(size_t c) const { return starts_[c]; }
  size_t count(size_t c) const { return starts_[c + 1] - starts_[c]; }
  size_t cell_at(size_t entry) const {
    return std::upper_bound(starts_.begin(), starts_.end(), entry) - starts_.begin() - 1;
  }

  // Half of the cells around c, so that each adjacent pair comes up once. Empty ones are kNone.
  Span<const uint32_t> ahead(size_t c) const { return ahead_.slice(c * fan_, (c + 1) * fan_); }
  // A cell can be cut into this many parts, none more than `within` across.
  double parts() const { return parts_; }

 private:
  Buffer<Entry> entries_;
  Buffer<uint32_t> starts_;
  Buffer<uint32_t> ahead_;
  size_t fan_ = 0;
  double parts_ = 1;
};

}  // namespace whp

#include "pairs/point_tree.h"

namespace whp {

PointTree::PointTree(const Space& space, const Sites& sites, Span<const double> prices)
    : space_(space), ruler_(space), axes_(space.axes), width_(space.columns.size()) {
  const Phase phase("k-d tree");
  size_t count = std::max<size_t>(1, block_count(sites.size(), kLeaf));
  leaves_ = Buffer<double>(uint64_t{count} * (width_ + 1) * kLeaf);
  parallel_for(count * kLeaf, [&](size_t s) {
    double* const cells = leaf(s / kLeaf) + s % kLeaf;
    for (size_t j = 0; j < width_; ++j)
      cells[j * kLeaf] =
          sites.size() == 0 ? 0 : space.columns[j][sites.first(std::min(s, sites.size() - 1))];
    cells[width_ * kLeaf] = s >= sites.size() ? HUGE_VAL : prices.empty() ? 0 : prices[s];
  });
  for (size_t below = 0; count > 1; ++below, count = block_count(count, 4)) {
    levels_.emplace_back(uint64_t{block_count(count, 4)} * (8 * width_ + 4));
    const auto measure = [&](size_t place) {
      const size_t child = std::min(place, count - 1);
      double* const ends = node(below + 1, place / 4) + place % 4;
      const size_t each = below == 0 ? kLeaf : 8;
      const double* cells = below == 0 ? leaf(child) : node(below, child);
      for (size_t j = 0; j < width_; ++j, cells += each) {
        ends[8 * j] = *std::min_element(cells, cells + each);
        ends[8 * j + 4] = *std::max_element(cells, cells + each);
      }
      ends[8 * width_] = place < count ? least_price(below, child) : HUGE_VAL;
    };
    parallel_for(4 * block_count(count, 4), measure, tuning::points_per_task());
  }
}

double PointTree::least_price(size_t level, size_t i) const {
  const double* const prices = level == 0 ? leaf(i) + width_ * kLeaf : node(level, i) + 8 * width_;
  return *std::min_element(prices, prices + (level == 0 ? kLeaf : 4));
}

void PointTree::set_price(size_t site, double price) {
  leaf(site / kLeaf)[width_ * kLeaf + site % kLeaf] = price;
  for (size_t level = 0, i = site / kLeaf; level < levels_.size(); ++level, i /= 4) {
    const double least = least_price(level, i);
    if (std::exchange(node(level + 1, i / 4)[8 * width_ + i % 4], least) == least) return;
  }
}

}  // namespace whp

// A k-d tree over sites that have prices. It finds those whose distance plus price is within a
// limit, the likeliest first, in any number of dimensions. Without prices that is a search for
// neighbors.
//
// The order of the sites is the tree (see sites.h), so only its boxes are made here: O(n) work.
// A node has four children, and all four are measured at once, as are four sites of a leaf.
#pragma once

#include <cfloat>

#include "pairs/sites.h"
#include "pairs/tuning.h"
#include "primitives/doubles.h"

namespace whp {

class PointTree {
 public:
  // There is a price for each site, or none if all are 0.
  PointTree(const Space& space, const Sites& sites, Span<const double> prices = {});

  // Only while no search is running.
  void set_price(size_t site, double price);

  // Calls visit(site, distance) on each site that may pair with the point `at`, and whose distance
  // plus price is at most `limit`; and perhaps on a few just beyond. visit() may lower the limit.
  template <class Visit>
  void search(Span<const double> at, const double& limit, const Visit& visit) const {
    count_work(with_wide_instructions([&] {
      std::array<Open, kMostOpen> stack;
      stack[0] = {-HUGE_VAL, static_cast<uint32_t>(levels_.size()), 0};
      uint64_t steps = 0;
      for (Open* top = stack.data() + 1; top != stack.data();) {
        const Open open = *--top;
        if (open.bound > limit) continue;
        steps += width_ + 1;
        if (open.level == 0) {
          search_leaf(open.node, at.data(), limit, visit);
        } else {
          top = push_children(open, at.data(), std::min(limit, DBL_MAX), top);
        }
      }
      return steps;
    }));
  }

  // The columns of one unit, as search() takes them.
  void locate(uint32_t unit, std::vector<double>& at) const {
    at.resize(width_);
    for (size_t j = 0; j < width_; ++j) at[j] = space_.columns[j][unit];
  }

 private:
  static constexpr size_t kLeaf = tuning::kLeafSites;
  // Each of at most 15 levels leaves three children waiting.
  static constexpr size_t kMostOpen = 48;
  // Vector instructions may round otherwise than the ruler, which decides. So they only sift, with
  // this much to spare.
  static constexpr double kMargin = 1 + 0x1p-36;

  struct Open {
    double bound;
    uint32_t level;  // 0 for a leaf
    uint32_t node;
  };

  // A leaf has each column of its sites, and then their prices. A node has for each column the low
  // ends of its children and then the high ones, and last their least prices. A place that is not
  // taken has an infinite price.
  double* leaf(size_t i) const { return leaves_.data() + i * (width_ + 1) * kLeaf; }
  double* node(size_t level, size_t i) const {
    return levels_[level - 1].data() + i * (8 * width_ + 4);
  }
  double least_price(size_t level, size_t i) const;

  Open* push_children(Open parent, const double* at, double limit, Open* top) const {
    const double* const ends = node(parent.level, parent.node);
    FourDoubles squares = {};
    FourDoubles prices = four_at(ends, 2 * width_).all;
    for (size_t j = 0; j < width_; ++j) {
      const FourDoubles below = four_at(ends, 2 * j).all - at[j];
      const FourDoubles above = at[j] - four_at(ends, 2 * j + 1).all;
      FourDoubles gap = below > above ? below : above;
      gap = gap > 0 ? gap : 0;
      if (j < axes_) {
        squares += gap * gap;
      } else {
        prices = gap > space_.calipers[j - axes_] ? HUGE_VAL : prices;
      }
    }
    squares /= kMargin;
    Open* const first = top;
    for (uint32_t i = 0; i < 4; ++i) {
      const double bound = std::sqrt(squares[i]) + prices[i];
      if (bound > limit || squares[i] > ruler_.square_limit()) continue;
      Open* place = top++;
      for (; place != first && place[-1].bound < bound; --place) *place = place[-1];
      *place = {bound, parent.level - 1, 4 * parent.node + i};
    }
    return top;
  }

  template <class Visit>
  void search_leaf(size_t index, const double* at, const double& limit, const Visit& visit) const {
    static_assert(kLeaf == 16);
    const double* const cells = leaf(index);
    FourDoubles squares[4] = {};
    const auto add_square = [&](size_t a, size_t i) {
      const FourDoubles step = four_at(cells, 4 * a + i).all - at[a];
      squares[i] += step * step;
    };
    for (size_t a = 0; a < axes_; ++a)
      add_square(a, 0), add_square(a, 1), add_square(a, 2), add_square(a, 3);
    for (size_t i = 0; i < 4; ++i) {
      const FourDoubles room = std::min(limit, DBL_MAX) - four_at(cells, 4 * width_ + i).all;
      auto passes = (room >= 0) & (squares[i] <= room * room * kMargin) &
                    (squares[i] <= ruler_.square_limit() * kMargin);
      for (size_t j = axes_; j < width_; ++j) {
        const FourDoubles step = four_at(cells, 4 * j + i).all - at[j];
        passes &= (step <= space_.calipers[j - axes_]) & (-step <= space_.calipers[j - axes_]);
      }
      for (auto bits = (passes[0] & 1) | (passes[1] & 2) | (passes[2] & 4) | (passes[3] & 8);
           bits != 0; bits &= bits - 1) {
        const size_t place = 4 * i + lowest_bit(bits);
        const auto distance =
            ruler_.measure([=](size_t j) { return cells[j * kLeaf + place] - at[j]; });
        if (distance) visit(static_cast<uint32_t>(index * kLeaf + place), *distance);
      }
    }
  }

  const Space& space_;
  Ruler ruler_;
  size_t axes_;
  size_t width_;
  Buffer<double> leaves_;
  std::vector<Buffer<double>> levels_;  // from the parents of the leaves up to the root
};

}  // namespace whp

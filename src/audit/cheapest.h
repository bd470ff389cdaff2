// For the audit of matched units: the least distance plus price from a unit to any of some others.
#pragma once

#include <cfloat>

#include "audit/assignments.h"
#include "primitives/doubles.h"

namespace whp {

// Infinite if the two may not be a pair. The edge of `within` is left to rounding: a pair that was
// chosen may pass it by a little, and one that was not counts only if it is inside by a little.
inline double audited_distance(const Space& space, size_t u, size_t v, bool is_chosen) {
  double squares = 0;
  for (size_t j = 0; j < space.columns.size(); ++j) {
    const double step = std::abs(space.columns[j][u] - space.columns[j][v]);
    if (j >= space.axes && step > space.calipers[j - space.axes]) return HUGE_VAL;
    if (j < space.axes) squares += unfused(step * step);
  }
  const double straight = std::sqrt(squares);
  const double distance = space.on_globe ? 2 * std::asin(std::min(1.0, straight / 2)) : straight;
  const double rounding = space.on_globe || space.fuses ? tuning::kEdgeRounding : 0;
  return distance <= space.within * (is_chosen ? 1 + rounding : 1 - rounding) ? distance : HUGE_VAL;
}

class CheapestTargets {
 public:
  CheapestTargets(const Space& space, const AuditedSide& targets, Span<const double> prices)
      : space_(space), targets_(targets), prices_(prices), width_(space.columns.size()) {
    // Level 0 has the points, and each later one a box around each block of the level below.
    for (size_t count = targets.runs(); count > 0;
         count = count > kFan ? block_count(count, kFan) : 0) {
      const size_t level = levels_.size();
      levels_.emplace_back(uint64_t{block_count(count, kFan)} * rows(level) * kFan);
      parallel_for(block_count(count, kFan) * kFan, [&](size_t i) {
        double* const out = block(level, i / kFan) + i % kFan;
        level == 0 ? write_point(std::min(i, count - 1), out)
                   : write_box(level - 1, std::min(i, count - 1), out);
        if (i >= count) out[0] = HUGE_VAL;
      });
    }
  }

  // The least for this unit, if that is under `known`.
  double least_for(size_t unit, double known) const {
    std::vector<double> at(width_);
    for (size_t j = 0; j < width_; ++j) at[j] = space_.columns[j][unit];
    std::array<std::pair<uint32_t, uint32_t>, kFan * 12> blocks;  // a level and a place in it
    size_t waiting = levels_.empty() ? 0 : 1;
    blocks[0] = {levels_.size() - 1, 0};
    count_work(with_wide_instructions([&] {
      uint64_t steps = 0;
      for (; waiting > 0; steps += width_ + 1) {
        const auto [level, index] = blocks[--waiting];
        for (unsigned open = level == 0 ? may_beat<true>(block(0, index), at, known)
                                        : may_beat<false>(block(level, index), at, known);
             open != 0; open &= open - 1) {
          const uint32_t i = index * kFan + lowest_bit(open);
          if (level > 0) blocks[waiting++] = {level - 1, i};
          if (level == 0)
            known = std::min(
                known, audited_distance(space_, unit, targets_.run(i)[0], false) + prices_[i]);
        }
      }
      return steps;
    }));
    return known;
  }

 private:
  static constexpr size_t kFan = 8;
  using Half = FourDoubles;  // of a row

  // A block has a row of least prices, and then for each column a row of values, or two of ends.
  size_t rows(size_t level) const { return 1 + (level == 0 ? 1 : 2) * width_; }
  double* block(size_t level, size_t i) const {
    return levels_[level].data() + i * rows(level) * kFan;
  }

  void write_point(size_t run, double* out) const {
    out[0] = prices_[run];
    for (size_t j = 0; j < width_; ++j)
      out[(1 + j) * kFan] = space_.columns[j][targets_.run(run)[0]];
  }

  void write_box(size_t level, size_t i, double* out) const {
    const double* cells = block(level, i);
    out[0] = *std::min_element(cells, cells + kFan);
    const size_t each = level == 0 ? kFan : 2 * kFan;
    for (size_t j = 0; j < width_; ++j) {
      const auto [low, high] =
          std::minmax_element(cells + kFan + j * each, cells + kFan + (j + 1) * each);
      out[(1 + 2 * j) * kFan] = *low;
      out[(2 + 2 * j) * kFan] = *high;
    }
  }

  // A bit for each point or box of a block that may have a lower sum than the one `known`.
  template <bool kOfPoints>
  unsigned may_beat(const double* cells, const std::vector<double>& at, double known) const {
    Half room[2] = {std::min(known, DBL_MAX) - four_at(cells, 0).all,
                    std::min(known, DBL_MAX) - four_at(cells, 1).all};
    Half squares[2] = {};
    const auto add = [&](size_t j, size_t h) {
      const Half low = four_at(cells, 2 + (kOfPoints ? 2 : 4) * j + h).all;
      const Half high = four_at(cells, (kOfPoints ? 2 + 2 * j : 4 + 4 * j) + h).all;
      Half step = low - at[j];
      if (!kOfPoints) step = step > 0 ? step : high < at[j] ? high - at[j] : 0;
      if (j < space_.axes) return void(squares[h] += step * step);
      const double caliper = space_.calipers[j - space_.axes];
      room[h] = ((step > caliper) | (step < -caliper)) ? 0 : room[h];
    };
    for (size_t j = 0; j < width_; ++j) add(j, 0), add(j, 1);
    unsigned open = 0;
    for (size_t h = 0; h < 2; ++h) {
      const Half reach =
          (room[h] < space_.within ? room[h] : space_.within) * (1 + tuning::kEdgeRounding);
      const auto passes = (room[h] > 0) & (squares[h] <= reach * reach);
      open |= ((passes[0] & 1) | (passes[1] & 2) | (passes[2] & 4) | (passes[3] & 8)) << 4 * h;
    }
    return open;
  }

  const Space& space_;
  const AuditedSide& targets_;
  Span<const double> prices_;
  size_t width_;
  std::vector<Buffer<double>> levels_;
};

}  // namespace whp

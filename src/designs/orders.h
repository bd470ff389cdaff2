// Random orders of the vertices, with the law of R's sample(n, prob = chances): each next vertex is
// drawn from those that are left, in proportion to its chance. O(n) expected work, in parallel.
#pragma once

#include "designs/tuning.h"
#include "primitives/sequence.h"
#include "primitives/shuffle.h"

namespace whp {

class RandomOrders {
 public:
  // `chances` are positive and finite, or there are none if all are equal.
  RandomOrders(Span<const double> chances, Random random);

  // Lists the vertices from 1. The order depends only on the chances, `random` and `draw`.
  void write(size_t draw, Span<uint32_t> order) const;

 private:
  // A chance, split so that no ratio of two can overflow.
  struct Rate {
    double slowness;  // one over its fraction
    uint64_t delay;   // how far its exponent is below the highest, where a double has its exponent
  };

  void write_by_clocks(Random random, Span<uint32_t> order) const;

  Random random_;
  Buffer<Rate> rates_;
  unsigned time_bits_ = 0;
};

}  // namespace whp

// Fisher and Yates's shuffle: every order is equally likely. O(n) work, on one thread.
#pragma once

#include "primitives/random.h"
#include "runtime/call.h"
#include "runtime/span.h"

namespace whp {

inline void shuffle(Span<uint32_t> cells, Random random) {
  for (size_t i = 1; i < cells.size(); ++i) std::swap(cells[i], cells[random.below(i + 1, i)]);
  count_work(cells.size());
}

}  // namespace whp

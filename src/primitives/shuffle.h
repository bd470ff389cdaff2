// Fisher and Yates's shuffle: every order is equally likely. O(n) work, on one thread.
#pragma once

#include "primitives/random.h"
#include "runtime/call.h"
#include "runtime/span.h"

namespace whp {

// For a caller that counts the work of many short shuffles at once.
template <class T>
void shuffle_uncounted(Span<T> cells, Random random) {
  for (size_t i = 1; i < cells.size(); ++i) std::swap(cells[i], cells[random.below(i + 1, i)]);
}

inline void shuffle(Span<uint32_t> cells, Random random) {
  shuffle_uncounted(cells, random);
  count_work(cells.size());
}

}  // namespace whp

// Stable parallel merge sort: O(n log n) work, O(log^2 n) depth.
//
// Each level cuts its output into equal blocks and finds by binary search which inputs a block
// draws on. Cole's sort, which the paper cites, saves a logarithm of depth at a large constant.
#pragma once

#include "primitives/sequence.h"
#include "runtime/cpu.h"

namespace whp {

// How many of the first `rank` outputs of merging a and b come from a.
template <class T, class Less>
size_t merge_split(Span<T> a, Span<T> b, size_t rank, const Less& less) {
  size_t low = rank > b.size() ? rank - b.size() : 0;
  size_t high = std::min(rank, a.size());
  while (low < high) {
    const size_t middle = (low + high) / 2;
    if (less(b[rank - middle - 1], a[middle])) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

// As std::merge(), without the branch that half of its steps would mispredict.
template <class T, class Less>
void merge_into(Span<T> a, Span<T> b, T* out, const Less& less) {
  const T* first = a.begin();
  const T* second = b.begin();
  while (first != a.end() && second != b.end()) {
    const size_t takes_second = less(*second, *first) ? 1 : 0;
    *out++ = *(takes_second != 0 ? second : first);
    second += takes_second;
    first += 1 - takes_second;
  }
  std::copy<const T*>(second, b.end(), std::copy<const T*>(first, a.end(), out));
}

template <class T, class Less = std::less<T>>
void merge_sort(Span<T> items, const Less& less = {}) {
  const size_t n = items.size();
  const Buffer<T> spare(n);
  Span<T> from = items;
  Span<T> to = spare;
  for (size_t run = 1; run < n; run *= 2, std::swap(from, to)) {
    for_each_block(n, tuning::merge_block(), [&](Block block) {
      for (size_t pair = block.begin / (2 * run) * (2 * run); pair < block.end; pair += 2 * run) {
        const Span<T> a = from.slice(pair, std::min(n, pair + run));
        const Span<T> b = from.slice(pair + a.size(), std::min(n, pair + 2 * run));
        const size_t first = std::max(pair, block.begin) - pair;
        const size_t last = std::min(pair + 2 * run, block.end) - pair;
        const size_t a_first = merge_split(a, b, first, less);
        const size_t a_last = merge_split(a, b, last, less);
        merge_into(a.slice(a_first, a_last), b.slice(first - a_first, last - a_last),
                   &to[pair + first], less);
      }
    });
  }
  if (from.data() != items.data()) copy<T>(from, items.data());
}

}  // namespace whp

// Serial counting sort and radix sort: stable, deterministic, linear work. They finish the buckets
// and lists that a parallel loop hands out.
#pragma once

#include <algorithm>
#include <vector>

#include "primitives/tuning.h"
#include "runtime/call.h"
#include "runtime/cpu.h"
#include "runtime/memory.h"

namespace whp {

// Calls put(rank, item) for each item, ranked by digit(item) < range. Afterwards ends[d] is one
// past the last rank of digit d.
template <class T, class Digit, class Put, class Count>
void counting_sort(Span<T> items, size_t range, const Digit& digit, const Put& put,
                   std::vector<Count>& ends) {
  ends.assign(range, 0);
  Count* const next = ends.data();
  const auto each_item = [&](const auto& visit) {
    const size_t stretch = tuning::items_per_report();
    for (size_t first = 0; first < items.size(); first += stretch) {
      const Span<T> run = items.slice(first, std::min(items.size(), first + stretch));
      for (const T& item : run) visit(item);
      count_work(run.size());
    }
  };
  each_item([&](const T& item) { ++next[digit(item)]; });
  Count total = 0;
  for (Count& end : ends) total += std::exchange(end, total);
  count_work(range);
  each_item([&](const T& item) { put(next[digit(item)]++, item); });
}

template <class T>
class RadixSorter {
 public:
  // Sorts by the low `bits` bits of key(item), above which all keys must agree.
  template <class Key>
  void sort(Span<T> items, unsigned bits, const Key& key) {
    if (items.size() <= tuning::insertion_length()) return insertion_sort(items, key);
    // Digits have about as many values as there are items, up to what the first cache holds.
    const unsigned widest = std::min(tuning::kRadixBits, bit_width(items.size()) + 1);
    const unsigned passes = std::max(1U, (bits + widest - 1) / widest);
    const unsigned width = (bits + passes - 1) / passes;
    const uint32_t mask = (1U << width) - 1;
    sort_by_digits(items, passes, mask + 1,
                   [=](const T& item, unsigned pass) { return key(item) >> pass * width & mask; });
  }

  // Sorts by digit(item, passes - 1), then the one below, and so on; each is less than `base`.
  template <class Digit>
  void sort_by_digits(Span<T> items, unsigned passes, size_t base, const Digit& digit) {
    Span<T> from = items;
    Span<T> to = spare_.scratch(items.size());
    for (unsigned pass = 0; pass < passes; ++pass, std::swap(from, to)) {
      counting_sort(
          from, base, [&digit, pass](const T& item) { return digit(item, pass); },
          [to](size_t rank, const T& item) { to[rank] = item; }, ends_);
    }
    if (passes % 2 == 1) std::copy(from.begin(), from.end(), items.begin());
  }

 private:
  template <class Key>
  static void insertion_sort(Span<T> items, const Key& key) {
    for (size_t i = 1; i < items.size(); ++i) {
      const T item = items[i];
      size_t at = i;
      for (; at > 0 && key(item) < key(items[at - 1]); --at) items[at] = items[at - 1];
      items[at] = item;
    }
  }

  Buffer<T> spare_;
  std::vector<uint32_t> ends_;
};

}  // namespace whp

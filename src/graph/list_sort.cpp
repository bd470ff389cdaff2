#include "graph/list_sort.h"

#include <cstring>

#include "graph/tuning.h"
#include "primitives/sequence.h"
#include "semisort/counted_order.h"

namespace whp {
namespace {

// Ranks each value by counting the smaller ones, eight at a time and without a branch to
// mispredict. Repeats get one rank, and leave gaps. Returns how many values are distinct.
size_t rank_sort(Span<uint32_t> list) {
  using Eight = int32_t __attribute__((vector_size(32)));
  const size_t n = list.size();
  int32_t values[tuning::kMostRanked + 8];
  int32_t ranks[tuning::kMostRanked + 8];
  for (size_t i = 0; i < n; ++i) values[i] = static_cast<int32_t>(list[i]);
  std::fill_n(values + n, 8, 0);
  for (size_t first = 0; first < n; first += 8) {
    Eight these;
    std::memcpy(&these, values + first, sizeof(Eight));
    Eight smaller = {};
    for (size_t j = 0; j < n; ++j) smaller -= these > values[j];
    std::memcpy(ranks + first, &smaller, sizeof(Eight));
  }
  uint64_t taken = 0;
  for (size_t i = 0; i < n; ++i) {
    list[ranks[i]] = values[i];
    taken |= uint64_t{1} << ranks[i];
  }
  if (count_bits(taken) == n) return n;
  size_t kept = 0;
  for (; taken != 0; taken &= taken - 1) list[kept++] = list[lowest_bit(taken)];
  return kept;
}

size_t sort_long_list(Span<uint32_t> list, unsigned bits) {
  note(Route::parallel_sorted_list);
  const Buffer<uint32_t> sorted(list.size());
  counted_order({list.data(), 0}, bits, sorted);
  gather<uint32_t>(list.data(), sorted, sorted.data());
  const Buffer<uint32_t> distinct = filter(
      sorted.size(), [&](size_t i) { return i == 0 || sorted[i] != sorted[i - 1]; },
      [&](size_t i) { return sorted[i]; });
  copy<uint32_t>(distinct, list.data());
  return distinct.size();
}

}  // namespace

size_t ListSorter::sort_distinct(Span<uint32_t> list, size_t range) {
  if (list.size() > tuning::serial_sort_length()) return sort_long_list(list, ceil_log2(range));
  if (list.size() <= tuning::ranked_length())
    return with_wide_instructions([=] { return rank_sort(list); });
  note(Route::radix_sorted_list);
  radix_.sort(list, ceil_log2(range), [](uint32_t value) { return value; });
  return std::unique(list.begin(), list.end()) - list.begin();
}

}  // namespace whp

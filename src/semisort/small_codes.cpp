#include "semisort/small_codes.h"

#include "semisort/tuning.h"

namespace whp {

bool order_small_codes(Span<const int32_t> keys, Span<uint32_t> order) {
  const size_t n = keys.size();
  const size_t widest = std::min(tuning::most_direct_keys(), n / tuning::rows_per_direct_key());
  // The first few keys are enough to turn away nearly all others.
  if (widest == 0 || shift_to_zero(keys.slice(0, std::min(n, tuning::kRunSample))).range > widest)
    return false;
  const Phase phase("small codes");
  const auto [codes, range] = shift_to_zero(keys);
  if (range > widest) return false;
  note(Route::small_codes);

  // Most codes turn up early, where one thread meets them. Later rows then seldom write.
  const Buffer<uint32_t> table = filled<uint32_t>(range, n);
  uint32_t* const first = table.data();
  const size_t early = std::min<size_t>(n, tuning::kSecondWave * range + tuning::grain());
  for (size_t i = early; i-- > 0;) first[codes(i)] = i;
  count_work(early);
  if (largest_of<uint32_t>(table) == n) {
    parallel_for(n - early, [first, early, codes = codes](size_t i) {
      lower_shared(first[codes(early + i)], static_cast<uint32_t>(early + i));
    });
  }
  const Buffer<uint32_t> by_first_row(range);
  counted_order({first, 0}, bit_width(n), by_first_row);
  const size_t groups = sum_of(range, [=](size_t code) { return first[code] < n; });
  parallel_for(range, [&](size_t rank) { table[by_first_row[rank] - 1] = rank; });
  counted_order_by_table(codes, table, ceil_log2(groups), order);
  return true;
}

}  // namespace whp

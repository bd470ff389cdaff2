#include "semisort/integer_sort.h"

#include "runtime/cpu.h"
#include "semisort/counted_order.h"
#include "semisort/grouping.h"
#include "semisort/paper_semisort.h"
#include "semisort/runs.h"

namespace whp {
namespace {

// Counts each group, takes prefix sums, and copies the groups into place.
SortedRows sort_groups(Span<const uint32_t> keys, const GroupedRows& grouped, size_t range) {
  const Phase phase("integer sort");
  const Runs& runs = grouped.groups;
  const auto key_of =
      tabulate(runs.size(), [&](size_t r) { return keys[grouped.rows[runs.start(r)]]; });
  SortedRows sorted{Buffer<Row>(keys.size()), filled<uint64_t>(range + 1, 0)};
  parallel_for(runs.size(), [&](size_t r) { sorted.starts[key_of[r]] = runs.length(r); });
  scan<uint64_t>(sorted.starts);
  runs.for_each([&](size_t run, size_t i) {
    sorted.rows[sorted.starts[key_of[run]] + (i - runs.start(run))] = grouped.rows[i];
  });
  return sorted;
}

// The paper sorts keys below n. On a stable semisort that sort is stable too, so wider keys can be
// sorted digit by digit, in base n.
void order_by_digits(ShiftedKeys keys, unsigned bits, Span<uint32_t> order, GroupOptions options) {
  const size_t n = order.size();
  const unsigned digit_bits = std::min(bits, std::max(tuning::kLeastDigitBits, ceil_log2(n)));
  const size_t base = size_t{1} << digit_bits;
  parallel_for(n, [&](size_t i) { order[i] = static_cast<uint32_t>(i + 1); });
  for (unsigned shift = 0; shift < bits; shift += digit_bits) {
    const auto digits =
        tabulate(n, [&](size_t i) -> uint32_t { return keys(order[i] - 1) >> shift & (base - 1); });
    const Column column{Column::Type::word32, digits.data()};
    Buffer<Row> rows(n);
    options.random = options.random.fork(shift);
    group_order({&column, 1}, rows, options);
    parallel_for(n, [&](size_t i) { --rows[i]; });
    Runs groups(values_at<uint32_t>(digits, rows));
    const SortedRows sorted = sort_groups(digits, {std::move(rows), std::move(groups)}, base);
    copy<uint32_t>(values_at<uint32_t>(order, sorted.rows), order.data());
  }
}

}  // namespace

SortedRows integer_sort(Span<const uint32_t> keys, size_t range, Random random) {
  const auto words = tabulate(keys.size(), [&](size_t i) -> uint64_t { return keys[i]; });
  return sort_groups(keys, paper_semisort(words, random, {}), range);
}

void integer_order(Span<const int32_t> keys, Span<uint32_t> order, const GroupOptions& options) {
  if (keys.empty()) return;
  const Phase phase("integer sort");
  const auto [shifted, range] = shift_to_zero(keys);
  const unsigned bits = ceil_log2(range);
  if (options.method == Method::paper) {
    order_by_digits(shifted, bits, order, options);
  } else {
    counted_order(shifted, bits, order);
  }
}

}  // namespace whp

#include "semisort/first_appearance.h"

#include "primitives/sequence.h"
#include "runtime/cpu.h"

namespace whp {

// A group's number is the rank of its first row in a bitmap of all first rows, which is small
// enough to stay in cache.
size_t number_by_first_row(Span<uint32_t> cells) {
  const size_t n = cells.size();
  const size_t words = block_count(n, 64);
  const Buffer<uint64_t> firsts(words);
  const Buffer<uint32_t> before(words);
  for_each_block(n, tuning::grain(), [&](Block block) {
    with_wide_instructions([&] {
      for (size_t start = block.begin; start < block.end; start += 64) {
        uint64_t bits = 0;
        for (size_t i = std::min(start + 64, n); i-- > start;) {
          bits = 2 * bits + (cells[i] == i ? 1 : 0);
        }
        firsts[start / 64] = bits;
        before[start / 64] = count_bits(bits);
      }
    });
  });
  const size_t groups = scan<uint32_t>(before);
  for_each_block(n, tuning::grain(), [&](Block block) {
    with_wide_instructions([&] {
      for (uint32_t& cell : cells.slice(block.begin, block.end)) {
        cell = before[cell / 64] + count_bits(firsts[cell / 64] << (63 - cell % 64));
      }
    });
  });
  return groups;
}

// Numbers first appear in rising order, so a row can be its group's first only if its number is
// above all before it in its block. Only those few need the shared write.
Buffer<Row> first_rows(Span<const uint32_t> ids, size_t groups) {
  Buffer<Row> rows = filled<Row>(groups, UINT32_MAX);
  for_each_block(ids.size(), tuning::copy_grain(), [&](Block block) {
    uint32_t highest = 0;
    for (size_t i = block.begin; i < block.end && highest < groups; ++i) {
      if (ids[i] <= highest) continue;
      highest = ids[i];
      lower_shared(rows[highest - 1], static_cast<Row>(i));
    }
  });
  return rows;
}

}  // namespace whp

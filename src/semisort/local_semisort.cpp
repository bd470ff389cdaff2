#include "semisort/local_semisort.h"

#include "primitives/hash.h"

namespace whp {

void LocalSemisorter::semisort(Span<const KeyedRow> bucket, Random random, BadLuck bad_luck,
                               Row* rows, uint8_t* is_head) {
  const size_t m = bucket.size();
  if (m == 0) return;
  const Span<Hashed> hashed = hashed_.scratch(m);
  for (uint64_t attempt = 0;; ++attempt) {
    // Independent 2-universal digits make a 2-universal hash into the product of their ranges.
    const unsigned bits = bad_luck.colliding_hash && attempt == 0 ? 1 : std::max(1U, ceil_log2(m));
    const auto digit = [&](unsigned d) {
      return UniversalHash(random.fork(attempt).fork(d), bits);
    };
    const std::array<UniversalHash, kDigits> hash{digit(0), digit(1), digit(2)};
    for (uint32_t i = 0; i < m; ++i) {
      const uint64_t key = bucket[i].key;
      hashed[i] = {{hash[0](key), hash[1](key), hash[2](key)}, i};
    }
    count_work(kDigits * m);
    sorter_.sort_by_digits(hashed, kDigits, size_t{1} << bits,
                           [](const Hashed& record, unsigned d) { return record.digits[d]; });
    bool has_collision = false;
    uint64_t last_key = bucket[hashed[0].place].key;
    rows[0] = bucket[hashed[0].place].row;
    is_head[0] = 1;
    for (size_t i = 1; i < m; ++i) {
      const KeyedRow record = bucket[hashed[i].place];
      const uint32_t* const own = hashed[i].digits;
      const uint32_t* const last = hashed[i - 1].digits;
      const uint32_t differences = (own[0] ^ last[0]) | (own[1] ^ last[1]) | (own[2] ^ last[2]);
      const bool is_new = std::exchange(last_key, uint64_t{record.key}) != record.key;
      has_collision |= int{is_new} > int{differences != 0};
      rows[i] = record.row;
      is_head[i] = is_new ? 1 : 0;
    }
    count_work(2 * m);
    if (!has_collision) return;
    count(Counter::rehashes);
  }
}

}  // namespace whp

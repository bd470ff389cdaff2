#include "semisort/local_semisort.h"

#include "primitives/hash.h"

namespace whp {

void LocalSemisorter::semisort(Span<KeyedRow> bucket, Random random, BadLuck bad_luck) {
  const size_t m = bucket.size();
  if (m <= 1) return;
  const Span<Hashed> hashed = hashed_.scratch(m);
  const Span<KeyedRow> sorted = sorted_.scratch(m);
  for (uint64_t attempt = 0;; ++attempt) {
    // Independent 2-universal digits make a 2-universal hash into the product of their ranges.
    const unsigned bits = bad_luck.colliding_hash && attempt == 0 ? 1 : ceil_log2(m);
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
    sorted[0] = bucket[hashed[0].place];
    for (size_t i = 1; i < m; ++i) {
      sorted[i] = bucket[hashed[i].place];
      const uint32_t* const own = hashed[i].digits;
      const uint32_t* const last = hashed[i - 1].digits;
      const uint32_t differences = (own[0] ^ last[0]) | (own[1] ^ last[1]) | (own[2] ^ last[2]);
      has_collision |= int{differences == 0} > int{sorted[i].key == sorted[i - 1].key};
    }
    count_work(2 * m);
    if (!has_collision) break;
    count(Counter::rehashes);
  }
  std::copy(sorted.begin(), sorted.end(), bucket.begin());
}

}  // namespace whp

#include <cmath>
#include <map>
#include <numeric>

#include "check.h"
#include "primitives/hash.h"
#include "semisort/grouping.h"
#include "semisort/heavy_keys.h"
#include "semisort/integer_sort.h"
#include "semisort/placement.h"
#include "semisort/sampling.h"

using namespace whp;

namespace {

// Zipf's law, roughly: a key's logarithm is uniform.
std::vector<uint64_t> skewed_keys(size_t n) {
  std::vector<uint64_t> keys = random_values<uint64_t>(n, 1000000);
  for (uint64_t& key : keys) key = std::llround(std::pow(n, static_cast<double>(key) / 1e6));
  return keys;
}

void check_grouping(const std::vector<uint64_t>& keys, const GroupOptions& options) {
  const auto second = random_values<uint32_t>(keys.size(), 2, 5);
  const std::vector<Column> columns{{Column::Type::word64, keys.data()},
                                    {Column::Type::word32, second.data()}};
  std::map<std::pair<uint64_t, uint32_t>, uint32_t> known;
  std::vector<uint32_t> expected(keys.size());
  for (size_t i = 0; i < keys.size(); ++i) {
    expected[i] = known.try_emplace({keys[i], second[i]}, known.size() + 1).first->second;
  }
  std::vector<uint32_t> found(keys.size());
  CHECK(group_ids(columns, found, options) == known.size() && found == expected);

  std::vector<uint32_t> order(keys.size());
  std::iota(order.begin(), order.end(), 1);
  std::stable_sort(order.begin(), order.end(),
                   [&](uint32_t a, uint32_t b) { return expected[a - 1] < expected[b - 1]; });
  group_order(columns, found, options);
  CHECK(found == order);
}

}  // namespace

TEST("both methods group as a map does") {
  for (const Method method : {Method::tuned, Method::paper}) {
    for (const size_t n : {0, 1, 3, 4097, 70001}) {
      check_grouping(random_values<uint64_t>(n, 40), {method, Random(n), {}});
      check_grouping(random_values<uint64_t>(n, 2000), {method, Random(n), {}});
      check_grouping(skewed_keys(n), {method, Random(n), {}});
    }
    check_grouping(skewed_keys(40000), {method, Random(1), {true, true, true}});
  }
}

TEST("integer orders and the corollary's sort are sorted") {
  std::vector<int32_t> keys = random_values<int32_t>(200000, 50);
  keys[5] = INT32_MAX;  // leaves all the rest in one bucket, which recurses
  keys[9] = INT32_MIN + 1;
  std::vector<uint32_t> expected(keys.size());
  std::iota(expected.begin(), expected.end(), 1);
  std::stable_sort(expected.begin(), expected.end(),
                   [&](auto a, auto b) { return keys[a - 1] < keys[b - 1]; });
  for (const Method method : {Method::tuned, Method::paper}) {
    std::vector<uint32_t> order(keys.size());
    integer_order(keys, order, {method, Random(1), {}});
    CHECK(order == expected);
  }

  std::vector<uint32_t> small = random_values<uint32_t>(30000, 30000);
  const SortedRows sorted = integer_sort(small, small.size(), Random(1));
  std::vector<uint32_t> found;
  for (const Row row : sorted.rows) found.push_back(small[row]);
  std::sort(small.begin(), small.end());
  CHECK(found == small);
}

TEST("placement puts each record once in its own destination, or reports that it could not") {
  const size_t n = 30000;
  const auto target = random_values<uint32_t>(n, 10);
  const auto placement_with = [&](uint64_t capacity) {
    return Placement(target, 10, [=](size_t /*destination*/) { return capacity; });
  };
  CHECK(!placement_with(2000).place(15, Random(1)));
  Placement placement = placement_with(7000);
  CHECK(placement.place(15, Random(1)));
  std::vector<Row> packed(n);
  const auto starts = placement.pack([](size_t i) -> Row { return i; }, packed.data());
  std::vector<int> placed(n, 0);
  for (size_t d = 0; d < 10; ++d) {
    for (size_t at = starts[d]; at < starts[d + 1]; ++at)
      placed[packed[at]] += target[packed[at]] == d ? 1 : 0;
  }
  CHECK(placed == std::vector<int>(n, 1));
}

// The lemma allows a failure in n^2 trials; here there are a few hundred thousand.
TEST("the allocation function covers every key and bucket, in linear space") {
  const size_t n = 50000;
  const SemisortParameters parameters(n);
  for (uint64_t seed = 0; seed < 6; ++seed) {
    const std::vector<uint64_t> keys =
        seed % 2 == 0 ? skewed_keys(n) : random_values<uint64_t>(n, n / 240);
    const Buffer<uint64_t> sample = sample_keys(keys, parameters.sampling_rate, Random(seed));
    CHECK(std::abs(static_cast<double>(sample.size()) / (n * parameters.sampling_rate) - 1) < 0.1);
    std::map<uint64_t, std::pair<double, uint64_t>> of_key;  // records, and sampled ones
    for (const uint64_t key : keys) ++of_key[key].first;
    for (const KeyCount counted : count_keys(sample)) of_key[counted.key].second = counted.count;

    const TabulationHash<uint64_t> hash(Random(seed + 100));
    std::vector<std::pair<double, uint64_t>> of_bucket(parameters.light_buckets);
    std::vector<double> distinct(parameters.light_buckets, 0);
    uint64_t space = 0;
    for (const auto& [key, counts] : of_key) {
      CHECK(counts.first <= parameters.size_bound(counts.second));
      if (counts.second >= parameters.heavy_threshold) {
        space += parameters.capacity(counts.second);
        continue;
      }
      const size_t bucket = hash(key) % parameters.light_buckets;
      of_bucket[bucket].first += counts.first;
      of_bucket[bucket].second += counts.second;
      ++distinct[bucket];
    }
    // The bucket-size lemma: O(log^2 n) keys of O(log^2 n) records each. In practice far fewer.
    const double log_squared = parameters.log_n * parameters.log_n;
    for (size_t b = 0; b < of_bucket.size(); ++b) {
      CHECK(of_bucket[b].first <= parameters.size_bound(of_bucket[b].second));
      CHECK(distinct[b] <= log_squared && of_bucket[b].first <= 8 * log_squared);
      space += parameters.capacity(of_bucket[b].second);
    }
    CHECK(space <= 16 * n);
  }
}

TEST("the dictionary finds each heavy key, and no other") {
  for (const size_t n : {0, 1, 2, 50, 20000}) {
    std::vector<KeyCount> counts;
    for (uint64_t i = 0; i < n; ++i) counts.push_back({i << 40, 1 + i % 2 + 2 * i});
    const HeavyKeys heavy(counts, 4, Random(n));
    CHECK(heavy.size() == n - std::min<size_t>(n, 1) && heavy.find(1) == HeavyKeys::kLight);
    for (const auto [key, times] : counts) {
      const uint32_t at = heavy.find(key);
      CHECK(times < 4 ? at == HeavyKeys::kLight : heavy.sampled(at) == times);
    }
  }
}

#include <numeric>

#include "check.h"
#include "primitives/distribution.h"
#include "primitives/exact_sum.h"
#include "primitives/hash.h"
#include "primitives/marks.h"
#include "primitives/merge_sort.h"
#include "primitives/radix_sort.h"

using namespace whp;

namespace {

std::vector<uint32_t> indices(size_t n) {
  std::vector<uint32_t> all(n);
  std::iota(all.begin(), all.end(), 0);
  return all;
}

std::vector<uint32_t> stable_order(const std::vector<uint32_t>& keys) {
  std::vector<uint32_t> order = indices(keys.size());
  std::stable_sort(order.begin(), order.end(), [&](auto a, auto b) { return keys[a] < keys[b]; });
  return order;
}

}  // namespace

TEST("scan and reduce match their serial forms") {
  for (const size_t n : kSizes) {
    std::vector<uint64_t> cells = random_values<uint64_t>(n, 1000);
    std::vector<uint64_t> expected(n + 1, 0);
    std::partial_sum(cells.begin(), cells.end(), expected.begin() + 1);
    CHECK(sum_of(
              n, [&](size_t i) { return cells[i]; }, 3) == expected[n]);
    CHECK(find_first(n, [&](size_t i) { return i >= n / 2; }) == n / 2);
    CHECK(same(run_starts(n, [&](size_t i) { return cells[i]; }), expected));
    cells.push_back(scan<uint64_t>(cells));
    CHECK(cells == expected);
  }
}

TEST("filter and partition keep the order") {
  for (const size_t n : kSizes) {
    const auto values = random_values<uint32_t>(n, 3);
    const auto keep = [&](size_t i) { return values[i] == 0; };
    std::vector<uint32_t> expected = indices(n);
    const size_t kept =
        std::stable_partition(expected.begin(), expected.end(), keep) - expected.begin();
    const TwoParts split = partition_indices(n, keep);
    CHECK(split.boundary == kept && same(split.indices, expected));
    expected.resize(kept);
    CHECK(same(filter_indices(n, keep), expected));
    std::vector<uint32_t> first;
    append_if(
        first, n, keep, [](size_t i) { return static_cast<uint32_t>(i); }, 7);
    expected.resize(std::min<size_t>(kept, 7));
    CHECK(first == expected);
  }
}

TEST("merge sort, radix sort and distribution are stable") {
  for (const size_t n : kSizes) {
    for (const unsigned bits : {1, 9, 32}) {
      const auto keys = random_values<uint32_t>(n, uint64_t{1} << bits);
      const auto key = [&](size_t i) { return keys[i]; };
      const std::vector<uint32_t> expected = stable_order(keys);
      std::vector<uint32_t> order = indices(n);
      merge_sort<uint32_t>(order, [&](uint32_t a, uint32_t b) { return keys[a] < keys[b]; });
      CHECK(order == expected);
      order = indices(n);
      RadixSorter<uint32_t>().sort(order, bits, key);
      CHECK(order == expected);
      if (bits > 16) continue;
      order = indices(n);
      IndexDistribution<uint16_t>(n, 1 << bits, key).for_each([&](size_t at, size_t i) {
        order[at] = i;
      });
      CHECK(order == expected);
    }
  }
}

TEST("tabulation hashing and random bits spread patterned keys evenly") {
  const TabulationHash<uint64_t> hash(Random(1));
  for (const unsigned shift : {0, 16, 44}) {
    std::vector<int> hashed(64, 0);
    std::vector<int> drawn(64, 0);
    for (uint64_t i = 0; i < 64000; ++i) {
      ++hashed[hash(i << shift) % 64];
      ++drawn[Random(1).fork(shift).below(64, i << shift)];
    }
    for (size_t b = 0; b < 64; ++b)
      CHECK(std::abs(hashed[b] - 1000) < 160 && std::abs(drawn[b] - 1000) < 160);
  }
}

TEST("two keys collide under about one universal hash in its range") {
  for (const uint64_t other : {uint64_t{1}, uint64_t{1} << 31, uint64_t{1} << 63}) {
    int collisions = 0;
    for (uint64_t seed = 0; seed < 16000; ++seed) {
      const UniversalHash hash(Random(seed), 4);
      collisions += hash(0) == hash(other) ? 1 : 0;
    }
    CHECK(std::abs(collisions - 1000) < 150);
  }
}

TEST("marks are forgotten on clearing") {
  Marks marks;
  marks.clear(10);
  marks.add(3);
  CHECK(marks.has(3) && !marks.has(4));
  marks.clear(10);
  CHECK(!marks.has(3));
}

TEST("an exact sum lies between two neighboring doubles") {
  // Terms of 50 binary digits have a sum that a whole number holds, and a double mostly does not.
  for (int seed = 0; seed < 200; ++seed) {
    const int place = seed * 10 - 1074;
    ExactSum sum;
    int64_t total = 0;
    for (const int64_t draw : random_values<int64_t>(1 + seed, uint64_t{1} << 50, seed)) {
      const int64_t term = seed % 2 == 0 ? draw : (int64_t{1} << 48) - draw;
      total += term;
      sum.add(std::ldexp(static_cast<double>(term), place));
    }
    const auto whole = [=](double x) { return static_cast<int64_t>(std::ldexp(x, -place)); };
    const int64_t below = whole(sum.below());
    const int64_t above = whole(sum.above());
    CHECK(below == total ? above == total : below < total && total < above);
    CHECK(sum.above() <= std::nextafter(sum.below(), HUGE_VAL));
    CHECK(std::abs(whole(sum.nearest()) - total) == std::min(total - below, above - total));
  }
}

TEST("exact sums survive overflow and cancellation, and go by group") {
  using Terms = std::vector<double>;
  const double most = std::numeric_limits<double>::max();
  const ExactSum huge(Terms{most, most});
  const ExactSum negative(Terms{-most, -most});
  CHECK(huge.below() == most && huge.above() == HUGE_VAL);
  CHECK(negative.below() == -HUGE_VAL && negative.above() == -most);
  CHECK(ExactSum(Terms{1e99, 1, -1e99}).nearest() == 1);
  Terms sums(3);
  for_each_exact_sum(
      Terms{1, 2, 4}, 3, [](size_t i) { return i == 1 ? 0 : 2; },
      [&](size_t g, const ExactSum& sum) { sums[g] = sum.above(); });
  CHECK(sums == Terms{2, 0, 5});
}

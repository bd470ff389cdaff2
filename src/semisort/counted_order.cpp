#include "semisort/counted_order.h"

#include "primitives/distribution.h"
#include "primitives/radix_sort.h"
#include "semisort/tuning.h"

namespace whp {
namespace {

struct Item {
  uint32_t key;
  uint32_t row;
};

class SerialSorter {
 public:
  void sort(Span<Item> items, unsigned bits, uint32_t* order) {
    if (bits <= std::min<size_t>(tuning::serial_counter_bits(),
                                 ceil_log2(tuning::kCountersPerItem * items.size()))) {
      const uint32_t mask = (1U << bits) - 1;
      counting_sort(
          items, size_t{mask} + 1, [mask](Item item) { return item.key & mask; },
          [order](size_t rank, Item item) { order[rank] = item.row; }, ends_);
      return;
    }
    radix_.sort(items, bits, [](Item item) { return item.key; });
    for (const Item item : items) *order++ = item.row;
    count_work(items.size());
  }

 private:
  std::vector<uint32_t> ends_;
  RadixSorter<Item> radix_;
};

struct InputItems {
  ShiftedKeys keys;
  uint32_t key(size_t i) const { return keys(i); }
  static uint32_t row(size_t i) { return i + 1; }
};

struct MovedItems {
  const Item* items;
  uint32_t key(size_t i) const { return items[i].key; }
  uint32_t row(size_t i) const { return items[i].row; }
};

// One pass beats two while its counters fit the cache and are few beside the items. Otherwise the
// first pass makes buckets that fit the cache.
unsigned choose_top_bits(size_t n, unsigned bits) {
  using namespace tuning;
  if (bits <= bucket_bits() || (bits <= one_pass_bits() && kItemsPerCounter << bits <= n))
    return bits;
  const size_t items = std::clamp(n / kWantedBlocks, least_bucket_items(), most_bucket_items());
  return std::min<size_t>(bucket_bits(), ceil_log2(block_count(n, items)));
}

// Sorts n items whose keys agree above the low `bits`. Skew leaves some buckets large, and those
// recurse; each such level takes at least three bits.
template <class Items>
void sort_items(Items source, size_t n, unsigned bits, uint32_t* order) {
  const unsigned top_bits = choose_top_bits(n, bits);
  const unsigned low_bits = bits - top_bits;
  const size_t buckets = size_t{1} << top_bits;
  const auto digit = [=](size_t i) { return uint64_t{source.key(i)} >> low_bits & (buckets - 1); };
  if (low_bits == 0) {
    IndexDistribution<uint16_t>(n, buckets, digit).for_each([=](size_t at, size_t i) {
      streamed(order, at) = source.row(i);
    });
    return;
  }
  note(Route::two_passes);
  const Distribution distribution(n, buckets, [digit](Block block, size_t* counts) {
    const auto digit_of = digit;  // a copy, which the counts cannot alias
    for (size_t i = block.begin; i < block.end; ++i) ++counts[digit_of(i)];
  });
  const Buffer<Item> moved(n);
  distribution.walk([=, out = moved.data()](Block block, size_t* next) {
    const auto digit_of = digit;
    const Items items = source;
    for (size_t i = block.begin; i < block.end; ++i) {
      streamed(out, next[digit_of(i)]++) = {items.key(i), items.row(i)};
    }
  });
  PerLane<SerialSorter> sorters;
  run_tasks(buckets, [&](size_t b) {
    const Span<Item> bucket = moved.slice(distribution.start(b), distribution.end(b));
    if (bucket.size() > tuning::serial_items()) {
      note(Route::large_bucket);
      sort_items(MovedItems{bucket.data()}, bucket.size(), low_bits, order + distribution.start(b));
    } else {
      sorters.local().sort(bucket, low_bits, order + distribution.start(b));
    }
  });
}

}  // namespace

void counted_order(ShiftedKeys keys, unsigned bits, Span<uint32_t> order) {
  sort_items(InputItems{keys}, order.size(), bits, order.data());
}

}  // namespace whp

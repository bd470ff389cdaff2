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
  Span<Item> room(size_t items) { return room_.scratch(items); }

  void sort(Span<Item> items, unsigned bits, uint32_t* order) {
    bring_to_cache<uint32_t>({order, items.size()});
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
  Buffer<Item> room_;
};

struct InputItems {
  ShiftedKeys keys;
  uint32_t key(size_t i) const { return keys(i); }
  static uint32_t row(size_t i) { return i + 1; }
};

struct TableItems {
  ShiftedKeys keys;
  const uint32_t* table;
  uint32_t key(size_t i) const { return table[keys(i)]; }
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

// Sorts n items whose keys agree above the low `bits`. With `overlaps`, they are read from `order`.
template <class Items>
void sort_items(Items source, size_t n, unsigned bits, uint32_t* order, bool overlaps);

// Skew leaves some buckets large, and those recurse; each such level takes at least three bits.
void sort_bucket(Span<Item> bucket, unsigned bits, uint32_t* order, SerialSorter& sorter) {
  if (!note_if(Route::large_bucket, bucket.size() > tuning::serial_items()))
    return sorter.sort(bucket, bits, order);
  sort_items(MovedItems{bucket.data()}, bucket.size(), bits, order, false);
}

// Fresh memory costs more than a pass. So an item travels as one word, its key's low bits above its
// place in its block, and those words wait in `order` itself unless that is being read.
template <class Items, class Digit>
void sort_packed(Items source, const Distribution& buckets, const Digit& digit, unsigned low_bits,
                 uint32_t* order, bool overlaps) {
  const unsigned shift = 32 - low_bits;
  const Buffer<uint32_t> spare(overlaps ? buckets.total() : 0);
  uint32_t* const words = overlaps ? spare.data() : order;
  buckets.walk([=](Block block, size_t* next) {
    const Items items = source;  // a copy, which the writes cannot alias
    for (size_t i = block.begin; i < block.end; ++i) {
      const uint32_t key = items.key(i);
      streamed(words, next[digit(key)]++) = key << shift | (i - block.begin);
    }
  });
  PerLane<SerialSorter> sorters;
  run_tasks(buckets.buckets(), [&](size_t b) {
    const bool is_large = buckets.size(b) > tuning::serial_items();
    const Buffer<Item> own(is_large ? buckets.size(b) : 0);
    const Span<Item> items = is_large ? Span<Item>(own) : sorters.local().room(buckets.size(b));
    const auto unpack = [=, &buckets, first = buckets.start(b)](size_t block) {
      const size_t base = block * buckets.grain();
      const size_t end = buckets.start(b, block + 1);
      for (size_t at = buckets.start(b, block); at < end; ++at)
        items[at - first] = {words[at] >> shift,
                             source.row(base + (words[at] << low_bits >> low_bits))};
    };
    parallel_for(buckets.blocks(), unpack, is_large ? 1 : buckets.blocks());
    count_work(is_large ? 0 : items.size());
    sort_bucket(items, low_bits, order + buckets.start(b), sorters.local());
  });
}

template <class Items>
void sort_items(Items source, size_t n, unsigned bits, uint32_t* order, bool overlaps) {
  const unsigned top_bits = choose_top_bits(n, bits);
  const unsigned low_bits = bits - top_bits;
  const size_t count = size_t{1} << top_bits;
  const auto digit = [=](uint64_t key) { return key >> low_bits & (count - 1); };
  if (low_bits == 0 && overlaps) {
    IndexDistribution<uint16_t>(n, count, [=](size_t i) {
      return digit(source.key(i));
    }).for_each([=](size_t at, size_t i) { streamed(order, at) = source.row(i); });
    return;
  }
  const Distribution buckets(n, count, [=](Block block, size_t* counts) {
    const Items items = source;
    const auto digit_of = digit;
    for (size_t i = block.begin; i < block.end; ++i) ++counts[digit_of(items.key(i))];
  });
  const auto move_all = [&](auto* out, const auto& cell_of) {
    buckets.walk([=](Block block, size_t* next) {
      const Items items = source;
      const auto digit_of = digit;
      for (size_t i = block.begin; i < block.end; ++i) {
        const Item item{items.key(i), items.row(i)};
        streamed(out, next[digit_of(item.key)]++) = cell_of(item);
      }
    });
  };
  if (low_bits == 0) return move_all(order, [](Item item) { return item.row; });

  note(Route::two_passes);
  if (note_if(Route::packed_items,
              low_bits + ceil_log2(buckets.grain()) <= tuning::packed_item_bits()))
    return sort_packed(source, buckets, digit, low_bits, order, overlaps);
  const Buffer<Item> moved(n);
  move_all(moved.data(), [](Item item) { return item; });
  PerLane<SerialSorter> sorters;
  run_tasks(count, [&](size_t b) {
    sort_bucket(moved.slice(buckets.start(b), buckets.end(b)), low_bits, order + buckets.start(b),
                sorters.local());
  });
}

}  // namespace

KeysFromZero shift_to_zero(Span<const int32_t> keys) {
  // With the sign bit flipped, NA is zero, and the others rise from 1.
  constexpr uint32_t kSign = 1U << 31;
  struct Extent {
    uint32_t below_least = UINT32_MAX;  // NA wraps round
    uint32_t least = UINT32_MAX;
    uint32_t greatest = 0;
    Extent operator+(Extent other) const {
      return {std::min(below_least, other.below_least), std::min(least, other.least),
              std::max(greatest, other.greatest)};
    }
  };
  const auto* const words = reinterpret_cast<const uint32_t*>(keys.data());
  const auto summarize = [words](Block block) {
    return with_wide_instructions([=] {
      Extent extent;
      in_vector_loops(block, [&](size_t i) {
        const uint32_t rank = words[i] ^ kSign;
        extent = extent + Extent{rank - 1, rank, rank};
      });
      return extent;
    });
  };
  const Extent all =
      reduce_blocks(keys.size(), tuning::copy_grain(), Extent{}, summarize, std::plus<>());
  const uint32_t values = all.greatest == 0 ? 0 : all.greatest - all.below_least;
  return {{words, (all.below_least + 1) ^ kSign, kSign, values},
          uint64_t{values} + (all.least == 0 ? 1 : 0)};
}

void counted_order(ShiftedKeys keys, unsigned bits, Span<uint32_t> order) {
  sort_items(InputItems{keys}, order.size(), bits, order.data(), keys.keys == order.data());
}

void counted_order_by_table(ShiftedKeys keys, Span<const uint32_t> table, unsigned bits,
                            Span<uint32_t> order) {
  sort_items(TableItems{keys, table.data()}, order.size(), bits, order.data(), false);
}

Buffer<uint32_t> order_of_numbers(Span<const double> values) {
  const auto key_of = [=](size_t i) {
    const double value = values[i] + 0.0;  // the sum turns -0 into 0
    return value < 0 ? ~bits_of(value) : bits_of(value) | uint64_t{1} << 63;
  };
  const auto by_low = tabulate(values.size(), [&](size_t i) -> uint32_t { return key_of(i); });
  counted_order({by_low.data(), 0}, 32, by_low);
  auto order =
      tabulate(values.size(), [&](size_t i) -> uint32_t { return key_of(by_low[i] - 1) >> 32; });
  counted_order({order.data(), 0}, 32, order);
  parallel_for(order.size(), [&](size_t i) { order[i] = by_low[order[i] - 1]; });
  return order;
}

}  // namespace whp

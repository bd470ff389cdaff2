#include "semisort/paper_semisort.h"

#include <optional>

#include "primitives/merge_sort.h"
#include "semisort/heavy_keys.h"
#include "semisort/local_semisort.h"
#include "semisort/placement.h"
#include "semisort/sampling.h"

namespace whp {
namespace {

// The heavy or the light records. If few, they are sorted in place and have no destinations.
struct Side {
  Span<Row> rows;
  Destinations placed;
};

// One pass through the seven steps.
class Attempt {
 public:
  Attempt(Span<const uint64_t> keys, Random random, BadLuck bad_luck)
      : keys_(keys), parameters_(keys.size()), random_(random), bad_luck_(bad_luck) {}

  // Empty if a placement ran out of rounds.
  std::optional<Buffer<Row>> run() {
    const Buffer<uint64_t> sample = draw_sample();
    const Buffer<KeyCount> counts = count_sample(sample);
    const HeavyKeys heavy_keys = split_heavy_from_light(counts);
    if (!place_heavy(heavy_keys)) return std::nullopt;
    if (!place_light(counts)) return std::nullopt;
    semisort_light_buckets();
    return pack();
  }

 private:
  Buffer<uint64_t> draw_sample() const {
    const Phase phase("sample");
    return sample_keys(keys_, parameters_.sampling_rate, random_.named("sample"));
  }

  static Buffer<KeyCount> count_sample(Span<uint64_t> sample) {
    const Phase phase("sample counts");
    return count_keys(sample);
  }

  HeavyKeys split_heavy_from_light(Span<const KeyCount> counts) {
    const Phase phase("heavy/light split");
    const size_t n = keys_.size();
    HeavyKeys heavy_keys(counts, parameters_.heavy_threshold, random_.named("heavy keys"));
    count(Counter::heavy_keys, heavy_keys.size());
    target_ = tabulate(n, [&](size_t i) { return heavy_keys.find(keys_[i]); });
    split_ = partition_indices(n, [&](size_t i) { return target_[i] != HeavyKeys::kLight; });
    heavy_.rows = split_.indices.slice(0, split_.boundary);
    light_.rows = split_.indices.slice(split_.boundary, n);
    return heavy_keys;
  }

  bool place_heavy(const HeavyKeys& heavy_keys) {
    const Phase phase("heavy placement");
    if (sorted_because_few(heavy_)) return true;
    const auto sampled = [&](size_t key) { return heavy_keys.sampled(key); };
    return place_side(heavy_, heavy_keys.size(), sampled, random_.named("heavy placement"));
  }

  bool place_light(Span<const KeyCount> counts) {
    const Phase phase("light placement");
    if (sorted_because_few(light_)) return true;
    const size_t buckets = parameters_.light_buckets;
    const TabulationHash<uint64_t> hash(random_.named("buckets"));
    const auto bucket_of = [&](uint64_t key) -> uint32_t { return hash(key) & (buckets - 1); };
    parallel_for(light_.rows.size(), [&](size_t i) {
      const Row row = light_.rows[i];
      target_[row] = bucket_of(keys_[row]);
    });
    const Buffer<uint64_t> sampled = filled<uint64_t>(buckets, 0);
    parallel_for(counts.size(), [&](size_t i) {
      const auto [key, times] = counts[i];
      if (times < parameters_.heavy_threshold) add_shared(sampled[bucket_of(key)], times);
    });
    return place_side(
        light_, buckets, [&](size_t b) { return sampled[b]; }, random_.named("light placement"));
  }

  bool sorted_because_few(const Side& side) const {
    if (side.rows.size() >= parameters_.small_side) return false;
    merge_sort(side.rows, [&](Row a, Row b) { return keys_[a] < keys_[b]; });
    return true;
  }

  template <class Sampled>
  bool place_side(Side& side, size_t arrays, const Sampled& sampled, Random random) const {
    side.placed = allocate_destinations(run_starts(arrays, [&](size_t i) {
      return bad_luck_.full_destinations ? 1 : parameters_.capacity(sampled(i));
    }));
    return place(side.rows, target_, side.placed, parameters_.block_size, random);
  }

  // Leaves each bucket packed at the front of its destination array.
  void semisort_light_buckets() {
    const Phase phase("local semisort");
    struct Scratch {
      Buffer<LocalSemisorter::Record> records;
      LocalSemisorter sorter;
    };
    PerLane<Scratch> scratch;
    const Random random = random_.named("local semisort");
    const auto semisort_bucket = [&](size_t b) {
      const Span<Row> rows = pack_in_place(light_.placed[b]);
      auto& [buffer, sorter] = scratch.local();
      const Span<LocalSemisorter::Record> records = buffer.scratch(rows.size());
      for (size_t i = 0; i < rows.size(); ++i) records[i] = {keys_[rows[i]], rows[i], {}};
      sorter.semisort(records, random.fork(b), bad_luck_);
      for (size_t i = 0; i < rows.size(); ++i) rows[i] = records[i].row;
      count_work(2 * rows.size());
      bucket_sizes_[b] = rows.size();
    };
    bucket_sizes_ = Buffer<uint64_t>(light_.placed.size());
    parallel_for(light_.placed.size(), semisort_bucket, tuning::buckets_per_task());
  }

  static Span<Row> pack_in_place(Span<Row> slots) {
    size_t size = 0;
    for (const Row row : slots) {
      slots[size] = row;
      size += row != kEmptySlot ? 1 : 0;
    }
    count_work(slots.size());
    return slots.slice(0, size);
  }

  // Writes the placed records back over their side's rows; sorted sides are already there.
  Buffer<Row> pack() {
    const Phase phase("pack");
    const auto is_occupied = [](Row slot) { return slot != kEmptySlot; };
    copy<Row>(values_if<Row>(heavy_.placed.slots, is_occupied), heavy_.rows.data());

    const size_t buckets = light_.placed.size();
    const Buffer<uint64_t> starts = run_starts(buckets, [&](size_t b) { return bucket_sizes_[b]; });
    const auto pack_bucket = [&](size_t b) {
      copy<Row>(light_.placed[b].slice(0, bucket_sizes_[b]), light_.rows.data() + starts[b]);
    };
    parallel_for(buckets, pack_bucket, tuning::buckets_per_task());
    return std::move(split_.indices);
  }

  Span<const uint64_t> keys_;
  SemisortParameters parameters_;
  Random random_;
  BadLuck bad_luck_;

  Buffer<uint32_t> target_;  // of each row: its heavy key's number, or its light bucket
  TwoParts split_{};
  Side heavy_;
  Side light_;
  Buffer<uint64_t> bucket_sizes_;
};

}  // namespace

Buffer<Row> paper_semisort(Span<const uint64_t> keys, Random random, BadLuck bad_luck) {
  if (keys.empty()) return {};
  for (uint64_t attempt = 0;; ++attempt) {
    if (auto rows = Attempt(keys, random.fork(attempt), bad_luck).run()) return std::move(*rows);
    const Phase phase("restart");
    count(Counter::restarts);
    bad_luck.full_destinations = false;
  }
}

}  // namespace whp

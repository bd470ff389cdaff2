#include "semisort/paper_semisort.h"

#include <optional>

#include "primitives/merge_sort.h"
#include "semisort/heavy_keys.h"
#include "semisort/local_semisort.h"
#include "semisort/placement.h"
#include "semisort/sampling.h"

namespace whp {
namespace {

// The heavy or the light records.
struct Side {
  Span<const Row> rows;
  Span<uint32_t> target;  // of each: its heavy key's number, or its light bucket
  Span<Row> out;
  Span<uint8_t> is_head;  // 1 where a group starts there
};

// One pass through the seven steps.
class Attempt {
 public:
  Attempt(Span<const uint64_t> keys, Random random, BadLuck bad_luck)
      : keys_(keys), parameters_(keys.size()), random_(random), bad_luck_(bad_luck) {}

  // Empty if a placement ran out of rounds.
  std::optional<GroupedRows> run() {
    const Buffer<uint64_t> sample = draw_sample();
    const Buffer<KeyCount> counts = count_sample(sample);
    const HeavyKeys heavy_keys = split_heavy_from_light(counts);
    if (!place_heavy(heavy_keys)) return std::nullopt;
    if (!place_light(counts)) return std::nullopt;
    semisort_light_buckets();
    const Phase phase("pack");
    return GroupedRows{std::move(out_), Runs::from_heads(is_head_)};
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
    const size_t boundary = split_.boundary;
    copy<uint32_t>(values_at<uint32_t>(target_, split_.indices.slice(0, boundary)), target_.data());
    out_ = Buffer<Row>(n);
    is_head_ = filled<uint8_t>(n, 0);
    const auto side = [&](size_t from, size_t to) {
      return Side{split_.indices.slice(from, to), target_.slice(from, to), out_.slice(from, to),
                  is_head_.slice(from, to)};
    };
    heavy_ = side(0, boundary);
    light_ = side(boundary, n);
    return heavy_keys;
  }

  auto records_of(const Side& side) const {
    return [keys = keys_, rows = side.rows](size_t i) { return KeyedRow{keys[rows[i]], rows[i]}; };
  }

  bool place_heavy(const HeavyKeys& heavy_keys) {
    const Phase phase("heavy placement");
    if (sorted_because_few(heavy_)) return true;
    const auto sampled = [&](size_t key) { return heavy_keys.sampled(key); };
    const auto placed =
        place_side(heavy_, heavy_keys.size(), sampled, random_.named("heavy placement"));
    if (!placed) return false;
    // A destination holds one key, so the rows alone are packed, straight into the result.
    const Phase packing("pack");
    const auto starts =
        placed->pack([rows = heavy_.rows](size_t i) { return rows[i]; }, heavy_.out.data());
    parallel_for(heavy_keys.size(), [&](size_t key) { heavy_.is_head[starts[key]] = 1; });
    return true;
  }

  bool place_light(Span<const KeyCount> counts) {
    const Phase phase("light placement");
    if (sorted_because_few(light_)) return true;
    const size_t buckets = parameters_.light_buckets;
    const TabulationHash<uint64_t> hash(random_.named("buckets"));
    const auto bucket_of = [&](uint64_t key) -> uint32_t { return hash(key) & (buckets - 1); };
    parallel_for(light_.rows.size(),
                 [&](size_t i) { light_.target[i] = bucket_of(keys_[light_.rows[i]]); });
    const Buffer<uint64_t> sampled = filled<uint64_t>(buckets, 0);
    parallel_for(counts.size(), [&](size_t i) {
      const auto [key, times] = counts[i];
      if (times < parameters_.heavy_threshold) add_shared(sampled[bucket_of(key)], times);
    });
    const auto placed = place_side(
        light_, buckets, [&](size_t b) { return sampled[b]; }, random_.named("light placement"));
    if (!placed) return false;
    const Phase packing("pack");
    buckets_ = Buffer<KeyedRow>(light_.rows.size());
    bucket_starts_ = placed->pack(records_of(light_), buckets_.data());
    return true;
  }

  bool sorted_because_few(const Side& side) const {
    if (side.rows.size() >= parameters_.small_side) return false;
    const Buffer<KeyedRow> sorted = tabulate(side.rows.size(), records_of(side));
    merge_sort(Span<KeyedRow>(sorted), [](KeyedRow a, KeyedRow b) { return a.key < b.key; });
    parallel_for(sorted.size(), [&](size_t i) {
      side.out[i] = sorted[i].row;
      side.is_head[i] = i == 0 || sorted[i].key != sorted[i - 1].key ? 1 : 0;
    });
    return true;
  }

  // Empty if it ran out of rounds.
  template <class Sampled>
  std::optional<Placement> place_side(const Side& side, size_t arrays, const Sampled& sampled,
                                      Random random) const {
    Placement placement(side.target, arrays, [&](size_t i) {
      return bad_luck_.full_destinations ? 1 : parameters_.capacity(sampled(i));
    });
    if (!placement.place(parameters_.block_size, random)) return std::nullopt;
    return placement;
  }

  // The buckets are packed already, and go straight into the result, so step 7 has nothing to move.
  void semisort_light_buckets() {
    const Phase phase("local semisort");
    PerLane<LocalSemisorter> sorters;
    const Random random = random_.named("local semisort");
    const auto semisort_bucket = [&](size_t b) {
      const size_t first = bucket_starts_[b];
      sorters.local().semisort(buckets_.slice(first, bucket_starts_[b + 1]), random.fork(b),
                               bad_luck_, light_.out.data() + first, light_.is_head.data() + first);
    };
    if (!bucket_starts_.empty())
      parallel_for(bucket_starts_.size() - 1, semisort_bucket, tuning::buckets_per_task());
  }

  Span<const uint64_t> keys_;
  SemisortParameters parameters_;
  Random random_;
  BadLuck bad_luck_;

  Buffer<uint32_t> target_;
  TwoParts split_{};
  Side heavy_;
  Side light_;
  Buffer<KeyedRow> buckets_;  // the light records, unless they were few and so were sorted
  Buffer<uint32_t> bucket_starts_;
  Buffer<Row> out_;
  Buffer<uint8_t> is_head_;
};

}  // namespace

GroupedRows paper_semisort(Span<const uint64_t> keys, Random random, BadLuck bad_luck) {
  if (keys.empty()) return {{}, Runs::from_heads({})};
  for (uint64_t attempt = 0;; ++attempt) {
    if (auto rows = Attempt(keys, random.fork(attempt), bad_luck).run()) return std::move(*rows);
    const Phase phase("restart");
    count(Counter::restarts);
    bad_luck.full_destinations = false;
  }
}

}  // namespace whp

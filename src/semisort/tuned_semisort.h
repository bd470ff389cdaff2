// The tuned semisort. It keeps the sample, the heavy keys and simple tabulation of Algorithm 1,
// and replaces random placement by counted distribution into at most 2^11 buckets.
//
// Input: n keys. Output: each row's group number, from 1, in order of first appearance.
// Cost: O(n) work whp. The depth is that of the largest light bucket.
#pragma once

#include "primitives/distribution.h"
#include "primitives/hash.h"
#include "semisort/bucket_table.h"
#include "semisort/few_keys.h"
#include "semisort/first_appearance.h"

namespace whp {

template <class Key>
struct KeySurvey {
  size_t distinct;         // an estimate
  std::vector<Key> heavy;  // keys that would make one bucket much larger than the rest
};

template <class Keys>
auto survey_keys(Keys keys, size_t n, Random random) {
  using Key = typename Keys::Key;
  const Phase phase("sample");
  const Buffer<Key> sample =
      tabulate(std::clamp<size_t>(n / tuning::keys_per_sample(), 1, tuning::kLargestSample),
               [&](size_t i) { return keys(random.below(n, i)); });
  const Buffer<Row> first = tabulate(sample.size(), [](size_t i) { return static_cast<Row>(i); });
  BucketFinisher<Key>().find_first_rows(sample, first, random.named("table"), {});
  std::vector<uint32_t> times(sample.size(), 0);
  for (const Row row : first) ++times[row];

  KeySurvey<Key> survey{};
  size_t once = 0;
  size_t twice = 0;
  for (size_t i = 0; i < sample.size(); ++i) {
    survey.distinct += times[i] > 0 ? 1 : 0;
    once += times[i] == 1 ? 1 : 0;
    twice += times[i] == 2 ? 1 : 0;
    if (times[i] > 1 && times[i] * tuning::heavy_parts() >= sample.size())
      survey.heavy.push_back(sample[i]);
  }
  count_work(2 * sample.size());
  survey.distinct += once * once / (2 * twice + 1);  // Chao's estimate of the unseen keys
  return survey;
}

// Sends each heavy key to a bucket of its own, and the rest to light buckets, with one hash.
template <class Key>
class BucketMap {
 public:
  BucketMap(Span<const Key> heavy, size_t light_buckets, Random random) : hash_(random) {
    for (uint64_t attempt = 0; !assign_cells(heavy, light_buckets); ++attempt) {
      hash_ = TabulationHash<Key>(random.fork(attempt));
    }
  }

  uint16_t operator()(Key key) const {
    const uint32_t cell = hash_(key) % kCells;
    return buckets_[cell][key == heavy_[cell] ? 1 : 0];
  }

 private:
  static constexpr size_t kCells = tuning::kBucketMapCells;

  bool assign_cells(Span<const Key> heavy, size_t light_buckets) {
    for (size_t cell = 0; cell < kCells; ++cell) buckets_[cell].fill(cell & (light_buckets - 1));
    for (size_t i = 0; i < heavy.size(); ++i) {
      const uint32_t cell = hash_(heavy[i]) % kCells;
      if (buckets_[cell][1] >= light_buckets) return false;
      heavy_[cell] = heavy[i];
      buckets_[cell][1] = static_cast<uint16_t>(light_buckets + i);
    }
    return true;
  }

  TabulationHash<Key> hash_;
  std::array<Key, kCells> heavy_{};
  std::array<std::array<uint16_t, 2>, kCells> buckets_{};  // for other keys, and the heavy one
};

// Sets first[i] to the first row that has row i's key.
template <class Keys>
void find_first_rows(Keys keys, Span<Row> first, Span<const typename Keys::Key> heavy,
                     const GroupOptions& options) {
  using Key = typename Keys::Key;
  const Phase phase("distribute");
  const size_t n = first.size();
  // A bucket of one task's worth of records fits the cache.
  const size_t light_buckets = size_t{1}
                               << std::min<size_t>(tuning::bucket_bits(),
                                                   ceil_log2(block_count(n, tuning::grain())));
  const auto map =
      std::make_unique<BucketMap<Key>>(heavy, light_buckets, options.random.named("buckets"));
  count(Counter::heavy_keys, heavy.size());
  note_if(Route::heavy_bucket, !heavy.empty());
  note_if(Route::light_buckets, light_buckets > 1);

  const IndexDistribution<uint16_t> places(n, light_buckets + heavy.size(),
                                           [keys, &map = *map](size_t i) { return map(keys(i)); });
  const Distribution& buckets = places.buckets();
  const Buffer<Key> moved_keys(n);
  const Buffer<Row> rows(n);
  places.for_each([keys, key_out = moved_keys.data(), row_out = rows.data()](size_t at, size_t i) {
    streamed(key_out, at) = keys(i);
    streamed(row_out, at) = i;
  });

  const Phase finishing("finish buckets");
  PerLane<BucketFinisher<Key>> finishers;
  const Random random = options.random.named("finish");
  run_tasks(buckets.buckets(), [&](size_t b) {
    const Span<Row> in_bucket = rows.slice(buckets.start(b), buckets.end(b));
    if (b >= light_buckets) return fill(in_bucket, in_bucket[0]);
    finishers.local().find_first_rows(moved_keys.slice(buckets.start(b), buckets.end(b)), in_bucket,
                                      random.fork(b), options.bad_luck);
  });

  const Phase returning("first appearance");
  places.for_each(
      [first, found = rows.data()](size_t at, size_t i) { first[i] = streamed(found, at); });
}

template <class Keys>
size_t tuned_group_ids(Keys keys, Span<uint32_t> ids, const GroupOptions& options) {
  const size_t n = ids.size();
  KeySurvey<typename Keys::Key> survey{n, {}};
  if (n > tuning::unsampled_keys()) survey = survey_keys(keys, n, options.random.named("sample"));
  if (n <= tuning::unsampled_keys() ||
      survey.distinct <= std::min(tuning::most_direct_keys(), n / tuning::rows_per_direct_key())) {
    if (const auto groups = number_few_keys(keys, ids, survey.distinct, options)) return *groups;
    note(Route::direct_table_dropped);
  }
  find_first_rows(keys, ids, survey.heavy, options);
  const Phase phase("first appearance");
  return number_by_first_row(ids);
}

}  // namespace whp

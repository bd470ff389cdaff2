// The tuned semisort. It keeps the sample, the heavy keys and simple tabulation of Algorithm 1,
// and replaces random placement by counted distribution into at most 2^11 buckets.
//
// Input: n keys. Output: each row's group number, from 1, in order of first appearance; or
// the order of the rows (group_merge.h).
// Cost: O(n) work whp. The depth is that of the largest light bucket.
#pragma once

#include <numeric>

#include "primitives/distribution.h"
#include "primitives/hash.h"
#include "semisort/bucket_table.h"
#include "semisort/few_keys.h"
#include "semisort/first_appearance.h"
#include "semisort/group_merge.h"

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

// The records, by bucket and then by row. The light buckets come first.
template <class Key>
class Buckets {
 public:
  // `cells` gets each row's bucket.
  template <class Keys>
  Buckets(Keys keys, Span<uint32_t> cells, Span<const Key> heavy, const GroupOptions& options)
      : options_(options),
        // A bucket of one task's worth of records fits the cache.
        light_(size_t{1} << std::min<size_t>(
                   tuning::bucket_bits(), ceil_log2(block_count(cells.size(), tuning::grain())))),
        map_(std::make_unique<BucketMap<Key>>(heavy, light_, options.random.named("buckets"))),
        places_(cells.size(), light_ + heavy.size(),
                [keys, &map = *map_, out = cells.data()](Block block, size_t* counts) {
                  with_wide_instructions([=, &map] {
                    for (size_t i = block.begin; i < block.end; ++i)
                      ++counts[out[i] = map(keys(i))];
                  });
                }),
        keys_(cells.size()),
        rows_(cells.size()) {
    count(Counter::heavy_keys, heavy.size());
    note_if(Route::heavy_bucket, !heavy.empty());
    note_if(Route::light_buckets, light_ > 1);
    for_each_place(cells, [keys, to = keys_.data(), rows = rows_.data()](size_t at, size_t i) {
      streamed(to, at) = keys(i);
      streamed(rows, at) = i;
    });
  }

  // Replaces each of the `cells` by the first row that has the key of its own.
  void find_first_rows(Span<uint32_t> cells) const {
    const Phase phase("finish buckets");
    PerLane<BucketFinisher<Key>> finishers;
    run_tasks(places_.buckets(), [&](size_t b) {
      const Span<Row> rows = rows_.slice(places_.start(b), places_.end(b));
      b < light_ ? finish(b, rows, finishers.local()) : fill(rows, rows[0]);
    });
    const Phase returning("first appearance");
    for_each_place(
        cells, [=, rows = rows_.data()](size_t at, size_t i) { cells[i] = streamed(rows, at); });
  }

  // This spends the buckets, which must outlive the result.
  GroupMerge arrange_groups() {
    const Phase phase("finish buckets");
    GroupMerge merge(places_, light_, rows_);
    PerLane<std::tuple<BucketFinisher<Key>, Buffer<uint32_t>, Buffer<uint32_t>>> scratch;
    run_tasks(light_, [&](size_t b) {
      auto& [finisher, places, spare] = scratch.local();
      const Span<uint32_t> first = places.scratch(places_.size(b));
      std::iota(first.begin(), first.end(), 0);
      finish(b, first, finisher);
      merge.arrange(b, first, spare);
    });
    keys_ = {};
    return merge;
  }

 private:
  template <class Visit>
  void for_each_place(Span<const uint32_t> bucket, const Visit& visit) const {
    places_.walk([&visit, bucket](Block block, size_t* next) {
      const Visit local = visit;  // a copy, which its own writes cannot alias
      const uint32_t* const of = bucket.data();
      for (size_t i = block.begin; i < block.end; ++i) local(next[of[i]]++, i);
    });
  }

  void finish(size_t b, Span<Row> rows, BucketFinisher<Key>& finisher) const {
    finisher.find_first_rows(keys_.slice(places_.start(b), places_.end(b)), rows,
                             options_.random.named("finish").fork(b), options_.bad_luck);
  }

  const GroupOptions& options_;
  size_t light_;
  std::unique_ptr<BucketMap<Key>> map_;
  Distribution places_;
  Buffer<Key> keys_;
  Buffer<Row> rows_;
};

// Buckets can give the order of the rows for less than their numbers and a sort of those would
// cost. A caller that wants only the order passes a Shortcut, which takes it or returns false.
using Shortcut = std::optional<FunctionRef<bool(const GroupMerge&)>>;
constexpr size_t kShortcutTaken = SIZE_MAX;

// Returns the number of groups, or kShortcutTaken.
template <class Keys>
size_t tuned_group_ids(Keys keys, Span<uint32_t> ids, const GroupOptions& options,
                       Shortcut shortcut) {
  using Key = typename Keys::Key;
  const size_t n = ids.size();
  KeySurvey<Key> survey{n, {}};
  if (n > tuning::unsampled_keys()) survey = survey_keys(keys, n, options.random.named("sample"));
  if (n <= tuning::unsampled_keys() ||
      survey.distinct <= std::min(tuning::most_direct_keys(), n / tuning::rows_per_direct_key())) {
    if (const auto groups = number_few_keys(keys, ids, survey.distinct, options)) return *groups;
    note(Route::direct_table_dropped);
  }
  const Phase phase("distribute");
  if (shortcut && (*shortcut)(Buckets<Key>(keys, ids, survey.heavy, options).arrange_groups()))
    return kShortcutTaken;
  Buckets<Key>(keys, ids, survey.heavy, options).find_first_rows(ids);
  const Phase numbering("first appearance");
  return number_by_first_row(ids);
}

}  // namespace whp

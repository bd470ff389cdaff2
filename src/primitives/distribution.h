// Counted distribution: count each block's items per bucket, then write them to exact offsets.
// It is stable and needs no atomics (Dong, Wu, Wang, Dhulipala, Gu and Sun, "High-performance and
// flexible parallel algorithms for semisort and related problems").
//
// O(n + buckets) work and O(buckets + log n) depth.
#pragma once

#include "primitives/sequence.h"
#include "runtime/cpu.h"

namespace whp {

class Distribution {
 public:
  // tally(block, counts) adds one to counts[b] for each item that the block sends to bucket b.
  template <class Tally>
  Distribution(size_t n, size_t buckets, const Tally& tally)
      : n_(n),
        buckets_(buckets),
        grain_(choose_grain(n, buckets)),
        blocks_(std::max<size_t>(1, block_count(n, grain_))),
        starts_(filled<size_t>(buckets * blocks_ + 1, 0)) {
    for_each_block(n, grain_, [&](Block block) {
      std::vector<size_t> counts(buckets, 0);
      tally(block, counts.data());
      for (size_t b = 0; b < buckets; ++b) starts_[b * blocks_ + block.index] = counts[b];
    });
    scan<size_t>(starts_);
  }

  // Calls walk(block, next) on the same blocks, where next[b]++ yields the places of the block's
  // items in bucket b. One walk scatters the items, and a second can fetch results back. Blocks
  // start at multiples of 64.
  template <class Walk>
  void walk(const Walk& walk) const {
    for_each_block(n_, grain_, [&](Block block) {
      std::vector<size_t> next(buckets_);
      for (size_t b = 0; b < buckets_; ++b) next[b] = starts_[b * blocks_ + block.index];
      walk(block, next.data());
    });
  }

  size_t buckets() const { return buckets_; }
  size_t total() const { return start(buckets_); }
  size_t start(size_t bucket) const { return starts_[bucket * blocks_]; }
  // The items of a bucket come block by block.
  size_t blocks() const { return blocks_; }
  size_t grain() const { return grain_; }
  size_t start(size_t bucket, size_t block) const { return starts_[bucket * blocks_ + block]; }
  size_t end(size_t bucket) const { return start(bucket + 1); }
  size_t size(size_t bucket) const { return end(bucket) - start(bucket); }

 private:
  static size_t choose_grain(size_t n, size_t buckets) {
    const size_t run = std::clamp<size_t>(n / buckets / tuning::kWantedBlocks, tuning::least_run(),
                                          tuning::kUsualRun);
    return std::max(tuning::grain(), block_count(run * buckets, 64) * 64);
  }

  size_t n_;
  size_t buckets_;
  size_t grain_;
  size_t blocks_;
  Buffer<size_t> starts_;
};

// The cell at a bucket's next place. A processor follows only a few streams by itself, so this asks
// for the cache line after it.
template <class T>
T& streamed(T* cells, size_t place) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): that line may lie past the array
  prefetch<true>(reinterpret_cast<const void*>(reinterpret_cast<uintptr_t>(cells + place) + 64));
  return cells[place];
}

// A distribution of 0, ..., n - 1 that asks once for each one's bucket, and keeps it as a Bucket.
template <class Bucket>
class IndexDistribution {
 public:
  template <class BucketOf>
  IndexDistribution(size_t n, size_t buckets, const BucketOf& bucket_of)
      : bucket_(n), buckets_(n, buckets, [&](Block block, size_t* counts) {
          with_wide_instructions([block, counts, bucket_of, out = bucket_.data()] {
            for (size_t i = block.begin; i < block.end; ++i) ++counts[out[i] = bucket_of(i)];
          });
        }) {}

  const Distribution& buckets() const { return buckets_; }
  // Hands over each index's bucket. for_each() must not be called afterwards.
  Buffer<Bucket> take_buckets() { return std::move(bucket_); }

  // Calls visit(place, i) for each i, where places are ordered by bucket and then by i.
  template <class Visit>
  void for_each(const Visit& visit) const {
    buckets_.walk([&](Block block, size_t* next) {
      const Visit local = visit;  // a copy, which its own writes cannot alias
      const Bucket* const bucket = bucket_.data();
      for (size_t i = block.begin; i < block.end; ++i) local(next[bucket[i]]++, i);
    });
  }

 private:
  Buffer<Bucket> bucket_;
  Distribution buckets_;
};

}  // namespace whp

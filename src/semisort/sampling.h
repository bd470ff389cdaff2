// Steps 1 and 2 of Algorithm 1: what a sample says about the keys, and the constants that go with
// it.
#pragma once

#include "runtime/memory.h"
#include "semisort/options.h"

namespace whp {

// The paper's constants for n records. Its logarithms are floored at 2.
struct SemisortParameters {
  explicit SemisortParameters(size_t n);

  // f(s): a key or bucket with s sampled records has at most f(s) records, with probability at
  // least 1 - n^-c.
  double size_bound(uint64_t sampled) const;
  // alpha f(s)
  uint64_t capacity(uint64_t sampled) const;

  double log_n;
  double sampling_rate;    // p_s
  double confidence;       // c ln n
  size_t heavy_threshold;  // tau
  size_t small_side;       // n / log n: fewer heavy or light records than this are just sorted
  size_t block_size;       // d
  size_t light_buckets;    // B, a power of two
};

// Each key, independently with probability `rate`.
Buffer<uint64_t> sample_keys(Span<const uint64_t> keys, double rate, Random random);

struct KeyCount {
  uint64_t key;
  uint64_t count;
};

// The distinct keys of a sample, which this sorts, with their multiplicities.
Buffer<KeyCount> count_keys(Span<uint64_t> sample);

}  // namespace whp

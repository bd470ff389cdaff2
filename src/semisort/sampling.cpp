#include "semisort/sampling.h"

#include <cmath>

#include "primitives/merge_sort.h"
#include "semisort/runs.h"

namespace whp {
namespace {

constexpr double kSlack = 2;     // alpha
constexpr double kExponent = 2;  // c

}  // namespace

SemisortParameters::SemisortParameters(size_t n)
    : log_n(std::log2(std::max(4.0, static_cast<double>(n)))),
      sampling_rate(1 / log_n),
      confidence(kExponent * log_n * std::log(2.0)),
      heavy_threshold(static_cast<size_t>(std::ceil(log_n))),
      small_side(static_cast<size_t>(std::ceil(static_cast<double>(n) / log_n))),
      block_size(heavy_threshold),
      light_buckets(size_t{1} << ceil_log2(
                        static_cast<size_t>(std::ceil(static_cast<double>(n) / (log_n * log_n))))) {
}

double SemisortParameters::size_bound(uint64_t sampled) const {
  const auto s = static_cast<double>(sampled);
  return (s + confidence + std::sqrt(confidence * (confidence + 2 * s))) / sampling_rate;
}

uint64_t SemisortParameters::capacity(uint64_t sampled) const {
  return static_cast<uint64_t>(std::ceil(kSlack * size_bound(sampled)));
}

Buffer<uint64_t> sample_keys(Span<const uint64_t> keys, double rate, Random random) {
  const auto cutoff = static_cast<uint64_t>(std::ldexp(rate, 64));
  return filter(
      keys.size(), [=](size_t i) { return random.bits(i) < cutoff; },
      [=](size_t i) { return keys[i]; });
}

Buffer<KeyCount> count_keys(Span<uint64_t> sample) {
  merge_sort(sample);
  const Runs runs(sample);
  return tabulate(runs.size(), [&](size_t r) {
    return KeyCount{sample[runs.start(r)], runs.length(r)};
  });
}

}  // namespace whp

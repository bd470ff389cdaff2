// The steps of each level of effort. A graph's *size* is its vertices plus its volume. See
// runtime/knob.h.
#pragma once

#include "graph/tuning.h"

namespace whp::tuning {

// Level 1 adds up three allowances. The first lets a tiny graph be solved in a millisecond, and
// the second gives a middling one some passes. The third is small, as searches miss the cache.
constexpr uint64_t kTinyStepsPerSize = 400;
inline Knob most_tiny_steps{"most_tiny_steps", 1'000'000, {256, 1 << 17}};
constexpr uint64_t kMiddlingStepsPerSize = 24;
inline Knob most_middling_steps{"most_middling_steps", 7'000'000, {64, 1 << 13}};
constexpr uint64_t kSizePerLinearStep = 16;
// Level 2 takes about a second on all but tiny graphs, and some passes more on huge ones.
constexpr uint64_t kLongStepsPerSize = 100'000;
inline Knob most_long_steps{"most_long_steps", 1'000'000'000, {1024, 1 << 18}};
constexpr uint64_t kLongPasses = 16;
// Level 3 is so many times level 2.
constexpr uint64_t kLongestFactor = 10;
// The steps in which level 1 may walk all pairs of groups: a tenth of a second. Later ones get
// more.
inline Knob most_pair_steps{"most_pair_steps", 1 << 26, {16, 1 << 20}};
constexpr uint64_t kLongPairsFactor = 16;
// A step of a search misses the cache, so it pays for this many cells that are scanned in order,
// or for half as many that are also written.
constexpr uint64_t kCellsPerStep = 8;
constexpr uint64_t kWrittenCellsPerStep = kCellsPerStep / 2;
// A move is too short to pay for count_work(), so a budget reports this many steps at a time.
constexpr uint64_t kStepsPerReport = 4096;

}  // namespace whp::tuning

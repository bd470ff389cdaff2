// The tuning numbers of the sorts and the distribution. See runtime/knob.h.
#pragma once

#include "runtime/tuning.h"

namespace whp::tuning {

// The outputs that one task of the merge sort writes: enough to repay two binary searches. A power
// of two, so that a block holds whole short runs.
inline Knob merge_block{"merge_block", 2048, {2, 64}};

// Up to this length, insertion beats clearing a radix sort's counters.
inline Knob insertion_length{"insertion_length", 24, {1, 32}};
// The counters of a digit this wide fit the first cache.
constexpr unsigned kRadixBits = 11;
// A counting sort reports its work this often, which keeps a huge bucket interruptible.
inline Knob items_per_report{"items_per_report", 1 << 20, {4, 256}};

// A block of a distribution writes this many items to a bucket on average, so that blocks seldom
// share a cache line. It writes fewer, down to the least, if that leaves under kWantedBlocks.
constexpr size_t kUsualRun = 128;
inline Knob least_run{"least_run", 8, {1, 2}};
constexpr size_t kWantedBlocks = 256;

// The words that a reader converts at a time, in scratch that stays in the first cache.
constexpr size_t kMostWordsPerRead = 1024;
inline Knob words_per_read{"words_per_read", kMostWordsPerRead, {2, 128}};

// How many elements ahead a loop asks for a cell that it will read at random: about the time of
// one trip to memory.
constexpr size_t kLookAhead = 24;

}  // namespace whp::tuning

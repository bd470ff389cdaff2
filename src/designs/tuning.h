// The tuning numbers of random designs. See runtime/knob.h.
#pragma once

#include "graph/tuning.h"

namespace whp::tuning {

// One thread shuffles this many vertices within the last cache. More are first dealt into
// buckets: enough that successive vertices seldom wait for one counter, and few enough that each
// block of the deal has several for each.
inline Knob shuffled_length{"shuffled_length", 1 << 20, {2, 64}};
constexpr size_t kLeastShuffleBuckets = 64;
constexpr size_t kMostShuffleBuckets = 4096;

// From this many, draws keep the threads busy side by side, and repay being audited together.
constexpr size_t kManyDraws = 4;

}  // namespace whp::tuning

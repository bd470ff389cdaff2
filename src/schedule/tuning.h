// The tuning numbers of schedules. See runtime/knob.h. A step takes about five nanoseconds.
#pragma once

#include "effort/tuning.h"

namespace whp::tuning {

// An annealer of level 1 gets this many steps for each vertex and arc, up to a cap that takes about
// half a second; and on top of that a few passes, which is all that a large graph gets.
constexpr uint64_t kScheduleStepsPerSize = 8000;
inline Knob most_schedule_steps{"most_schedule_steps", 100'000'000, {1 << 8, 1 << 14}};
constexpr uint64_t kSchedulePasses = 8;
// Level 2 is so many times level 1.
constexpr uint64_t kLongScheduleFactor = 14;
// This many annealers run side by side, whatever the number of threads.
constexpr size_t kAnnealers = 2;
// An annealer that has over this many steps for each vertex and slot shares them among several
// runs, as a longer run gains less than another try.
inline Knob steps_per_run{"steps_per_run", 200000, {16, 1 << 10}};
// A repair has this many runs at least: one finds a valid schedule, and others bring it nearer.
constexpr uint64_t kLeastRepairRuns = 4;
// The temperature falls in this many stages. A sample of moves gives some rises in cost. The first
// temperature is a share of their 90th percentile, or the 30th if only clashes cost, and the last a
// share of their 10th. Half or twice either share changes the cost of the published exam lists by
// under 1%.
constexpr size_t kStages = 256;
constexpr size_t kSampledMoves = 1024;
constexpr double kFirstHeat = 0.3;
constexpr double kLastHeat = 0.03;
// With fewer steps than this for each vertex and slot, a run starts that much cooler.
constexpr double kStepsToMelt = 100;
// A smaller rise in cost is only a rounding error.
constexpr double kLeastRise = 1e-14;
// The steps are counted after so many moves, and the vertices that break a rule or have moved are
// listed anew after this many steps for each vertex.
constexpr size_t kMovesPerBatch = 64;
constexpr uint64_t kStepsPerFocus = 8;
// Moving a vertex takes this many steps for each neighbor.
constexpr uint64_t kStepsPerMovedArc = 2;
// A step pays for the prices of this many slots of one vertex, which lie side by side.
constexpr uint64_t kSlotsPerStep = 6;
// Of 256 moves, this many are Kempe chains and this many swaps. The others move one vertex.
constexpr uint64_t kChainShare = 60;
constexpr uint64_t kSwapShare = 32;
// A longer Kempe chain is hardly ever taken, and in a large graph could be most of two slots.
inline Knob longest_exchange{"longest_exchange", 512, {2, 16}};
// Up to this many vertices, chains are found with a row of bits for each, which takes 2 MB.
inline Knob most_bit_rows{"most_bit_rows", 4096, {1, 16}};
// While a run may break rules, the fine for that changes by this factor at each stage: up if no
// schedule of the stage kept them, and otherwise down.
constexpr double kFineFactor = 1.25;
// A run is stuck once its fine has grown by this factor in vain. It then lists the vertices that
// break a rule after each step for each vertex, and forces a move after so many of those rounds, to
// the best of so many random slots.
inline Knob stuck_fine{"stuck_fine", 100, {1, 64}};
inline Knob rounds_per_force{"rounds_per_force", 32, {1, 8}};
constexpr size_t kForcedSlots = 16;
// A candidate replaces the best only if it saves this share, which no rounding does.
constexpr double kLeastSaving = 1e-12;

}  // namespace whp::tuning

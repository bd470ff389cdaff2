// The tuning numbers and routes of the framework, and the steps of each level of effort. See
// runtime/knob.h.
#pragma once

#include "graph/tuning.h"

namespace whp::tuning {

// ---- The partition

// The default k is at most the root of n over this times ln n, which keeps the culling threshold
// over thirty times the mean degree.
constexpr double kVerticesPerSquaredPiece = 200;
// Tests raise the culling threshold by this factor. Otherwise it culls every edge of a small graph.
inline Knob culling_relief{"culling_relief", 1, {1, 32}};
// The tuned schedule cuts a stage into this many parts for each doubling of n. More parts leave
// fewer vertices to the solver's rounds, but are shorter loops.
inline Knob parts_per_doubling{"parts_per_doubling", 3, {1, 2}};

// ---- Sweeps

// A graph of fewer vertices fits the cache, and has too few runs to share out.
inline Knob sweep_vertices{"sweep_vertices", 1 << 15, {4, 512}};
// A run has 2^8 vertices, which fill a few cache lines of each array.
inline Knob run_bits{"run_bits", 8, {1, 8}};
// A stage gets this many pieces for each neighbor that a vertex has in the stage. In a random
// graph about one vertex in eight then has a rival. The cap keeps the loops long.
inline Knob pieces_per_neighbor{"pieces_per_neighbor", 4, {1, 4}};
constexpr double kMostPiecesPerStage = 128;
// The vertices from which those neighbors are estimated, which bears on speed only.
constexpr size_t kStageSample = 1024;
// A task defers few vertices, so it takes many tasks' lists to make one for collecting them.
inline Knob lists_per_task{"lists_per_task", 64, {1, 4}};

// ---- The residual

// Asking for the neighbors' state ahead costs a pass. That pays from this many vertices if other
// threads write the state, and otherwise once it outgrows the cache.
inline Knob shared_state_vertices{"shared_state_vertices", 1 << 16, {16, 256}};
inline Knob uncached_state_vertices{"uncached_state_vertices", 1 << 22, {16, 256}};
// Pieces are small, so their tasks are half the usual volume, or a quarter of the usual grain.
inline size_t chunk_volume() { return task_volume() / 2; }
inline size_t admission_grain() { return grain() / 4; }
// The inner edges that a task reads in one step of a solver. Each is a miss of the cache.
inline Knob step_volume{"step_volume", 512, {2, 64}};

// ---- Searches. A graph's *size* is its vertices plus its volume.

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

namespace whp::route {

inline Route culled_at_once{"framework: culled in one phase"};
inline Route culled_in_phases{"framework: culled in several phases"};
inline Route inner_edges{"framework: a piece with inner edges"};
inline Route swept{"framework: a sweep"};
inline Route deferred_together{"framework: deferred vertices solved together"};
inline Route deferred_split{"framework: deferred vertices split by the partition"};

}  // namespace whp::route

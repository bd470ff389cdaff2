// The tuning numbers of the framework. See runtime/knob.h.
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
// graph about one vertex in twelve then has a rival. The cap keeps the loops long.
inline Knob pieces_per_neighbor{"pieces_per_neighbor", 6, {1, 4}};
constexpr double kMostPiecesPerStage = 128;
// The vertices from which those neighbors are estimated, and the neighbors that are looked at for
// each. This bears on speed only.
constexpr size_t kStageSample = 1024;
constexpr size_t kNeighborSample = 4;
// A stripe is so many times as wide as the neighbors reach, and has at least so many vertices.
// Stripes serve only if there are enough to share out, and none is too much for one task.
constexpr uint64_t kReachesPerStripe = 2;
inline Knob least_stripe{"least_stripe", 1 << 13, {2, 16}};
constexpr size_t kLeastStripes = 4;
constexpr uint64_t kMostStripeVolume = 1 << 21;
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

}  // namespace whp::tuning

// The tuning numbers of the exact searches. See runtime/knob.h.
#pragma once

#include "coloring/base/tuning.h"

namespace whp::tuning {

// ---- Steps. Hard graphs can be tiny, so these do not follow the size.

// What the search for a proof may take at level 2: a few seconds. A brief one, before the local
// searches, gets a part of that and settles most timetables.
inline Knob proof_steps{"proof_steps", 400'000'000, {1 << 12, 1 << 18}};
constexpr uint64_t kBriefProofParts = 8;
// Of either, one part in this many goes to raising the bound, and the rest to the last color.
constexpr uint64_t kRaisingParts = 8;
// The two solvers compare notes after at most this many steps.
inline Knob proof_slice{"proof_slice", 1 << 24, {64, 4096}};
// A formula may have this many clauses, which take about 100 MB.
inline Knob most_clauses{"most_clauses", 1 << 23, {1 << 10, 1 << 16}};
// One with more than these outgrows the cache, and its steps take twice as long. They take once
// more as long for each so many vertices, as timed on sparse random graphs, up to a limit.
constexpr uint64_t kCachedClauses = 1 << 19;
constexpr uint64_t kVerticesPerPrice = 6000;
constexpr uint64_t kHighestPrice = 6;
// A graph whose colors are this far above its largest clique is like a dense random one, on which
// clause learning gets nowhere.
constexpr uint32_t kMostColorsPastClique = 8;
// What a turn of the heap costs.
constexpr uint64_t kStepsPerHeapTurn = 24;
// The log of a solver that has to show its proof may have this many words, which is 512 MB.
inline Knob most_logged_words{"most_logged_words", 1 << 27, {1 << 10, 1 << 22}};
// A witness is made smaller by proving it again without one vertex after another. After a check
// that may take a part of the steps of its proof, or a millisecond if that is more. An error
// is read by someone who must mend the data, so it gets about a third of a second, and so does
// a check at effort 3.
constexpr uint64_t kShrinkingParts = 8;
constexpr uint64_t kLeastShrinkingSteps = 1 << 17;
inline Knob error_shrinking_steps{"error_shrinking_steps", 1 << 27, {1, 1 << 18}};
// What it costs to set up the two solvers for the smallest graph.
constexpr uint64_t kStepsPerSolverStart = 4096;

// ---- Clause learning. These are the usual values of the papers that solver.h cites.

// The first mode lasts this many conflicts, and each pair of modes that much longer than the last.
inline Knob first_mood_conflicts{"first_mood_conflicts", 1000, {1, 16}};
// How fast earlier conflicts fade.
constexpr double kRestlessFading = 0.92;
constexpr double kSteadyFading = 0.95;
// A restless search restarts once its recent clauses have this much more glue than is usual.
constexpr double kWorseGlue = 1.1;
constexpr uint64_t kRecentConflicts = 32;
constexpr uint64_t kUsualConflicts = 1 << 14;
constexpr uint64_t kLeastRestartConflicts = 8;
// A steady one restarts after a multiple of this many conflicts.
constexpr uint64_t kSteadyConflicts = 512;
// Clauses are forgotten after this many conflicts, times the root of how often that was done. Those
// of the lowest glue always stay, and middling ones while they are used.
inline Knob forgetting_conflicts{"forgetting_conflicts", 1000, {1, 16}};
constexpr uint32_t kLastingGlue = 2;
constexpr uint32_t kUsefulGlue = 6;
// Shortening a clause follows reasons this deep, which bounds the stack.
constexpr unsigned kDeepestImplication = 200;

}  // namespace whp::tuning

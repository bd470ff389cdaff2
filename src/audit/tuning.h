// The tuning numbers of the audit. See runtime/knob.h.
#pragma once

#include "graph/tuning.h"

namespace whp::tuning {

// The audit does little for a neighbor, so its tasks are large enough to repay two binary searches.
inline Knob audit_volume{"audit_volume", 1 << 15, {4, 256}};

// Below this mean degree, reading each edge from both ends costs less than ending each list.
inline Knob sparse_audit_degree{"sparse_audit_degree", 12, {1, 64}};
// Neighbors are compared in blocks of this many, which was fastest on random and geometric graphs:
// a shorter loop mispredicts its end more often, and a longer one compares too many edges twice.
constexpr size_t kComparedAtOnce = 6;
// The processor loses track of lists that are only half read, so they are asked for 2 KB ahead.
constexpr size_t kArcsAhead = 512;
// The label of a neighbor is asked for this many arcs ahead: about one trip to memory.
constexpr size_t kLabelsAhead = 48;

// If over one vertex in this many has changed, the pass over all edges beats reading just their
// lists.
constexpr uint64_t kVerticesPerChange = 4;

// The keys of a bucket, whose table fits the second cache. More buckets would miss the first cache
// while the keys are dealt.
inline Knob audited_keys{"audited_keys", 1 << 12, {2, 64}};
constexpr size_t kMostAuditBuckets = 2048;

// If 1, every result or every candidate is made wrong before its audit, as a fault in a solver
// would have it. This is how tests see that the audit stands in the way.
inline Knob spoil_results{"spoil_results", 0, {0, 0}};
inline Knob spoil_candidates{"spoil_candidates", 0, {0, 0}};
// If 1, the complete searches cut corners: a learned clause loses a literal, or a choice is
// skipped.
inline Knob spoil_proofs{"spoil_proofs", 0, {0, 0}};

// Distances are roots, and prices are long sums of them, so both are rounded. Matched units count
// as optimal if the prices bound their total to within this share of it.
constexpr double kUnitTolerance = 1e-9;
// Two ways to compute a distance differ by less than this share of it.
constexpr double kEdgeRounding = 1e-12;
// The cost of a schedule is added up in blocks of this many vertices.
constexpr size_t kSummedVertices = 1 << 12;
// A seeker's search takes some microseconds, so this many repay a task.
constexpr size_t kAuditedSeekers = 64;

}  // namespace whp::tuning

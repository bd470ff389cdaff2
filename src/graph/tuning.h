// The tuning numbers of storing, building and reading graphs. See runtime/knob.h.
#pragma once

#include "primitives/tuning.h"
#include "runtime/cpu.h"

namespace whp::tuning {

// ---- Passes over lists

// A vertex of higher degree is a *hub*: its list is worth a parallel loop of its own.
inline Knob hub_degree{"hub_degree", 1 << 14, {2, 32}};
// Finding a vertex's list costs about as much as reading this many neighbors.
constexpr uint64_t kVolumePerVertex = 4;
// The neighbors that a task reads: enough to hide waking a thread.
inline Knob task_volume{"task_volume", 1 << 13, {8, 256}};
// Lists that lie in order are read faster, and those that must be walked out far more slowly.
inline size_t streamed_volume() { return 4 * task_volume(); }
inline size_t walked_volume() { return task_volume() / 4; }

// How many vertices ahead a pass asks for an offset, a list, and the neighbors' state. Each must
// arrive before the next can be asked for. The processor follows a longer list by itself.
constexpr size_t kOffsetLead = 26;
constexpr size_t kListLead = 14;
constexpr size_t kStateLead = 4;
constexpr size_t kNeighborsPrefetched = 32;

// The vertices that are looked at to guess a graph's shape, which only chooses among methods.
constexpr size_t kShapeSample = 64;
// A list is *local* if it spans less than one part in this many of the vertices.
inline Knob local_parts{"local_parts", 32, {2, 32}};
// It is *clustered* if a neighbor has one part in this many of it too. Points in a plane share over
// half, and the vertices of a large random graph next to nothing.
constexpr size_t kClusteredParts = 4;
// In a *mesh*, at most one vertex in this many has a lower degree, or far neighbors.
constexpr size_t kMeshParts = 8;

// ---- Groups

// A group of more members is a *crowd*: its colors are cheaper to keep as bits than to walk.
inline Knob crowd_size{"crowd_size", 64, {2, 32}};
// The pairs of groups are listed if they are at most this many, which take 64 MB.
inline Knob most_listed_edges{"most_listed_edges", 1 << 23, {1, 1 << 20}};
// The walks that estimate how many pairs there are. They can be long, so they are few.
constexpr size_t kPairsSample = 32;
// The vertices whose pairs one task lists.
inline Knob listed_per_task{"listed_per_task", 128, {1, 32}};
// A conflict graph stores its groups if those above this size have over this many ordered pairs.
// Short of that the lists are small, and they make every later call faster.
inline Knob stored_group_size{"stored_group_size", 256, {2, 16}};
inline Knob stored_group_pairs{"stored_group_pairs", 1 << 22, {1, 256}};

// ---- Building

// The edges that a task hands to the builder: they fit the second cache. It cuts up longer batches.
inline Knob batch_edges{"batch_edges", 1 << 16, {4, 256}};
// Fewer edges are cut into smaller batches, so that the threads get even shares of them.
inline size_t batch_of(uint64_t edges) {
  return std::clamp<uint64_t>(edges / 16, 1 + batch_edges() / 16, batch_edges());
}
inline size_t longest_batch() { return 4 * batch_edges(); }
// The builder sorts arcs into *bands* of consecutive sources, whose lists should fit the cache.
// With few bands, each arc would wait for the one before to be counted.
inline Knob edges_per_band{"edges_per_band", 1 << 11, {4, 256}};
// With over 2^9 bands a batch has too few arcs for each, but 2^12 are worth it to pack the arcs.
constexpr unsigned kUsualBandsLog = 9;
constexpr unsigned kMostBandsLog = 12;
// The bits of a vertex's place in its band. An arc that waits to be placed has room for 16.
inline unsigned band_bits(unsigned vertex_bits, uint64_t edges) {
  const unsigned bands_log = std::min(kUsualBandsLog, ceil_log2(edges / edges_per_band()));
  return std::min(16U, vertex_bits - std::min(vertex_bits, bands_log));
}
// An arc is packed in one word if its target and its source's place take at most these bits.
inline Knob packed_bits{"packed_bits", 32, {8, 16}};
// Batches wait in slabs of 16 MB, which are few enough to get huge pages.
inline Knob slab_words{"slab_words", 1 << 22, {16, 4096}};
// A band with more arcs than this, as one of hubs has, is shared among tasks. Each of those needs
// counters of its own, and so must have several arcs for each vertex of the band.
inline Knob arcs_per_share{"arcs_per_share", 1 << 17, {8, 256}};
constexpr size_t kArcsPerCounter = 8;
// The arcs of a later batch, or of another region's mail, that are asked for ahead: 1 KB.
constexpr size_t kArcsPrefetched = 256;

// A list is sorted by comparing all pairs while its ranks fit one word of bits, and by one thread
// while it fits the cache.
constexpr size_t kMostRanked = 64;
inline Knob ranked_length{"ranked_length", kMostRanked, {2, kMostRanked}};
inline Knob serial_sort_length{"serial_sort_length", 1 << 17, {4, 128}};

// ---- Reading

// Up to this many vertices and edges, one thread places igraph's edges directly, in the last cache.
inline Knob direct_size{"direct_size", 1 << 19, {8, 512}};
// A dense matrix is read at memory speed, so a task takes many cells; more if few are edges.
inline Knob cells_per_task{"cells_per_task", 1 << 17, {64, 4096}};
inline size_t sparse_cells_per_task() { return 4 * cells_per_task(); }
// From this share of nonzero cells, a bit for each takes no more room than the builder's arcs.
constexpr double kBitMatrixDensity = 1.0 / 64;
// The columns from which that share is estimated.
constexpr size_t kDensitySample = 32;
// The checksum is as fast, so its tasks take many pages.
inline Knob pages_per_task{"pages_per_task", 64, {1, 1}};

// Small parts share a task of this many vertices or edges, or of fewer if that leaves too few
// tasks.
inline Knob part_task_size{"part_task_size", 512, {2, 128}};
constexpr size_t kWantedPartTasks = 64;

}  // namespace whp::tuning

// The tuning numbers of grouping keys and numbering labels. See runtime/knob.h. The
// paper's own constants are in sampling.h.
#pragma once

#include "primitives/tuning.h"

namespace whp::tuning {

// ---- The paper's semisort

// Buckets hold about log^2 n records, so a few make a task.
inline Knob buckets_per_task{"buckets_per_task", 16, {1, 4}};
// Placement steps this many blocks together, which keeps as many cache misses in flight.
constexpr size_t kMostBlocksInStep = 64;
inline Knob blocks_in_step{"blocks_in_step", kMostBlocksInStep, {1, 16}};
// A perfect hash is redrawn if it needs more slots than this for a key. The mean is under 4.
constexpr size_t kSlotsPerHeavyKey = 8;

// ---- Keys that come in runs

// Keys are scanned for runs if, of so many sampled rows, at most one in three starts one. The runs
// are used if they at least halve the rows.
constexpr size_t kRunSample = 64;
constexpr size_t kSampledRowsPerRun = 3;
constexpr size_t kRowsPerRun = 2;
// The search for the starts of groups looks at every so many rows, and skips those between if
// equal.
constexpr size_t kStartStride = 8;

// ---- The tuned semisort

// Up to this many keys fit a table in cache even if all differ, so they need no sample.
inline Knob unsampled_keys{"unsampled_keys", 4096, {2, 64}};
// The sample has one key in so many, up to what fits the cache.
inline Knob keys_per_sample{"keys_per_sample", 64, {1, 4}};
constexpr size_t kLargestSample = size_t{1} << 14;
// A key with one part in this many of the sample is *heavy*, and gets a bucket of its own. At most
// 64 keys fall in different cells of the map of buckets with probability above 1/2.
inline Knob heavy_parts{"heavy_parts", 64, {4, 64}};
constexpr size_t kBucketMapCells = size_t{64} * 64;
// One shared table serves if it fits the cache, and each key has so many rows that it is seldom
// written. The first waves of rows are so many times the distinct keys, and meet nearly all of
// them.
inline Knob most_direct_keys{"most_direct_keys", 1 << 17, {8, 256}};
inline Knob rows_per_direct_key{"rows_per_direct_key", 32, {1, 8}};
constexpr size_t kFirstWave = 3;
constexpr size_t kSecondWave = 12;
// A sparse table mispredicts less, so that table has many slots a key while it has up to 2^15, and
// a few beyond. From 512 KB its slots are asked for ahead.
constexpr size_t kSparseSlotsPerKey = 32;
constexpr unsigned kSparseTableBits = 15;
constexpr size_t kDenseSlotsPerKey = 4;
inline Knob cached_table_bytes{"cached_table_bytes", 1 << 19, {64, 1 << 14}};
// The same for a bucket's table, whose slots are smaller. Clearing a cache line of them is a step.
constexpr size_t kSlotsPerRecord = 6;
inline Knob bucket_table_bits{"bucket_table_bits", 17, {2, 16}};
constexpr size_t kSlotsClearedPerStep = 16;
// Tables are at most half full, where a random hash needs under 1.5 further probes for a record.
constexpr uint64_t kProbesPerRecord = 4;
constexpr uint64_t kSpareProbes = 64;
// The processor keeps up with 2^11 streams of writes, and so a pass has at most as many buckets.
inline Knob bucket_bits{"bucket_bits", 11, {2, 8}};

// Groups are merged by windows of whole pages of 2^8 rows. A window has at most so many pages,
// whose counters fit the cache, and near the start it has fewer. Buckets are asked for this far
// ahead.
inline Knob window_page_bits{"window_page_bits", 8, {1, 4}};
constexpr size_t kMostWindowPages = 256;
constexpr size_t kWindowsPerDoubling = 4;
constexpr size_t kPartsAhead = 4;

// ---- Integer sorting

// One pass beats two if its counters fit the cache, and each has this many items.
inline Knob one_pass_bits{"one_pass_bits", 16, {2, 16}};
constexpr size_t kItemsPerCounter = 16;
// Otherwise buckets get from this many items to eight times as many, which fit the cache.
inline Knob least_bucket_items{"least_bucket_items", 1 << 12, {2, 8}};
inline size_t most_bucket_items() { return 8 * least_bucket_items(); }
// Up to these sizes a bucket, and its counters, stay in cache while one thread sorts it. It is
// counted in one pass if it has at most a few counters for each item.
inline Knob serial_items{"serial_items", 1 << 17, {16, 128}};
inline Knob serial_counter_bits{"serial_counter_bits", 17, {2, 16}};
constexpr size_t kCountersPerItem = 4;
// Between the passes, a key's low bits and its row share a word if they take at most these bits.
inline Knob packed_item_bits{"packed_item_bits", 32, {4, 32}};
// The paper's sort by digits takes at least this many bits a pass, however few the keys are.
constexpr unsigned kLeastDigitBits = 8;

// ---- Moving rows

// A window of 2^16 doubles fits the second cache, and one of 16 times as many fits the last. An
// input of fewer than so many windows is left whole.
inline Knob window_bits{"window_bits", 16, {1, 4}};
constexpr size_t kWiderWindowBits = 4;
constexpr size_t kLeastWindows = 8;
// Tiles must have this many rows on average, to repay the mispredicted end of each.
inline Knob least_tile{"least_tile", 24, {1, 4}};
constexpr size_t kTileSample = 512;
// Moving a number takes so little that its cell is asked for further ahead than usual.
constexpr size_t kCellsAhead = 64;

// ---- Labels

// Labels index an array if it has at most a cell for two rows, plus this many.
inline Knob spare_label_cells{"spare_label_cells", 256, {1, 256}};
// The registers of the sketch of distinct labels, which make it good to a few percent. A table for
// up to `unsketched_labels` is small anyway.
constexpr size_t kSketchRegisters = 1024;
inline Knob unsketched_labels{"unsketched_labels", 4096, {8, 128}};
// The table is a little over half full if the sketch is right, with some slack for tiny ones.
constexpr double kSlotsPerLabel = 1.75;
constexpr size_t kSpareLabelSlots = 16;
// A stretch of labels that needs more probes than this has met a full table.
constexpr int64_t kMostProbesPerRead = 64 * kMostWordsPerRead;
// A stream's dictionary starts with 2^10 slots. Its rows are kept in chunks of 2^23, too large to
// be held as spare memory while the graph is built; unwritten pages cost nothing.
inline Knob first_dictionary_bits{"first_dictionary_bits", 10, {1, 4}};
inline Knob stream_chunk_bits{"stream_chunk_bits", 23, {2, 8}};

}  // namespace whp::tuning

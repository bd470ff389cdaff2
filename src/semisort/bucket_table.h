// The tuned way to finish a light bucket: linear probing under a budget, and the paper's local
// semisort past it. O(m) work per attempt on m records.
#pragma once

#include "semisort/local_semisort.h"
#include "semisort/probing.h"

namespace whp {

template <class Key>
class BucketFinisher {
 public:
  // Replaces each of `rows` by the earliest row in the bucket that has its key.
  void find_first_rows(Span<const Key> keys, Span<Row> rows, Random random, BadLuck bad_luck) {
    if (keys.empty() || probe(keys, rows, random.fork(0), bad_luck)) return;
    count(Counter::fallbacks);
    semisort(keys, rows, random.fork(1), bad_luck);
  }

 private:
  bool probe(Span<const Key> keys, Span<Row> rows, Random random, BadLuck bad_luck) {
    const unsigned sparse_bits = std::min<size_t>(ceil_log2(tuning::kSlotsPerRecord * keys.size()),
                                                  tuning::bucket_table_bits());
    table_.reset(random, std::max(ceil_log2(2 * keys.size()), sparse_bits));
    const int64_t budget = probe_budget(keys.size(), bad_luck);
    int64_t probes = 0;
    for (uint32_t i = 0; i < keys.size() && probes <= budget; ++i)
      rows[i] = rows[table_.add(keys.data(), i, probes)];
    count(Counter::probes, probes);
    count_work(table_.size() / tuning::kSlotsClearedPerStep + keys.size() + probes);
    return probes <= budget;
  }

  // The fallback. The probing may have overwritten some rows already, but never that of a key's
  // first record, which is the only one needed.
  void semisort(Span<const Key> keys, Span<Row> rows, Random random, BadLuck bad_luck) {
    const Span<KeyedRow> records = records_.scratch(keys.size());
    for (uint32_t i = 0; i < keys.size(); ++i) records[i] = {keys[i], i};
    std::vector<Row> order(keys.size());
    std::vector<uint8_t> is_head(keys.size());
    sorter_.semisort(records, random, bad_luck, order.data(), is_head.data());
    for (size_t i = 1; i < order.size(); ++i) {
      if (is_head[i] == 0) rows[order[i]] = rows[order[i - 1]];
    }
    count_work(2 * records.size());
  }

  PositionTable table_;
  Buffer<KeyedRow> records_;
  LocalSemisorter sorter_;
};

}  // namespace whp

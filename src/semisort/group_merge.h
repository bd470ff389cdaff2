// From buckets that each hold whole groups to all rows in order of first appearance.
//
// Each bucket first lists its groups one after another, by their *heads*, their first rows. The
// rows are cut into *windows*, and a task merges from all buckets the groups whose heads are in one
// window. So no record is moved at random beyond the cache.
//
// O(n) work. The depth is that of a light bucket, or of a window's light groups.
#pragma once

#include "primitives/distribution.h"
#include "semisort/options.h"

namespace whp {

class GroupMerge {
 public:
  // `rows` has the buckets, each in increasing order. Those from `light` on hold one key each.
  GroupMerge(const Distribution& buckets, size_t light, Span<Row> rows);

  // For each light bucket. first[i] is the place in it of the first record with the key of record
  // i.
  void arrange(size_t bucket, Span<const uint32_t> first, Buffer<uint32_t>& scratch) const;

  // After that, the heads in no order; and all rows, from 1, while this thread runs `meanwhile`.
  Buffer<Row> heads() const;
  void write(Span<uint32_t> order, FunctionRef<void()> meanwhile) const;

 private:
  static constexpr Row kHead = 1U << 31;

  size_t windows() const { return bounds_.size() - 1; }
  // Where in a light bucket the groups of each window start, and then its size.
  uint32_t* cuts(size_t bucket) const { return &cuts_[bucket * (windows() + 1)]; }
  Span<Row> rows_of(size_t b) const { return rows_.slice(buckets_.start(b), buckets_.end(b)); }
  template <class Light, class Heavy>
  void for_each_part(size_t window, const Light& light, const Heavy& heavy) const;
  void merge(size_t window, uint32_t* out, Buffer<uint32_t>& scratch) const;

  const Distribution& buckets_;
  size_t light_;
  Span<Row> rows_;
  unsigned page_bits_;
  std::vector<Row> bounds_{0};
  std::vector<uint32_t> window_of_;  // each page of rows
  Buffer<uint32_t> cuts_;
};

}  // namespace whp

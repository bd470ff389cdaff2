// The runs of equal rows in keys that come grouped, or nearly so. Only the first row of each run
// then needs a semisort, and none does if the keys are sorted. O(n) work, O(log n) depth.
#pragma once

#include <optional>

#include "semisort/grouping.h"

namespace whp {

class AdjacentKeys {
 public:
  // Nothing, at the cost of a small sample, unless runs are long or the one column looks sorted.
  static std::optional<AdjacentKeys> find(Span<const Column> columns, size_t n, Random random);

  size_t runs() const { return before_[before_.size() - 1]; }
  // If so, no two runs have one key.
  bool sorted() const { return sorted_; }

  // The columns at the first row of each run. They last as long as this does.
  std::vector<Column> heads(Span<const Column> columns);

  // Gives each row the id of its run or, if `of_run` is empty, the run's number from 1.
  void spread(Span<const uint32_t> of_run, Span<uint32_t> ids) const;

 private:
  AdjacentKeys(Span<const Column> columns, size_t n);

  Buffer<uint64_t> starts_;  // a bit for each row that starts a run
  Buffer<uint64_t> before_;  // the runs that start before each word of starts_
  bool sorted_ = false;
  Buffer<Row> rows_;
  std::vector<Buffer<uint64_t>> words_;
};

}  // namespace whp

// Algorithm 1 of Hutton and Melrod, "High Probability Work Efficient Parallel Algorithms".
//
// Input: n keys. Output: their rows, those of equal keys contiguous, in no other order.
// Cost: O(n) work and O(log^5 n) depth whp.
#pragma once

#include "runtime/memory.h"
#include "semisort/options.h"
#include "semisort/runs.h"

namespace whp {

struct GroupedRows {
  Buffer<Row> rows;  // from 0
  Runs groups;
};

GroupedRows paper_semisort(Span<const uint64_t> keys, Random random, BadLuck bad_luck);

}  // namespace whp

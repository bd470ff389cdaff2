// Algorithm 1 of Hutton and Melrod, "High Probability Work Efficient Parallel Algorithms".
//
// Input: n keys. Output: the keys with their rows, equal keys contiguous, in no other order.
// Cost: O(n) work and O(log^5 n) depth whp.
#pragma once

#include "runtime/memory.h"
#include "semisort/options.h"

namespace whp {

Buffer<KeyedRow> paper_semisort(Span<const uint64_t> keys, Random random, BadLuck bad_luck);

}  // namespace whp

// Keys from a narrow range of integers, as the codes of a factor are, need no hash. A table gives
// each its rank by first appearance, and the rows are sorted by that. O(n) work, deterministic.
#pragma once

#include "semisort/counted_order.h"

namespace whp {

// Lists the rows, from 1, group by group. Returns false and writes nothing if the range is too
// wide.
bool order_small_codes(Span<const int32_t> keys, Span<uint32_t> order);

}  // namespace whp

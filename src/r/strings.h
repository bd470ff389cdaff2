// R keeps one copy of each string per encoding, so strings are grouped by address, and then the
// groups that spell one text in different encodings are merged.
#pragma once

#include "r/call.h"
#include "runtime/cpu.h"
#include "semisort/grouping.h"

namespace whp {

Column string_column(SEXP strings);

// strings[order[i] - 1], in a loop over i. R's setter reads each string's header, so both the cell
// and the string are fetched ahead.
inline SEXP string_at(Span<const SEXP> strings, Span<const uint32_t> order, size_t i) {
  if (i + 2 * tuning::kLookAhead < order.size()) {
    prefetch(&strings[order[i + 2 * tuning::kLookAhead] - 1]);
    prefetch<true>(strings[order[i + tuning::kLookAhead] - 1]);
  }
  return strings[order[i] - 1];
}

}  // namespace whp

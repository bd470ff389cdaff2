// What the entry points for sets share: their presets, and the answer if those clash.
#pragma once

#include "graph/membership.h"
#include "graph/verify.h"
#include "r/call.h"

namespace whp {

inline Rcpp::RObject clash_list(const Clashes& clashes) {
  return named_list({{"clashes", new_number(clashes.total)},
                     {"from", new_indices(clashes.from)},
                     {"to", new_indices(clashes.to)}});
}

// The state of each of n vertices, from a logical vector that may be empty.
inline Buffer<uint8_t> preset_states(size_t n, Span<const int> presets) {
  if (presets.empty()) return filled<uint8_t>(n, kUndecided);
  return tabulate(n, [=](size_t v) -> uint8_t {
    return presets[v] == INT32_MIN ? kUndecided : presets[v] != 0 ? kIn : kOut;
  });
}

}  // namespace whp
